//! Lowe and Huang, "Low-complexity generation of scalable complete complementary sets of sequences".
//!
//! Row i of matrix k, of order N = 2^n, is the Rudin-Shapiro sequence times the Walsh function numbered i xor k.
//! Its top-left quarter is a matrix of order N/2. Read column by column, it is a sequence c_k of N² chips.

use crate::check::Claim;
use crate::error::{Result, require};
use crate::limits::{CHECK_STEPS, ENTRIES, admit_code, admit_size};
use crate::numbers::{bit, power, product};
use crate::{Code, Entry};

/// Eq. 4: H_k(i, j).
fn entry(k: usize, i: usize, j: usize) -> Entry {
    Entry::root(((j >> 1 ^ i ^ k) & j).count_ones() as usize, 2)
}

fn order(n: usize) -> Result<usize> {
    require!(n >= 1, "the order 2^n needs n >= 1");
    admit_size("the number of entries, 2^(3n)", power(8, n), ENTRIES)?;
    Ok(1 << n)
}

/// The (N, N, N) complete code whose set k is the rows of H_k. Each row is a Golay sequence.
pub fn code(n: usize) -> Result<Code> {
    let order = order(n)?;
    admit_code([order; 3], [])?;
    let code = Code::from_fn(order, order, |k, i| (0..order).map(move |j| entry(k, i, j)))?;
    Ok(code.claiming([Claim::Complementary, Claim::RowPmepr(2)]))
}

/// The N sequences c_k(i + N j) = H_k(i, j), whose correlations vanish at the multiples of N.
pub fn long_sequences(n: usize) -> Result<Code> {
    let order = order(n)?;
    admit_code([order, 1, order * order], [])?;
    let code = Code::from_fn(order, 1, |k, _| (0..order * order).map(move |t| entry(k, t % order, t / order)))?;
    Ok(code.claiming([Claim::ShiftOrthogonal(order)]))
}

/// d_k(t) for each t below N²: whether the adder that joins the block starting at t to the one before subtracts.
pub fn adder_signs(n: usize, k: usize) -> Result<Vec<bool>> {
    let order = order(n)?;
    require!(k < order, "the sequence number k must be below N = {order}, not {k}");
    let subtracts = |t: usize| match t.trailing_zeros() as usize {
        _ if t == 0 => false,
        l if l < n => bit(t, l + n) == 1,
        l => bit(t, l + 1) != bit(k, l - n),
    };
    Ok((0..order * order).map(subtracts).collect())
}

/// The adder-tree correlator: the correlation of `signal` with c_k at the shifts from 1 - N² on, with no product.
pub fn correlate(n: usize, k: usize, signal: &[Entry]) -> Result<Vec<Entry>> {
    let subtracts = adder_signs(n, k)?;
    let length = subtracts.len();
    require!(!signal.is_empty(), "the signal is empty");
    admit_size("the number of additions", product(&[length, signal.len() + length]), CHECK_STEPS / 8)?;
    let padding = vec![Entry::ZERO; length - 1];
    let samples: Vec<_> = [&padding[..], signal, &padding].concat().into_iter().map(Entry::value).collect();
    let root = |window: &[_]| {
        let mut blocks = window.to_vec();
        for size in (0..2 * n).map(|level| 1 << level) {
            for t in (size..length).step_by(2 * size) {
                let block: num_complex::Complex64 = blocks[t];
                blocks[t - size] += if subtracts[t] { -block } else { block };
            }
        }
        Entry::complex(blocks[0])
    };
    Ok(samples.windows(length).map(root).collect())
}
