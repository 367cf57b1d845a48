//! Why a construction was refused or a check failed.

/// The message is one line that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Parameters or seeds outside a theorem's conditions.
    #[error("{0}")]
    Condition(String),
    /// A size past one of the [`limits`](crate::limits).
    #[error("{0}")]
    TooLarge(String),
    /// Text that is no sequence, matrix or stored code.
    #[error("{0}")]
    Unreadable(String),
    /// A result that does not have the property claimed for it.
    #[error("{0}")]
    Check(String),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Returns [`Error::Condition`] with the formatted message unless the condition holds.
macro_rules! require {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::Error::Condition(format!($($message)+)));
        }
    };
}
pub(crate) use require;

impl From<zcp_core::Error> for Error {
    fn from(error: zcp_core::Error) -> Self {
        Self::Condition(error.to_string())
    }
}
