//! Local search. The cost of a pair is the sum of S(t)² over the zone that is sought, plus what
//! each other S(t)² has above the square of the peak that is allowed. A unit is one walk.
//!
//! PSC - 1 is at most the energy of S over N², with equality when a and b have equal demerit
//! factors. So a walk for PSC steers by that energy, and keeps the pairs of least PSC that it meets.

mod climb;
mod lanes;
mod neighbours;
mod position;
mod space;
mod tabu;

use std::sync::OnceLock;

use self::climb::{Climb, Rule};
use self::space::Bond;
use super::strand::Strand;
use super::{Objective, Options};
use crate::search::{Checksum, Sink};
use crate::{Family, Pair, Problem};

/// More walks than any machine can make.
const WALKS: u128 = 1 << 60;

pub(super) fn tabu(problem: Problem, options: Options) -> Strand {
    strand(problem, options, Rule::Tabu)
}

pub(super) fn steepest_descent(problem: Problem, options: Options) -> Strand {
    strand(problem, options, Rule::Descent)
}

fn strand(problem: Problem, options: Options, rule: Rule) -> Strand {
    let walk = Walk { problem, options, rule, pilot_zone: OnceLock::new() };
    Strand::new("walk/1", WALKS, move |unit, sink| walk.run_unit(unit, sink))
}

struct Walk {
    problem: Problem,
    options: Options,
    rule: Rule,
    /// The zone that the first walk reaches, which tells the others what to aim at.
    pilot_zone: OnceLock<usize>,
}

impl Walk {
    fn bond(&self, unit: u128, random: &mut fastrand::Rng) -> Bond {
        match self.problem.family() {
            Family::Cross => Bond::Tied,
            _ if self.rule == Rule::Descent => Bond::Free,
            // Tied walks find most, and the others keep every pair within reach.
            Family::Type2 if unit == 0 || random.u8(..4) > 0 => Bond::Tied,
            Family::Type1 | Family::Type2 => Bond::Product,
        }
    }

    /// Units know nothing of each other, so without a zone they aim by a schedule: one more shift
    /// costs 2 to 6 times the work, and unit u aims up to 0.8 log2(u) shifts past the first walk.
    fn first_zone(&self, unit: u128, random: &mut fastrand::Rng) -> usize {
        let (family, length) = (self.problem.family(), self.problem.length());
        match self.problem.zone() {
            Some(zone) => zone,
            None if self.options.objective != Objective::Rank => 1,
            None if unit == 0 && family == Family::Type2 && self.problem.max_peak().is_none() => length / 2 + 1,
            None if unit == 0 => 1,
            None => {
                let reach = unit.ilog2() as usize * 4 / 5;
                (self.pilot_zone() + random.usize(reach / 4..=reach)).min(family.zone_bound(length))
            }
        }
    }

    fn pilot_zone(&self) -> usize {
        *self.pilot_zone.get_or_init(|| {
            let mut hits: Vec<Pair> = Vec::new();
            self.run_unit(0, &mut hits);
            hits.last().map_or(1, |pair| pair.profile().zone(self.problem.family()))
        })
    }

    fn run_unit(&self, unit: u128, sink: &mut dyn Sink) -> Option<u64> {
        let mut seed = Checksum::default();
        seed.add_pair(self.options.seed, unit as u64);
        let mut random = fastrand::Rng::with_seed(seed.value());
        let (bond, first_zone) = (self.bond(unit, &mut random), self.first_zone(unit, &mut random));
        let (problem, objective, rule) = (self.problem, self.options.objective, self.rule);
        self.options.backend.run(Climb { problem, objective, rule, bond, first_zone, random, sink })?;
        Some(seed.value())
    }
}
