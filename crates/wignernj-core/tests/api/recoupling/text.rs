//! Reading the text: what is accepted, where an error points, and the limits.

use super::trees::{FANO_X, Tree};
use crate::random::Random;
use std::collections::{BTreeMap, BTreeSet};
use wignernj_core::{ErrorKind, Recoupling};

/// Each case has a `^` before the character at fault.
#[test]
fn an_error_shows_its_place() {
    let cases = [
        ("<^((a,b)e,c|(a,(b,c)f)J>", "unbalanced brackets: this '(' is not closed"),
        ("<(a,b)J|^(a,b", "unbalanced brackets: this '(' is not closed"),
        ("<(a,b)J^)|(a,b)J>", "unbalanced brackets: this ')' closes nothing"),
        ("<(a,b)J|(a,b)J^", "expected '>' but the text ends"),
        ("^(a,b)J|(a,b)J>", "expected '<' but found '('"),
        ("^", "expected '<' but the text ends"),
        ("<(a,b)J|(a,b)J>^x", "expected the end of the text but found 'x'"),
        ("<(a,b^,c)J|(a,b)J>", "expected ')' but found ','"),
        ("<(a ^b)J|(a,b)J>", "expected ',' but found 'b'"),
        ("<((a,b)^,c)J|(a,(b,c)f)J>", "expected a name for this coupling but found ','"),
        ("<(a,^2b)J|(a,b)J>", "expected a name or '(' but found '2'"),
        ("<(a,b)J^'|(a,b)J>", r"expected '|' but found '\''"),
        ("<^a|a>", "expected '(' but found 'a'"),
        ("⟨(λ,^λ)J|(λ,λ)J⟩", "the name 'λ' is repeated"),
        ("<((a,b)e,(c,d)^e)J|((a,c)g,(b,d)h)J>", "the name 'e' is repeated"),
        ("<((a,b)e,c)J|(a,(b,c)^e)J>", "the name 'e' is repeated for a coupling of other momenta"),
        ("<((a,b)e,c)J|(a,(b,^d)f)J>", "the name 'd' is one of the momenta on the right side only"),
        ("<((a,b)e,^c)J|(a,b)J>", "the name 'c' is one of the momenta on the left side only"),
        ("<((a,b)e,c)J|(^e,c)J>", "the name 'e' is one of the momenta on the right side only"),
    ];
    for (marked, complaint) in cases {
        let (text, column) = (marked.replace('^', ""), marked.chars().position(|c| c == '^').unwrap());
        let error = Recoupling::new(&text).unwrap_err();
        let expected = format!("{complaint}, at character {}:\n    {text}\n    {:column$}^", column + 1, "");
        assert_eq!((error.kind(), error.to_string()), (ErrorKind::InvalidArgument, expected));
    }
}

#[test]
fn an_error_in_a_long_text_shows_what_is_near() {
    let name = "a".repeat(100);
    let message = Recoupling::new(&format!("<({name},\nb)J!({name},b)J>")).unwrap_err().to_string();
    let line = format!("...{}, b)J!({}...", &name[..55], &name[..58]);
    assert_eq!(message, format!("expected '|' but found '!', at character 108:\n    {line}\n    {:63}^", ""));
}

#[test]
fn values_are_arranged_by_name() {
    let recoupling: Recoupling = "<(a,b)J|(b,a)J>".parse().unwrap();
    assert_eq!(Vec::from_iter(recoupling.names()), ["a", "b", "J"]);
    assert_eq!(recoupling.arrange([("J", 3), ("a", 1), ("b", 2)]), Ok(vec![1, 2, 3]));
    let complaint = |names: &[&str]| recoupling.arrange(names.iter().zip(0..)).unwrap_err().to_string();
    assert_eq!(complaint(&["a", "J"]), "'b' has no value, at character 5:\n    <(a,b)J|(b,a)J>\n        ^");
    assert!(complaint(&["a", "b", "a"]).starts_with("'a' has two values, at character 3:"));
    assert_eq!(complaint(&["a", "b", "j"]), "there is no name 'j' in <(a,b)J|(b,a)J>; its names are a, b, J");
}

#[test]
fn typeset_and_pasted_text_reads_as_the_plain_one() {
    let formula = Recoupling::new(FANO_X).unwrap().to_string();
    let variants = [
        format!("\u{feff}{FANO_X}\r\n"),
        FANO_X.replace(',', " ,\n\t").replace(')', ")\u{a0}").replace('(', "(\u{200b}"),
        FANO_X.replace('<', "⟨").replace('>', "⟩").replace('|', " ∣ "),
        FANO_X.replace('<', "〈").replace('>', "〉").replace('(', "（").replace(')', "）").replace(',', "，"),
    ];
    for text in variants {
        let recoupling = Recoupling::new(&text).unwrap();
        assert_eq!((recoupling.text(), recoupling.to_string()), (text.as_str(), formula.clone()));
    }
}

#[test]
fn text_past_a_limit_is_refused() {
    let chain = |momenta: usize| (1..momenta).fold("j0".to_owned(), |tree, i| format!("({tree},j{i})k{i}"));
    let both = |tree: String| format!("<{tree}|{tree}>");
    let padded = |length: usize| format!("{FANO_X:\u{a0}<length$}");
    for text in [both(chain(64)), padded(10_000)] {
        assert_eq!(Recoupling::new(&text).unwrap().text(), text);
    }
    let bushy = Tree::random(&mut Random::seeded(), 65, "b").to_string();
    let cases =
        [(both(chain(65)), "63 nested brackets"), (both(bushy), "64 momenta"), (padded(10_001), "10000 characters")];
    for (text, limit) in cases.into_iter().chain([(format!("<{}", "(".repeat(9000)), "63 nested brackets")]) {
        let error = Recoupling::new(&text).unwrap_err();
        assert!(error.kind() == ErrorKind::PastLimit && error.to_string().contains(limit), "{error}");
    }
}

/// The momenta of each name on one side, found by replacing innermost brackets with their names.
fn momenta_by_name(side: &str) -> Option<BTreeMap<String, BTreeSet<String>>> {
    let is_name =
        |name: &str| name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let (mut side, mut found, mut waiting) = (side.to_owned(), BTreeMap::new(), BTreeSet::new());
    while let Some((before, after)) = side.split_once(')') {
        let (outside, inside) = before.rsplit_once('(')?;
        let (name, rest) = after.split_at(after.find([',', ')']).unwrap_or(after.len()));
        let (name, mut all) = (name.trim().to_owned(), BTreeSet::new());
        for part in <[&str; 2]>::from(inside.split_once(',')?).map(str::trim) {
            // A `#` marks a name that stands for a coupling.
            match part.strip_prefix('#') {
                Some(coupled) if waiting.remove(coupled) => all.extend(BTreeSet::clone(&found[coupled])),
                _ if is_name(part) && found.insert(part.to_owned(), BTreeSet::from([part.to_owned()])).is_none() => {
                    all.insert(part.to_owned());
                }
                _ => return None,
            }
        }
        (is_name(&name) && found.insert(name.clone(), all).is_none()).then_some(())?;
        side = format!("{outside}#{name}{rest}");
        waiting.insert(name);
    }
    waiting.contains(side.trim().strip_prefix('#')?).then_some(found)
}

fn is_valid(text: &str) -> Option<()> {
    let (bra, ket) = text.trim().strip_prefix('<')?.strip_suffix('>')?.split_once('|')?;
    let [bra, ket] = [momenta_by_name(bra)?, momenta_by_name(ket)?];
    let [left, right] = [&bra, &ket].map(|side| BTreeSet::from_iter(side.values().flatten()));
    (left == right && bra.iter().all(|(name, set)| ket.get(name).is_none_or(|twin| twin == set))).then_some(())
}

#[test]
fn damaged_text_is_accepted_just_if_it_is_still_valid() {
    let alphabet = Vec::from_iter("(),|<>(),jbkJ0123_ \n\0-'é😀".chars());
    let (mut random, mut accepted) = (Random::seeded(), 0);
    for momenta in [2, 3, 4, 5].repeat(5000) {
        let [bra, ket] = ["b", "k"].map(|stem| Tree::random(&mut random, momenta, stem));
        let mut text = Vec::from_iter(format!("<{bra}|{ket}>").chars());
        for _ in 0..random.within(1..=3) {
            let [at, other, sign] =
                [text.len(), text.len(), alphabet.len()].map(|len| random.within(0..=len as i64 - 1) as usize);
            match random.within(0..=4) {
                0 => drop(text.remove(at)),
                1 => text.insert(at, alphabet[sign]),
                2 => text[at] = alphabet[sign],
                3 => text.swap(at, other),
                _ => text.extend_from_within(at.min(other)..at.max(other)),
            }
        }
        let text = String::from_iter(text);
        match (Recoupling::new(&text), is_valid(&text)) {
            (Ok(recoupling), Some(())) => {
                assert_eq!(recoupling.to_f64(&vec![0.into(); recoupling.names().len()]), Ok(1.0), "{text:?}");
                accepted += 1;
            }
            (Err(error), None) => {
                let message = error.to_string();
                assert!(message.lines().count() == 3 && message.ends_with('^') && !message.contains('\0'), "{message}");
            }
            (outcome, _) => panic!("{text:?} gave {outcome:?}"),
        }
    }
    assert!((500..10_000).contains(&accepted), "{accepted}");
}
