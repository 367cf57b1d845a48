//! Small pieces of arithmetic. Sizes saturate, so that an absurd request meets a limit instead of overflowing.

use crate::error::{Result, require};

pub(crate) fn power(base: usize, exponent: usize) -> usize {
    base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX))
}

pub(crate) fn product(factors: &[usize]) -> usize {
    factors.iter().fold(1, |product, &factor| product.saturating_mul(factor))
}

pub(crate) fn bit(value: usize, place: usize) -> usize {
    value >> place & 1
}

/// In rising order, each as often as it divides.
pub(crate) fn prime_factors(mut number: usize) -> Vec<usize> {
    let (mut factors, mut trial) = (Vec::new(), 2);
    while trial * trial <= number {
        if number.is_multiple_of(trial) {
            factors.push(trial);
            number /= trial;
        } else {
            trial += 1;
        }
    }
    factors.extend((number > 1).then_some(number));
    factors
}

pub(crate) fn is_permutation(values: &[usize], of: std::ops::Range<usize>) -> bool {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    sorted.into_iter().eq(of)
}

pub(crate) fn require_permutation(name: &str, values: &[usize], of: std::ops::Range<usize>) -> Result<()> {
    require!(!of.is_empty() || values.is_empty(), "{name} must be empty, but is {values:?}");
    let (first, last) = (of.start, of.end.saturating_sub(1));
    require!(is_permutation(values, of), "{name} must hold each of {first} to {last} once, not {values:?}");
    Ok(())
}
