//! All the figures of a short pair in one pass over its shifts, for searches that have billions of hits.

use crate::vector::{Kernel, Vector};
use crate::word_pair::correlation;
use crate::{Backend, Family, Merit, WordPair};

impl WordPair {
    /// The same as [`Self::zone`], [`Self::peak`] and [`Self::merit`], with the back end's bit-counting instruction.
    pub fn measure(self, family: Family, backend: Backend) -> (usize, usize, Merit) {
        backend.run(Measure(self, family))
    }
}

struct Measure(WordPair, Family);

impl Kernel for Measure {
    type Output = (usize, usize, Merit);

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let Self(pair @ WordPair { a, b, length }, family) = self;
        let (mut aa, mut bb, mut ab, mut peak) = (0, 0, 0, 0);
        // The first and the last shift at which S(t) is not 0.
        let (mut first, mut last) = (length as i32, 0);
        let mut note = |shift: i32, x: i32, y: i32| {
            (aa, bb, ab, peak) = (aa + x * x, bb + y * y, ab + x * y, peak.max((x + y).abs()));
            first = first.min(if x + y == 0 { i32::MAX } else { shift });
            last = last.max(if x + y == 0 { 0 } else { shift });
        };
        if length <= 64 {
            for shift in 1..length as i32 {
                let overlap = length as i32 - shift;
                let rho = |word: u64| overlap - 2 * ((word >> shift ^ word) << (64 - overlap)).count_ones() as i32;
                note(shift, rho(a as u64), rho(b as u64));
            }
        } else {
            for shift in 1..length {
                note(shift as i32, correlation(a, a, length, shift), correlation(b, b, length, shift));
            }
        }
        let zone = match family {
            Family::Type1 => first as usize,
            Family::Type2 => length - last as usize,
            Family::Cross => pair.zone(family),
        };
        (zone, peak as usize, Merit::from_energies(length, aa.into(), bb.into(), ab.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::word_pair::low_bits;

    #[test]
    fn one_pass_agrees_with_the_plain_correlation() {
        let mut random = fastrand::Rng::with_seed(3);
        let short =
            (1..=5).flat_map(|n| (0..1 << (2 * n)).map(move |bits| WordPair::new(bits >> n, bits & low_bits(n), n)));
        let long = (6..=128).map(|n| WordPair::new(random.u128(..) & low_bits(n), random.u128(..) & low_bits(n), n));
        for pair in short.chain(long) {
            let plain = pair.to_pair().plain_profile();
            for (family, backend) in
                Backend::available().into_iter().flat_map(|x| Family::ALL.map(|family| (family, x)))
            {
                assert_eq!(
                    pair.measure(family, backend),
                    (plain.zone(family), plain.peak(), plain.merit()),
                    "{pair:?}"
                );
            }
        }
    }
}
