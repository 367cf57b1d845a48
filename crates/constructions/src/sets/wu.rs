//! Wu, Chen and Liu, "How to Construct Mutually Orthogonal Complementary Sets with Non-Power-of-Two Lengths?"
//!
//! f is the quadratic form of the paths plus Σ g_l x_l + g_0, on the first 2^(m-1) + 2^t positions. The rows add
//! q/2 times x_m and the first variable of each path. The sets add q/2 times their selectors.

use super::Paths;
use super::paths::require_at_most;
use crate::Code;
use crate::boolean::Function;
use crate::error::{Result, require};
use crate::limits::admit_code;

/// Which selectors tell the sets apart. k' paths lie wholly within the first t variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Selectors {
    /// None: one complementary set.
    Theorem3,
    /// The last variable of each of those k' paths: 2^k' sets.
    Theorem4,
    /// Those, and y if the t-th variable lies inside the last path: 2^k sets.
    Corollary5,
    /// Those of Theorem 4, y whichever path is cut, and x_m if t = m - 1, which gives a complete code.
    All,
}

/// Mutually orthogonal complementary sets of 2^(k+1) rows. `g` is g_0..g_m.
pub fn sets(q: usize, paths: &Paths, g: &[usize], selectors: Selectors) -> Result<Code> {
    require_at_most("g", g, paths.m + 1)?;
    let f = paths.quadratic(q)?.plus_affine(g);
    let (rows, selectors) = (paths.row_offsets(q)?, selector_functions(q, paths, selectors)?);
    let sets = 1 << selectors.len();
    admit_code([sets, paths.flock(), paths.length()], [Some(q)])?;
    let sequence = |set, row| f.plus_chosen(&selectors, set).plus_chosen(&rows, row).sequence(paths.length());
    Ok(Code::from_fn(sets, paths.flock(), sequence)?.complementary())
}

fn selector_functions(q: usize, Paths { m, t, paths }: &Paths, selectors: Selectors) -> Result<Vec<Function>> {
    let (m, t, zero) = (*m, *t, Function::zero(q)?);
    let half = |variable: usize| zero.clone().plus_half(&[variable]);
    let last = |path: &Vec<usize>| half(path[path.len() - 1]);
    let covered = |count: usize| paths[..count].iter().map(Vec::len).sum::<usize>();
    let whole = (1..=paths.len()).take_while(|&count| covered(count) <= t).count();
    let mut functions: Vec<Function> = paths[..whole].iter().map(last).collect();
    // y is the t-th variable where x_m = 1, and the last variable of its path elsewhere.
    let y = (covered(whole) < t)
        .then(|| half(paths.concat()[t - 1]).only_where(m, 1) + last(&paths[whole]).only_where(m, 0));
    match selectors {
        Selectors::Theorem3 => functions.clear(),
        Selectors::Theorem4 => require!(whole >= 1, "Theorem 4 needs t >= |P_1| = {}, not {t}", paths[0].len()),
        Selectors::Corollary5 => {
            let before = covered(paths.len() - 1);
            require!(t > before, "Corollary 5 needs the t-th variable in the last path: t > {before}, not {t}");
            functions.extend(y);
        }
        Selectors::All => functions.extend(y.into_iter().chain((t == m - 1).then(|| half(m)))),
    }
    Ok(functions)
}
