//! Wang, Ma and Gong, "New Construction of Complementary Sequence (or Array) Sets and Complete Complementary
//! Codes (I)".
//!
//! With e_k the digit π(k) of the position in radix N, and h_0..h_m the phases of Butson matrices,
//! f_(i,j) = h_0\[i, e_0\] + Σ h_k\[e_(k-1), e_k\] + h_m\[e_(m-1), j\] + Σ g_k(y_k). The tables g_k are free.

use num_complex::Complex64;

use super::budisin::radix_m;
use crate::error::{Result, require};
use crate::limits::{admit_alphabet, admit_code, admit_size};
use crate::numbers::power;
use crate::{Code, Entry, Error, Matrix};

/// Theorems 2 to 8: the (N, N, N^m) complete code whose set i holds the f_(i,j), over the q-th roots of unity.
/// `tables[k][y]` is g_k(y), for digit k of the position.
pub fn code(q: usize, matrices: &[Matrix], permutation: &[usize], tables: &[Vec<usize>]) -> Result<Code> {
    let (n, m) = (matrices.first().map_or(0, Matrix::height), permutation.len());
    admit_alphabet(q)?;
    admit_code([n, n, power(n, m)], [Some(q)])?;
    let is_phase_matrix = |h: &Matrix| h.rows().iter().flatten().all(|entry| entry.exponent(q).is_some());
    require!(
        matrices.iter().all(is_phase_matrix),
        "the entries of each matrix must be roots of unity of order q = {q}"
    );
    require!(tables.len() <= m && tables.iter().all(|g| g.len() <= n), "there are m = {m} tables of N = {n} values");
    let base = radix_m(matrices, permutation)?;
    let g = |at: usize| {
        let value = |(k, table): (usize, &Vec<usize>)| table.get(at / power(n, k) % n).map_or(0, |value| value % q);
        Entry::root(tables.iter().enumerate().map(value).sum(), q)
    };
    let offsets: Vec<Entry> = (0..base.length()).map(g).collect();
    Ok(Code::from_fn(n, n, |i, j| base.sets()[i][j].iter().zip(&offsets).map(|(&x, &g)| x * g))?.complementary())
}

/// S_Q(q, N): every Butson matrix over the q-th roots of unity whose first row and column are 1, in the
/// lexicographic order of the exponents. N is at most 6, and q^(N-1) at most 4096.
pub fn phase_matrices(q: usize, n: usize) -> Result<Vec<Matrix>> {
    admit_alphabet(q)?;
    require!(n >= 2, "the order must be N >= 2, not {n}");
    admit_size("the order N of a listed phase matrix", n, 6)?;
    admit_size("the number of rows to try, q^(N-1)", power(q, n - 1), 4096)?;
    let row = |number: usize| (0..n).rev().map(|place| Entry::root(number / power(q, place), q)).collect();
    let rows: Vec<Vec<Entry>> = (0..power(q, n - 1)).map(row).collect();
    let mut found = Vec::new();
    extend(&mut vec![&rows[0]], &rows.iter().collect::<Vec<_>>(), &mut found);
    found.into_iter().map(Matrix::new).collect()
}

/// `candidates` are orthogonal to all of `chosen` but its last row.
fn extend<'a>(chosen: &mut Vec<&'a Vec<Entry>>, candidates: &[&'a Vec<Entry>], found: &mut Vec<Vec<Vec<Entry>>>) {
    let last = chosen[chosen.len() - 1];
    if chosen.len() == last.len() {
        return found.push(chosen.iter().map(|&row| row.clone()).collect());
    }
    let dot = |row: &[Entry]| row.iter().zip(last).map(|(&x, y)| (x * y.conj()).value()).sum::<Complex64>();
    let candidates: Vec<_> = candidates.iter().copied().filter(|row| dot(row).norm() < 1e-9).collect();
    for &row in &candidates {
        chosen.push(row);
        extend(chosen, &candidates, found);
        chosen.pop();
    }
}

/// Theorem 6: the number of distinct sequences f, (m! / 2) |S_Q|^(m-1) q^(m(N-1)+1), or q^N for m = 1.
pub fn sequence_count(q: usize, n: usize, m: usize) -> Result<u128> {
    require!(m >= 1, "the number of digits must be m >= 1");
    let matrices = phase_matrices(q, n)?.len();
    admit_size("the number of digits", m, 128)?;
    let cosets = (3..=m).chain(std::iter::repeat_n(matrices, m - 1));
    let mut factors = cosets.chain(std::iter::repeat_n(q, m * (n - 1) + 1));
    let count = factors.try_fold(1_u128, |count, factor| count.checked_mul(factor as u128));
    count.ok_or_else(|| Error::TooLarge("there are more than 2^128 sequences".into()))
}
