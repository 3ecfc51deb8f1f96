//! Short sums of 3j and 6j symbols, one symbol in each vector lane.
//!
//! A group of symbols takes two passes. The first applies the selection rules in integers, and the
//! second evaluates the sums. No value needs an exponent of its own (see `tables.rs`).

mod forms;
mod sums;
mod tables;

use crate::numbers::arithmetic::{Double, DoubleDouble, Estimate};
use crate::symbols::definitions::{ClebschGordan, Gaunt, GauntReal, RacahW, SixJ, ThreeJ};
use crate::symbols::{Definition, Kind, Racah};
use forms::Forms;
pub(crate) use forms::is_within_reach;
pub(crate) use tables::warm_up;

/// Symbols in a group: one for each bit of a mask.
pub(crate) const GROUP: usize = 64;

/// Twice each of the six arguments, for every symbol of a group.
pub(crate) type Arguments<'a> = [&'a [i32; GROUP]; 6];

/// The short sums of a group of symbols.
#[repr(align(64))]
pub(crate) struct Group {
    /// The nearest double, for the symbols in `decided`.
    pub(crate) hi: [f64; GROUP],
    lo: [f64; GROUP],
    error: [f64; GROUP],
    /// A bit for each symbol that has an estimate, and for each whose estimate decides the double.
    pub(crate) reached: u64,
    pub(crate) decided: u64,
}

impl Group {
    /// The estimate of a symbol in `reached`.
    #[inline(always)]
    pub(crate) fn estimate(&self, index: usize) -> Estimate<Double> {
        Estimate { value: Double { hi: self.hi[index], lo: self.lo[index] }, error: self.error[index], exponent: 0 }
    }
}

/// Evaluates groups of symbols of one kind.
pub(crate) struct InLanes {
    arithmetic: DoubleDouble,
    evaluate: fn(&mut Self, Arguments<'_>),
    forms: Forms,
    group: Group,
}

impl InLanes {
    /// Gives `None` for a kind that is no single sum.
    #[inline(always)]
    pub(crate) fn new(arithmetic: DoubleDouble, kind: Kind) -> Option<Self> {
        let evaluate: fn(&mut Self, Arguments<'_>) = match kind {
            Kind::Wigner3j => |this, arguments| this.evaluate(ThreeJ, arguments),
            Kind::Wigner6j => |this, arguments| this.evaluate(SixJ, arguments),
            Kind::ClebschGordan => |this, arguments| this.evaluate(ClebschGordan, arguments),
            Kind::RacahW => |this, arguments| this.evaluate(RacahW, arguments),
            Kind::Gaunt => |this, arguments| this.evaluate(Gaunt, arguments),
            Kind::GauntReal => |this, arguments| this.evaluate(GauntReal, arguments),
            _ => return None,
        };
        let group = Group { hi: [0.0; GROUP], lo: [0.0; GROUP], error: [0.0; GROUP], reached: 0, decided: 0 };
        Some(Self { arithmetic, evaluate, forms: Forms::new(kind), group })
    }

    pub(crate) fn short_sums(&mut self, arguments: Arguments<'_>) -> &Group {
        (self.evaluate)(self, arguments);
        &self.group
    }

    fn evaluate<const R: usize>(&mut self, definition: impl Definition<6, Sum = Racah<R>>, arguments: Arguments<'_>) {
        self.forms.fill(self.arithmetic, definition, arguments);
        sums::evaluate::<R>(self.arithmetic, &self.forms, &mut self.group);
    }
}
