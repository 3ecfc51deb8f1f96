//! The textbook formulas in GMP's rationals, with nothing shared with the library. Arguments are doubled.

use crate::surd::Surd;
use rug::{Integer, Rational};
use wignernj_core::Kind;

/// A Gaunt coefficient comes without its factor 1/sqrt(pi).
pub fn value(kind: Kind, arguments: &[i64]) -> Surd {
    if !is_allowed(kind, arguments) {
        return Surd::default();
    }
    match (kind, arguments) {
        (Kind::Wigner3j, &[j1, j2, j3, m1, m2, m3]) => three_j([j1, j2, j3], [m1, m2, m3]),
        (Kind::Wigner6j, _) => six_j(arguments.try_into().unwrap()),
        (Kind::Wigner9j, _) => nine_j(arguments.try_into().unwrap()),
        (Kind::ClebschGordan, &[j1, m1, j2, m2, j, m]) => {
            Surd::phase(j1 - j2 + m) * Surd::root(j + 1) * three_j([j1, j2, j], [m1, m2, -m])
        }
        (Kind::RacahW, &[a, b, c, d, e, f]) => Surd::phase(a + b + c + d) * six_j([a, b, e, d, c, f]),
        (Kind::FanoX, &[_, _, j12, _, _, j34, j13, j24, _]) => {
            Surd::root((j12 + 1) * (j34 + 1) * (j13 + 1) * (j24 + 1)) * value(Kind::Wigner9j, arguments)
        }
        (Kind::Gaunt, &[l1, m1, l2, m2, l3, m3]) => {
            let l = [l1, l2, l3];
            Surd::root(((l1 + 1) * (l2 + 1) * (l3 + 1), 4)) * three_j(l, [0; 3]) * three_j(l, [m1, m2, m3])
        }
        (Kind::GauntReal, &[l1, m1, l2, m2, l3, m3]) => {
            in_real_basis([m1, m2, m3], [1; 3], 0, |[a, b, c]| value(Kind::Gaunt, &[l1, a, l2, b, l3, c]))
        }
        (Kind::Wigner12jFirst | Kind::Wigner12jSecond, _) => twelve_j(kind, arguments.try_into().unwrap()),
        _ => panic!("no reference for {kind:?} {arguments:?}"),
    }
}

/// The positions of each three arguments that must form a triangle.
pub fn triads(kind: Kind) -> &'static [[usize; 3]] {
    match kind {
        Kind::Wigner3j => &[[0, 1, 2]],
        Kind::ClebschGordan | Kind::Gaunt | Kind::GauntReal => &[[0, 2, 4]],
        Kind::Wigner6j => &[[0, 1, 2], [0, 4, 5], [3, 1, 5], [3, 4, 2]],
        Kind::RacahW => &[[0, 1, 4], [2, 3, 4], [0, 2, 5], [1, 3, 5]],
        Kind::Wigner9j | Kind::FanoX => &[[0, 1, 2], [3, 4, 5], [6, 7, 8], [0, 3, 6], [1, 4, 7], [2, 5, 8]],
        Kind::Wigner12jFirst => {
            &[[0, 1, 4], [1, 2, 5], [2, 3, 6], [8, 9, 4], [9, 10, 5], [10, 11, 6], [3, 8, 7], [11, 0, 7]]
        }
        Kind::Wigner12jSecond => {
            &[[0, 1, 4], [1, 2, 5], [2, 3, 6], [8, 9, 4], [9, 10, 5], [10, 11, 6], [3, 0, 7], [11, 8, 7]]
        }
        _ => panic!("no triads for {kind:?}"),
    }
}

/// The positions of each j and its m.
pub fn projections(kind: Kind) -> &'static [[usize; 2]] {
    match kind {
        Kind::Wigner3j => &[[0, 3], [1, 4], [2, 5]],
        Kind::ClebschGordan | Kind::Gaunt | Kind::GauntReal => &[[0, 1], [2, 3], [4, 5]],
        _ => &[],
    }
}

/// The selection rules, in integers too wide to overflow.
pub fn is_allowed(kind: Kind, arguments: &[i64]) -> bool {
    let at = |position: usize| i128::from(arguments[position]);
    let is_triangle = |[a, b, c]: [i128; 3]| (a - b).abs() <= c && c <= a + b && (a + b + c) % 2 == 0;
    let projects = |[j, m]: [i128; 2]| m.abs() <= j && (j + m) % 2 == 0;
    let has_even_l = || at(0) % 2 == 0 && at(2) % 2 == 0 && (at(0) + at(2) + at(4)) % 4 == 0;
    let passes_own_rules = match kind {
        Kind::Wigner3j => at(3) + at(4) + at(5) == 0,
        Kind::ClebschGordan => at(1) + at(3) == at(5),
        Kind::Gaunt => at(1) + at(3) + at(5) == 0 && has_even_l(),
        Kind::GauntReal => {
            let [a, b, c] = [1, 3, 5].map(at);
            let sines = [a, b, c].iter().filter(|&&m| m < 0).count();
            (c.abs() == (a + b).abs() || c.abs() == (a - b).abs()) && sines % 2 == 0 && has_even_l()
        }
        _ => true,
    };
    passes_own_rules
        && projections(kind).iter().all(|pair| projects(pair.map(at)))
        && triads(kind).iter().all(|triad| is_triangle(triad.map(at)))
}

/// Every j that forms a triangle with `a` and `b`.
pub fn couplings(a: i64, b: i64) -> impl Iterator<Item = i64> + Clone {
    ((a - b).abs()..=a + b).step_by(2)
}

/// Every m of `j`.
pub fn m_values(j: i64) -> impl Iterator<Item = i64> + Clone {
    (-j..=j).step_by(2)
}

fn factorials(doubled: &[i64]) -> Integer {
    doubled.iter().map(|&n| Integer::from(Integer::factorial(u32::try_from(n / 2).unwrap()))).product()
}

fn delta(a: i64, b: i64, c: i64) -> Surd {
    Surd::root((factorials(&[a + b - c, a - b + c, b + c - a]), factorials(&[a + b + c + 2])))
}

/// The sum of `(-1)^k above(k) / prod (k - low)! (high - k)!` over every k that leaves no factorial negative.
fn alternating_sum(lows: &[i64], highs: &[i64], above: impl Fn(i64) -> Integer) -> Surd {
    let term = |k: i64| {
        let below = Vec::from_iter(lows.iter().map(|low| k - low).chain(highs.iter().map(|high| high - k)));
        Rational::from((above(k) * (1 - k % 4), factorials(&below)))
    };
    let (first, last) = (*lows.iter().max().unwrap(), *highs.iter().min().unwrap());
    Surd::rational((first..=last).step_by(2).map(term).sum::<Rational>())
}

fn three_j([j1, j2, j3]: [i64; 3], [m1, m2, m3]: [i64; 3]) -> Surd {
    Surd::phase(j1 - j2 - m3)
        * delta(j1, j2, j3)
        * Surd::root(factorials(&[j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3]))
        * alternating_sum(&[0, j2 - j3 - m1, j1 - j3 + m2], &[j1 + j2 - j3, j1 - m1, j2 + m2], |_| 1.into())
}

pub fn six_j(j: [i64; 6]) -> Surd {
    if !is_allowed(Kind::Wigner6j, &j) {
        return Surd::default();
    }
    let triads = Vec::from_iter(triads(Kind::Wigner6j).iter().map(|triad| triad.map(|position| j[position])));
    let lows = Vec::from_iter(triads.iter().map(|triad| triad.iter().sum()));
    let highs = [0, 1, 2].map(|column| j.iter().sum::<i64>() - j[column] - j[column + 3]);
    triads.iter().map(|&[a, b, c]| delta(a, b, c)).product::<Surd>()
        * alternating_sum(&lows, &highs, |k| factorials(&[k + 2]))
}

pub fn nine_j([a, b, c, d, e, f, g, h, i]: [i64; 9]) -> Surd {
    let six_js = |x| [[a, b, c, f, i, x], [d, e, f, b, x, h], [g, h, i, x, a, d]].map(six_j).into_iter().product();
    couplings(a, i).map(|x| Surd::phase(2 * x) * Surd::rational(x + 1) * six_js(x)).sum()
}

/// Not the defining sum. The Biedenharn-Elliott identity turns that into these, which cut the
/// coupling diagram in another place.
fn twelve_j(kind: Kind, arguments: [i64; 12]) -> Surd {
    let [j1, j2, j3, j4, l1, l2, l3, l4, k1, k2, k3, k4] = arguments;
    let phase = arguments.iter().sum::<i64>() + j2 + k2 + l1 + l2;
    let term = |y: i64| {
        let half = six_j([j1, j3, y, l2, l1, j2]) * six_j([k1, k3, y, l2, l1, k2]) * Surd::rational(y + 1);
        match kind {
            _ if half.0 == 0 => half,
            Kind::Wigner12jFirst => {
                half * Surd::phase(phase + j3 + k3 - j1 - k1 + y) * nine_j([j1, j3, y, k4, l3, k3, l4, j4, k1])
            }
            _ => {
                half * Surd::phase(phase - j4 - k4 - l3 - l4)
                    * six_j([y, l3, l4, j4, j1, j3])
                    * six_j([y, l3, l4, k4, k1, k3])
            }
        }
    };
    couplings(l1, l2).map(term).sum()
}

/// The real harmonic of order `m` as terms `(order, k, w)` that stand for `i^k w Y(order)`.
pub fn real_harmonic(m: i64) -> Vec<(i64, i64, Surd)> {
    let half = || Surd::root((1, 2));
    match m {
        0 => vec![(0, 0, Surd::root(1))],
        1.. => vec![(-m, 0, half()), (m, m, half())],
        _ => vec![(m, 1, half()), (-m, 3 - m, half())],
    }
}

/// `i^turns` times a coefficient in the real basis. A `sense` of -1 conjugates that index's harmonic.
pub fn in_real_basis(m: [i64; 3], sense: [i64; 3], turns: i64, complex: impl Fn([i64; 3]) -> Surd) -> Surd {
    let mut parts = [Vec::new(), Vec::new()];
    for (a, a_turns, a_weight) in real_harmonic(m[0]) {
        for (b, b_turns, b_weight) in real_harmonic(m[1]) {
            for (c, c_turns, c_weight) in real_harmonic(m[2]) {
                let turns = turns + sense[0] * a_turns + sense[1] * b_turns + sense[2] * c_turns;
                let weight = Surd::phase(turns & 2) * a_weight.clone() * b_weight.clone() * c_weight;
                parts[(turns & 1) as usize].push(weight * complex([a, b, c]));
            }
        }
    }
    let [real, imaginary] = parts.map(|terms| terms.into_iter().sum::<Surd>());
    assert_eq!(imaginary, Surd::default());
    real
}
