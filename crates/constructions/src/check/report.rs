//! The figures of a code, and the bounds that they are judged by.

use super::envelope::{column_pmepr, row_pmepr};
use super::zones::{Sidelobes, cross_zone, periodic_zone};
use crate::Code;
use crate::error::Result;
use crate::limits::admit_code;

/// What the checker measured.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The number of sets, K.
    pub sets: usize,
    /// The number of sequences in each set, M.
    pub flock: usize,
    /// The greatest length of a set, L.
    pub length: usize,
    /// Whether zero was decided exactly, and not by a tolerance.
    pub exact: bool,
    /// Every sidelobe, within a set or between two, vanishes for |t| < Z. Z = L is complementary.
    pub zone: usize,
    /// The same for the autocorrelation sums alone.
    pub auto_zone: usize,
    /// For one set of several sequences, its Z as a cross Z-complementary set.
    pub cross_zone: Option<usize>,
    /// For one set of several sequences, the Z up to which, inclusive, their periodic correlations vanish.
    pub periodic_zone: Option<usize>,
    /// The largest autocorrelation sum at shift 0.
    pub energy: f64,
    /// The largest modulus of any other correlation sum.
    pub sidelobe: f64,
    /// The most sets that any code with this flock, length and zone can have: M for Z = L, else M (L + Z - 1) / Z.
    pub set_bound: Option<usize>,
    /// M floor(L / Z), which papers call optimal. Some alphabets pass it.
    pub usual_set_bound: Option<usize>,
    /// For K > M and unimodular entries, the Welch bound on the sidelobe, or from K = 3M that of Liu, Guan and Mow.
    pub sidelobe_bound: Option<f64>,
    /// The largest PMEPR of a sequence, against its own energy.
    pub row_pmepr: f64,
    /// The largest PMEPR of the M entries that a set has at one position.
    pub column_pmepr: f64,
    pub(super) sidelobes: Sidelobes,
}

impl Report {
    /// The optimality factor of a quasi-complementary set: its sidelobe over the bound.
    pub fn optimality(&self) -> Option<f64> {
        self.sidelobe_bound.map(|bound| self.sidelobe / bound)
    }

    /// The largest modulus of an autocorrelation sum at each shift from 0 to L - 1.
    pub fn auto_profile(&self) -> &[f64] {
        &self.sidelobes.auto
    }

    /// The largest modulus of a sum between two sets, at plus or minus each shift from 0 to L - 1.
    pub fn mutual_profile(&self) -> &[f64] {
        &self.sidelobes.mutual
    }

    /// For each set, the first set of its group. Sets of different groups are uncorrelated at every shift.
    pub fn groups(&self) -> &[usize] {
        &self.sidelobes.groups
    }
}

impl Code {
    /// Measures the code, whatever is claimed for it.
    pub fn measure(&self) -> Report {
        let [sets, flock, length] = self.shape();
        let sidelobes = Sidelobes::of(self);
        let zone = sidelobes.zone();
        let is_one_set = sets == 1 && flock > 1;
        let has_periodic_zone = is_one_set && admit_code([flock, 1, length], [self.alphabet()]).is_ok();
        let is_quasi = sets > flock && self.has_one_length() && self.is_unimodular();
        Report {
            sets,
            flock,
            length,
            exact: self.alphabet().is_some(),
            zone,
            auto_zone: (1..length).find(|&shift| sidelobes.auto[shift] > 0.0).unwrap_or(length),
            cross_zone: is_one_set.then(|| cross_zone(self)),
            periodic_zone: has_periodic_zone.then(|| periodic_zone(self)),
            energy: sidelobes.auto[0],
            sidelobe: (0..length).map(|shift| sidelobes.at(shift)).fold(0.0, f64::max),
            set_bound: if zone == length { Some(flock) } else { (flock * (length + zone - 1)).checked_div(zone) },
            usual_set_bound: length.checked_div(zone).map(|copies| flock * copies),
            sidelobe_bound: is_quasi.then(|| sidelobe_bound(sets, flock, length)),
            row_pmepr: row_pmepr(self),
            column_pmepr: column_pmepr(self),
            sidelobes,
        }
    }

    /// Measures the code, and fails at the first of its claims that does not hold.
    pub fn check(&self) -> Result<Report> {
        let report = self.measure();
        self.claims().iter().try_for_each(|claim| claim.confirm(&report))?;
        Ok(report)
    }
}

fn sidelobe_bound(sets: usize, flock: usize, length: usize) -> f64 {
    let [k, m, n] = [sets, flock, length].map(|size| size as f64);
    if sets >= 3 * flock && flock >= 2 && length >= 2 {
        (m * n * (1.0 - 2.0 * (m / (3.0 * k)).sqrt())).sqrt()
    } else {
        m * n * ((k / m - 1.0) / (k * (2.0 * n - 1.0) - 1.0)).sqrt()
    }
}
