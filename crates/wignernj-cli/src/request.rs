//! What the user asked for, and its answer for one row.

use crate::family::Family;
use crate::{Result, number};
use wignernj_core::{HalfInt, wigner_d};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Double,
    Exact,
    Digits(u32),
}

pub struct Request {
    pub family: Family,
    pub form: Form,
    pub doubled: bool,
}

impl Request {
    /// `arguments` holds one text for each of the family's arguments, in order.
    pub fn evaluate(&self, arguments: &[String]) -> Result<String> {
        let names = self.family.argument_names();
        let quantum_number = |index: usize| -> Result<HalfInt> {
            number::quantum_number(&arguments[index], self.doubled)
                .map_err(|cause| format!("{}: {cause}", names[index]).into())
        };
        let Family::Symbol(kind) = self.family else {
            let [j, m1, m2] = [quantum_number(0)?, quantum_number(1)?, quantum_number(2)?];
            let beta = number::angle(&arguments[3]).map_err(|cause| format!("beta: {cause}"))?;
            return Ok(shortest(wigner_d(j, m1, m2, beta)?));
        };
        let symbol = kind.symbol(&(0..names.len()).map(quantum_number).collect::<Result<Vec<_>>>()?)?;
        Ok(match self.form {
            Form::Double => shortest(symbol.to_f64()?),
            Form::Exact => symbol.exact()?.to_string(),
            Form::Digits(count) => symbol.exact()?.to_decimal(count)?,
        })
    }
}

/// Takes an exponent below 1e-5, as `--digits` does.
fn shortest(value: f64) -> String {
    if value != 0.0 && value.abs() < 1e-5 { format!("{value:e}") } else { value.to_string() }
}
