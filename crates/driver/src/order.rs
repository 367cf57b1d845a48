//! The order in which units are visited: a bijection from positions to units.
//!
//! Neighbouring units cost about the same, so a search visits unit (p + 1) s mod U at position p, where the
//! stride s is prime to U and near U / φ. By the three-distance theorem any run of consecutive positions is then
//! spread evenly over the units. A shard is such a run, and so is the work done in the first second.
//!
//! Checkpoints store positions, so this order is part of their format.

use crate::Shard;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Order {
    units: u128,
    stride: u128,
    /// A position, and the unit that it stands for.
    origin: (u128, u128),
}

impl Order {
    pub(crate) fn scrambled(units: u128) -> Self {
        // 2^64 / φ.
        const GOLDEN: u128 = 0x9E37_79B9_7F4A_7C15;
        let units = units.max(1);
        let near = (units >> 64) * GOLDEN + ((u128::from(units as u64) * GOLDEN) >> 64);
        let stride = (near..units).find(|&stride| gcd(stride, units) == 1).unwrap_or(1);
        Self { units, stride, origin: (0, stride) }
    }

    /// Shard I of K takes the units I, I + K, I + 2K and so on: a hunt puts the promising ones first.
    pub(crate) fn natural(units: u128, shard: Shard) -> Self {
        let origin = (shard.share(units).start, shard.index.into());
        Self { units: units.max(shard.count.into()), stride: u128::from(shard.count), origin }
    }

    /// The units at this position and the following ones.
    pub(crate) fn units_from(self, position: u128) -> impl Iterator<Item = u128> {
        let first = self.sum(self.origin.1, self.strides(position - self.origin.0));
        std::iter::successors(Some(first), move |&unit| Some(self.sum(unit, self.stride)))
    }

    fn sum(self, x: u128, y: u128) -> u128 {
        if x >= self.units - y { x - (self.units - y) } else { x + y }
    }

    /// `count` strides, by doubling, as the product need not fit in 128 bits.
    fn strides(self, count: u128) -> u128 {
        (0..128 - count.leading_zeros()).rev().fold(0, |total, bit| {
            let doubled = self.sum(total, total);
            if count >> bit & 1 == 1 { self.sum(doubled, self.stride) } else { doubled }
        })
    }
}

fn gcd(x: u128, y: u128) -> u128 {
    if y == 0 { x } else { gcd(y, x % y) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shards_visit_every_unit_once_in_both_orders() {
        for (units, count) in (0..200).chain([2310, 4096]).flat_map(|units| [1, 2, 7, 16].map(|count| (units, count))) {
            for is_natural in [false, true] {
                let of_shard = |shard: Shard| {
                    let order = if is_natural { Order::natural(units, shard) } else { Order::scrambled(units) };
                    shard.share(units).flat_map(move |position| order.units_from(position).next())
                };
                let mut visited: Vec<u128> = Shard::all(count).flat_map(of_shard).collect();
                visited.sort();
                assert!(visited.into_iter().eq(0..units), "{units} units in {count} shards");
            }
        }
    }

    #[test]
    fn jumping_agrees_with_stepping_at_any_size() {
        for units in [1000, (1 << 64) + 5, 3 << 100, u128::MAX] {
            let (order, start) = (Order::scrambled(units), units - units / 3);
            assert_eq!(order.units_from(start).nth(77), order.units_from(start + 77).next());
            // Only a stride that wraps correctly ends on unit 0.
            assert_eq!(order.units_from(units - 1).next(), Some(0));
        }
    }

    #[test]
    fn the_order_is_the_one_that_checkpoints_rely_on() {
        assert!(Order::scrambled(1024).units_from(0).take(4).eq([633, 242, 875, 484]));
    }
}
