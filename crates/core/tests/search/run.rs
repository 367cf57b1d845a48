//! Runs methods to the end.

use zcp_core::search::{Method, Sink, stages};
use zcp_core::{Backend, Family, Pair, Problem, WordPair};

/// Passes each hit to a closure.
pub struct Each<F>(pub F);

impl<F: FnMut(WordPair)> Sink for Each<F> {
    fn hit(&mut self, pair: Pair) {
        self.short_hit(WordPair::from_pair(&pair).unwrap());
    }

    fn short_hit(&mut self, pair: WordPair) {
        self.0(pair);
    }
}

pub fn problem(family: Family, length: usize, zone: usize) -> Problem {
    Problem::new(family, length).unwrap().with_zone(zone).unwrap()
}

/// The method for a problem that has a zone, if it applies.
pub fn method(problem: Problem, name: Option<&str>, backend: Backend) -> Option<Box<dyn Method>> {
    Some(stages(problem, name, backend).ok()?.remove(0).method)
}

/// Returns the checksums of the units.
pub fn for_each_hit(method: &dyn Method, visit: impl FnMut(WordPair)) -> Vec<u64> {
    let mut sink = Each(visit);
    (0..method.unit_count()).map(|unit| method.run_unit(unit, &mut sink).unwrap()).collect()
}

/// The canonical pairs in order, of which none may have come twice.
pub fn classes_by(problem: Problem, name: Option<&str>, backend: Backend) -> Vec<WordPair> {
    let mut classes = Vec::new();
    for_each_hit(&*method(problem, name, backend).unwrap(), |pair| classes.push(pair.canonical(problem.family())));
    classes.sort_unstable();
    assert!(classes.is_sorted_by(|x, y| x < y), "a class came twice among the {problem}");
    classes
}

pub fn classes(problem: Problem) -> Vec<WordPair> {
    classes_by(problem, None, Backend::best())
}

/// The widest zone and the number of its classes, from the stages of a problem without a zone.
pub fn widest(family: Family, length: usize, name: Option<&str>) -> (usize, usize) {
    for stage in stages(Problem::new(family, length).unwrap(), name, Backend::best()).unwrap() {
        let mut zones = Vec::new();
        for_each_hit(&*stage.method, |pair| zones.push(pair.zone(family)));
        if let Some(&zone) = zones.iter().max() {
            return (zone, zones.iter().filter(|&&other| other == zone).count());
        }
    }
    panic!("no stage finds {family} pairs of length {length}");
}
