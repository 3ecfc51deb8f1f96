//! The committed headers are what cbindgen makes of the source. `WIGNERNJ_WRITE_HEADERS=1` rewrites them.

use cbindgen::{Builder, Config, DocumentationStyle, ItemType, Language, Style};
use std::path::Path;
use std::process::Command;
use std::{env, fs};
use wignernj_core::Kind;

const CRATE: &str = env!("CARGO_MANIFEST_DIR");
const MAIN_HEADER: &str = "wignernj.h";

/// The source after macro expansion, which cbindgen cannot do by itself.
fn expanded_source() -> String {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--locked", "--lib", "--features", "mpfr", "--profile", "check", "--", "-Zunpretty=expanded"])
        // Allows that unstable flag on a stable compiler, for this crate alone.
        .env("RUSTC_BOOTSTRAP", "wignernj")
        .current_dir(CRATE)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn header_of(function: &str) -> Option<&'static str> {
    match function {
        _ if ["wignernj_private_", "mpfr_", "__gmp"].iter().any(|start| function.starts_with(start)) => None,
        _ if function.ends_with("_q") => Some("wignernj_quadmath.h"),
        _ if function.ends_with("_mpfr") => Some("wignernj_mpfr.h"),
        _ => Some(MAIN_HEADER),
    }
}

fn generate(header: &str, source: &str) -> String {
    let preamble = fs::read_to_string(Path::new(CRATE).join("preambles").join(header)).unwrap();
    let mut config = Config {
        language: Language::C,
        cpp_compat: true,
        no_includes: true,
        usize_is_size_t: true,
        line_length: 160,
        style: Style::Type,
        documentation_style: DocumentationStyle::Doxy,
        header: Some("/* Made by cbindgen, through tests/headers.rs of wignernj-capi. Do not edit. */".into()),
        include_guard: Some(header.replace('.', "_").to_uppercase()),
        after_includes: Some(preamble.trim_end().into()),
        ..Config::default()
    };

    let export = &mut config.export;
    export.item_types = vec![ItemType::Functions, ItemType::Enums];
    if header == MAIN_HEADER {
        export.include = ["wignernj_coefficient", "wignernj_basis", "wignernj_parity"].map(Into::into).into();
    }
    export.rename.insert("LongDouble".into(), "long double".into());
    export.rename.insert("Float128".into(), "__float128".into());
    let words = source.split(|letter: char| !letter.is_alphanumeric() && letter != '_').filter(|word| !word.is_empty());
    let functions = words.clone().zip(words.skip(1)).filter(|&(keyword, _)| keyword == "fn").map(|(_, name)| name);
    export.exclude = functions.filter(|name| header_of(name) != Some(header)).map(Into::into).collect();

    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("expanded.rs");
    fs::write(&path, source).unwrap();
    let mut text = Vec::new();
    Builder::new().with_config(config).with_src(path).generate().unwrap().write(&mut text);
    String::from_utf8(text).unwrap()
}

/// The tests in `tests/native` check that C++ and Fortran have all that the header has.
#[test]
fn the_header_has_every_kind_in_its_place() {
    let header = fs::read_to_string(Path::new(CRATE).join("include").join(MAIN_HEADER)).unwrap();
    for (number, kind) in Kind::all().enumerate() {
        let name = kind.name();
        let constant = format!(" WIGNERNJ_BATCH_{} = {number},", name.to_uppercase());
        assert!(header.contains(&constant), "the header lacks{constant}");
        assert!(["", "wignernj_"].iter().any(|start| header.contains(&format!("\ndouble {start}{name}("))), "{name}");
    }
    assert_eq!(header.matches("\n  WIGNERNJ_BATCH_").count(), Kind::all().count());
}

#[test]
fn the_headers_are_current() {
    let source = expanded_source();
    for header in [MAIN_HEADER, "wignernj_quadmath.h", "wignernj_mpfr.h"] {
        let (path, text) = (Path::new(CRATE).join("include").join(header), generate(header, &source));
        if env::var_os("WIGNERNJ_WRITE_HEADERS").is_some() {
            fs::write(&path, &text).unwrap();
        }
        assert!(
            fs::read_to_string(path).unwrap() == text,
            "{header} is stale: run WIGNERNJ_WRITE_HEADERS=1 cargo test --package wignernj-capi"
        );
    }
}
