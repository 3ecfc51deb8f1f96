//! The list of kinds, and the one place that maps each to its formula.

use super::{MassRatio, Symbol};
use crate::numbers::half_int::HalfInt;
use crate::support::error::{Error, Result, error};

/// A kind of coefficients, for programs that choose one at run time.
///
/// ```
/// use wignernj_core::Kind;
///
/// let mut values = [0.0; 2];
/// Kind::Wigner6j.round_batch(&[2, 2, 2, 2, 2, 2, 10, 10, 10, 10, 10, 10], &mut values)?;
/// assert_eq!(values, [1.0 / 6.0, 1.0 / 52.0]);
/// # Ok::<(), wignernj_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// See [`wigner3j`](crate::wigner3j).
    Wigner3j,
    /// See [`wigner6j`](crate::wigner6j).
    Wigner6j,
    /// See [`wigner9j`](crate::wigner9j).
    Wigner9j,
    /// See [`clebsch_gordan`](crate::clebsch_gordan).
    ClebschGordan,
    /// See [`racah_w`](crate::racah_w).
    RacahW,
    /// See [`fano_x`](crate::fano_x).
    FanoX,
    /// See [`gaunt`](crate::gaunt).
    Gaunt,
    /// See [`gaunt_real`](crate::gaunt_real).
    GauntReal,
    /// See [`wigner12j_first`](crate::wigner12j_first).
    Wigner12jFirst,
    /// See [`wigner12j_second`](crate::wigner12j_second).
    Wigner12jSecond,
    /// See [`moshinsky`](crate::moshinsky).
    Moshinsky(MassRatio),
}

/// Evaluates `$body` with `$kind` bound to the [`Definition`](super::Definition) of a [`Kind`].
macro_rules! with_definition {
    ($kind:expr, |$definition:ident| $body:expr) => {
        with_definition!(@arms $kind, $definition, $body;
            Wigner3j => ThreeJ,
            Wigner6j => SixJ,
            Wigner9j => NineJ,
            ClebschGordan => ClebschGordan,
            RacahW => RacahW,
            FanoX => FanoX,
            Gaunt => Gaunt,
            GauntReal => GauntReal,
            Wigner12jFirst => TwelveJ { twisted: true },
            Wigner12jSecond => TwelveJ { twisted: false },
            Moshinsky(masses) => masses,
        )
    };
    (@arms $kind:expr, $definition:ident, $body:expr; $($variant:ident $(($field:ident))? => $value:expr,)+) => {{
        use $crate::symbols::definitions::*;
        match $kind {
            $($crate::symbols::Kind::$variant $(($field))? => {
                let $definition = $value;
                $body
            })+
        }
    }};
}
pub(crate) use with_definition;

impl Kind {
    /// Every kind, with equal masses for the Moshinsky bracket. Later releases may add more.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        [
            Self::Wigner3j,
            Self::Wigner6j,
            Self::Wigner9j,
            Self::ClebschGordan,
            Self::RacahW,
            Self::FanoX,
            Self::Gaunt,
            Self::GauntReal,
            Self::Wigner12jFirst,
            Self::Wigner12jSecond,
            Self::Moshinsky(MassRatio::ONE),
        ]
        .into_iter()
    }

    /// The name of the function that makes a symbol of this kind, such as `"wigner3j"`.
    #[must_use]
    pub const fn name(self) -> &'static str {
        match self {
            Self::Wigner3j => "wigner3j",
            Self::Wigner6j => "wigner6j",
            Self::Wigner9j => "wigner9j",
            Self::ClebschGordan => "clebsch_gordan",
            Self::RacahW => "racah_w",
            Self::FanoX => "fano_x",
            Self::Gaunt => "gaunt",
            Self::GauntReal => "gaunt_real",
            Self::Wigner12jFirst => "wigner12j_first",
            Self::Wigner12jSecond => "wigner12j_second",
            Self::Moshinsky(_) => "moshinsky",
        }
    }

    /// The names of the arguments, in order. Rows are listed one after the other.
    #[must_use]
    #[inline]
    pub const fn argument_names(self) -> &'static [&'static str] {
        match self {
            Self::Wigner3j => &["j1", "j2", "j3", "m1", "m2", "m3"],
            Self::Wigner6j => &["j1", "j2", "j3", "j4", "j5", "j6"],
            Self::Wigner9j => &["j11", "j12", "j13", "j21", "j22", "j23", "j31", "j32", "j33"],
            Self::ClebschGordan => &["j1", "m1", "j2", "m2", "J", "M"],
            Self::RacahW => &["j1", "j2", "J", "j3", "j12", "j23"],
            Self::FanoX => &["j1", "j2", "j12", "j3", "j4", "j34", "j13", "j24", "J"],
            Self::Gaunt | Self::GauntReal => &["l1", "m1", "l2", "m2", "l3", "m3"],
            Self::Wigner12jFirst | Self::Wigner12jSecond => {
                &["j1", "j2", "j3", "j4", "l1", "l2", "l3", "l4", "k1", "k2", "k3", "k4"]
            }
            Self::Moshinsky(_) => &["N", "L", "n", "l", "n1", "l1", "n2", "l2", "lam"],
        }
    }

    /// The symbol of this kind with these arguments.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for the wrong number of arguments.
    #[inline(always)]
    pub fn symbol(self, arguments: &[HalfInt]) -> Result<Symbol> {
        self.check_count(arguments.len())?;
        Ok(Symbol::new(self, arguments))
    }

    #[inline(always)]
    pub(crate) fn check_count(self, given: usize) -> Result<()> {
        if given == self.argument_names().len() { Ok(()) } else { Err(self.wrong_count(given)) }
    }

    #[cold]
    fn wrong_count(self, given: usize) -> Error {
        let names = self.argument_names();
        error!(InvalidArgument, "expected {} arguments ({}), got {given}", names.len(), names.join(" "))
    }
}
