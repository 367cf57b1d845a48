//! Gu, Wang and Yang, "New Construction of Even-Length Binary Z-Complementary Pairs with Low PAPR".
//!
//! A Golay pair of length 8N, with four entries inserted into each sequence, keeps a zone of 5N + 2.

use zcp_core::{Family, Pair};

use super::golay::require_golay;
use super::signs::negated;
use super::{Promised, Signs};
use crate::error::Result;
use crate::limits::admit_pair;

/// A Type-I pair of length 8N + 4, zone 5N + 2 and peak 8, from a Golay pair (x, y) of length N.
pub fn even_pair(golay: &Pair) -> Result<Promised> {
    let n = golay.length();
    admit_pair(8 * n + 4)?;
    let Signs { a: x, b: y } = require_golay("the seed", golay)?;
    let ab = Signs { a: [&x[..], &y, &x, &negated(&y)].concat(), b: [&x[..], &y, &negated(&x), &y].concat() };
    let Signs { a: e, b: f } = ab.clone().then(&ab.mate());
    let inserted = |e: &[i8], [s1, s2, s3, s4]: [i8; 4]| {
        [&[s1], &e[..2 * n], &[s2], &e[2 * n..6 * n], &[s3], &e[6 * n..], &[s4]].concat()
    };
    let pair = Signs { a: inserted(&e, [-1, 1, 1, 1]), b: inserted(&f, [-1, -1, 1, -1]) };
    Promised::new(&pair, Family::Type1, 5 * n + 2, Some(8))
}
