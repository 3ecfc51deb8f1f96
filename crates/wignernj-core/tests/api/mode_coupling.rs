//! Mode-coupling matrices against their defining sums.

use crate::random::Random;
use crate::reference::value;
use crate::surd::Surd;
use rug::float::Constant;
use rug::{Float, Rational};
use std::num::NonZeroUsize;
use wignernj_core::{ErrorKind, F128, Kind, Parity, f16, interruptible, mode_coupling_matrix, wigner3j_over_j};

const BITS: u32 = 256;
const PARITIES: [Option<Parity>; 3] = [None, Some(Parity::Even), Some(Parity::Odd)];

/// Flat, steep, noisy, band-limited and even-only spectra.
fn usual_spectra(length: usize) -> [Vec<f64>; 5] {
    let mut random = Random::seeded();
    let noisy = Vec::from_iter((0..length).map(|_| random.within(-(1 << 52)..=1 << 52) as f64 / 3e15));
    let steep = (0..length).map(|l| (1.0 + l as f64).powi(-8)).collect();
    let even_only = (0..length).map(|l| (1 - l % 2) as f64 / (1.0 + l as f64).powi(3)).collect();
    [vec![1.0; length], steep, noisy.clone(), noisy[..length / 6].to_vec(), even_only]
}

fn is_kept(parity: Option<Parity>, sum: i64) -> bool {
    parity.is_none_or(|parity| (parity == Parity::Odd) == (sum % 2 == 1))
}

/// The promise, for a format of `precision` bits whose least number is `2^least`.
fn is_close(computed: f64, exact: &Float, largest: &Float, (precision, least): (i32, i32)) -> bool {
    let ulp = Float::with_val(BITS, 1) << exact.get_exp().map_or(least, |order| least.max(order - precision));
    (exact.clone() - computed).abs() <= ulp + (largest.clone() >> 80)
}

/// An entry's terms without the spectrum: a common factor, and each L with its rational multiple of that.
type Terms = (Float, Vec<(usize, Rational)>);

fn exact_terms(l: [i64; 2], spins: [i64; 2]) -> Terms {
    let symbol = |big_l: i64, spin: i64| value(Kind::Wigner3j, &[l[0], l[1], big_l, spin, -spin, 0].map(|j| 2 * j));
    let product = |big_l| Surd::rational(2 * big_l + 1) * symbol(big_l, spins[0]) * symbol(big_l, spins[1]);
    // The last term is zero only if all are.
    let last = product(l[0] + l[1]);
    let term = |big_l: i64| {
        let (above, below) = (product(big_l).0 / &last.0).into_numer_denom();
        (big_l as usize, Rational::from((above.clone().signum() * above.abs().sqrt(), below.sqrt())))
    };
    let terms = if last.0 == 0 { Vec::new() } else { ((l[0] - l[1]).abs()..=l[0] + l[1]).map(term).collect() };
    (crate::expect::to_float(&last, false, BITS) / Float::with_val(BITS, Constant::Pi) / 4, terms)
}

#[test]
fn every_entry_of_a_small_matrix_keeps_the_promise() {
    for spins in [[0, 0], [0, 2], [2, 2], [2, -2], [-1, 0], [1, 2], [-3, -8], [16, 16], [16, -15]] {
        let first = spins[0].max(-spins[0]).max(spins[1]).max(-spins[1]);
        let l_max = if spins[1] % 2 == 0 { [first + 4, first + 7] } else { [first + 6, first + 3] };
        let length = (l_max[0] + l_max[1] + 1) as usize;
        let places = Vec::from_iter((0..=l_max[0]).flat_map(|l| (0..=l_max[1]).map(move |k| [l, k])));
        let terms = Vec::from_iter(places.iter().map(|&l| exact_terms(l, spins)));

        let mut spectra = usual_spectra(length + 2).to_vec();
        let scaled = |factor: f64| spectra[2].iter().map(|term| term * factor).collect();
        let alone = |l: usize| (0..=l).map(|other| f64::from(other == l)).collect();
        // For unlike spins this one cancels, all but the first term.
        let cancelling = (0..length).map(|l| (l * (l + 1)) as f64 * 2f64.powi(1000) + 1e-300).collect();
        spectra.extend([scaled(1e308), scaled(1e-320), scaled(1e-42), alone(0), alone(length - 1), alone(length - 2)]);
        spectra.extend([cancelling, Vec::new(), vec![-0.0; 3]]);
        for (spectrum, parity) in spectra.iter().flat_map(|spectrum| PARITIES.map(|parity| (spectrum, parity))) {
            let entry = |(l, (factor, terms)): (&[i64; 2], &Terms)| {
                let kept = terms.iter().filter(|(big_l, _)| is_kept(parity, l[0] + l[1] + *big_l as i64));
                let sum = kept.filter_map(|(big_l, term)| Some(Rational::from_f64(*spectrum.get(*big_l)?)? * term));
                factor.clone() * sum.sum::<Rational>()
            };
            let exact = Vec::from_iter(places.iter().zip(&terms).map(entry));
            let largest = exact.iter().fold(Float::new(BITS), |largest, entry| largest.max(&entry.as_abs()));
            let matrix = mode_coupling_matrix(spectrum, l_max, spins, parity).unwrap();
            let (mut doubles, floats) = (vec![f64::NAN; exact.len()], matrix.to_vec::<f32>().unwrap());
            matrix.fill(&mut doubles).unwrap();
            for (((l, exact), double), float) in places.iter().zip(&exact).zip(doubles).zip(floats) {
                let case = || format!("{spins:?} {parity:?} {l:?} {spectrum:?}: {double:e}, {float:e}, not {exact}");
                assert!(is_close(double, exact, &largest, (53, -1074)), "{}", case());
                let overflows = float.is_infinite() && float == exact.to_f32();
                assert!(overflows || is_close(float.into(), exact, &largest, (24, -149)), "{}", case());
                assert!(!exact.is_zero() || (double.to_bits(), float.to_bits()) == (0, 0), "{}", case());
            }
        }
    }
}

/// An entry from the library's 3j families in binary128, which leaves an error of 2^-110 of the spectrum.
fn multiword_entry(spectrum: &[f64], [l, k]: [i64; 2], spins: [i64; 2], parity: Option<Parity>) -> Float {
    let widened = |number: &F128| {
        let (bits, biased) = (number.to_bits(), (number.to_bits() >> 112 & 0x7fff) as i32);
        let size = Float::with_val(BITS, bits & ((1 << 112) - 1) | u128::from(biased > 0) << 112);
        (size << (biased.max(1) - 16495)) * if bits >> 127 == 1 { -1 } else { 1 }
    };
    let family = |spin: i64| wigner3j_over_j(l as i32, k as i32, spin as i32, -spin as i32).unwrap();
    let [first, second] = spins.map(|spin| family(spin).to_vec::<F128>().unwrap());
    let mut sum = Float::new(BITS);
    for (big_l, (first, second)) in ((l - k).abs()..spectrum.len() as i64).zip(first.iter().zip(&second)) {
        if is_kept(parity, l + k + big_l) {
            sum += widened(first) * widened(second) * (2 * big_l + 1) * spectrum[big_l as usize];
        }
    }
    sum / Float::with_val(BITS, Constant::Pi) / 4
}

/// Checks the corners, where errors are largest, the seams between tiles, and a random entry.
fn assert_samples(values: &mut [f64], spectrum: &[f64], l_max: [i64; 2], spins: [i64; 2], parity: Option<Parity>) {
    let matrix = mode_coupling_matrix(spectrum, l_max, spins, parity).unwrap();
    matrix.with_threads(NonZeroUsize::new(2).unwrap()).fill(values).unwrap();
    let (first, [rows, columns]) = (spins[0].abs().max(spins[1].abs()), l_max);
    let at = |[l, k]: [i64; 2]| values[(l * (columns + 1) + k) as usize];
    let mut random = Random::seeded();
    let seam = [(first + 511).min(rows), (first + 512).min(columns)];
    let anywhere = l_max.map(|top| random.within(first..=top));
    let places = [[first; 2], [first, columns], [rows, first + 1], [rows, columns - 1], l_max, seam, anywhere];
    let exact = places.map(|place| multiword_entry(spectrum, place, spins, parity));
    let largest = exact.iter().fold(Float::new(BITS), |largest, entry| largest.max(&entry.as_abs()));
    for (place, exact) in places.into_iter().zip(exact) {
        let is_right = is_close(at(place), &exact, &largest, (53, -1074));
        assert!(is_right, "{l_max:?} {spins:?} {parity:?} {place:?}: {:e}, not {exact}", at(place));
    }
}

/// Each spectrum takes one of the usual matrices, or all four if `WIGNERNJ_AUDIT` is set.
#[test]
fn entries_at_l_max_10000_keep_the_promise() {
    let usual = [([0, 0], None), ([0, 2], None), ([2, 2], PARITIES[1]), ([2, 2], PARITIES[2])];
    let (mut values, is_audit) = (vec![0.0; 10_001 * 10_001], std::env::var_os("WIGNERNJ_AUDIT").is_some());
    for (spectrum, own) in usual_spectra(20_001).iter().zip([0, 0, 1, 3, 0]) {
        for &(spins, parity) in if is_audit { &usual } else { &usual[own..=own] } {
            assert_samples(&mut values, spectrum, [10_000; 2], spins, parity);
        }
    }
}

#[test]
fn high_spins_and_long_sides_keep_the_promise() {
    let [_, steep, noisy, band_limited, _] = usual_spectra(2400);
    let mut values = vec![f64::NAN; 21 * 99_001];
    assert_samples(&mut values, &noisy, [1100, 700], [8, -8], None);
    assert_samples(&mut values, &steep, [600, 1100], [16, 16], Some(Parity::Odd));
    assert_samples(&mut values, &band_limited, [1023, 1024], [0, -7], None);
    assert_samples(&mut values, &usual_spectra(99_021)[2], [20, 99_000], [1, 3], None);
}

#[test]
fn a_matrix_is_symmetric_banded_and_the_same_on_any_threads() {
    let spectrum = &usual_spectra(1500)[2];
    let bits = |l_max: [i64; 2], threads: usize| {
        let matrix = mode_coupling_matrix(spectrum, l_max, [2, 2], Some(Parity::Even)).unwrap();
        let mut values = vec![f64::NAN; matrix.shape().iter().product()];
        matrix.with_threads(NonZeroUsize::new(threads).unwrap()).fill(&mut values).unwrap();
        Vec::from_iter(values.into_iter().map(f64::to_bits))
    };
    let (square, wide, tall) = (bits([1700; 2], 1), bits([130, 1700], 2), bits([1700, 130], 1));
    assert!(square == bits([1700; 2], 3) && square == bits([1700; 2], usize::MAX));
    for (l, k) in (0..1701).flat_map(|l| (0..1701).map(move |k| (l, k))) {
        assert_eq!(square[l * 1701 + k], square[k * 1701 + l]);
        assert_eq!(square[l * 1701 + k] == 0, l.min(k) < 2 || l.abs_diff(k) >= 1500, "{l} {k}");
        assert!(l > 130 || wide[l * 1701 + k] == tall[k * 131 + l]);
    }
}

#[test]
fn bad_requests_are_refused_and_long_ones_stop() {
    let kind = |spectrum: &[f64], l_max, spins| mode_coupling_matrix(spectrum, l_max, spins, None).unwrap_err().kind();
    assert_eq!(kind(&[1.0, f64::NAN], [0, 0], [0, 0]), ErrorKind::InvalidArgument);
    assert_eq!(kind(&[f64::NEG_INFINITY], [3, 3], [0, 0]), ErrorKind::InvalidArgument);
    assert_eq!(kind(&[], [3, -1], [0, 0]), ErrorKind::InvalidArgument);
    assert_eq!(kind(&[], [100_001, 3], [0, 0]), ErrorKind::PastLimit);
    assert_eq!(kind(&[], [3, 3], [0, -17]), ErrorKind::PastLimit);
    assert_eq!(kind(&[], [3, 3], [i64::MIN, 0]), ErrorKind::PastLimit);

    let below_spin = mode_coupling_matrix(&[1.0], [1, 4], [0, 2], None).unwrap();
    assert_eq!(below_spin.fill(&mut [1.0; 9]).unwrap_err().kind(), ErrorKind::BufferTooShort);
    let mut values = [f16::ONE; 11];
    below_spin.fill(&mut values).unwrap();
    assert_eq!(values.map(f16::to_f32), [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0]);

    let long = mode_coupling_matrix(&[1.0; 4000], [2000; 2], [2, 2], None).unwrap().with_threads(NonZeroUsize::MAX);
    let questions = std::cell::Cell::new(0);
    let outcome =
        interruptible(move || questions.replace(questions.get() + 1) > 3, || long.fill(&mut vec![0f32; 1 << 22]));
    assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Interrupted);
}
