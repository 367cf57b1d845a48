//! A seeded order without repeats, in constant memory.

use crate::word_pair::low_bits;

/// A permutation of 0..count. Each round (xor, odd multiple, xor-shift) is a bijection on words of
/// as many bits as the count needs; a result past the count goes round again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shuffle {
    count: u128,
    bits: usize,
    keys: [u128; 3],
}

impl Shuffle {
    pub(super) fn new(count: u128, seed: u64) -> Self {
        let bits = 128 - count.saturating_sub(1).leading_zeros() as usize;
        let mut random = fastrand::Rng::with_seed(seed);
        Self { count, bits, keys: std::array::from_fn(|_| random.u128(..)) }
    }

    #[inline(always)]
    pub(super) fn at(&self, position: u128) -> u128 {
        let mut word = position;
        loop {
            for key in self.keys {
                word = (word ^ key).wrapping_mul(0x9E37_79B9_7F4A_7C15) & low_bits(self.bits);
                word ^= word >> (self.bits / 2 + 1);
            }
            if word < self.count {
                return word;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_seed_gives_its_own_permutation() {
        for count in (1..70).chain([1000, 1024, 1025]) {
            let order = |seed| (0..count).map(|position| Shuffle::new(count, seed).at(position)).collect::<Vec<_>>();
            let mut sorted = order(1);
            sorted.sort_unstable();
            assert!(sorted.into_iter().eq(0..count));
            assert!(count < 10 || order(1) != order(2));
        }
    }
}
