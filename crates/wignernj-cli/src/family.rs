//! The families that the command offers.

use crate::Result;
use wignernj_core::{Kind, MassRatio};

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Symbol(Kind),
    SmallD,
}

/// The name on the command line, the title in the help, and the family.
pub const FAMILIES: [(&str, &str, Family); 12] = [
    ("3j", "Wigner 3j symbol", Family::Symbol(Kind::Wigner3j)),
    ("6j", "Wigner 6j symbol", Family::Symbol(Kind::Wigner6j)),
    ("9j", "Wigner 9j symbol", Family::Symbol(Kind::Wigner9j)),
    ("cg", "Clebsch-Gordan", Family::Symbol(Kind::ClebschGordan)),
    ("racah-w", "Racah W", Family::Symbol(Kind::RacahW)),
    ("fano-x", "Fano X", Family::Symbol(Kind::FanoX)),
    ("gaunt", "Gaunt, complex", Family::Symbol(Kind::Gaunt)),
    ("gaunt-real", "Gaunt, real", Family::Symbol(Kind::GauntReal)),
    ("12j-first", "12j, first kind", Family::Symbol(Kind::Wigner12jFirst)),
    ("12j-second", "12j, second kind", Family::Symbol(Kind::Wigner12jSecond)),
    ("moshinsky", "Moshinsky bracket", Family::Symbol(Kind::Moshinsky(MassRatio::ONE))),
    ("d", "Wigner small d", Family::SmallD),
];

impl Family {
    pub fn named(name: &str) -> Result<Self> {
        // Capital D is another function, so its case matters.
        let spelling = if name == "D" { name.into() } else { name.to_lowercase().replace('_', "-") };
        let found = FAMILIES.iter().find(|(known, ..)| *known == spelling).map(|&(.., family)| family);
        let names = FAMILIES.map(|(name, ..)| name).join(", ");
        Ok(found.ok_or_else(|| format!("{name:?} is not a family; choose from {names}"))?)
    }

    pub fn argument_names(self) -> &'static [&'static str] {
        match self {
            Self::Symbol(kind) => kind.argument_names(),
            Self::SmallD => &["j", "m1", "m2", "beta"],
        }
    }
}
