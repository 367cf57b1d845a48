//! Das, Parampalli, Majhi and Liu, "New Optimal Z-Complementary Code Sets from Matrices of Polynomials".
//!
//! A (K, Z) Z-complementary code set is K sets whose sidelobes vanish for |t| < Z. They are the columns of an
//! M x K "Z-paraunitary" matrix of polynomials.

use crate::check::Claim;
use crate::error::{Result, require};
use crate::limits::admit_code;
use crate::numbers::{power, product, require_permutation};
use crate::polynomial::PolynomialMatrix;
use crate::{Code, Entry, Matrix};

/// How the sequences of two factors share the positions of their product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Entry by entry: case I of Theorem 1.
    Interleaved,
    /// Block by block: case II of Theorem 1.
    Concatenated,
}

/// Lemma 1: an (M, M, P^N) complete code from a Butson matrix of order M and N of order P, where P divides M.
///
/// Step n puts the rows in the order `row_orders[n]`, if there is one, delays row i by (i mod P) P^π(n), and
/// multiplies each block of P rows by `steps[n]`.
pub fn seed_code(first: &Matrix, steps: &[Matrix], permutation: &[usize], row_orders: &[Vec<usize>]) -> Result<Code> {
    let (m, p) = (first.height(), steps.first().map_or(first.height(), Matrix::height));
    first.require_butson("the first matrix", m)?;
    require!(p >= 2 && m % p == 0, "Lemma 1 needs P >= 2 that divides M = {m}, not P = {p}");
    admit_code([m, m, power(p, steps.len())], steps.iter().chain([first]).map(Matrix::alphabet))?;
    require_permutation("the permutation", permutation, 0..steps.len())?;
    require!(row_orders.len() <= steps.len(), "there are {} row orders for {} steps", row_orders.len(), steps.len());
    let mut g = PolynomialMatrix::constant(first);
    for (n, a) in steps.iter().enumerate() {
        a.require_butson("each step's matrix", p)?;
        if let Some(order) = row_orders.get(n) {
            require_permutation("a row order", order, 0..m)?;
            g = g.with_rows(order);
        }
        let blocks = Matrix::from_fn(m, |i, j| if i / p == j / p { a.at(i % p, j % p) } else { Entry::ZERO })?;
        g = g.stage(&blocks, &(0..m).map(|i| i % p * power(p, permutation[n])).collect::<Vec<_>>(), 1);
    }
    Ok(g.columns_as_sets()?.complementary())
}

/// Theorem 1: K sets of flock M and length K L0 L1, from complete codes A (size K, length L0) and B (size M,
/// length L1), where M divides K. The zone is M, or (M - 1) L0 + 1 if concatenated. K = M gives a complete code.
pub fn code_set(a: &Code, b: &Code, layout: Layout) -> Result<Code> {
    let ([k, _, l0], [m, _, l1]) = (a.shape(), b.shape());
    require!(k % m == 0, "Theorem 1 needs the size of B, {m}, to divide that of A, {k}");
    let length = product(&[k, l0, l1]);
    admit_code([k, m, length], [a.alphabet(), b.alphabet()])?;
    for (code, name) in [(a, "A"), (b, "B")] {
        code.require_unimodular(name)?;
        code.require_complete(name)?;
    }
    let entry = move |set: usize, row: usize, position: usize| {
        let within = position % (k * l0);
        let (lane, chip) = match layout {
            Layout::Interleaved => (within % k, within / k),
            Layout::Concatenated => (within / l0, within % l0),
        };
        b.sets()[lane % m][row][position / (k * l0)] * a.sets()[set][lane][chip]
    };
    let code = Code::from_fn(k, m, |set, row| (0..length).map(move |position| entry(set, row, position)))?;
    let zone = if layout == Layout::Interleaved { m } else { (m - 1) * l0 + 1 };
    Ok(with_zone(code, if k == m { length } else { zone }))
}

/// Corollary 2: K sets of flock M, length K and zone M, from Butson matrices of those orders.
/// Each of the `widenings` then applies [`widen`] with the smaller matrix, which keeps K = M L / Z.
pub fn optimal_code_set(u_m: &Matrix, u_k: &Matrix, widenings: usize) -> Result<Code> {
    let (m, k) = (u_m.height(), u_k.height());
    u_m.require_butson("U_M", m)?;
    u_k.require_butson("U_K", k)?;
    require!(m >= 2 && k % m == 0, "Corollary 2 needs M >= 2 that divides K, not M = {m} and K = {k}");
    admit_code([k, m, product(&[k, power(m, widenings)])], [u_m.alphabet(), u_k.alphabet()])?;
    let seed = Code::from_fn(k, m, |set, row| (0..k).map(move |at| u_m.at(row, at % m) * u_k.at(at, set)))?;
    let g = (0..widenings).fold(PolynomialMatrix::of_columns(&seed), |g, _| g.interleaving_stage(u_m));
    Ok(with_zone(g.columns_as_sets()?, power(m, widenings + 1)))
}

/// Theorem 2: U diag(1, .., z^(M-1)) G(z^M) has M times the length and the zone of G.
pub fn widen(seed: &Code, u: &Matrix) -> Result<Code> {
    let [sets, m, length] = seed.shape();
    u.require_butson("U", m)?;
    admit_code([sets, m, m * length], [seed.alphabet(), u.alphabet()])?;
    let zone = seed_zone(seed)?;
    Ok(with_zone(PolynomialMatrix::of_columns(seed).interleaving_stage(u).columns_as_sets()?, m * zone))
}

/// Property 3, in the forms that stay unimodular, with Y a complete code of size N and length L2.
/// Interleaved is G(z^L2) ⊗ Y(z), of zone Z L2; concatenated is G(z) ⊗ Y(z^L), of zone Z.
pub fn kronecker(seed: &Code, y: &Code, layout: Layout) -> Result<Code> {
    let ([sets, flock, length], [n, _, l2]) = (seed.shape(), y.shape());
    admit_code([sets * n, flock * n, length * l2], [seed.alphabet(), y.alphabet()])?;
    y.require_unimodular("Y")?;
    y.require_complete("Y")?;
    let (zone, interleaved) = (seed_zone(seed)?, layout == Layout::Interleaved);
    let g = PolynomialMatrix::of_columns(seed).kronecker(&PolynomialMatrix::of_columns(y), interleaved);
    Ok(with_zone(g.columns_as_sets()?, if interleaved || zone == length { zone * l2 } else { zone }))
}

fn seed_zone(seed: &Code) -> Result<usize> {
    seed.require_unimodular("the seed")?;
    let zone = seed.zone();
    require!(zone >= 1, "the seed must be a Z-complementary code set, but two of its sets correlate at shift 0");
    Ok(zone)
}

fn with_zone(code: Code, zone: usize) -> Code {
    if zone == code.length() { code.complementary() } else { code.claiming([Claim::Zone(zone)]) }
}
