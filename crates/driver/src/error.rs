//! Why a run, a merge or an audit could not go on.

use std::io;
use std::path::Path;

/// The message is one line that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Error {
    /// The request makes no sense, or does not fit the run directory.
    #[error("{0}")]
    BadInput(String),
    /// A method reported a false hit or a class twice, or two searches of one unit disagree.
    #[error("{0}")]
    Check(String),
    /// The system refused a write or another request.
    #[error("{0}")]
    System(String),
}

impl Error {
    pub(crate) fn cannot(action: &str, path: &Path, cause: io::Error) -> Self {
        Self::System(format!("cannot {action} {}: {cause}", path.display()))
    }
}

impl From<zcp_core::Error> for Error {
    fn from(error: zcp_core::Error) -> Self {
        Self::BadInput(error.to_string())
    }
}
