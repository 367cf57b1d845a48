//! Constructions of binary pairs. Each returns the pair with what its theorem promises.
//!
//! ```
//! use zcp_constructions::pairs;
//!
//! let golay = pairs::golay(10)?.into_pair();
//! let record = pairs::even_pair(&golay)?.check()?;
//! assert_eq!((record.pair.length(), record.zone), (84, 52));
//! # Ok::<(), zcp_constructions::Error>(())
//! ```

mod cross;
mod even;
mod golay;
pub(crate) mod signs;
mod split;
mod type2;

use zcp_core::{Family, Pair};
use zcp_results::Record;

pub use self::cross::{cross_product, cross_seed, widest_cross_product};
pub use self::even::even_pair;
pub use self::golay::golay;
pub(crate) use self::golay::{golay_cross_zone, golay_signs};
use self::signs::Signs;
pub use self::split::odd_from_split;
pub use self::type2::{OddForm, concatenation, concatenation_seeds, odd_from_golay, tight_seeds, turyn, type2_seed};
use crate::Error;
use crate::error::Result;

/// A constructed pair, with the least zone and the greatest peak that its theorem allows.
#[derive(Clone, Debug)]
pub struct Promised {
    pair: Pair,
    family: Family,
    zone: usize,
    peak: Option<usize>,
}

impl Promised {
    fn new(signs: &Signs, family: Family, zone: usize, peak: Option<usize>) -> Result<Self> {
        Ok(Self { pair: signs.to_pair()?, family, zone, peak })
    }

    /// The promised zone.
    pub fn zone(&self) -> usize {
        self.zone
    }

    /// The pair, unchecked.
    pub fn into_pair(self) -> Pair {
        self.pair
    }

    /// Measures the pair, and fails if it breaks the promise.
    pub fn check(self) -> Result<Record> {
        let record = Record::new(self.family, self.pair);
        if record.zone < self.zone {
            return Err(Error::Check(format!("the pair has zone {}, not the promised {}", record.zone, self.zone)));
        }
        match self.peak.filter(|&peak| record.peak > peak) {
            Some(peak) => Err(Error::Check(format!("the pair has peak {}, above the promised {peak}", record.peak))),
            None => Ok(record),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_entry_breaks_the_promise() {
        for position in 0..20 {
            let mut signs = golay_signs(20).unwrap();
            signs.a[position] *= -1;
            for (zone, peak) in [(20, None), (1, Some(0))] {
                let broken = Promised::new(&signs, Family::Type1, zone, peak).unwrap();
                assert!(matches!(broken.check(), Err(Error::Check(_))));
            }
        }
    }
}
