//! Insertions into, and deletions from, the Golay pairs of a nearby length.
//!
//! Each sequence is edited in every way on its own. The two lists are then joined on a hash of the
//! autocorrelations in the zone, so the cost is their sum and not their product.

use super::orientations;
use super::product::{golay_classes, golay_pair, is_golay_length, turyn};
use crate::hunt::sample::at_least;
use crate::hunt::strand::Strand;
use crate::search::{Checksum, Sink};
use crate::word_pair::{correlation, low_bits};
use crate::{Backend, Family, Pair, Problem, WordPair};

/// Golay pairs up to this length are searched for, and longer ones are products of those.
const SEARCHED_LENGTH: usize = 40;
const HASHED_SHIFTS: usize = 16;

/// Edits of one entry at odd lengths, and insertions of two at even ones. Only wide zones are sought.
pub(super) fn shapes(problem: Problem, backend: Backend) -> Vec<(String, Strand)> {
    let length = problem.length();
    let (wanted, edits) = match (problem.family(), length % 2) {
        _ if !(3..=WordPair::MAX_LENGTH).contains(&length) => return vec![],
        (Family::Type2, 0) => return vec![],
        (Family::Type2, _) => (problem.optimal(), vec![("insertion", length - 1), ("deletion", length + 1)]),
        (Family::Type1, 0) => (at_least(problem, length / 2 + 1), vec![("insertion", length - 2)]),
        (_, odd) => (at_least(problem, length / 4 + 1), vec![("insertion", length - 2 + odd)]),
    };
    edits.into_iter().filter_map(|(name, golay)| Some((name.into(), strand(wanted, golay, backend)?))).collect()
}

/// The pairs that meet `wanted`, whose zone is set, and come from a Golay pair of length `golay`.
fn strand(wanted: Problem, golay: usize, backend: Backend) -> Option<Strand> {
    if !is_golay_length(golay) {
        return None;
    }
    // The last product is left to the units, since the longest lengths have some 10^5 classes.
    let (factors, kernel) = factors_and_kernel(golay, backend);
    let at_once = if golay + 2 == wanted.length() { 1 } else { 16 };
    let edits = Strand::new("edit/1", factors.len().div_ceil(at_once) as u128, move |unit, sink| {
        let sources = enlarged(factors.chunks(at_once).nth(unit as usize)?, kernel.as_ref());
        for source in sources.iter().filter_map(WordPair::from_pair) {
            if sink.should_stop() {
                return None;
            }
            join(source, wanted, sink);
        }
        Some(sources.len() as u64)
    });
    Some(edits.meeting(wanted))
}

/// Classes whose products with the kernel, if there is one, are Golay pairs of this length.
fn factors_and_kernel(length: usize, backend: Backend) -> (Vec<Pair>, Option<Pair>) {
    if length <= SEARCHED_LENGTH {
        return (golay_classes(length, backend), None);
    }
    let kernel = if is_golay_length(length / 2) { 2 } else { 10 };
    let (factors, inner_kernel) = factors_and_kernel(length / kernel, backend);
    (enlarged(&factors, inner_kernel.as_ref()), golay_pair(kernel, backend))
}

/// The classes of the products in both orders.
fn enlarged(factors: &[Pair], kernel: Option<&Pair>) -> Vec<Pair> {
    let Some(kernel) = kernel else { return factors.to_vec() };
    let products =
        factors.iter().flat_map(orientations).flat_map(|factor| [turyn(kernel, &factor), turyn(&factor, kernel)]);
    let words = products.filter_map(|pair| WordPair::from_pair(&pair));
    let mut classes: Vec<WordPair> = words.map(|pair| pair.canonical(Family::Type1)).collect();
    classes.sort_unstable();
    classes.dedup();
    classes.into_iter().map(WordPair::to_pair).collect()
}

fn join(source: WordPair, wanted: Problem, sink: &mut dyn Sink) {
    let (length, zone) = (wanted.length(), wanted.zone().unwrap_or(1));
    let shifts = match wanted.family() {
        Family::Type2 => length + 1 - zone..length,
        Family::Type1 | Family::Cross => 1..zone.min(HASHED_SHIFTS),
    };
    let weight = |shift| {
        let mut hash = Checksum::default();
        hash.add(shift as u64);
        (shift, hash.value() as i64)
    };
    let weights: Vec<(usize, i64)> = shifts.map(weight).collect();
    let hash = |word: u128| {
        let term = |&(shift, weight): &(usize, i64)| weight.wrapping_mul(correlation(word, word, length, shift).into());
        weights.iter().map(term).fold(0, i64::wrapping_add)
    };
    let mut firsts: Vec<(i64, u128)> =
        edited(source.a, source.length, length).into_iter().map(|a| (hash(a), a)).collect();
    firsts.sort_unstable();
    for b in edited(source.b, source.length, length) {
        let opposite = hash(b).wrapping_neg();
        let start = firsts.partition_point(|&(hash, _)| hash < opposite);
        for &(_, a) in firsts[start..].iter().take_while(|&&(hash, _)| hash == opposite) {
            sink.short_hit(WordPair::new(a, b, length));
        }
    }
}

/// The distinct words of `to` entries that insertions or deletions make of one of `from` entries.
fn edited(word: u128, from: usize, to: usize) -> Vec<u128> {
    let splice = |place: usize, removed: usize, middle: u128, inserted: usize| {
        let high = word.checked_shr((place + removed) as u32).unwrap_or(0);
        (high << inserted | middle) << place | word & low_bits(place)
    };
    let (mut once, next): (Vec<u128>, _) = if from < to {
        ((0..=from).flat_map(|place| [0, 1].map(|bit| splice(place, 0, bit, 1))).collect(), from + 1)
    } else {
        ((0..from).map(|place| splice(place, 1, 0, 0)).collect(), from - 1)
    };
    once.sort_unstable();
    once.dedup();
    if next == to {
        return once;
    }
    let mut words: Vec<u128> = once.into_iter().flat_map(|word| edited(word, next, to)).collect();
    words.sort_unstable();
    words.dedup();
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_subsequence(short: u128, short_length: usize, long: u128, long_length: usize) -> bool {
        let mut entries = (0..long_length).map(|place| long >> place & 1);
        (0..short_length).all(|place| entries.any(|bit| bit == short >> place & 1))
    }

    #[test]
    fn edits_are_the_subsequences_and_supersequences() {
        for word in 0..64 {
            for to in [4, 5, 7, 8] {
                let is_edit = |&other: &u128| is_subsequence(word, 6, other, to) || is_subsequence(other, to, word, 6);
                assert_eq!(edited(word, 6, to), (0..1 << to).filter(is_edit).collect::<Vec<_>>());
            }
        }
        assert_eq!(edited(u128::MAX, 128, 127), [u128::MAX >> 1]);
        assert_eq!(edited(0, 127, 128).len(), 129);
    }
}
