//! What the command adds when standard error is a terminal.

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use std::fs::File;
use std::io::{BufReader, Read};
use std::process::{Command, Stdio};

/// What reaches a pseudo-terminal on standard error, until the command ends or has shown `enough`.
fn screen(arguments: &str, enough: Option<&str>) -> String {
    let terminal = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    grantpt(&terminal).and_then(|()| unlockpt(&terminal)).unwrap();
    let device = File::options().write(true).open(ptsname(&terminal, []).unwrap().to_str().unwrap()).unwrap();
    let mut child = Command::new(env!("CARGO_BIN_EXE_wignernj"))
        .args(arguments.split(' '))
        .env("TERM", "xterm")
        .stdout(Stdio::null())
        .stderr(device)
        .spawn()
        .unwrap();
    let mut shown = Vec::new();
    // A terminal that nobody holds any more gives an error, where a file would end.
    for byte in BufReader::new(File::from(terminal)).bytes().map_while(Result::ok).take(100_000) {
        shown.push(byte);
        if enough.is_some_and(|text| shown.ends_with(text.as_bytes())) {
            break;
        }
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    String::from_utf8_lossy(&shown).into()
}

#[test]
fn a_forbidden_symbol_is_explained() {
    assert!(screen("3j 1 1 3 0 0 0", None).contains("wignernj: the triangle rule |j1 - j2| <= j3 <= j1 + j2 fails"));
    assert!(screen("3j 1 1 3..9 0 0 0", None).contains("wignernj: no combination"));
    assert!(!screen("3j 3 3 2 2 -2 0", None).contains("wignernj"));
}

#[test]
fn long_work_shows_its_progress() {
    assert!(screen("6j --exact 3000 3000 all 3000 3000 3000..3009", Some("left")).contains("/60,010 rows, about"));
}
