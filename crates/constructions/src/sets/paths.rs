//! What the Boolean constructions of length 2^(m-1) + 2^t share: paths through the variables x_1..x_(m-1).

use crate::boolean::Function;
use crate::error::{Result, require};
use crate::limits::{ENTRIES, admit_size};
use crate::numbers::{is_permutation, power, require_permutation};

/// Ordered lists P_1..P_k that together hold each of 1..m-1 once, and begin with 1..t in some order.
#[derive(Clone, Debug)]
pub struct Paths {
    pub(super) m: usize,
    pub(super) t: usize,
    pub(super) paths: Vec<Vec<usize>>,
}

impl Paths {
    /// Refuses paths that break the conditions above.
    pub fn new(m: usize, t: usize, paths: Vec<Vec<usize>>) -> Result<Self> {
        require_sizes(m, t)?;
        require!(paths.iter().all(|path| !path.is_empty()), "no path may be empty");
        let joined = paths.concat();
        require_permutation("the paths together", &joined, 1..m)?;
        let prefix = &joined[..t];
        require!(
            is_permutation(prefix, 1..t + 1),
            "prefix condition: the paths must begin with 1 to {t}, not {prefix:?}"
        );
        Ok(Self { m, t, paths })
    }

    /// The variables 1..m-1 in rising order, with a new path after each variable in `cuts`.
    pub fn rising(m: usize, t: usize, cuts: impl Fn(usize) -> bool) -> Result<Self> {
        require_sizes(m, t)?;
        let variables: Vec<usize> = (1..m).collect();
        Self::new(m, t, variables.split_inclusive(|&variable| cuts(variable)).map(<[usize]>::to_vec).collect())
    }

    pub(super) fn length(&self) -> usize {
        (1 << (self.m - 1)) + (1 << self.t)
    }

    /// 2^(k+1).
    pub(super) fn flock(&self) -> usize {
        2 << self.paths.len()
    }

    /// q/2 times the products of neighbours within each path.
    pub(super) fn quadratic(&self, q: usize) -> Result<Function> {
        Ok(self.paths.iter().fold(Function::zero(q)?, |sum, path| sum.plus_path(path)))
    }

    /// What the bits of a row's number add: q/2 times the first variable of each path, and then x_m.
    pub(super) fn row_offsets(&self, q: usize) -> Result<Vec<Function>> {
        let zero = Function::zero(q)?;
        Ok(self.paths.iter().map(|path| path[0]).chain([self.m]).map(|x| zero.clone().plus_half(&[x])).collect())
    }
}

fn require_sizes(m: usize, t: usize) -> Result<()> {
    require!(m >= 2, "the number of variables must be m >= 2, not {m}");
    admit_size("the length 2^(m-1)", power(2, m - 1), ENTRIES)?;
    require!(t < m, "the exponent of the shorter part must be at most m - 1 = {}, not {t}", m - 1);
    Ok(())
}

pub(super) fn require_at_most(name: &str, coefficients: &[usize], count: usize) -> Result<()> {
    require!(coefficients.len() <= count, "{name} has {count} coefficients, not {}", coefficients.len());
    Ok(())
}
