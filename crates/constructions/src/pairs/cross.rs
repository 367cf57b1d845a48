//! Zhang, Fan and Mesnager, "New Binary Cross Z-Complementary Pairs With Large CZC Ratio".
//!
//! Turyn's product with an inner Golay pair of length N multiplies the cross zone of the outer pair by N.
//! If the outer pair is optimal and its middle fits, the inner pair's own cross zone is added to that.

use zcp_core::{Family, Pair};

use super::golay::require_golay;
use super::{Promised, Signs};
use crate::Error;
use crate::error::{Result, require};
use crate::limits::admit_pair;
use crate::numbers::product;

const SEEDS: [[&str; 2]; 4] = [
    ["+----+", "+-+++-"],
    ["+++-++++--+-", "+++-+---++-+"],
    ["+-++-+++--------++--+-+-", "+-++-+++---+++++--++-+-+"],
    ["++-+-++-----+----+--++---+-+", "++-+-++-----+++++-++--+++-+-"],
];

/// Table 1: the optimal cross pair of length 6, 12, 24 or 28.
pub fn cross_seed(length: usize) -> Result<Pair> {
    let refusal = || Error::Condition(format!("the printed cross seeds have length 6, 12, 24 or 28, not {length}"));
    let [c, d] = SEEDS.iter().find(|[c, _]| c.len() == length).ok_or_else(refusal)?;
    Signs::printed(c, d).to_pair()
}

/// T(A, B) for a Golay pair A of length N and an (M, Z) cross pair B. The zone is N Z (Lemma 6), and more by the
/// cross zone of A where Theorem 1 applies.
pub fn cross_product(golay: &Pair, outer: &Pair) -> Result<Promised> {
    let (n, m) = (golay.length(), outer.length());
    admit_pair(product(&[n, m]))?;
    let (a, b) = (require_golay("the inner pair", golay)?, Signs::from(outer));
    let profile = outer.profile();
    let zone = profile.zone(Family::Cross);
    require!(zone >= 1, "the outer pair must be a cross pair, but its cross zone is 0");
    // The paper's (r + 1)(c[h-1] - k d[h-1]) + (r - 1)(c[h] + k d[h]) = 0, for r = +1 and for r = -1.
    let fits = if a.agrees(0) { b.agrees(m / 2 - 1) == b.agrees(0) } else { b.agrees(m / 2) != b.agrees(0) };
    let bonus = if zone == m / 2 - 1 && fits { golay.profile().zone(Family::Cross) } else { 0 };
    // This paper's m is the negative of that of Gu et al.
    Promised::new(&a.swapped().turyn(&b), Family::Cross, n * zone + bonus, Some(n * profile.peak()))
}

/// [`cross_product`], with the second sequence of the Golay pair negated if Theorem 1 needs that.
pub fn widest_cross_product(golay: &Pair, outer: &Pair) -> Result<Promised> {
    let as_given = cross_product(golay, outer)?;
    let negated = cross_product(&Pair::new(golay.a().clone(), golay.b().negated())?, outer)?;
    Ok(if negated.zone > as_given.zone { negated } else { as_given })
}
