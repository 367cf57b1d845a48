//! Golay pairs of every length 2^a 10^b 26^c, by Turyn's product of the three kernels.
//!
//! The outermost factor decides the cross zone (Zhang, Fan and Mesnager, Lemma 8), so 2 goes outside 26, and 26
//! outside 10.

use zcp_core::{Family, Pair};

use super::{Promised, Signs};
use crate::Error;
use crate::error::{Result, require};
use crate::limits::admit_pair;

/// A Golay pair, and among those that the kernels give, one with the widest cross zone.
pub fn golay(length: usize) -> Result<Promised> {
    admit_pair(length)?;
    let refusal = || Error::Condition(format!("a Golay pair needs a length 2^a 10^b 26^c, which {length} is not"));
    Promised::new(&golay_signs(length).ok_or_else(refusal)?, Family::Type1, length, Some(0))
}

/// [a, b, c].
fn exponents(mut length: usize) -> Option<[usize; 3]> {
    let mut divide_out = |factor: usize| {
        let mut count = 0;
        while length > 0 && length.is_multiple_of(factor) {
            (length, count) = (length / factor, count + 1);
        }
        count
    };
    let (c, b, a) = (divide_out(26), divide_out(10), divide_out(2));
    (length == 1).then_some([a, b, c])
}

pub(crate) fn golay_signs(length: usize) -> Option<Signs> {
    let [a, b, c] = exponents(length)?;
    let ten = Signs::printed("++-+-+--++", "++-+++++--");
    let twenty_six = Signs::printed("++++-++--+-+-+--+-+++--+++", "++++-++--+-+++++-+---++---");
    let kernels = std::iter::repeat_n(&ten, b).chain(std::iter::repeat_n(&twenty_six, c));
    let product = kernels.fold(Signs::printed("+", "+"), |inner, outer| inner.swapped().turyn(outer));
    Some((0..a).fold(product, |pair, _| pair.doubled()))
}

/// The cross zone of [`golay`], if the length has such a pair.
pub(crate) fn golay_cross_zone(length: usize) -> Option<usize> {
    Some(match exponents(length)? {
        [0, 0, 0] => 0,
        [0, _, 0] => 2 * length / 5,
        [0, _, _] => 6 * length / 13,
        _ => length / 2,
    })
}

pub(super) fn require_golay(name: &str, pair: &Pair) -> Result<Signs> {
    let zone = pair.profile().zone(Family::Type1);
    require!(
        zone == pair.length(),
        "{name} must be a Golay pair, but its autocorrelation sum is nonzero at shift {zone}"
    );
    Ok(pair.into())
}
