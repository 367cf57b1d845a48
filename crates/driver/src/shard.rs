//! One of K disjoint shares of the units.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::Error;

/// Shard I of K, written `I/K`, where I counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    pub(crate) count: u32,
    pub(crate) index: u32,
}

impl Shard {
    /// All the units: shard 0 of 1.
    pub const WHOLE: Self = Self { index: 0, count: 1 };

    /// The greatest K.
    pub const MAX_COUNT: u32 = 1_000_000;

    /// The consecutive positions that belong to the shard. The shares differ in size by at most one.
    pub(crate) fn share(self, units: u128) -> Range<u128> {
        let count = u128::from(self.count);
        let start = |index: u32| u128::from(index) * (units / count) + (units % count).min(index.into());
        start(self.index)..start(self.index + 1)
    }

    pub(crate) fn all(count: u32) -> impl Iterator<Item = Self> {
        (0..count).map(move |index| Self { index, count })
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let number = |text: &str| text.trim().parse::<u32>().ok();
        let why = match text.split_once('/').and_then(|(index, count)| number(index).zip(number(count))) {
            None => "write it as I/K, such as 0/16".into(),
            Some((_, count)) if !(1..=Self::MAX_COUNT).contains(&count) => {
                format!("K is from 1 to {}", Self::MAX_COUNT)
            }
            Some((index, count)) if index >= count => format!("I counts from 0 to {}", count - 1),
            Some((index, count)) => return Ok(Self { index, count }),
        };
        Err(Error::BadInput(format!("{text:?} is no shard: {why}")))
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

impl TryFrom<String> for Shard {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}
