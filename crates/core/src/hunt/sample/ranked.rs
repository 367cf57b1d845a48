//! The order in which class vectors of odd length are sampled: least cost first.
//!
//! Sorting all vectors is out of reach, so they are sifted in *tiers*. The first pass over them
//! all searches only the cheapest few, and each later pass the next eight times as many.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::cost::{type1_cost, type2_cost};
use crate::Backend;
use crate::hunt::Options;
use crate::hunt::lifting::Lifting;
use crate::hunt::strand::Strand;
use crate::vector::{Kernel, Vector};

const MAX_BLOCK_BITS: usize = 19;
const BITS_BETWEEN_TIERS: usize = 3;
const MAX_DEPTH: usize = 14;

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
            let cost = if is_type1 { type1_cost(c, quads) } else { type2_cost(c, quads) };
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

pub(in crate::hunt) fn strand(lifting: Lifting, options: Options) -> Strand {
    let depths = (1..=lifting.sifting_depth().min(MAX_DEPTH)).rev().step_by(BITS_BETWEEN_TIERS).chain([0]).collect();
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
