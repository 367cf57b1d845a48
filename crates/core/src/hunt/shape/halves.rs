//! Pairs (u|v, u|-v), whose S is twice the sum of the autocorrelations of u and v.
//!
//! If that sum is 0 at the shifts 1 to Z, and u and v have Z entries or more, then (u|v, u|-v) is a
//! cross pair of zone Z. One more entry p in front adds p u[t - 1] to the autocorrelation of p|u|v
//! and takes it from that of p|-u|v. So (p|u|v, p|-u|v) is a Type-I pair of odd length and zone Z + 1.

use super::{Source, orientations, shorter};
use crate::hunt::Options;
use crate::hunt::lifting::Lifting;
use crate::hunt::sample::ranked;
use crate::hunt::strand::Strand;
use crate::search::split_method;
use crate::{Backend, Family, Pair, Problem, Sequence};

/// The cross pairs that the Type-I pairs (u, v) of `source` make. A Golay pair makes a perfect one.
pub(super) fn equal(problem: Problem, source: Source) -> Option<Strand> {
    let half = problem.length() / 2;
    let halves = shorter(Family::Type1, half, problem.zone().map(|zone| half.min(zone + 1)))?;
    let joined = |Pair { a: u, b: v }: Pair| Pair {
        a: Sequence::from_bits(u.bits().chain(v.bits())),
        b: Sequence::from_bits(u.bits().chain(v.negated().bits())),
    };
    Some(source(halves)?.meeting(halves).built(move |class| orientations(class).into_iter().map(joined).collect()))
}

/// The optimal odd Type-II pairs (u|v, u|-v), which are about two in five of all. They have d = 0.
pub(super) fn tight(problem: Problem, options: Options) -> Option<Strand> {
    Some(ranked::strand(Lifting::new(problem.optimal(), options.backend, 0)?.into_type2_halves()?, options))
}

/// The split cross pairs, whose u and v have h - 1 and h + 1 entries, or the odd Type-I pairs that they make.
///
/// The entry p = -v[h] clears the shift h too, and so makes an optimal pair of length 2h + 1.
pub(super) fn split(problem: Problem, backend: Backend) -> Option<Strand> {
    let cross = || split_method(problem.length() / 2, backend).map(Strand::of);
    match (problem.family(), problem.length() % 2) {
        (Family::Cross, _) => cross(),
        (Family::Type1, 1) => Some(cross()?.built(with_front)),
        _ => None,
    }
}

/// The Type-I pairs, one entry longer, that a cross pair and its reverse make with each p.
pub(super) fn with_front(cross: &Pair) -> Vec<Pair> {
    let extend = |Pair { a, b }: &Pair, p: bool| {
        let b = if a.bits().next() == b.bits().next() { b.negated() } else { b.clone() };
        let behind_p = |sequence: &Sequence| Sequence::from_bits([p].into_iter().chain(sequence.bits()));
        Pair { a: behind_p(a), b: behind_p(&b) }
    };
    let reversed = Pair { a: cross.a.reversed(), b: cross.b.reversed() };
    [cross, &reversed].into_iter().flat_map(|pair| [extend(pair, false), extend(pair, true)]).collect()
}
