//! Search by lifting.

use super::Method;
use crate::{Backend, Problem};

/// The lifting method for a Type-I or Type-II problem whose zone is set, if lifting applies.
pub(crate) fn for_problem(_problem: Problem, _backend: Backend) -> Option<Box<dyn Method>> {
    None
}
