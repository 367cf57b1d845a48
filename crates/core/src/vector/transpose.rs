//! Transposition of bit matrices, which turns a list of words into lanes and back.

use std::ops::{BitAnd, BitOr, BitXor, Not};

/// One or more 64-bit words, each treated alike.
pub(crate) trait Words:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    /// Every word set to `word`.
    fn splat(word: u64) -> Self;

    fn shift_up(self, bits: usize) -> Self;

    fn shift_down(self, bits: usize) -> Self;
}

impl Words for u64 {
    #[inline(always)]
    fn splat(word: u64) -> Self {
        word
    }

    #[inline(always)]
    fn shift_up(self, bits: usize) -> Self {
        self << bits
    }

    #[inline(always)]
    fn shift_down(self, bits: usize) -> Self {
        self >> bits
    }
}

/// Cuts each row into fields of `N` bits (16 or 64), and exchanges bit `j` of row `i` with bit `i`
/// of row `j` within every field.
#[inline(always)]
pub(crate) fn transpose<W: Words, const N: usize>(rows: &mut [W; N]) {
    exchange::<W, N, 1>(rows);
    exchange::<W, N, 2>(rows);
    exchange::<W, N, 4>(rows);
    exchange::<W, N, 8>(rows);
    if N == 64 {
        exchange::<W, N, 16>(rows);
        exchange::<W, N, 32>(rows);
    }
}

/// Exchanges the two off-diagonal blocks of each square of side `2 * SIDE`.
#[inline(always)]
fn exchange<W: Words, const N: usize, const SIDE: usize>(rows: &mut [W; N]) {
    let low = W::splat(u64::MAX / ((1 << SIDE) + 1));
    for pair in 0..N / 2 {
        let upper = pair / SIDE * 2 * SIDE + pair % SIDE;
        let (x, y) = (rows[upper], rows[upper + SIDE]);
        rows[upper] = (x & low) | (y.shift_up(SIDE) & !low);
        rows[upper + SIDE] = (x.shift_down(SIDE) & low) | (y & !low);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check<const N: usize>() {
        let mut random = fastrand::Rng::with_seed(2);
        let before: [u64; N] = std::array::from_fn(|_| random.u64(..));
        let mut after = before;
        transpose(&mut after);
        for (row, word) in after.iter().enumerate() {
            for bit in 0..64 {
                assert_eq!(word >> bit & 1, before[bit % N] >> (bit / N * N + row) & 1);
            }
        }
    }

    #[test]
    fn every_bit_goes_to_its_mirror_place() {
        check::<16>();
        check::<64>();
    }
}
