//! Exact arithmetic on square roots of rational numbers.

use rug::integer::Order;
use rug::{Integer, Rational};
use std::iter::{Product, Sum};
use std::ops::Mul;
use wignernj_core::Exact;

/// The number v, held as v |v|.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Surd(pub Rational);

impl Surd {
    pub fn root(square: impl Into<Rational>) -> Self {
        Self(square.into())
    }

    pub fn rational(value: impl Into<Rational>) -> Self {
        let value = value.into();
        Self(value.clone().abs() * value)
    }

    /// (-1)^n, from 2n.
    pub fn phase(doubled: i64) -> Self {
        assert_eq!(doubled % 2, 0, "the phase is imaginary");
        Self::root(if doubled % 4 == 0 { 1 } else { -1 })
    }

    /// Leaves out a factor 1/sqrt(pi).
    pub fn of(exact: &Exact) -> Self {
        let parts = exact.to_parts();
        let [a, c, b] = [parts.numerator, parts.radicand, parts.denominator].map(|bytes| integer(&bytes));
        Self::rational((a, b)) * Self::root(if parts.negative { -c } else { c })
    }
}

pub fn integer(little_endian: &[u8]) -> Integer {
    Integer::from_digits(little_endian, Order::Lsf)
}

impl Mul for Surd {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

impl Product for Surd {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::root(1), Mul::mul)
    }
}

/// The terms must be rational multiples of each other, as they are in every recoupling sum.
impl Sum for Surd {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        let mut terms = terms.filter(|term| term.0 != 0);
        let Some(first) = terms.next() else { return Self::default() };
        let over_first = |term: Self| {
            let (above, below) = (term.0 / &first.0).into_numer_denom();
            let (sign, above) = (above.clone().signum(), above.abs());
            assert!(above.is_perfect_square() && below.is_perfect_square(), "the terms have different roots");
            Rational::from((sign * above.sqrt(), below.sqrt()))
        };
        Self::rational(terms.map(over_first).sum::<Rational>() + 1) * first
    }
}
