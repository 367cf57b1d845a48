//! How unlikely a class vector is to hold a pair: minus the logarithm of the chance that the terms
//! cancel at every shift, as if the shifts were independent. Costs are integers, so that every
//! machine has the same order.

/// 256 log2(x), rounded down.
const fn logarithm(x: u64) -> u32 {
    let mut digits = x.ilog2();
    let mut mantissa = ((x as u128) << 62) >> digits;
    let mut count = 0;
    while count < 8 {
        mantissa = (mantissa * mantissa) >> 62;
        let bit = (mantissa >> 63) as u32;
        (digits, mantissa, count) = (2 * digits + bit, mantissa >> bit, count + 1);
    }
    digits
}

/// Of n pairs of quads about half are terms, whose signs cancel with a chance that falls as 1/sqrt(n + 1/2).
const COST_OF_PAIRS: [u32; 128] = {
    let (mut table, mut n) = ([0; 128], 0);
    while n < 128 {
        table[n] = logarithm(2 * n as u64 + 1);
        n += 1;
    }
    table
};

/// Exactly n terms cancel as far as they can with the chance C(n, n/2) / 2^n.
const COST_OF_TERMS: [u32; 64] = {
    let (mut table, mut n, mut binomial) = ([0; 64], 1usize, 1u128);
    while n < 64 {
        binomial = binomial * n as u128 / n.div_ceil(2) as u128;
        table[n] = 256 * n as u32 - logarithm(binomial as u64);
        n += 1;
    }
    table
};

/// The number of quads that share their class with the quad `shift` further out.
#[inline(always)]
fn near_pairs(c: u64, quads: usize, shift: usize) -> u32 {
    (!(c ^ c >> shift) & u64::MAX >> (64 - quads) >> shift).count_ones()
}

/// For Z-optimal odd Type-I pairs, over all sides.
#[inline(always)]
pub(super) fn type1_cost(c: u64, quads: usize) -> u32 {
    let (mut cost, reversed) = (0, c.reverse_bits());
    for shift in 1..quads + 2 {
        // Quads k < l are a far pair of the shift k + l + 2.
        let far = !(c ^ reversed >> (63 - (shift + 62) % 64)) & ((1 << ((shift - 1) / 2)) - 1);
        cost += COST_OF_PAIRS[(near_pairs(c, quads, shift) + far.count_ones()) as usize % 128];
    }
    cost
}

/// For optimal odd Type-II pairs. In most of them nearly all sides agree, so the terms are the near pairs.
#[inline(always)]
pub(super) fn type2_cost(c: u64, quads: usize) -> u32 {
    let mut cost = 0;
    for shift in 1..quads {
        cost += COST_OF_TERMS[near_pairs(c, quads, shift) as usize % 64];
    }
    cost
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn costs_are_sums_of_logarithms_over_the_shifts() {
        let mut random = fastrand::Rng::with_seed(1);
        for quads in 2..=62 {
            let c = random.u64(..1 << quads);
            let (mut near, mut far) = (vec![0; 2 * quads + 2], vec![0; 2 * quads + 2]);
            for (k, l) in (0..quads).flat_map(|l| (0..l).map(move |k| (k, l))) {
                near[l - k] += u32::from((c >> k ^ c >> l) & 1 == 0);
                far[k + l + 2] += u32::from((c >> k ^ c >> l) & 1 == 0);
            }
            let of_pairs = |shift: usize| (256.0 * f64::from(2 * (near[shift] + far[shift]) + 1).log2()) as u32;
            assert_eq!(type1_cost(c, quads), (1..quads + 2).map(of_pairs).sum(), "{quads} quads");
            let chance = |n: u32| (1..=n).step_by(2).map(|k| f64::from(k) / f64::from(k + 1)).product::<f64>();
            let of_terms = |&n: &u32| (-256.0 * chance(n).log2()).ceil() as u32;
            assert_eq!(type2_cost(c, quads), near.iter().map(of_terms).sum(), "{quads} quads");
        }
    }
}
