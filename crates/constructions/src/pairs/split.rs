//! From a split cross pair to an optimal odd pair.
//!
//! Let u have length h - 1 and v length h + 1, with autocorrelations that cancel at the shifts 1..h-1, so that
//! (u|v, u|-v) is a cross pair. In (p|u|v, p|-u|v) the entry p meets only v, from shift h on, and p = -v[h] cancels
//! the one sum that is left at shift h.

use zcp_core::{Family, Pair};

use super::signs::negated;
use super::{Promised, Signs};
use crate::error::{Result, require};
use crate::limits::admit_pair;

/// An optimal Type-I pair of length 2h + 1, from a pair equivalent to such a (u|v, u|-v).
pub fn odd_from_split(cross: &Pair) -> Result<Promised> {
    let (length, h) = (cross.length(), cross.length() / 2);
    admit_pair(length + 1)?;
    require!(length == 2 * h && h >= 2, "the seed needs an even length 2h >= 4, not {length}");
    let zone = cross.profile().zone(Family::Cross);
    require!(zone >= h - 1, "the seed needs a cross zone of h - 1 = {}, not {zone}", h - 1);
    let split = Signs::from(cross).with_longer_tail();
    require!(split.runs() == [h - 1, h + 1], "the seed must be split: (u|v, u|-v) with v two entries longer than u");
    let (u, v) = split.a.split_at(h - 1);
    let pair = Signs { a: [&[-v[h]], u, v].concat(), b: [&[-v[h]], &negated(u)[..], v].concat() };
    Promised::new(&pair, Family::Type1, h + 1, Some(2))
}
