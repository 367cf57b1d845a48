//! The Gray-code walk of one group of sequences, with the weight and the key of each.
//!
//! The map's key stands for (rho(1), ..., rho((N-1)/2)): it is the sum of those numbers, each times a
//! fixed random word, modulo 2^64. So the keys of a and b cancel if their correlations do. A key is
//! a polynomial of degree two in the bits of g, and a step updates it without correlating anew.

use crate::gray;
use crate::search::cells::scramble;
use crate::word_pair::correlation;

/// The first bits of g are tabulated, and the Gray code counts the others.
const TABULATED_BITS: usize = 6;

/// The sequences that come from `first` by any of the `flips`. The bits of g say which are made.
pub(super) struct Group {
    pub(super) length: usize,
    pub(super) first: u128,
    pub(super) flips: Vec<u128>,
}

impl Group {
    #[inline(always)]
    pub(super) fn sequence(&self, g: u32) -> u128 {
        let made = self.flips.iter().enumerate().filter(|(bit, _)| g >> bit & 1 == 1);
        made.fold(self.first, |sequence, (_, flip)| sequence ^ flip)
    }

    /// The definition of the key.
    #[inline(always)]
    pub(super) fn key(&self, sequence: u128) -> u64 {
        let mut key = 0u64;
        for shift in 1..=self.length / 2 {
            let rho = correlation(sequence, sequence, self.length, shift);
            key = key.wrapping_add((scramble(shift as u128) as u64).wrapping_mul(rho as u64));
        }
        key
    }

    /// Calls `visit` with g, the weight and the key of each sequence, and returns the sum of the keys.
    #[inline(always)]
    pub(super) fn walk(&self, mut visit: impl FnMut(u32, usize, u64)) -> u64 {
        let (bits, tabulated) = (self.flips.len(), self.flips.len().min(TABULATED_BITS));
        let (mut g, mut weight, mut key) = (0, self.first.count_ones() as i32, self.key(self.first));
        // What setting each bit of g adds to the weight and to the key, and two bits add to the key besides.
        let (mut weight_steps, mut key_steps, mut joint_steps) = ([0; 32], [0; 32], [[0; 32]; 32]);
        for (i, &flip) in self.flips.iter().enumerate() {
            let (flipped, flipped_key) = (self.first ^ flip, self.key(self.first ^ flip));
            weight_steps[i] = flipped.count_ones() as i32 - weight;
            key_steps[i] = flipped_key.wrapping_sub(key);
            for j in 0..i {
                let joint = self.key(flipped ^ self.flips[j]).wrapping_sub(flipped_key).wrapping_sub(key_steps[j]);
                (joint_steps[i][j], joint_steps[j][i]) = (joint, joint);
            }
        }
        let (mut low_weights, mut low_joints) = ([0; 1 << TABULATED_BITS], [0u64; 1 << TABULATED_BITS]);
        for low in 1..1usize << tabulated {
            let (bit, rest) = (low.trailing_zeros() as usize, low & (low - 1));
            let with_rest = (0..tabulated).filter(|other| rest >> other & 1 == 1).map(|other| joint_steps[bit][other]);
            low_joints[low] = with_rest.fold(low_joints[rest], u64::wrapping_add);
            low_weights[low] = low_weights[rest] + weight_steps[bit];
        }

        let (mut keys, mut total) = ([0; 1 << TABULATED_BITS], 0u64);
        let mut counter = gray::flips(bits - tabulated);
        loop {
            keys[0] = key;
            for (bit, &step) in key_steps[..tabulated].iter().enumerate() {
                let (without, with) = keys.split_at_mut(1 << bit);
                with.iter_mut().zip(without).for_each(|(with, without)| *with = without.wrapping_add(step));
            }
            for low in 0..1 << tabulated {
                let key = keys[low].wrapping_add(low_joints[low]);
                total = total.wrapping_add(key);
                visit(g | low as u32, (weight + low_weights[low]) as usize, key);
            }
            let Some(bit) = counter.next().map(|bit| bit + tabulated) else { return total };
            g ^= 1 << bit;
            let sign: i32 = if g >> bit & 1 == 1 { 1 } else { -1 };
            weight += sign * weight_steps[bit];
            key = key.wrapping_add(key_steps[bit].wrapping_mul(sign as u64));
            for (step, joint) in key_steps[..bits].iter_mut().zip(joint_steps[bit]) {
                *step = step.wrapping_add(joint.wrapping_mul(sign as u64));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn updates_agree_with_the_definitions() {
        let mut random = fastrand::Rng::with_seed(2);
        for (length, bits) in [(5, 0), (9, 3), (31, 9), (127, 10)] {
            let flips = (1..=bits).map(|k| 1 << k | 1 << (length - 1 - k)).collect();
            let group = Group { length, first: random.u128(..1 << length), flips };
            let mut visited = Vec::new();
            group.walk(|g, weight, key| visited.push((g, weight, key)));
            visited.sort_unstable();
            let plainly = |g| (g, group.sequence(g).count_ones() as usize, group.key(group.sequence(g)));
            assert_eq!(visited, (0..1 << bits).map(plainly).collect::<Vec<_>>());
        }
    }
}
