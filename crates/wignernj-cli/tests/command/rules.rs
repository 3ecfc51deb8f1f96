//! The list of kinds, the options, angles and `--strict`.

use crate::{assert_refuses, prints, run};
use std::f64::consts::{FRAC_PI_3, FRAC_PI_6, PI};
use wignernj_core::{HalfInt, Kind};

#[test]
fn every_kind_of_the_library_is_offered_and_documented() {
    let (help, manual) = (prints("--help", ""), include_str!("../../../../docs/command.md"));
    let listed = Vec::from_iter(help.lines().skip_while(|line| !line.starts_with("Kinds")).skip(1));
    for (kind, line) in Kind::all().zip(listed) {
        let (name, arguments) = line.trim().split_once(' ').unwrap();
        assert_eq!(arguments.trim(), kind.argument_names().join(" "));
        assert!(
            manual.lines().any(|row| row.contains(&format!("`{name}`")) && row.contains(arguments.trim())),
            "{name}"
        );
        let zeros = vec![HalfInt::default(); kind.argument_names().len()];
        let expected = format!("{}\n", kind.symbol(&zeros).unwrap().exact().unwrap());
        for name in [name, kind.name()] {
            assert_eq!(prints(&format!("{name} --exact"), "0 ".repeat(zeros.len())), expected);
        }
    }
    assert_eq!(prints("wigner_d 1 0 0 0", ""), "1\n");
    assert_refuses("wigner_D 1 0 0 0", "", "choose from");
}

#[test]
fn options_stand_anywhere_and_may_repeat() {
    for arguments in [
        "3j 1 1 --digits 9 1 -1 --digits=2 1 -0",
        "--digits 2 -- 3j 1 1 1 -1 1 0",
        "3j --digits 2 1 1 1 -1e0,1,-0/2",
        "--doubled 3j --doubled --digits 2 2 2 2 -2 2 0",
    ] {
        assert_eq!(prints(arguments, ""), "-0.41\n", "{arguments}");
    }
    assert_eq!(prints("3j --exact ½ ½ 1 -½ -½ 1", ""), "-sqrt(3)/3\n");
    assert_eq!((prints("3j 1 -h", ""), prints("-V", "")), (prints("--help", ""), prints("--version", "")));
    assert_refuses("3j --exat", "", "invalid option '--exat' (did you mean --exact?)");
    assert_refuses("3j --exact=1", "", "unexpected argument for option '--exact'");
    assert_refuses("3j --digits -1", "", "\"-1\" is not a number of digits");
}

/// The literals are mpmath's nearest doubles. Arithmetic in doubles misses some of them.
#[test]
fn angles_are_read_as_the_nearest_double() {
    assert_ne!(FRAC_PI_3, PI / 3.0);
    for (spellings, angle) in [
        ("pi/3 π/3 60deg 60° 60DEG 6e1degrees 1/3*pi pi*1/3 +2pi/6 2*Pi/6 .5pi/1.5", FRAC_PI_3),
        ("-pi/6 -π/6 -30deg \u{2212}30,0° -60/2deg", -FRAC_PI_6),
        ("1/4 0.25rad 2.5D-1", 0.25),
        ("0deg 0pi", 0.0),
        ("11pi/12 165deg", 2.879793265790644),
        ("5pi/6", 2.6179938779914944),
        ("3deg", 0.05235987755982989),
        ("0.7deg", 0.012217304763960306),
        ("12.3456789012345678901234567890123456789deg", 0.21547274522053905),
    ] {
        for spelling in spellings.split(' ') {
            let table = prints(&format!("d 0 all 0 {spelling}"), "");
            assert_eq!(table.split(',').nth(7).unwrap().parse(), Ok(angle), "{spelling}");
        }
    }
    assert_eq!(prints("d", "1 0 0 90deg"), "6.123233995736766e-17\n");
    for bad in ["1/2pi", "pi/0", "deg", "pideg", "pi/-3", "2pi2", "1e400deg", "1e99999999999pi", "all", "0..1"] {
        assert_refuses(&format!("d 1 0 0 {bad}"), "", "is not a finite angle");
    }
}

#[test]
fn strict_refuses_a_broken_rule_but_no_accidental_zero() {
    assert_refuses("cg --strict 1 1 2 0 0 0", "", "wignernj: the triangle rule |j1 - j2| <= J <= j1 + j2 fails for");
    assert_refuses("d --strict 1 0 2 pi", "", "the projection rule |m2| <= j fails for j = 1, m2 = 2");
    let (status, output, errors) = run("3j --strict", "3 3 2 2 -2 0\n1 1 1 1 0 0\n");
    assert_eq!((status, output.as_str()), (2, "0\n"));
    assert_eq!(errors, "wignernj: line 2: the sum rule m1 + m2 + m3 = 0 fails for m1 = 1, m2 = 0, m3 = 0\n");
}
