//! The library's one error type.

use std::fmt;

/// A result whose error is this library's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no value. Its [`Display`](fmt::Display) text names the cause.
///
/// A failed selection rule is no error: it gives the value +0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<(ErrorKind, String)>);

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A number or a text is not an integer or a half-integer, or is too big to be held as one.
    NotHalfInteger,
    /// An argument is outside the function's domain.
    InvalidArgument,
    /// The request is valid, but larger than the library's limit.
    PastLimit,
    /// The buffer cannot hold the result. Nothing was written.
    BufferTooShort,
    /// The result is too big to allocate.
    OutOfMemory,
    /// The work was stopped through [`interruptible`](crate::interruptible).
    Interrupted,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new((kind, message.to_string())))
    }

    /// The class of this error.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.1)
    }
}

impl std::error::Error for Error {}

/// Builds an [`Error`] from the name of its kind and a format string.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        $crate::support::error::Error::new($crate::support::error::ErrorKind::$kind, format_args!($($message)+))
    };
}
pub(crate) use error;
