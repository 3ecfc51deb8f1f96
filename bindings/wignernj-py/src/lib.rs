//! The extension module of the `wignernj` Python package.

mod array;
mod broadcast;
mod coefficients;
mod error;
mod evaluate;
mod exact;
mod number;
mod operand;
mod parallel;
mod precision;
mod rotations;
mod shortcut;
mod signals;
mod strided;
mod tables;

#[pyo3::pymodule]
mod _wignernj {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::exact::{Exact, unpickle_exact};
    #[pymodule_export]
    use crate::rotations::{wigner_big_d_matrix, wigner_d, wigner_d_matrix};
    #[pymodule_export]
    use crate::tables::{
        clebsch_gordan_block, gaunt_block, real_ylm_in_complex_ylm, wigner3j_over_j, wigner3j_over_m, wigner6j_over_j,
    };

    #[pymodule_export]
    #[expect(non_upper_case_globals, reason = "Python's name for it")]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        crate::coefficients::add_to(module)
    }
}

/// Any Python object.
type Object<'py> = pyo3::Bound<'py, pyo3::PyAny>;
