//! `Symbol::broken_rule` against the values and the textbook rules. Arguments are doubled.

use crate::reference::{is_allowed, projections, triads};
use wignernj_core::{HalfInt, Kind, MassRatio, Symbol};

fn symbol(kind: Kind, doubled: &[i64]) -> Symbol {
    kind.symbol(&Vec::from_iter(doubled.iter().copied().map(HalfInt::from_doubled))).unwrap()
}

/// Visits every row of `choices` that starts with `row`, but for those with a start that `is_worthwhile` refuses.
fn each_row(
    row: &mut Vec<i64>,
    choices: &[&[i64]],
    is_worthwhile: &impl Fn(&[i64]) -> bool,
    visit: &mut impl FnMut(&[i64]),
) {
    let Some((first, rest)) = choices.split_first() else { return visit(row) };
    for &value in *first {
        row.push(value);
        if is_worthwhile(row) {
            each_row(row, rest, is_worthwhile, visit);
        }
        row.pop();
    }
}

fn is_twelve_j(kind: Kind) -> bool {
    matches!(kind, Kind::Wigner12jFirst | Kind::Wigner12jSecond)
}

/// The rules as the books state them.
fn obeys_textbook(kind: Kind, row: &[i64]) -> bool {
    let at = |position: usize| i128::from(row[position]);
    // Two pairs couple to zero if they can both couple to one x.
    let close = |a, b, c, d| (at(a) - at(b)).abs() <= at(c) + at(d) && (at(c) - at(d)).abs() <= at(a) + at(b);
    let is_odd_at_zero = |j: [usize; 3], m: [usize; 3]| m.map(at) == [0; 3] && j.map(at).iter().sum::<i128>() % 4 != 0;
    match kind {
        Kind::Moshinsky(_) => {
            let couple = |a, b| (at(a) - at(b)).abs() <= at(8) && at(8) <= at(a) + at(b);
            let quanta = |n| 2 * at(n) + at(n + 1);
            let are_counts = row.iter().all(|&x| x >= 0 && x % 2 == 0);
            are_counts && couple(1, 3) && couple(5, 7) && quanta(0) + quanta(2) == quanta(4) + quanta(6)
        }
        _ if !is_allowed(kind, row) => false,
        Kind::Wigner3j => !is_odd_at_zero([0, 1, 2], [3, 4, 5]),
        Kind::ClebschGordan => !is_odd_at_zero([0, 2, 4], [1, 3, 5]),
        Kind::Wigner12jFirst => close(0, 8, 2, 10) && close(1, 9, 3, 11),
        Kind::Wigner12jSecond => close(0, 8, 2, 10) && close(1, 9, 3, 11) && close(4, 5, 6, 7),
        _ => true,
    }
}

#[test]
fn a_rule_is_broken_just_where_the_books_say_and_the_value_is_then_zero() {
    for kind in Kind::all() {
        let count = kind.argument_names().len();
        let momenta: &[i64] = match (kind, count) {
            (Kind::Moshinsky(_), _) => &[-2, 0, 1, 2],
            (_, 6) => &[-1, 0, 1, 2, 3, 4, 6],
            (_, 9) => &[-1, 0, 1, 2],
            _ => &[0, 1, 2],
        };
        let is_projection = |position| count == 6 && projections(kind).iter().any(|pair| pair[1] == position);
        let choices =
            Vec::from_iter((0..count).map(|at| if is_projection(at) { &[-4, -2, -1, 0, 1, 2, 3, 4] } else { momenta }));
        let (mut allowed, mut zeros) = (0, 0);
        each_row(&mut Vec::new(), &choices, &|_| true, &mut |row| {
            let symbol = symbol(kind, row);
            let (is_broken, bits) = (symbol.broken_rule().is_some(), symbol.to_f64().unwrap().to_bits());
            assert!(is_broken != obeys_textbook(kind, row) && (bits == 0 || !is_broken), "{kind:?} {row:?}");
            allowed += usize::from(!is_broken);
            zeros += usize::from(!is_broken && bits == 0);
        });
        // A missing rule would leave many zeros unexplained.
        assert!(allowed > 20 && 8 * zeros < allowed, "{kind:?}: {zeros} of {allowed}");
    }
}

#[test]
fn a_12j_with_an_open_quadrilateral_is_zero() {
    for kind in Kind::all().filter(|&kind| is_twelve_j(kind)) {
        let couples = |row: &[i64]| {
            let mut complete = triads(kind).iter().filter(|triad| triad.iter().max() == Some(&(row.len() - 1)));
            complete.all(|triad| {
                let [a, b, c] = triad.map(|position| row[position]);
                (a - b).abs() <= c && c <= a + b && (a + b + c) % 2 == 0
            })
        };
        let mut open = 0;
        each_row(&mut Vec::new(), &[&[0, 1, 2, 3][..]; 12], &couples, &mut |row| {
            let rule = symbol(kind, row).broken_rule();
            assert_eq!(rule.is_none(), obeys_textbook(kind, row), "{kind:?} {row:?}");
            if let Some(rule) = rule {
                assert!(rule.to_string().starts_with("the quadrilateral rule"), "{rule}");
                assert!(crate::reference::value(kind, row) == Default::default(), "{kind:?} {row:?}");
                open += 1;
            }
        });
        assert!(open > 10, "{kind:?}: {open}");
    }
}

#[test]
fn no_argument_overflows() {
    for kind in Kind::all() {
        let count = kind.argument_names().len();
        let ends = [i64::MAX - 1, 0, i64::MIN, i64::MAX, 1 - i64::MAX, -i64::MAX];
        let choices = vec![&ends[..if count == 6 { 6 } else { 2 + usize::from(count == 9) }]; count];
        each_row(&mut Vec::new(), &choices, &|_| true, &mut |row| {
            assert_eq!(symbol(kind, row).broken_rule().is_none(), obeys_textbook(kind, row), "{kind:?} {row:?}");
        });
    }
}

#[test]
fn each_rule_is_named_with_its_arguments() {
    let moshinsky = Kind::Moshinsky(MassRatio::ONE);
    for (kind, row, rule, values) in [
        (Kind::Wigner6j, &[2, -2, 2, 2, 2, 2][..], "rule that j2 is not negative", "j2 = -1"),
        (Kind::Wigner6j, &[1; 6], "rule that j1 + j2 + j3 is an integer", "j1 = 1/2, j2 = 1/2, j3 = 1/2"),
        (Kind::RacahW, &[2, 2, 8, 2, 2, 2], "triangle rule |j12 - j3| <= J <= j12 + j3", "j12 = 1, j3 = 1, J = 4"),
        (Kind::Wigner3j, &[2, 2, 2, -4, 2, 2], "projection rule |m1| <= j1", "j1 = 1, m1 = -2"),
        (Kind::Wigner3j, &[2, 2, 2, 0, 1, -1], "rule that j2 + m2 is an integer", "j2 = 1, m2 = 1/2"),
        (Kind::Wigner3j, &[2, 2, 2, 2, 0, 0], "sum rule m1 + m2 + m3 = 0", "m1 = 1, m2 = 0, m3 = 0"),
        (Kind::ClebschGordan, &[2, 2, 2, 0, 2, -2], "sum rule m1 + m2 = M", "m1 = 1, m2 = 0, M = -1"),
        (
            Kind::ClebschGordan,
            &[2, 0, 2, 0, 2, 0],
            "parity rule that j1 + j2 + J is even if every m is 0",
            "j1 = 1, j2 = 1, J = 1, m1 = 0, m2 = 0, M = 0",
        ),
        (Kind::Gaunt, &[1, 1, 1, -1, 0, 0], "rule that l1 is an integer", "l1 = 1/2"),
        (Kind::Gaunt, &[2, 2, 2, -2, 2, 0], "parity rule that l1 + l2 + l3 is even", "l1 = 1, l2 = 1, l3 = 1"),
        (
            Kind::GauntReal,
            &[2, 2, 2, -2, 0, 0],
            "parity rule that an even number of m1, m2, m3 are negative",
            "m1 = 1, m2 = -1, m3 = 0",
        ),
        (
            Kind::GauntReal,
            &[2, 2, 2, 0, 0, 0],
            "sum rule that one of |m1|, |m2|, |m3| is the sum of the other two",
            "m1 = 1, m2 = 0, m3 = 0",
        ),
        (
            Kind::Wigner12jSecond,
            &[20, 20, 20, 20, 2, 2, 2, 8, 20, 20, 20, 20],
            "quadrilateral rule that none of l1, l2, l3, l4 exceeds the sum of the others",
            "l1 = 1, l2 = 1, l3 = 1, l4 = 4",
        ),
        (
            moshinsky,
            &[2, 0, 0, 0, 0, 0, 0, 0, 0],
            "rule of equal quanta 2 N + L + 2 n + l = 2 n1 + l1 + 2 n2 + l2",
            "N = 1, L = 0, n = 0, l = 0, n1 = 0, l1 = 0, n2 = 0, l2 = 0",
        ),
    ] {
        assert_eq!(symbol(kind, row).broken_rule().unwrap().to_string(), format!("the {rule} fails for {values}"));
    }
}

#[test]
fn an_accidental_zero_breaks_no_rule() {
    for (kind, row) in [(Kind::Wigner3j, [6, 6, 4, 4, -4, 0]), (Kind::Wigner6j, [4, 4, 4, 3, 3, 3])] {
        assert_eq!((symbol(kind, &row).to_f64(), symbol(kind, &row).broken_rule()), (Ok(0.0), None));
    }
}
