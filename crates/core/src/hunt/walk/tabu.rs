//! Tabu search: always make the best move, but not one that was made in the last few steps.

use std::ops::Range;

use super::lanes::LANES;
use super::neighbours::{Band, Changes};
use super::position::Position;
use super::space::{KINDS, Space};
use crate::Family;

/// A move's key is its change in cost above its number, so that one minimum finds both.
const NUMBER_BITS: u32 = 12;
const MAX_CHANGE: i32 = 1 << 16;
const TABU_PENALTY: i32 = 1 << 18;
const NEVER: i32 = i32::MAX;
const BLOCK: usize = KINDS.len() * LANES;
const _: () = assert!(crate::hunt::MAX_LENGTH / 2 * KINDS.len() <= 1 << NUMBER_BITS);

/// What a walk tries to reach.
#[derive(Clone, Copy, Debug)]
pub(super) struct Goal {
    pub(super) zone: usize,
    pub(super) peak: Option<usize>,
}

/// The search for one goal.
pub(super) struct Tabu {
    space: Space,
    /// The goal is met when the first two cost nothing. The last is the energy, if that is to be lowered.
    bands: [Band; 3],
    /// How many times more the goal weighs than the energy.
    weight: Option<i32>,
    /// The step from which each move may be made again.
    expiries: Vec<[[i32; LANES]; KINDS.len()]>,
    longest_tenure: i32,
    step: i32,
}

/// The best move.
pub(super) struct Move {
    kind: usize,
    quad: usize,
    pub(super) change: i32,
}

impl Tabu {
    pub(super) fn new(space: Space, family: Family, length: usize, goal: Goal, weight: Option<i32>) -> Self {
        let (zone, outside) = match family {
            Family::Type1 => (1..goal.zone, goal.zone..length),
            Family::Type2 => (length + 1 - goal.zone..length, 1..length + 1 - goal.zone),
            Family::Cross => (1..goal.zone + 1, goal.zone + 1..length),
        };
        // Where the space clears the far end of S, there is nothing to evaluate.
        let end = length - space.cleared_shifts();
        let band = |shifts: &Range<usize>, is_wanted: bool, peak: usize| Band {
            shifts: if is_wanted { shifts.start.min(end)..shifts.end.min(end) } else { 0..0 },
            allowance: (peak / 2).min(u8::MAX.into()).pow(2) as u16,
        };
        let over_peak = band(&outside, goal.peak.is_some(), goal.peak.unwrap_or(0));
        let bands = [band(&zone, true, 0), over_peak, band(&outside, weight.is_some(), 0)];
        let expiry = |kind, quad| if space.allows(kind, quad) { 0 } else { NEVER };
        let block = |first| std::array::from_fn(|kind| std::array::from_fn(|lane| expiry(kind, first + lane)));
        let expiries: Vec<[[i32; LANES]; KINDS.len()]> = (0..space.quads()).step_by(LANES).map(block).collect();
        let moves = expiries.as_flattened().as_flattened().iter().filter(|&&expiry| expiry != NEVER).count();
        Self { space, bands, weight, expiries, longest_tenure: 3 + moves as i32 / 5, step: 0 }
    }

    /// How far the position is from the goal.
    #[inline(always)]
    pub(super) fn shortfall(&self, position: &Position) -> i32 {
        self.bands[0].cost(position) + self.bands[1].cost(position)
    }

    #[inline(always)]
    pub(super) fn energy(&self, position: &Position) -> i32 {
        self.bands[2].cost(position)
    }

    /// The work of one step, in evaluations of one shift for 32 quads.
    pub(super) fn step_work(&self) -> usize {
        const CHOICE_WORK: usize = 12;
        self.expiries.len() * (CHOICE_WORK + self.bands.iter().map(|band| band.shifts.len()).sum::<usize>())
    }

    /// Ties go by `random`. A tabu move is taken if it reaches the goal and there is no energy to lower.
    #[inline(always)]
    pub(super) fn best_move(&self, position: &Position, shortfall: i32, random: &mut fastrand::Rng) -> Move {
        let scramble = random.i32(0..1 << NUMBER_BITS);
        let (weight, winning) = self.weight.map_or((1, -shortfall), |weight| (weight, NEVER));
        let mut best = [NEVER; LANES];
        for (block, expiries) in self.expiries.iter().enumerate() {
            let mut changes = [Changes::default(); 2];
            for (index, band) in self.bands.iter().enumerate() {
                band.add_changes(position, &self.space, block * LANES, &mut changes[index / 2]);
            }
            let [demands, energy] = &changes;
            for kind in 0..KINDS.len() {
                let first_number = (block * BLOCK + kind * LANES) as i32;
                for lane in 0..LANES {
                    let change =
                        weight.wrapping_mul(demands[kind].0[lane].into()).wrapping_add(energy[kind].0[lane].into());
                    let is_tabu = (expiries[kind][lane] > self.step) & (change != winning);
                    let price = change.clamp(-MAX_CHANGE, MAX_CHANGE) + if is_tabu { TABU_PENALTY } else { 0 };
                    let key = price << NUMBER_BITS | (first_number | lane as i32) ^ scramble;
                    best[lane] = best[lane].min(if expiries[kind][lane] == NEVER { NEVER } else { key });
                }
            }
        }
        let key = best.into_iter().fold(NEVER, i32::min);
        let number = ((key ^ scramble) & ((1 << NUMBER_BITS) - 1)) as usize;
        Move { kind: number % BLOCK / LANES, quad: number / BLOCK * LANES + number % LANES, change: key >> NUMBER_BITS }
    }

    /// Makes the move and forbids its undoing for a while.
    #[inline(always)]
    pub(super) fn advance(&mut self, position: &mut Position, chosen: &Move, random: &mut fastrand::Rng) {
        self.space.make_move(position, chosen.kind, chosen.quad);
        self.step += 1;
        self.expiries[chosen.quad / LANES][chosen.kind][chosen.quad % LANES] =
            self.step + random.i32(1..self.longest_tenure);
    }

    /// Makes the move and forbids nothing.
    #[inline(always)]
    pub(super) fn descend(&self, position: &mut Position, chosen: &Move) {
        self.space.make_move(position, chosen.kind, chosen.quad);
    }
}
