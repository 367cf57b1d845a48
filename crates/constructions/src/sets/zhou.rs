//! Zhou, Yang, Zhou, Anand, Hu and Guan, "New Complementary Sets with Low PAPR Property under Spectral Null
//! Constraints". A spectral null is a zero entry: an unused subcarrier.
//!
//! Two mutually orthogonal complementary sets, joined row by row across any gap, are complementary again.

use super::Paths;
use super::paths::require_at_most;
use crate::boolean::Function;
use crate::error::{Result, require};
use crate::limits::admit_code;
use crate::numbers::power;
use crate::{Code, Entry, Error};

/// Theorem 1 and Corollary 1: for each gap b, the sets i and i + floor(M/2) become one, W_i | 0_b | W_(i+floor(M/2)).
pub fn insert_nulls(seed: &Code, gaps: &[usize]) -> Result<Code> {
    let ([sets, flock, length], rounds) = (seed.shape(), gaps.len());
    require!(rounds >= 1, "give at least one gap");
    require!(sets >= power(2, rounds), "{rounds} gaps need at least 2^{rounds} sets, but the seed has {sets}");
    gaps.iter().try_fold([sets, length], |[sets, length], &gap| {
        let longer = (2 * length).saturating_add(gap);
        admit_code([sets / 2, flock, longer], [seed.alphabet()]).map(|()| [sets / 2, longer])
    })?;
    seed.require_one_length("the seed")?;
    seed.require_complementary("the seed")?;
    let round = |code: Code, &gap: &usize| {
        let (w, half) = (code.sets(), code.sets().len() / 2);
        Code::from_fn(half, flock, |i, j| [&w[i][j][..], &vec![Entry::ZERO; gap], &w[i + half][j]].concat())
    };
    Ok(gaps.iter().try_fold(seed.clone(), round)?.complementary())
}

/// Chen's function g = (q/2) Σ x_π(s) x_π(s+1) + Σ λ_s x_π(s) x_m + Σ μ_s x_s + μ, of length 2^(m-1) + 2^v.
#[derive(Clone, Debug)]
pub struct Chen {
    q: usize,
    path: Paths,
    g: Function,
}

impl Chen {
    /// `path` is the one path π, and its t is v. `lambda` is λ_1..λ_v, and `mu` is μ, μ_1..μ_m.
    pub fn new(q: usize, path: Paths, lambda: &[usize], mu: &[usize]) -> Result<Self> {
        require!(path.paths.len() == 1, "the permutation must be one path");
        require!(path.t >= 1, "Theorem 2 needs v >= 1");
        require_at_most("lambda", lambda, path.t)?;
        require_at_most("mu", mu, path.m + 1)?;
        let linear = path.quadratic(q)?.plus_affine(mu);
        let g = lambda.iter().zip(&path.paths[0]).fold(linear, |sum, (&lambda, &x)| sum.plus(lambda, &[x, path.m]));
        Ok(Self { q, path, g })
    }

    /// Theorem 2: the complementary set G of four rows.
    pub fn set(&self) -> Result<Code> {
        self.sets_of(std::slice::from_ref(&self.g))
    }

    /// Theorem 3: the mutually orthogonal sets G and F.
    pub fn mates(&self) -> Result<Code> {
        self.sets_of(&[self.g.clone(), self.f()?])
    }

    /// Corollary 2: the set F | 0_gap | G, or with `g_first` the order G | 0_gap | F of the paper's tables.
    pub fn with_central_gap(&self, gap: usize, g_first: bool) -> Result<Code> {
        admit_code([1, 4, (2 * self.path.length()).saturating_add(gap)], [Some(self.q)])?;
        let (f, g) = (self.f()?, self.g.clone());
        insert_nulls(&self.sets_of(&if g_first { [g, f] } else { [f, g] })?, &[gap])
    }

    /// The paper prints x_(m-1) for x_π(m-1), which fails unless the two are the same.
    fn f(&self) -> Result<Function> {
        let (Paths { m, t: v, .. }, pi) = (self.path.clone(), &self.path.paths[0]);
        require!(v + 2 <= m, "Theorem 3 needs v <= m - 2 = {}, not {v}", m - 2);
        Ok(self.g.clone().plus_half(&[pi[m - 2]]).plus_half(&[m, pi[v - 1]]))
    }

    fn sets_of(&self, functions: &[Function]) -> Result<Code> {
        admit_code([functions.len(), 4, self.path.length()], [Some(self.q)])?;
        let mut offsets = self.path.row_offsets(self.q)?;
        offsets.reverse();
        let sequence = |set: usize, row| functions[set].plus_chosen(&offsets, row).sequence(self.path.length());
        Ok(Code::from_fn(functions.len(), 4, sequence)?.complementary())
    }
}

/// Corollary 3: how many distinct sequences g there are for 1 <= v <= m - 1.
pub fn codebook_size(q: usize, m: usize, v: usize) -> Result<u128> {
    require!((1..m).contains(&v), "the codebook needs 1 <= v <= m - 1");
    let factors = (1..=v).chain(1..m - v).chain(std::iter::repeat_n(q, m.saturating_add(v).saturating_add(1)));
    let size = factors.take(1 << 12).try_fold(1_u128, |size, factor| size.checked_mul(factor as u128));
    // At v = m - 1 a path and its reverse give the same g.
    let repeats = if v == m - 1 && m > 2 { 2 } else { 1 };
    size.map(|size| size / repeats).ok_or_else(|| Error::TooLarge("the codebook has more than 2^128 words".into()))
}
