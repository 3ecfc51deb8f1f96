//! Named files, and CSV as spreadsheets write it.

use crate::{assert_refuses, prints};
use std::path::Path;
use std::process::Command;

#[test]
fn titles_and_labels_are_passed_over() {
    let header = "state,j1,j2,j3,m1,m2,m3,note\n";
    for input in [
        "My symbols\nj1,j2,j3,m1,m2,m3\n1.5,0.5,1,0.5,-0.5,0".into(),
        "Table 1: 3j symbols,,,,,\n2024-05-01,,,,,\n,,,,,\nj1,m1,j2,m2,j3,m3\n1.5,0.5,0.5,-0.5,1,0".into(),
        "A title of just six words\nj1 m1 j2 m2 j3 m3\n1.5 0.5 0.5 -0.5 1 0".into(),
        "My symbols\n# j1 m1 j2 m2 j3 m3\n1.5 0.5 0.5 -0.5 1 0".into(),
        "My symbols\na b c x y z\n1.5 0.5 1 0.5 -0.5 0".into(),
        "\"# a comment, in quotes\",,\n1.5 0.5 1 0.5 -0.5 0".into(),
        "state\tj1\tj2\tj3\tm1\tm2\tm3\n\t1,5\t0,5\t1\t0,5\t-0,5\t0".into(),
        "\tj1\tj2\tj3\tm1\tm2\tm3\n7\t1.5\t0.5\t1\t0.5\t-0.5\t0".into(),
        "\tj1\tj2\tj3\tm1\tm2\tm3\n1.5\t0.5\t1\t0.5\t-0.5\t0".into(),
        "state\t\tj1\t\tm1\tj2\tm2\tj3\tm3\nexcited_1\t1.5000000\t0.5\t0.5\t-0.5\t1\t0".into(),
        "state;j1;j2;j3;m1;m2;m3\n2p, 1,500 K;1,5;0,5;1;0,5;-0,5;0".into(),
        format!("{header}2p; ground,1.500,0.5,1,0.5,-0.5,0,"),
        format!("{header}1;2,1.5,0.5,1,0.5,-0.5,0,"),
        format!("{header}\"two\r\n\r\n# \"\"lines\"\"\",1.5,0.5,1,0.5,-0.5,0,\"1,500\""),
        format!("{header}run #1,1.5,0.5,1,0.5,-0.5,0,\"two\nlines\""),
        format!("{header}run #1,1.5,0.5,1,0.5,-0.5,0,a 5\" disc # a comment"),
    ] {
        assert_eq!(prints("3j --exact", &input), "-sqrt(6)/6\n", "{input:?}");
    }
}

#[test]
fn no_row_is_lost_or_shifted_in_silence() {
    let header = "j1,j2,j3,m1,m2,m3,note\n";
    for (input, message) in [
        ("1 1 0 0 0\nj1 j2 j3 m1 m2 m3\n1 1 0 0 0 0".into(), "line 1: expected 6 values"),
        ("Title\nl1 m1 l2 m2 l3 m3\nu u u u u u\n1 0 1 0 0 0".into(), "line 2: \"l1 m1 l2 m2 l3 m3\" does not name"),
        (format!("{header}1,1,0,0,0,0,\"a\n1,1,0,0,0,0,b\n"), "line 2: a quote opens a field here"),
        (format!("{header}1,1,0,0,0,0,\"a\n1,1,0,0,0,0,\"b\"\n"), "line 2: a quote opens a field here"),
        (format!("{header}1,1,0,0,0,0,\"a\nb\"\n1,1,x,0,0,0,"), "line 4: j3: \"x\" is not a number"),
        ("name,j1,j2,j3,m1,m2,m3\n1;2,1,0,0,0,0".into(), "line 2: expected 7 values"),
        ("\tj1\tj2\tj3\tm1\tm2\tm3\n1\t\t1\t0\t0\t0\t0".into(), "line 2: j1 is missing"),
        ("1,100 1 0 0 0 0".into(), "1,100 may hold a decimal mark or a thousands mark; write it as 1100 or 1.1\n"),
        ("1;1;0;-12.000;0;0".into(), "write it as -12000 or -12\n"),
    ] {
        assert_refuses("3j", input, message);
    }
    assert_refuses("d 1 0 0 1,250deg", "", "write it as 1250deg or 1.25deg\n");
}

#[test]
fn files_are_read_by_name_and_numbers_stay_numbers() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("named-files");
    std::fs::create_dir_all(&folder).unwrap();
    for (name, text) in [("1", "2 2 2 2 2 2"), ("run 2.csv", "j1,j2,j3,j4,j5,j6\n5,5,5,5,5,5"), ("bad.txt", "\n1 1 1")]
    {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let run = |words: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wignernj"));
        let output = command.current_dir(&folder).args(["6j", "--exact"]).args(words).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    assert_eq!(run(&["run 2.csv", "./1", "../named-files/1"]), "1/52\n-3/70\n-3/70\n");
    assert_eq!([run(&["1"]), run(&["1"; 6]), run(&["1 1 1 1 1 1"])], ["-3/70\n", "1/6\n", "1/6\n"]);
    assert!(run(&["run 2.csv", "bad.txt"]).starts_with("1/52\nwignernj: bad.txt: line 2: expected 6 values"));
    assert!(run(&["missing.csv"]).starts_with("wignernj: cannot open missing.csv: "));
    assert_eq!(prints("6j --exact -", "1 1 1 1 1 1"), "1/6\n");
}
