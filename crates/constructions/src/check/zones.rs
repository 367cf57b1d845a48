//! Where the correlation sums of a code vanish, by each paper's definition.

use super::spectra::Spectra;
use crate::Code;

/// The correlations of every two sets, at the shifts 0 to L - 1 and their negatives.
#[derive(Clone, Debug)]
pub(super) struct Sidelobes {
    /// The largest modulus of an autocorrelation sum; exactly 0 where all vanish.
    pub(super) auto: Vec<f64>,
    /// The same for the sums between different sets.
    pub(super) mutual: Vec<f64>,
    /// For each set, the least set that a chain of nonzero correlations joins it to.
    pub(super) groups: Vec<usize>,
}

impl Sidelobes {
    pub(super) fn of(code: &Code) -> Self {
        let [sets, flock, length] = code.shape();
        let mut squares = [vec![0.0_f64; length], vec![0.0; length]];
        let mut is_nonzero = [vec![false; length], vec![false; length]];
        let mut groups: Vec<usize> = (0..sets).collect();
        for (embedding, spectra) in Spectra::of(code).enumerate() {
            for (x, y) in (0..sets).flat_map(|x| (0..=x).map(move |y| (x, y))) {
                let sums = spectra.sums((0..flock).map(|row| (x * flock + row, y * flock + row)));
                let kind = usize::from(x != y);
                for shift in 0..length {
                    if embedding == 0 {
                        let [ahead, behind] = sums.both_ways(shift).map(|value| value.norm_sqr());
                        squares[kind][shift] = squares[kind][shift].max(ahead).max(behind);
                    }
                    if !sums.vanishes_both_ways(shift) {
                        is_nonzero[kind][shift] = true;
                        join(&mut groups, x, y);
                    }
                }
            }
        }
        let [auto, mutual] = [0, 1].map(|kind| {
            let modulus = |(square, &is_nonzero): (&f64, _)| if is_nonzero { square.sqrt().max(1e-300) } else { 0.0 };
            squares[kind].iter().zip(&is_nonzero[kind]).map(modulus).collect()
        });
        Self { auto, mutual, groups }
    }

    /// The largest sidelobe at a shift: a set against itself at shift 0 is none.
    pub(super) fn at(&self, shift: usize) -> f64 {
        if shift == 0 { self.mutual[0] } else { self.auto[shift].max(self.mutual[shift]) }
    }

    /// The first of the shifts 0, `step`, 2 `step`, ... with a sidelobe.
    pub(super) fn first(&self, step: usize) -> Option<usize> {
        (0..self.auto.len()).step_by(step.max(1)).find(|&shift| self.at(shift) > 0.0)
    }

    pub(super) fn zone(&self) -> usize {
        self.first(1).unwrap_or(self.auto.len())
    }
}

fn join(groups: &mut [usize], x: usize, y: usize) {
    let (kept, merged) = (groups[x].min(groups[y]), groups[x].max(groups[y]));
    if kept != merged {
        groups.iter_mut().filter(|group| **group == merged).for_each(|group| *group = kept);
    }
}

/// The Z of one set as a cross Z-complementary set (Kumar, Majhi and Paul, conditions C1 and C2).
pub(super) fn cross_zone(set: &Code) -> usize {
    let [_, flock, length] = set.shape();
    let zone_in = |spectra: Spectra| {
        let own = spectra.sums((0..flock).map(|row| (row, row)));
        let with_next = spectra.sums((0..flock).map(|row| (row, (row + 1) % flock)));
        let holds = |&z: &usize| {
            own.vanishes_both_ways(z) && own.vanishes_both_ways(length - z) && with_next.vanishes_both_ways(length - z)
        };
        (1..length).take_while(holds).count()
    };
    Spectra::of(set).map(zone_in).min().unwrap_or(0)
}

/// The Z of one set as a periodic zero-correlation-zone set, with shift Z inside the zone (Gu et al.).
pub(super) fn periodic_zone(set: &Code) -> usize {
    let [_, flock, length] = set.shape();
    let mut zone = length - 1;
    for spectra in Spectra::of(set) {
        for (x, y) in (0..flock).flat_map(|x| (0..=x).map(move |y| (x, y))) {
            if zone == 0 {
                return 0;
            }
            let sums = spectra.sums([(x, y)].into_iter());
            let is_sidelobe = |&shift: &usize| {
                let (near, wrapped) = (sums.both_ways(shift), sums.both_ways(length - shift));
                !(sums.is_zero(near[0] + wrapped[1]) && sums.is_zero(near[1] + wrapped[0]))
            };
            zone = (usize::from(x == y)..=zone).find(is_sidelobe).map_or(zone, |shift| shift.saturating_sub(1));
        }
    }
    zone
}

impl Code {
    /// The Z of the connectable property (Han, Suehiro and Hashimoto, eq. 21): between any two sets, the sum of the
    /// correlations of row n + 1 with row n vanishes at the last Z shifts.
    pub fn connectable_zone(&self) -> usize {
        let [sets, flock, length] = self.shape();
        let mut zone = length - 1;
        for spectra in Spectra::of(self) {
            for (x, y) in (0..sets).flat_map(|x| (0..sets).map(move |y| (x, y))) {
                let sums = spectra.sums((0..flock).map(|row| (x * flock + (row + 1) % flock, y * flock + row)));
                zone = (1..=zone).take_while(|&t| sums.is_zero(sums.at(t as isize - length as isize))).count();
            }
        }
        zone
    }
}
