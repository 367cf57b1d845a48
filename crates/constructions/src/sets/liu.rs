//! Liu, Meng and Peng, "New construction of mutually orthogonal complementary sequence sets".
//!
//! The sets are the columns of a paraunitary matrix made of CPU matrices: unimodular, with orthogonal columns.
//! At each chip a set sends a multiple of a column of the last matrix applied, which so fixes the column PMEPR.
//! With [`Matrix::golay_columns`] as that matrix it is at most 2 (Corollary 1).

use zcp_core::pmepr;

use crate::check::Claim;
use crate::error::{Result, require};
use crate::limits::admit_code;
use crate::polynomial::PolynomialMatrix;
use crate::{Code, Matrix};

/// Theorem 1: U diag(1, z, .., z^(m-1)) V, for U of M x m and V of m x p, is p sets of flock M and length m.
pub fn sets(u: &Matrix, v: &Matrix) -> Result<Code> {
    require_cpu(u, "U")?;
    require_cpu(v, "V")?;
    require!(u.width() == v.height(), "U has {} columns, so V needs as many rows, not {}", u.width(), v.height());
    admit_code([v.width(), u.height(), u.width()], [u.alphabet(), v.alphabet()])?;
    ending_with(&PolynomialMatrix::constant(v), u)
}

/// One step of Theorem 2: W diag(1, .., z^(a-1)) G(z^a), for G of flock a and the first a columns of W.
/// The flock becomes the number of rows of W, and the length grows a-fold.
pub fn lengthen(seed: &Code, w: &Matrix) -> Result<Code> {
    let [sets, flock, length] = seed.shape();
    require!(w.width() >= flock, "Theorem 2 needs X >= M: W has {} columns for a flock of {flock}", w.width());
    let w = w.first_columns(flock)?;
    require_cpu(&w, "W")?;
    admit_code([sets, w.height(), flock * length], [seed.alphabet(), w.alphabet()])?;
    require_seed(seed)?;
    ending_with(&PolynomialMatrix::of_columns(seed), &w)
}

/// Theorem 3: Y ⊗ G, for Y of Q x q, has q times the sets and Q times the flock.
pub fn enlarge(seed: &Code, y: &Matrix) -> Result<Code> {
    let [sets, flock, length] = seed.shape();
    require_cpu(y, "Y")?;
    admit_code([sets * y.width(), flock * y.height(), length], [seed.alphabet(), y.alphabet()])?;
    require_seed(seed)?;
    let product = PolynomialMatrix::constant(y).kronecker(&PolynomialMatrix::of_columns(seed), true);
    Ok(product.columns_as_sets()?.complementary())
}

fn ending_with(g: &PolynomialMatrix, last: &Matrix) -> Result<Code> {
    let largest = last.column_values().iter().map(|column| pmepr(column)).fold(0.0, f64::max);
    let bound = Claim::ColumnPmepr((largest * (1.0 - 1e-10)).ceil() as usize);
    Ok(g.interleaving_stage(last).columns_as_sets()?.complementary().claiming([bound]))
}

fn require_cpu(matrix: &Matrix, name: &str) -> Result<()> {
    matrix.require_unimodular(name)?;
    matrix.require_orthogonal_columns(name)
}

fn require_seed(seed: &Code) -> Result<()> {
    seed.require_unimodular("the seed")?;
    seed.require_complementary("the seed")
}
