//! One walk, from a random pair, for a fixed amount of work.

use super::position::Position;
use super::space::{Bond, Space};
use super::tabu::{Goal, Tabu};
use crate::hunt::Objective;
use crate::search::Sink;
use crate::vector::{Kernel, Vector};
use crate::{Family, Pair, Problem};

/// The work of one walk, as [`Tabu::step_work`] counts it: some tens of milliseconds.
const WORK: usize = 1 << 21;
/// A walk on a long pair needs this many steps for each entry to get anywhere, whatever they cost.
const LEAST_STEPS_PER_ENTRY: usize = 4;
const WORK_BETWEEN_POLLS: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rule {
    Tabu,
    /// Steepest descent, with a fresh random pair at each local minimum.
    Descent,
}

/// A walk that raises its goal each time that it reaches it.
pub(super) struct Climb<'a> {
    pub(super) problem: Problem,
    pub(super) objective: Objective,
    pub(super) rule: Rule,
    pub(super) bond: Bond,
    pub(super) first_zone: usize,
    pub(super) random: fastrand::Rng,
    pub(super) sink: &'a mut dyn Sink,
}

impl Kernel for Climb<'_> {
    /// `None` if the sink stopped the walk.
    type Output = Option<()>;

    #[inline(always)]
    fn run<V: Vector>(mut self) -> Option<()> {
        let (family, length) = (self.problem.family(), self.problem.length());
        let mut position = Position::random(length, &mut self.random);
        let mut goal = Goal { zone: self.first_zone, peak: self.problem.max_peak() };
        // No one balance of zone against energy suits every problem, so each walk draws its own.
        let weight = (self.objective != Objective::Rank).then(|| 1 << self.random.u32(1..8));
        let (mut work, mut steps, mut next_poll) = (0, 0, WORK_BETWEEN_POLLS);
        let mut least_score = f64::INFINITY;
        loop {
            let space = Space::new(self.bond, family, length, goal.zone);
            space.enter(&mut position);
            let mut tabu = Tabu::new(space, family, length, goal, weight);
            let step_work = tabu.step_work();
            loop {
                let shortfall = tabu.shortfall(&position);
                if shortfall == 0 {
                    let score = match self.objective {
                        Objective::Rank => break,
                        Objective::Psc => position.psc(),
                        Objective::Energy => tabu.energy(&position).into(),
                    };
                    if score < least_score {
                        least_score = score;
                        self.sink.hit(position.to_pair());
                    }
                }
                let chosen = tabu.best_move(&position, shortfall, &mut self.random);
                match self.rule {
                    Rule::Tabu => tabu.advance(&mut position, &chosen, &mut self.random),
                    Rule::Descent if chosen.change < 0 => tabu.descend(&mut position, &chosen),
                    Rule::Descent => position.scramble(&mut self.random),
                }
                (work, steps) = (work + step_work, steps + 1);
                if work >= WORK && steps >= LEAST_STEPS_PER_ENTRY * length {
                    return Some(());
                }
                if work >= next_poll {
                    next_poll = work + WORK_BETWEEN_POLLS;
                    if self.sink.should_stop() {
                        return None;
                    }
                }
            }
            let pair = position.to_pair();
            let next = beyond(&pair, family, goal);
            self.sink.hit(pair);
            let Some(next) = next else { return Some(()) };
            goal = next;
        }
    }
}

/// The least goal that ranks above a pair, if its zone or peak could be better.
fn beyond(pair: &Pair, family: Family, reached: Goal) -> Option<Goal> {
    let (profile, length) = (pair.profile(), pair.length());
    let zone = profile.zone(family);
    if zone < family.zone_bound(length) {
        return Some(Goal { zone: zone + 1, ..reached });
    }
    (profile.peak() > 2).then(|| Goal { zone, peak: Some(profile.peak() - 2) })
}
