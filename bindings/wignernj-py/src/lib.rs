//! The extension module of the `wignernj` Python package.

mod batch;
mod broadcast;
mod coefficients;
mod column;
mod error;
mod evaluate;
mod exact;
mod families_and_blocks;
mod gil;
mod grid;
mod mode_coupling;
mod nine_j_table;
mod numba;
mod number;
mod numpy_api;
mod operand;
mod out;
mod pairing;
mod parallel;
mod precision;
mod recoupling;
mod rotations;
mod row;
mod shortcut;
mod signals;
mod strict;
mod strided;
mod ufuncs;
mod unwrap;

#[pyo3::pymodule]
mod _wignernj {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::exact::{Exact, unpickle_exact};
    #[pymodule_export]
    use crate::families_and_blocks::{
        clebsch_gordan_block, gaunt_block, real_ylm_in_complex_ylm, wigner3j_over_j, wigner3j_over_m, wigner6j_over_j,
    };

    #[pymodule_export]
    #[expect(non_upper_case_globals, reason = "Python's name for it")]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        // Unlike `add`, this keeps them out of `__all__`.
        module.setattr("_new_ufuncs", wrap_pyfunction!(crate::ufuncs::new_ufuncs, module)?)?;
        module.setattr("_numba_symbols", wrap_pyfunction!(crate::numba::symbols, module)?)?;
        crate::rotations::add_to(module)?;
        crate::mode_coupling::add_to(module)?;
        crate::recoupling::add_to(module)?;
        crate::nine_j_table::add_to(module)?;
        crate::coefficients::add_to(module)
    }
}

/// Any Python object.
type Object<'py> = pyo3::Bound<'py, pyo3::PyAny>;
