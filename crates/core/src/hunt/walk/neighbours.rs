//! The cost of a position, and how each move would change it.
//!
//! Flipping entry k of x lowers S(t) / 2 by x[k] (x[k + t] + x[k - t]). The loops below work that
//! out for 32 quads at once in 16-bit lanes. They add changes rather than costs, because a change
//! fits in 16 bits where a cost may not. Hits are judged by [`Band::cost`], which is exact.

use std::ops::Range;

use super::lanes::{LANES, Lanes};
use super::position::Position;
use super::space::{KINDS, Space};

/// One change for each kind of move in each of 32 quads.
pub(super) type Changes = [Lanes; KINDS.len()];

/// Shifts at which (S / 2)² costs what it has above an allowance.
#[derive(Clone, Debug)]
pub(super) struct Band {
    pub(super) shifts: Range<usize>,
    pub(super) allowance: u16,
}

impl Band {
    #[inline(always)]
    pub(super) fn cost(&self, position: &Position) -> i32 {
        let excess = |half_sum: i16| (i32::from(half_sum).pow(2) - i32::from(self.allowance)).max(0);
        let mut cost = 0;
        for half_sum in position.half_sums(self.shifts.clone()) {
            cost += excess(half_sum);
        }
        cost
    }

    /// Adds the changes in cost for the quads from `first` on. Moves that the space forbids may be left out.
    #[inline(always)]
    pub(super) fn add_changes(&self, position: &Position, space: &Space, first: usize, changes: &mut Changes) {
        if self.shifts.is_empty() {
        } else if !space.is_bound(first) {
            self.add::<0, 4>(position, space, first, changes);
        } else if space.are_all_tied(first..first + LANES) {
            self.add::<4, 6>(position, space, first, changes);
        } else {
            self.add::<0, 6>(position, space, first, changes);
        }
    }

    /// For the kinds of move from `FROM` up to `TO`.
    #[inline(always)]
    fn add<const FROM: usize, const TO: usize>(
        &self,
        position: &Position,
        space: &Space,
        first: usize,
        changes: &mut Changes,
    ) {
        let quads = Lanes::NUMBERS + Lanes::splat(first as i16);
        let is_bound = quads.zip(Lanes::splat(space.bound_quads() as i16), |quad, end| -i16::from(quad < end));
        let spans = Lanes::splat(position.length() as i16 - 1) - quads - quads;
        let allowance = Lanes::splat(self.allowance as i16);
        let own = position.entries(first, 0);
        let (mut totals, mut old_cost) = (*changes, Lanes::default());
        for shift in self.shifts.clone() {
            let half_sum = Lanes::splat(position.half_sum(shift));
            old_cost = old_cost + excess(half_sum, allowance);
            let (ahead, behind) = (position.entries(first, shift as isize), position.entries(first, -(shift as isize)));
            let drops = [
                own[0] * (ahead[0] + behind[0]),
                own[1] * (ahead[1] + behind[1]),
                own[2] * (ahead[2] + behind[2]),
                own[3] * (ahead[3] + behind[3]),
            ];
            let is_span = spans.zip(Lanes::splat(shift as i16), |span, shift| -i16::from(span == shift));
            // Written out, because only constant indices keep the totals in registers.
            macro_rules! for_kinds {
                ($($kind:literal)*) => {$(
                    if (FROM..TO).contains(&$kind) {
                        let [view, partner] = KINDS[$kind];
                        let mut second = drops[partner];
                        if view ^ 1 == partner {
                            // The product of the two flipped entries stays, but both drops count it.
                            second = second - (own[view] * (own[partner] + own[partner]) & is_span);
                        }
                        let second = if TO == 4 { Lanes::default() } else if FROM == 4 { second } else { second & is_bound };
                        totals[$kind] = totals[$kind] + excess(half_sum - drops[view] - second, allowance);
                    }
                )*};
            }
            for_kinds!(0 1 2 3 4 5);
        }
        for kind in FROM..TO {
            changes[kind] = totals[kind] - old_cost;
        }
    }
}

#[inline(always)]
fn excess(half_sum: Lanes, allowance: Lanes) -> Lanes {
    (half_sum * half_sum).zip(allowance, |square, allowance| (square as u16).saturating_sub(allowance as u16) as i16)
}

#[cfg(test)]
mod tests {
    use super::super::space::Bond;
    use super::*;
    use crate::Family;

    fn plain_cost(band: &Band, position: &Position) -> i64 {
        let profile = position.to_pair().plain_profile();
        let excess = |sum: &i64| (sum * sum / 4 - i64::from(band.allowance)).max(0);
        profile.sums()[band.shifts.clone()].iter().map(excess).sum()
    }

    #[test]
    fn changes_are_those_of_making_each_move() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in (1..20).chain([63, 64, 65, 66, 131]) {
            for bond in [Bond::Free, Bond::Product, Bond::Tied] {
                let space = Space::new(bond, Family::Type2, length, random.usize(1..=length));
                let band = Band { shifts: random.usize(1..=length.div_ceil(3))..length, allowance: random.u16(0..5) };
                let mut position = Position::random(length, &mut random);
                space.enter(&mut position);
                let cost = plain_cost(&band, &position);
                assert_eq!(i64::from(band.cost(&position)), cost);
                assert_eq!(position.psc(), position.to_pair().plain_profile().merit().psc);
                for quad in 0..space.quads() {
                    let mut changes = Changes::default();
                    band.add_changes(&position, &space, quad / LANES * LANES, &mut changes);
                    for kind in (0..KINDS.len()).filter(|&kind| space.allows(kind, quad)) {
                        space.make_move(&mut position, kind, quad);
                        let change = i64::from(changes[kind].0[quad % LANES]);
                        assert_eq!(cost + change, plain_cost(&band, &position), "{space:?} {band:?} {kind} {quad}");
                        space.make_move(&mut position, kind, quad);
                    }
                }
            }
        }
    }
}
