//! Why an input was refused.

/// A refused input. The message is one line that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Text or entries that do not make a sequence or a pair.
    #[error("{0}")]
    Sequence(String),
    /// A family, length, zone or peak that makes no sense.
    #[error("{0}")]
    Problem(String),
    /// A method or back end that cannot do what was asked.
    #[error("{0}")]
    Method(String),
}
