//! What a theorem promises of a code, and whether a report bears it out.

use std::fmt;
use std::str::FromStr;

use super::Report;
use crate::Error;
use crate::error::Result;

/// A property of a code. As text it is `complementary`, or a name and a number, such as `zone=4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// No sidelobe at any shift: each set is complementary, and the sets are mutually orthogonal.
    Complementary,
    /// [`Report::zone`] is at least this.
    Zone(usize),
    /// [`Report::cross_zone`] is at least this.
    CrossZone(usize),
    /// [`Report::periodic_zone`] is at least this.
    PeriodicZone(usize),
    /// No sidelobe at any multiple of this shift.
    ShiftOrthogonal(usize),
    /// No [group](Report::groups) holds more than the number of sets divided by this.
    Groups(usize),
    /// [`Report::sidelobe`] is at most this.
    Sidelobe(usize),
    /// [`Report::row_pmepr`] is at most this.
    RowPmepr(usize),
    /// [`Report::column_pmepr`] is at most this.
    ColumnPmepr(usize),
}

type Maker = fn(usize) -> Claim;

const NAMES: [(&str, Maker); 8] = [
    ("zone", Claim::Zone),
    ("cross_zone", Claim::CrossZone),
    ("periodic_zone", Claim::PeriodicZone),
    ("shift_orthogonal", Claim::ShiftOrthogonal),
    ("groups", Claim::Groups),
    ("sidelobe", Claim::Sidelobe),
    ("row_pmepr", Claim::RowPmepr),
    ("column_pmepr", Claim::ColumnPmepr),
];

impl Claim {
    /// Fails with [`Error::Check`], naming what breaks the claim.
    pub fn confirm(self, report: &Report) -> Result<()> {
        let sidelobe =
            |shift: usize| format!("a correlation sum has modulus {:.4} at shift {shift}", report.sidelobes.at(shift));
        let narrower = |zone: Option<usize>, claimed: usize| match zone {
            Some(zone) => (zone < claimed).then(|| format!("that zone is {zone}")),
            None => Some("that zone is measured only for one set of several sequences".into()),
        };
        let larger = |figure: f64, bound: usize| {
            (figure > bound as f64 * (1.0 + 1e-9)).then(|| format!("it reaches {figure:.4}"))
        };
        let breach = match self {
            Self::Complementary => report.sidelobes.first(1).map(sidelobe),
            Self::Zone(zone) if zone > report.length => Some(format!("the length is only {}", report.length)),
            Self::Zone(zone) => report.sidelobes.first(1).filter(|&shift| shift < zone).map(sidelobe),
            Self::ShiftOrthogonal(step) => report.sidelobes.first(step).map(sidelobe),
            Self::CrossZone(zone) => narrower(report.cross_zone, zone),
            Self::PeriodicZone(zone) => narrower(report.periodic_zone, zone),
            Self::Groups(count) => {
                let mut sizes = vec![0_usize; report.sets];
                report.groups().iter().for_each(|&group| sizes[group] += 1);
                let largest = sizes.into_iter().max().filter(|size| size.saturating_mul(count) > report.sets);
                largest.map(|size| format!("{size} of the {} sets correlate with one another", report.sets))
            }
            Self::Sidelobe(bound) => larger(report.sidelobe, bound),
            Self::RowPmepr(bound) => larger(report.row_pmepr, bound),
            Self::ColumnPmepr(bound) => larger(report.column_pmepr, bound),
        };
        breach.map_or(Ok(()), |breach| Err(Error::Check(format!("the claim {self} fails: {breach}"))))
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Complementary => write!(formatter, "complementary"),
            Self::Zone(number)
            | Self::CrossZone(number)
            | Self::PeriodicZone(number)
            | Self::ShiftOrthogonal(number)
            | Self::Groups(number)
            | Self::Sidelobe(number)
            | Self::RowPmepr(number)
            | Self::ColumnPmepr(number) => {
                let (name, _) = NAMES.iter().find(|(_, make)| make(number) == *self).ok_or(fmt::Error)?;
                write!(formatter, "{name}={number}")
            }
        }
    }
}

impl FromStr for Claim {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lowered = text.to_lowercase();
        let numbered = lowered
            .split_once('=')
            .and_then(|(name, number)| Some(NAMES.iter().find(|(known, _)| *known == name)?.1(number.parse().ok()?)));
        let claim = numbered.or((lowered == "complementary").then_some(Self::Complementary));
        claim.ok_or_else(|| Error::Unreadable(format!("{text:?} is no claim, such as complementary or zone=4")))
    }
}
