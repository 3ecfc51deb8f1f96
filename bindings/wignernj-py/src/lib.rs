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
mod signals;
mod strided;
mod tables;

#[pyo3::pymodule]
mod _wignernj {
    #[pymodule_export]
    use crate::coefficients::{
        clebsch_gordan, fano_x, gaunt, gaunt_real, moshinsky, racah_w, wigner3j, wigner6j, wigner9j, wigner12j,
    };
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
}

/// Any Python object.
type Object<'py> = pyo3::Bound<'py, pyo3::PyAny>;
