//! From a problem to the methods that answer it.

use super::enumerate::Enumerate;
use super::{Method, lift};
use crate::{Backend, Error, Problem, WordPair};

/// The names that [`stages`] takes.
pub const METHOD_NAMES: &[&str] = &["lift", "enumerate"];

/// One exhaustive pass.
#[non_exhaustive]
pub struct Stage {
    /// What the pass finds. Its zone is always set.
    pub problem: Problem,
    /// How it finds it.
    pub method: Box<dyn Method>,
}

/// The passes that answer a problem, with the named method or else the best one for each.
///
/// A problem with a zone has one stage. Without a zone the stages ask for ever narrower zones:
/// run them in turn until one has a hit, keep its hits of the widest zone, and of those keep the
/// ones within the problem's peak. Making a stage is cheap.
pub fn stages(problem: Problem, method: Option<&str>, backend: Backend) -> Result<Vec<Stage>, Error> {
    let (family, length) = (problem.family(), problem.length());
    if length > WordPair::MAX_LENGTH {
        return Err(Error::Problem(format!("length {length} is past the limit of a search, {}", WordPair::MAX_LENGTH)));
    }
    let bound = family.zone_bound(length);
    let passes: Vec<Problem> = match problem.zone() {
        Some(_) => vec![problem],
        None if length % 2 == 1 => vec![problem.with_zone(bound)?],
        None => {
            (1..=bound).rev().map(|zone| Problem::new(family, length)?.with_zone(zone)).collect::<Result<_, _>>()?
        }
    };
    let stage = |problem: Problem| {
        let lift = || lift::for_problem(problem, backend);
        let enumerate = || Enumerate::new(problem).map(|method| Box::new(method) as Box<dyn Method>);
        let chosen = match method {
            None => lift().or_else(enumerate),
            Some("lift") => lift(),
            Some("enumerate") => enumerate(),
            Some(_) => None,
        };
        let method = chosen.ok_or_else(|| Error::Method(format!("no such method searches {problem}")))?;
        Ok(Stage { problem, method })
    };
    passes.into_iter().map(stage).collect()
}
