//! Z-optimal odd Type-I pairs whose class vector c is simple, with every d that level 1 allows.
//!
//! If the classes alternate, no two quads at an odd distance are of one class, and no odd shift has
//! a term. At the lengths 4k + 1 that meets half the equations at no cost, as skew symmetry does for
//! single sequences. A few *slips*, where neighbours are of one class, keep part of the gain. If
//! instead c has few *runs*, the long shifts have few terms.

use std::sync::Arc;

use crate::Problem;
use crate::hunt::Options;
use crate::hunt::lifting::Lifting;
use crate::hunt::strand::Strand;

const ALTERNATING: u64 = u64::MAX / 3 * 2;

/// The shapes for a problem that asks for the widest zone.
pub(super) fn shapes(problem: Problem, options: Options) -> Vec<(String, Strand)> {
    // With alternating classes the sieves pass most supports on to plain code, and at the lengths 4k + 1 there are
    // 2^(N/8) times as many. Units of the usual size would starve the other shapes.
    let finer = if problem.length() % 4 == 1 { problem.length() / 8 + 5 } else { 7 };
    // The name, the vector to start from, the number of changes from it, and the extra bits of d.
    let shapes = [("alternating", ALTERNATING, 0..=0, finer), ("slips", ALTERNATING, 1..=2, 0), ("runs", 0, 0..=2, 0)];
    let shapes = shapes.into_iter().filter_map(|(name, base, changes, extra_bits)| {
        let lifting = Arc::new(Lifting::new(problem, options.backend, extra_bits).filter(Lifting::is_type1)?);
        let levels = changes.map(|changes| level(lifting.clone(), base, changes).shuffled(options.seed));
        Some((name.into(), Strand::chained(levels.collect())))
    });
    shapes.collect()
}

/// The vectors whose sum with `base` changes from one quad to the next at exactly `changes` places.
fn level(lifting: Arc<Lifting>, base: u64, changes: usize) -> Strand {
    let (count, at_once) = (binomial(lifting.quads - 1, changes), 1 << lifting.vector_bits());
    let units = u128::from(count.div_ceil(at_once)) * lifting.slices();
    Strand::new(format!("classes/1+{}", lifting.numbering()), units, move |unit, sink| {
        let first = (unit / lifting.slices()) as u64 * at_once;
        let vector = |rank| (base ^ with_changes(changes, rank)) & u64::MAX >> (64 - lifting.quads);
        let vectors: Vec<u64> = (first..count.min(first + at_once)).map(vector).collect();
        lifting.search(&vectors, unit % lifting.slices(), sink)
    })
}

fn binomial(n: usize, k: usize) -> u64 {
    (0..k).fold(1, |product, i| product * n.saturating_sub(i) as u64 / (i as u64 + 1))
}

/// The word of this rank, in the combinatorial number system, among those that start with 0.
fn with_changes(changes: usize, mut rank: u64) -> u64 {
    (1..=changes).rev().fold(0, |word, left| {
        let (mut place, mut below, mut next) = (left - 1, 0, 1);
        while next <= rank {
            place += 1;
            (below, next) = (next, next * (place as u64 + 1) / (place + 1 - left) as u64);
        }
        rank -= below;
        word ^ u64::MAX << place << 1
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranks_give_every_word_with_so_many_changes() {
        for changes in 0..=10 {
            let mut words: Vec<u64> =
                (0..binomial(9, changes)).map(|rank| with_changes(changes, rank) % 1024).collect();
            words.sort_unstable();
            let has_them = |word: &u64| ((word ^ word >> 1) % 512).count_ones() as usize == changes;
            assert_eq!(words, (0..1024).step_by(2).filter(has_them).collect::<Vec<_>>());
        }
    }
}
