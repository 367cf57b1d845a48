//! The correlation sums of a pair, and the zones and peak that follow from them.

use crate::correlation::{correlate, correlate_plainly};
use crate::{Family, Pair, Sequence, fft};

/// Up to this length, xor and popcount are faster than an FFT.
const LONGEST_BY_WORDS: usize = 1024;

/// The correlations of a pair at the shifts 0 to N - 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    auto_a: Vec<i64>,
    auto_b: Vec<i64>,
    sums: Vec<i64>,
    cross_sums: Vec<i64>,
}

impl Pair {
    /// The pair's correlations, exactly: by xor and popcount for a short pair, and by FFT for a long one.
    pub fn profile(&self) -> Profile {
        if self.length() <= LONGEST_BY_WORDS {
            return Profile::by(self, correlate);
        }
        let [auto_a, auto_b, cross_sums] = fft::correlations(self);
        Profile { sums: add(&auto_a, &auto_b), auto_a, auto_b, cross_sums }
    }

    /// The same as [`Pair::profile`], straight from the definition, in N² steps.
    pub fn plain_profile(&self) -> Profile {
        Profile::by(self, correlate_plainly)
    }
}

fn add(x: &[i64], y: &[i64]) -> Vec<i64> {
    x.iter().zip(y).map(|(p, q)| p + q).collect()
}

impl Profile {
    fn by(Pair { a, b }: &Pair, rho: fn(&Sequence, &Sequence) -> Vec<i64>) -> Self {
        let (auto_a, auto_b) = (rho(a, a), rho(b, b));
        Self { sums: add(&auto_a, &auto_b), cross_sums: add(&rho(a, b), &rho(b, a)), auto_a, auto_b }
    }

    /// The autocorrelation of the first sequence.
    pub fn auto_a(&self) -> &[i64] {
        &self.auto_a
    }

    /// The autocorrelation of the second sequence.
    pub fn auto_b(&self) -> &[i64] {
        &self.auto_b
    }

    /// S(t), the sum of the two autocorrelations.
    pub fn sums(&self) -> &[i64] {
        &self.sums
    }

    /// X(t), the sum of the two cross-correlations.
    pub fn cross_sums(&self) -> &[i64] {
        &self.cross_sums
    }

    /// The width of the pair's zone as the family's papers count it.
    pub fn zone(&self, family: Family) -> usize {
        let length = self.sums.len();
        let front = self.sums[1..].iter().take_while(|&&sum| sum == 0).count();
        let tail = |values: &[i64]| values[1..].iter().rev().take_while(|&&value| value == 0).count();
        match family {
            Family::Type1 => front + 1,
            Family::Type2 => tail(&self.sums) + 1,
            Family::Cross => front.min(tail(&self.sums)).min(tail(&self.cross_sums)).min(family.zone_bound(length)),
        }
    }

    /// The largest magnitude of S(t) at a nonzero shift.
    pub fn peak(&self) -> usize {
        self.sums[1..].iter().map(|sum| sum.unsigned_abs() as usize).max().unwrap_or(0)
    }
}
