//! Known answers, and agreement among the back ends.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use zcp_core::Family::{self, Cross, Type1, Type2};
use zcp_core::search::{Method, check_all_known_answers, stages};
use zcp_core::{Backend, Pair, Phases, Problem, Profile};

use crate::Error;

/// A family, a length, a least zone, a greatest peak and the known number of classes.
const KNOWN: [(Family, usize, usize, Option<usize>, usize); 9] = [
    (Type1, 13, 7, None, 104),
    (Type1, 29, 15, None, 1682),
    (Type1, 31, 16, Some(2), 8),
    (Type1, 30, 16, None, 1348),
    (Type1, 32, 32, None, 480),
    (Type2, 27, 14, Some(2), 1164),
    (Type2, 24, 23, None, 288),
    (Cross, 22, 9, None, 18),
    (Cross, 28, 13, None, 8),
];

/// The same for four phases, with no limit on the peak.
const KNOWN_FOUR_PHASE: [(Family, usize, usize, usize); 2] = [(Type1, 20, 20, 340), (Cross, 11, 4, 19)];

/// Searches that are too long to finish, but use the kernels at full width: a family, a length and a zone.
const LONG: [(Family, usize, usize); 4] = [(Type1, 55, 28), (Type1, 71, 36), (Type1, 66, 34), (Type2, 66, 66)];
const TIME_FOR_LONG: Duration = Duration::from_millis(50);

/// What a self-test passed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SelfTestReport {
    /// The back ends that this processor has.
    pub backends: Vec<Backend>,
    /// The whole searches in which each gave the known count.
    pub searches: usize,
    /// The samples of longer searches on which all agreed.
    pub samples: usize,
}

/// The checksums of some units, and the classes of their hits.
type Yield = (Vec<Option<u64>>, Vec<Pair>);

/// Checks the search kernels on this processor.
pub fn self_test() -> Result<SelfTestReport, Error> {
    let mut brief = (0, 0);
    for backend in Backend::available() {
        brief = check_all_known_answers(backend).map_err(|fault| Error::Check(fault.to_string()))?;
    }
    for (family, length, zone, peak, expected) in KNOWN {
        let problem = Problem::new(family, length)?.with_zone(zone)?;
        let problem = peak.map_or(Ok(problem), |peak| problem.with_max_peak(peak))?;
        check_count(problem, expected)?;
    }
    for (family, length, zone, expected) in KNOWN_FOUR_PHASE {
        check_count(Problem::new_with_phases(family, length, Phases::Four)?.with_zone(zone)?, expected)?;
    }
    for (family, length, zone) in LONG {
        let problem = Problem::new(family, length)?.with_zone(zone)?;
        agreed_classes(problem, &some_units(&*method(problem, Backend::best())?))?;
    }
    Ok(SelfTestReport {
        backends: Backend::available(),
        searches: brief.0 + KNOWN.len() + KNOWN_FOUR_PHASE.len(),
        samples: brief.1 + LONG.len(),
    })
}

fn check_count(problem: Problem, expected: usize) -> Result<(), Error> {
    let units: Vec<u128> = (0..method(problem, Backend::best())?.unit_count()).collect();
    let (hits, classes) =
        agreed_classes(problem, &units).map(|found| (found.len(), BTreeSet::from_iter(found).len()))?;
    if (hits, classes) != (expected, expected) {
        return Err(Error::Check(format!("{hits} hits in {classes} classes of {problem}, not {expected}")));
    }
    Ok(())
}

fn method(problem: Problem, backend: Backend) -> Result<Box<dyn Method>, Error> {
    Ok(stages(problem, None, backend)?.swap_remove(0).method)
}

/// As many random units as the method searches in a moment.
fn some_units(method: &dyn Method) -> Vec<u128> {
    let (start, mut random, mut units) = (Instant::now(), fastrand::Rng::with_seed(0), Vec::new());
    while units.is_empty() || start.elapsed() < TIME_FOR_LONG {
        let unit = random.u128(..method.unit_count());
        method.run_unit(unit, &mut Vec::new());
        units.push(unit);
    }
    units
}

/// The classes in these units, if they are true and all back ends agree on them and on the checksums.
fn agreed_classes(problem: Problem, units: &[u128]) -> Result<Vec<Pair>, Error> {
    let mut first: Option<Yield> = None;
    for backend in Backend::available() {
        let (method, mut hits) = (method(problem, backend)?, Vec::<Pair>::new());
        let checksums = units.iter().map(|&unit| method.run_unit(unit, &mut hits)).collect();
        let mut classes: Vec<Pair> = hits.iter().map(|hit| hit.canonical(problem.family())).collect();
        classes.sort();
        let is_true = |profile: Profile| problem.admits(profile.zone(problem.family()), profile.peak());
        if !classes.iter().map(Pair::plain_profile).all(is_true) {
            return Err(Error::Check(format!("{backend} reports a false hit among the {problem}")));
        }
        let found = (checksums, classes);
        if *first.get_or_insert_with(|| found.clone()) != found {
            return Err(Error::Check(format!("{backend} and {} disagree on the {problem}", Backend::best())));
        }
    }
    Ok(first.unwrap_or_default().1)
}
