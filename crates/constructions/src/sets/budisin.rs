//! Budišin, "A Radix-M Construction for Complementary Sets".
//!
//! X(z) = U_0 D_0(z) U_1 ... D_(K-1)(z) U_K, with unitary-like U and diagonal delays D, is paraunitary. Its rows
//! are the sets of a complete complementary code, and the same stages, run as a filter, correlate with a set.

use crate::error::{Result, require};
use crate::limits::{ENTRIES, admit_code, admit_size};
use crate::numbers::{power, product, require_permutation};
use crate::polynomial::PolynomialMatrix;
use crate::{Code, Entry, Matrix};

/// Theorem 4: the closed form for the standard delays. With e_k the digit π(k) of the position in radix M, row s
/// of set r is U_0\[r, e_0\] U_1\[e_0, e_1\] ... U_K\[e_(K-1), s\]. The length is M^K.
pub fn radix_m(matrices: &[Matrix], permutation: &[usize]) -> Result<Code> {
    let generator = Generator::standard(matrices.to_vec(), permutation)?;
    let (m, stages) = (matrices[0].height(), permutation.len());
    let places: Vec<usize> = permutation.iter().map(|&digit| power(m, digit)).collect();
    let e = |position: usize, k: usize| position / places[k] % m;
    let inner = |at| (1..stages).fold(Entry::ONE, |product, k| product * matrices[k].at(e(at, k - 1), e(at, k)));
    let chips: Vec<_> = (0..generator.length()).map(|at| (e(at, 0), inner(at), e(at, stages - 1))).collect();
    let row = |r: usize, s: usize| {
        chips.iter().map(move |&(first, inner, last)| matrices[0].at(r, first) * inner * matrices[stages].at(last, s))
    };
    Ok(Code::from_fn(m, m, row)?.complementary())
}

/// The matrices U_0..U_K and the delays D_0..D_(K-1) of Proposition 1.
#[derive(Clone, Debug)]
pub struct Generator {
    matrices: Vec<Matrix>,
    delays: Vec<Vec<usize>>,
}

impl Generator {
    /// Any delays: one list of M for each stage. They may leave zeros, or add several terms at one position.
    pub fn new(matrices: Vec<Matrix>, delays: Vec<Vec<usize>>) -> Result<Self> {
        let m = order(&matrices, delays.len())?;
        require!(delays.iter().all(|stage| stage.len() == m), "each stage needs M = {m} delays");
        let generator = Self { matrices, delays };
        admit_code([m, m, generator.length()], generator.matrices.iter().map(Matrix::alphabet))?;
        generator.matrices.iter().try_for_each(|matrix| matrix.require_unitary("each matrix", m))?;
        Ok(generator)
    }

    /// The regular delays D_k\[m\] = m d_k.
    pub fn regular(matrices: Vec<Matrix>, steps: &[usize]) -> Result<Self> {
        let m = order(&matrices, steps.len())?;
        Self::new(matrices, steps.iter().map(|&step| (0..m).map(|lane| product(&[lane, step])).collect()).collect())
    }

    /// The standard delays D_k\[m\] = m M^π(k).
    pub fn standard(matrices: Vec<Matrix>, permutation: &[usize]) -> Result<Self> {
        let m = order(&matrices, permutation.len())?;
        require_permutation("the permutation", permutation, 0..permutation.len())?;
        Self::regular(matrices, &permutation.iter().map(|&digit| power(m, digit)).collect::<Vec<_>>())
    }

    /// The generator whose sets are the columns of X(z).
    pub fn transposed(&self) -> Self {
        let matrices = self.matrices.iter().rev().map(Matrix::transposed).collect();
        Self { matrices, delays: self.delays.iter().rev().cloned().collect() }
    }

    /// Proposition 1: the rows of X(z), by multiplying it out.
    pub fn code(&self) -> Result<Code> {
        let last = PolynomialMatrix::constant(&self.matrices[self.delays.len()]);
        let x = self.matrices.iter().zip(&self.delays).rev().fold(last, |x, (u, delays)| x.stage(u, delays, 1));
        Ok(x.rows_as_sets()?.complementary())
    }

    /// Eq. 28, the fast correlator: the correlations of `signal` with all M rows of a set, at the shifts from
    /// 1 - L on, for K + 1 matrix products to a sample.
    pub fn correlate(&self, set: usize, signal: &[Entry]) -> Result<Vec<Vec<Entry>>> {
        let m = self.matrices[0].height();
        require!(set < m, "the set must be below M = {m}, not {set}");
        require!(!signal.is_empty(), "the signal is empty");
        admit_size("the number of outputs", product(&[m, signal.len() + self.length() - 1]), ENTRIES)?;
        let fed = |u: &Entry| signal.iter().map(|&sample| u.conj() * sample).collect();
        let mut lanes: Vec<Vec<Entry>> = self.matrices[0].rows()[set].iter().map(fed).collect();
        for (delays, u) in self.delays.iter().zip(&self.matrices[1..]) {
            let longest = longest(delays);
            let mixed = |output: usize| {
                let mut sum = vec![Entry::ZERO; lanes[0].len() + longest];
                for (input, lane) in lanes.iter().enumerate() {
                    let weight = u.at(input, output).conj();
                    sum[longest - delays[input]..].iter_mut().zip(lane).for_each(|(sum, &x)| *sum = *sum + weight * x);
                }
                sum
            };
            lanes = (0..m).map(mixed).collect();
        }
        Ok(lanes)
    }

    fn length(&self) -> usize {
        self.delays.iter().fold(1, |length, stage| length.saturating_add(longest(stage)))
    }
}

fn longest(delays: &[usize]) -> usize {
    delays.iter().copied().max().unwrap_or(0)
}

fn order(matrices: &[Matrix], stages: usize) -> Result<usize> {
    require!(stages >= 1, "the generator needs K >= 1 stages");
    admit_size("the number of stages", stages, 64)?;
    require!(matrices.len() == stages + 1, "{stages} stages need {} matrices, not {}", stages + 1, matrices.len());
    require!(matrices[0].height() >= 2, "the matrices need an order M >= 2");
    Ok(matrices[0].height())
}
