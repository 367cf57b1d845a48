//! Kumar, Majhi and Paul, "A Direct Construction of Cross Z-Complementary Sets with Flexible Lengths and Large
//! Zero Correlation Zone".
//!
//! With g the quadratic form of the paths and g' the same in the complemented variables,
//! f = (1 - x_m) g' + x_m g + Σ λ_l x_l + λ_0. The rows add q/2 times x_m and the first variable of each path.

use super::Paths;
use super::paths::require_at_most;
use crate::Code;
use crate::check::Claim;
use crate::error::{Result, require};
use crate::limits::admit_code;

/// Theorem 1: a complementary set of 2^(k+1) rows of length 2^(m-1) + 2^δ, with the cross zone
/// 2^(first(P_k) - 1) + 2^δ. The t of `paths` is δ, and `lambda` is λ_0..λ_(m-1).
pub fn cross_set(q: usize, paths: &Paths, lambda: &[usize]) -> Result<Code> {
    let &Paths { m, t: delta, .. } = paths;
    require!(m >= 3, "Theorem 1 needs m >= 3, not {m}");
    require!(delta <= m - 2, "Theorem 1 needs delta <= m - 2 = {}, not {delta}", m - 2);
    require_at_most("lambda", lambda, m)?;
    let g = paths.quadratic(q)?;
    admit_code([1, paths.flock(), paths.length()], [Some(q)])?;
    let f = (g.clone().complemented().only_where(m, 0) + g.only_where(m, 1)).plus_affine(lambda);
    let offsets = paths.row_offsets(q)?;
    let zone = (1 << (paths.paths[paths.paths.len() - 1][0] - 1)) + (1 << delta);
    let set = Code::from_fn(1, paths.flock(), |_, row| f.plus_chosen(&offsets, row).sequence(paths.length()))?;
    Ok(set.complementary().claiming([Claim::CrossZone(zone)]))
}
