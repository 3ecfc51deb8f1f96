//! Lets the benchmark call the previous release's `Kind::round_batch`, which its C batch does not use.

use wignernj_core::Kind;

/// The kinds, as the C interface numbers them.
const KINDS: [Kind; 8] = [
    Kind::Wigner3j,
    Kind::Wigner6j,
    Kind::Wigner9j,
    Kind::ClebschGordan,
    Kind::RacahW,
    Kind::FanoX,
    Kind::Gaunt,
    Kind::GauntReal,
];

/// # Safety
///
/// As for the C function of this name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wignernj_batch(kind: i32, arguments: *const i32, values: *mut f64, count: usize) -> i32 {
    let kind = KINDS[kind as usize];
    let numbers = count * kind.argument_names().len();
    // SAFETY: the caller's arrays hold `count` rows and values.
    let (arguments, values) =
        unsafe { (std::slice::from_raw_parts(arguments, numbers), std::slice::from_raw_parts_mut(values, count)) };
    -i32::from(kind.round_batch(arguments, values).is_err())
}
