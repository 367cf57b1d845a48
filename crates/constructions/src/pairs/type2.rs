//! Gu, Zhou, Wang and Fan, "New Construction of Optimal Type-II Binary Z-Complementary Pairs".
//!
//! The step (c, d) -> (c|d, c|-d) doubles the autocorrelation sums and leaves zeros beyond them, so the sidelobes
//! of a short seed stay next to shift 0 while the zone at the far end grows.

use zcp_core::{Family, Pair, Sequence};

use super::golay::require_golay;
use super::signs::{negated, reversed, to_sequence};
use super::{Promised, Signs, golay_signs};
use crate::Error;
use crate::error::{Result, require};
use crate::limits::admit_pair;
use crate::numbers::{bit, power, product};

/// Seeds whose sums are all +1 or -1. That of length 6 is the paper's; the others stand in for its Table III.
const TIGHT_SEEDS: [[&str; 2]; 6] = [
    ["++++-", "++--+-"],
    ["+++++-", "++--+-+"],
    ["++++++-+--+", "+-+---+++--+"],
    ["++++++-++--+", "++----++-+-+-"],
    ["++++++-+---++", "++---+-+--+--+"],
    ["+++++++--+-+-+", "+++---++--+--+-"],
];

/// Theorems 1, 2 and 7: from any a of length N and b of length N + 1, a Type-II pair of length
/// L = 2^(depth-1) (2N + 1) and zone L - N. Each 1 among the `depth` bits of `index` swaps the pair before its step.
pub fn concatenation(a: &Sequence, b: &Sequence, depth: usize, index: usize) -> Result<Promised> {
    let n = a.len();
    require!(n >= 1 && b.len() == n + 1, "the seeds need lengths N >= 1 and N + 1, not {n} and {}", b.len());
    require!(depth >= 1, "the depth must be k >= 1");
    let length = product(&[power(2, depth - 1), 2 * n + 1]);
    admit_pair(length)?;
    require!(index < 1 << depth, "the index must be below 2^k = {}, not {index}", 1 << depth);
    let step = |pair: Signs, place: usize| if bit(index, place) == 1 { pair.swapped() } else { pair }.doubled();
    let pair = (0..depth).rev().fold(Signs { a: a.signs().collect(), b: b.signs().collect() }, step);
    Promised::new(&pair, Family::Type2, length - n, None)
}

/// Seeds of lengths `n` and `n` + 1 with which [`concatenation`] is optimal at depth 1.
/// They are known for n up to 16, and for n = G - 1 and n = G, where G is a Golay length.
pub fn tight_seeds(n: usize) -> Result<(Sequence, Sequence)> {
    admit_pair(n)?;
    require!(n >= 1, "the seeds need a length N >= 1");
    let printed = TIGHT_SEEDS.iter().find(|[a, _]| a.len() == n).map(|[a, b]| Signs::printed(a, b));
    let seeds = printed.or_else(|| golay_signs(n).map(|pair| lengthened(pair, 1)));
    let seeds = seeds.or_else(|| golay_signs(n + 1).map(shortened)).ok_or_else(|| {
        Error::Condition(format!("tight seeds are built in for N <= 16 and for N or N + 1 a Golay length, not for {n}"))
    })?;
    Ok((to_sequence(&seeds.a), to_sequence(&seeds.b)))
}

/// The seeds a and b of an odd pair that is equivalent to (a|b, a|-b), such as many that a search finds.
pub fn concatenation_seeds(pair: &Pair) -> Result<(Sequence, Sequence)> {
    let (n, Signs { a, b }) = (pair.length() / 2, pair.into());
    let members = [Signs { a: a.clone(), b: reversed(&b) }, Signs { a, b }].map(Signs::with_longer_tail);
    let member = members.into_iter().rfind(|member| member.runs() == [n, n + 1] && member.len() % 2 == 1);
    let refusal =
        || Error::Condition("the seed must be an odd pair of the form (a|b, a|-b), or equivalent to one".into());
    let first = member.ok_or_else(refusal)?.a;
    Ok((to_sequence(&first[..n]), to_sequence(&first[n..])))
}

/// The paper's optimal Type-II pair of length 3 or 14, whose Turyn product with a Golay pair is Z-optimal.
pub fn type2_seed(length: usize) -> Result<Pair> {
    require!(length == 3 || length == 14, "the printed Type-II seeds have length 3 or 14, not {length}");
    let (c, d) = if length == 3 { ("+++", "+--") } else { ("+-+++++-+++--+", "+-++++-----++-") };
    Signs::printed(c, d).to_pair()
}

/// Theorems 3 and 8: Turyn's product of Type-II pairs (N1, Z1) and (N2, Z2) has the zone N1 (Z2 - 1) + Z1.
pub fn turyn(inner: &Pair, outer: &Pair) -> Result<Promised> {
    admit_pair(product(&[inner.length(), outer.length()]))?;
    let (inner_profile, outer_zone) = (inner.profile(), outer.profile().zone(Family::Type2));
    let zone = inner.length() * (outer_zone - 1) + inner_profile.zone(Family::Type2);
    let peak = (outer_zone == outer.length()).then(|| outer.length() * inner_profile.peak());
    Promised::new(&Signs::from(inner).turyn(&outer.into()), Family::Type2, zone, peak)
}

/// The three optimal odd pairs that a Golay pair (x, y) of length N gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OddForm {
    /// Type-II, of length 2N - 1: x loses its first entry.
    Theorem5,
    /// Type-II, of length 2N + 1: y gains a first entry s.
    Theorem6,
    /// Type-I, of length 2N + 1: (x|y|s, x|-y|s).
    Remark6,
}

/// An odd pair with the widest zone and a peak of 2. The entry s is -1 if `negative`.
pub fn odd_from_golay(golay: &Pair, form: OddForm, negative: bool) -> Result<Promised> {
    let (n, s) = (golay.length(), if negative { -1 } else { 1 });
    admit_pair(if form == OddForm::Theorem5 { 2 * n - 1 } else { 2 * n + 1 })?;
    let golay = require_golay("the seed", golay)?;
    match form {
        OddForm::Theorem5 => {
            require!(n >= 2, "Theorem 5 needs a Golay pair of length N >= 2");
            Promised::new(&shortened(golay).doubled(), Family::Type2, n, Some(2))
        }
        OddForm::Theorem6 => Promised::new(&lengthened(golay, s).doubled(), Family::Type2, n + 1, Some(2)),
        OddForm::Remark6 => {
            let Signs { a: x, b: y } = golay;
            let pair = Signs { a: [&x[..], &y, &[s]].concat(), b: [&x[..], &negated(&y), &[s]].concat() };
            Promised::new(&pair, Family::Type1, n + 1, Some(2))
        }
    }
}

fn shortened(mut golay: Signs) -> Signs {
    golay.a.remove(0);
    golay
}

fn lengthened(mut golay: Signs, s: i8) -> Signs {
    golay.b.insert(0, s);
    golay
}
