//! The functions of calls.cpp. A C++ exception arrives as an `Err`.

#[cxx::bridge]
pub mod ffi {
    unsafe extern "C++" {
        include!("calls.hpp");

        /// The coefficient with this C++ name, through its real overload.
        fn from_reals(name: &str, arguments: &[f64]) -> Result<f64>;
        /// The same through its int overload, in floats.
        fn from_doubled(name: &str, arguments: &[i32]) -> Result<f32>;
        /// The numbers of an array function. A family starts with its first quantum number.
        fn array(name: &str, arguments: &[f64]) -> Result<Vec<f64>>;
    }
}
