//! Shapes: structured subspaces that are small enough to be searched completely.
//!
//! Most are built from the hits of an exhaustive search at a shorter length. Nothing is looked up.

mod classes;
mod edit;
mod halves;
mod mirrored;
mod product;

use super::Options;
use super::sample::{self, narrowed};
use super::strand::Strand;
use crate::{Family, Pair, Problem};

/// The longest pairs that a shape takes from an exhaustive search.
pub(super) const MAX_SOURCE_LENGTH: usize = 64;

/// The search that supplies the pairs of a shorter problem, if there is one.
pub(super) type Source<'a> = &'a dyn Fn(Problem) -> Option<Strand>;

/// The named shapes that can hold pairs for the problem.
pub(super) fn shapes(problem: Problem, options: Options) -> Vec<(String, Strand)> {
    let searched = |shorter: Problem| {
        let is_short = shorter.length() <= MAX_SOURCE_LENGTH;
        is_short.then(|| sample::strand(narrowed(shorter), options))?
    };
    let mut shapes = Vec::from_iter(halves::split(problem, options.backend).map(|strand| ("split".into(), strand)));
    shapes.extend(halves::tight(problem, options).map(|strand| ("halves".into(), strand)));
    shapes.extend(from_shorter(problem, options, &searched));
    shapes.extend(mirrored::strand(problem, options).map(|strand| ("mirrored".into(), strand)));
    shapes.extend(edit::shapes(problem, options.backend));
    shapes.extend(classes::shapes(narrowed(problem), options));
    shapes
}

/// The shapes whose halves or factors are the hits of `source`.
pub(super) fn from_shorter(problem: Problem, options: Options, source: Source) -> Vec<(String, Strand)> {
    let (family, length) = (problem.family(), problem.length());
    if family == Family::Type1 && length % 2 == 1 {
        let Some(cross) = shorter(Family::Cross, length - 1, problem.zone().map(|zone| zone - 1)) else {
            return vec![];
        };
        let shapes = from_shorter(cross, options, source).into_iter();
        return shapes.map(|(name, strand)| (name, strand.built(halves::with_front))).collect();
    }
    let mut shapes: Vec<(String, Option<Strand>)> = Vec::new();
    if family == Family::Cross {
        shapes.push(("halves".into(), halves::equal(problem, source)));
    }
    for golay in product::golay_divisors(length).rev() {
        shapes.push((format!("product {golay}x{}", length / golay), product::strand(problem, golay, options, source)));
    }
    shapes.into_iter().filter_map(|(name, strand)| Some((name, strand?))).collect()
}

/// The members of a Type-I or Type-II class, but for negations.
fn orientations(pair: &Pair) -> Vec<Pair> {
    let [firsts, seconds] = [&pair.a, &pair.b].map(|sequence| [sequence.clone(), sequence.reversed()]);
    let members = firsts.iter().flat_map(|a| seconds.iter().flat_map(move |b| [(a, b), (b, a)]));
    members.map(|(a, b)| Pair { a: a.clone(), b: b.clone() }).collect()
}

/// A shorter problem whose pairs need the zone `zone`, if any is asked for and a pair can have it.
fn shorter(family: Family, length: usize, zone: Option<usize>) -> Option<Problem> {
    let problem = Problem::new(family, length).ok()?;
    zone.map_or(Some(problem), |zone| problem.with_zone(zone.max(1)).ok())
}
