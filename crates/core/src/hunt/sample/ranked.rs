//! The order in which class vectors are sampled for pairs of odd length.
//!
//! If n quads pair up with a quad of their own class at the shift t, about n/2 of those pairs are
//! terms of S(t), and their signs cancel with a chance that falls as 1/sqrt(n). So a class vector's
//! *cost* is the sum of log(n + 1/2) over the zone, and vectors of low cost hold the most pairs.
//!
//! Sorting all vectors is out of reach, so they are sifted in *tiers*. The first pass over them
//! all searches only the cheapest few, and each later pass the next eight times as many.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::Backend;
use crate::hunt::Options;
use crate::hunt::lifting::Lifting;
use crate::hunt::strand::Strand;
use crate::vector::{Kernel, Vector};

const MAX_BLOCK_BITS: usize = 19;
const BITS_BETWEEN_TIERS: usize = 3;
const MAX_DEPTH: usize = 14;

/// 256 log2(2n + 1), in integers so that every machine has the same order.
const LOGARITHMS: [u32; 128] = {
    let mut table = [0; 128];
    let mut n = 0;
    while n < 128 {
        let whole = (2 * n as u64 + 1).ilog2();
        let mut mantissa = (2 * n as u64 + 1) << 30 >> whole;
        table[n] = whole;
        let mut digit = 0;
        while digit < 8 {
            mantissa = (mantissa * mantissa) >> 30;
            let bit = (mantissa >> 31) as u32;
            table[n] = 2 * table[n] + bit;
            mantissa >>= bit;
            digit += 1;
        }
        n += 1;
    }
    table
};

/// The cost of the classes `c` of `quads` quads. Far pairs count only for Type-I: in most optimal
/// Type-II pairs nearly all sides agree, so that no far pair is a term.
#[inline(always)]
fn cost(c: u64, quads: usize, with_far_pairs: bool) -> u32 {
    let (all, reversed) = (u64::MAX >> (64 - quads), c.reverse_bits());
    let mut cost = 0;
    for shift in 1..quads + 2 * usize::from(with_far_pairs) {
        let mut pairs = (!(c ^ c >> shift) & all >> shift).count_ones();
        if with_far_pairs {
            // Quads k < l are a far pair of the shift k + l + 2.
            pairs += (!(c ^ reversed >> (63 - (shift + 62) % 64)) & ((1 << ((shift - 1) / 2)) - 1)).count_ones();
        }
        cost += LOGARITHMS[pairs as usize % 128];
    }
    cost
}

/// A run of positions, whose class vectors are spread over the whole range by an odd multiplier.
struct Sift<'a> {
    lifting: &'a Lifting,
    positions: Range<u64>,
    costs: Range<u32>,
}

impl Kernel for Sift<'_> {
    /// The class vectors within the costs, each after its cost.
    type Output = Vec<(u32, u64)>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let (quads, is_type1) = (self.lifting.quads, self.lifting.is_type1());
        let mut passed = Vec::new();
        for position in self.positions {
            let c = position.wrapping_mul(0x9E37_79B9_7F4A_7C15) << (65 - quads) >> (64 - quads);
            let cost = if is_type1 { cost(c, quads, true) } else { cost(c, quads, false) };
            if self.costs.contains(&cost) {
                passed.push((cost, c));
            }
        }
        passed
    }
}

struct Tiers {
    lifting: Lifting,
    backend: Backend,
    /// A tier and those before it hold about one vector in 2^depth.
    depths: Vec<usize>,
    /// The cost at which each tier starts, and last where the last ends.
    bounds: OnceLock<Vec<u32>>,
}

pub(super) fn strand(lifting: Lifting, options: Options) -> Strand {
    // At this depth, sifting the vectors takes about as long as searching those that pass.
    let first_depth = if lifting.is_type1() { (lifting.quads / 2).saturating_sub(4) } else { lifting.quads / 2 };
    let depths = (1..=first_depth.min(MAX_DEPTH)).rev().step_by(BITS_BETWEEN_TIERS).chain([0]).collect();
    let tiers = Arc::new(Tiers { lifting, backend: options.backend, depths, bounds: OnceLock::new() });
    Strand::chained((0..tiers.depths.len()).map(|tier| pass(tiers.clone(), tier).shuffled(options.seed)).collect())
}

/// One pass over all class vectors, in blocks.
fn pass(tiers: Arc<Tiers>, tier: usize) -> Strand {
    let (free_bits, slices) = (tiers.lifting.quads - 1, tiers.lifting.slices());
    let block_bits = (tiers.depths[tier] + tiers.lifting.vector_bits()).min(MAX_BLOCK_BITS).min(free_bits);
    let numbering = format!("ranked/1+{}", tiers.lifting.numbering());
    Strand::new(numbering, slices << (free_bits - block_bits), move |unit, sink| {
        let (lifting, bounds) = (&tiers.lifting, tiers.bounds.get_or_init(|| tiers.measure_bounds()));
        let first = ((unit / slices) as u64) << block_bits;
        let sift = Sift { lifting, positions: first..first + (1 << block_bits), costs: bounds[tier]..bounds[tier + 1] };
        let vectors: Vec<u64> = tiers.backend.run(sift).into_iter().map(|(_, c)| c).collect();
        lifting.search(&vectors, unit % slices, sink)
    })
}

impl Tiers {
    /// From the quantiles of a fixed sample.
    fn measure_bounds(&self) -> Vec<u32> {
        let positions = 0..1 << (self.depths[0] + 4).min(self.lifting.quads - 1);
        let mut sample = self.backend.run(Sift { lifting: &self.lifting, positions, costs: 0..u32::MAX });
        let end = |&depth: &usize| match sample.len() >> depth {
            _ if depth == 0 => u32::MAX,
            rank => sample.select_nth_unstable(rank).1.0,
        };
        [0].into_iter().chain(self.depths.iter().map(end)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cost_is_the_sum_of_logarithms_over_the_zone() {
        let mut random = fastrand::Rng::with_seed(1);
        for quads in 2..=62 {
            let c = random.u64(..1 << quads);
            let mut pairs = vec![0; 2 * quads + 2];
            for (k, l) in (0..quads).flat_map(|l| (0..l).map(move |k| (k, l))) {
                for shift in [l - k, k + l + 2] {
                    pairs[shift] += usize::from((c >> k ^ c >> l) & 1 == 0);
                }
            }
            let logarithm = |&n: &usize| (256.0 * (2.0 * n as f64 + 1.0).log2()) as u32;
            assert_eq!(cost(c, quads, true), pairs[1..quads + 2].iter().map(logarithm).sum(), "{quads} quads");
        }
    }

    #[test]
    fn the_first_tier_is_richer_than_the_rest() {
        use crate::{Family, Problem};
        let type1 = Problem::new(Family::Type1, 39).and_then(|problem| problem.with_zone(20)).unwrap();
        let type2 = Problem::new(Family::Type2, 37).unwrap().optimal();
        for (problem, classes, depth, gain) in [(type1, 2906, 8, 4), (type2, 1466, 10, 100)] {
            let (lifting, backend) = (Lifting::new(problem, Backend::best(), 0).unwrap(), Backend::best());
            let tiers = Tiers { lifting, backend, depths: vec![depth, 0], bounds: OnceLock::new() };
            let found = pass(Arc::new(tiers), 0).all_hits().len();
            assert!(found << depth >= gain * classes, "{found} {problem}");
        }
    }
}
