//! What a search or a hunt looks for.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Error, Family};

/// A family, a length, and optionally a least zone and a greatest peak. Every value makes sense.
///
/// Without a zone, the problem asks for the widest zone that any pair of the length has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Problem {
    family: Family,
    length: usize,
    zone: Option<usize>,
    max_peak: Option<usize>,
}

#[derive(Deserialize)]
struct Unchecked {
    family: Family,
    length: usize,
    zone: Option<usize>,
    max_peak: Option<usize>,
}

impl TryFrom<Unchecked> for Problem {
    type Error = Error;

    fn try_from(stored: Unchecked) -> Result<Self, Error> {
        let mut problem = Self::new(stored.family, stored.length)?;
        if let Some(zone) = stored.zone {
            problem = problem.with_zone(zone)?;
        }
        stored.max_peak.map_or(Ok(problem), |peak| problem.with_max_peak(peak))
    }
}

impl Problem {
    /// Asks for the pairs of the widest zone, whatever their peak.
    pub fn new(family: Family, length: usize) -> Result<Self, Error> {
        if length == 0 {
            return Err(Error::Problem("the length must be at least 1".into()));
        }
        if family == Family::Cross && length % 2 == 1 {
            let why = format!("cross pairs have an even length N and a zone of at most N/2, and {length} is odd");
            return Err(Error::Problem(why));
        }
        Ok(Self { family, length, zone: None, max_peak: None })
    }

    /// Asks for a zone of at least `zone`.
    pub fn with_zone(self, zone: usize) -> Result<Self, Error> {
        let Self { family, length, .. } = self;
        let bound = family.zone_bound(length);
        if !(1..=bound).contains(&zone) {
            let why = format!(
                "zone {zone} is impossible: {family} pairs of length {length} have zones from 1 to the bound {bound}"
            );
            return Err(Error::Problem(why));
        }
        Ok(Self { zone: Some(zone), ..self })
    }

    /// Asks for a peak of at most `peak`.
    pub fn with_max_peak(self, peak: usize) -> Result<Self, Error> {
        if self.length % 2 == 1 && self.length > 1 && peak < 2 {
            let why =
                format!("peak {peak} is impossible: a pair of odd length {} has a peak of at least 2", self.length);
            return Err(Error::Problem(why));
        }
        Ok(Self { max_peak: Some(peak), ..self })
    }

    /// Asks for the pairs that the family's papers call optimal, and any better (Golay) ones.
    ///
    /// | family | odd N | even N |
    /// |---|---|---|
    /// | type1 | Z = (N+1)/2, peak 2 | Z >= N - 2 |
    /// | type2 | Z = (N+1)/2, peak 2 | Z >= N - 1, peak <= 4 |
    /// | cross | | Z >= N/2 - 1 |
    ///
    /// A wider zone or a lower peak that was asked for already stays.
    pub fn optimal(self) -> Self {
        let bound = self.family.zone_bound(self.length);
        let (slack, peak) = match (self.family, self.length % 2) {
            (_, 1) => (0, Some(2)),
            (Family::Type1, _) => (2, None),
            (Family::Type2, _) => (1, Some(4)),
            (Family::Cross, _) => (1, None),
        };
        let zone = bound.saturating_sub(slack).max(self.zone.unwrap_or(1));
        Self { zone: Some(zone), max_peak: peak.into_iter().chain(self.max_peak).min(), ..self }
    }

    /// The family.
    pub fn family(&self) -> Family {
        self.family
    }

    /// The length of each sequence.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The least zone, or `None` for the widest that exists.
    pub fn zone(&self) -> Option<usize> {
        self.zone
    }

    /// The greatest peak, if there is a limit.
    pub fn max_peak(&self) -> Option<usize> {
        self.max_peak
    }

    /// Whether a pair with this zone and peak meets the limits that are set.
    pub fn admits(&self, zone: usize, peak: usize) -> bool {
        zone >= self.zone.unwrap_or(0) && self.max_peak.is_none_or(|limit| peak <= limit)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} pairs of length {}", self.family, self.length)?;
        match self.zone {
            Some(zone) => write!(formatter, " with zone >= {zone}")?,
            None => write!(formatter, " with the widest zone")?,
        }
        self.max_peak.map_or(Ok(()), |peak| write!(formatter, " and peak <= {peak}"))
    }
}
