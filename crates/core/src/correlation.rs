//! Aperiodic correlation: rho(x, y; t) is the sum of x[i] y[i + t].

use crate::Sequence;

/// rho(x, y; t) for t = 0..N, by xor and popcount.
pub(crate) fn correlate(x: &Sequence, y: &Sequence) -> Vec<i64> {
    let length = x.len();
    let (x, y) = (x.words(), y.words());
    let at_shift = |shift: usize| {
        let overlap = length - shift;
        let differing = (0..overlap.div_ceil(64)).map(|word| {
            let low = word + shift / 64;
            let window = u128::from(y[low]) | u128::from(y.get(low + 1).copied().unwrap_or(0)) << 64;
            let unused = (64 * (word + 1)).saturating_sub(overlap);
            i64::from(((x[word] ^ (window >> (shift % 64)) as u64) << unused).count_ones())
        });
        overlap as i64 - 2 * differing.sum::<i64>()
    };
    (0..length).map(at_shift).collect()
}

/// The definition, entry by entry. It shares nothing with the fast paths that it checks.
pub(crate) fn correlate_plainly(x: &Sequence, y: &Sequence) -> Vec<i64> {
    let (x, y): (Vec<i8>, Vec<i8>) = (x.signs().collect(), y.signs().collect());
    let at_shift = |shift: usize| x.iter().zip(&y[shift..]).map(|(p, q)| i64::from(p * q)).sum();
    (0..x.len()).map(at_shift).collect()
}
