//! Level 0: a pair as quads of mirrored entries.
//!
//! With k counted outward and k' its mirror place, a quad of odd sum is
//!
//! ```text
//! a[k] = s + c d          a[k'] = a[k] + c
//! b[k] = s + (1 + c) d    b[k'] = b[k] + 1 + c
//! ```
//!
//! The centres of an odd pair are 0, after negation.

use super::Lift;
use crate::WordPair;

/// The outermost entries of an odd Type-I pair, whose sum is even.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Ends {
    /// The other families, in which every quad has an odd sum.
    Ordinary,
    /// Both ends of a are e, and both ends of b are f.
    Symmetric { e: bool, f: bool },
    /// Both sequences start with 1 and end with 0, after reversals.
    Antisymmetric,
}

/// All of a pair but its signs. Bit k of each word belongs to quad k.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Support {
    pub(crate) ends: Ends,
    /// The classes.
    pub(crate) c: u64,
    /// The sides.
    pub(crate) d: u64,
}

impl Lift {
    /// The pair with this support and the signs `s`.
    #[inline(always)]
    pub(crate) fn pair(&self, Support { ends, c, d }: Support, s: u64) -> WordPair {
        let length = self.problem.length();
        let half = length / 2;
        let (last_a, last_b, ends_differ) = match ends {
            Ends::Ordinary => (false, false, false),
            Ends::Symmetric { e, f } => (e, f, false),
            Ends::Antisymmetric => (false, false, true),
        };
        let sequence = |class: u64, last: bool| {
            let back = s ^ (class & d) | u64::from(last) << (half - 1);
            let front = back ^ class ^ u64::from(ends_differ) << (half - 1);
            u128::from(front) << (length - half) | u128::from(back.reverse_bits() >> (64 - half))
        };
        WordPair::new(sequence(c, last_a), sequence(c ^ self.all_quads(), last_b), length)
    }
}
