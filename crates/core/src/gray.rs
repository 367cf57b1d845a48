//! The reflected Gray code, which visits every word by changing one bit at a time.

/// The bits to flip, in turn, to visit all words of `bits` bits (fewer than 128) from any one.
#[inline(always)]
pub(crate) fn flips(bits: usize) -> impl Iterator<Item = usize> {
    (1..1u128 << bits).map(|step| step.trailing_zeros() as usize)
}

/// Every point of the affine space `origin` + span(`basis`), each one xor from the last.
#[inline(always)]
pub(crate) fn span(origin: u64, basis: &[u64]) -> impl Iterator<Item = u64> {
    let rest = flips(basis.len()).scan(origin, |point, flip| {
        *point ^= basis[flip];
        Some(*point)
    });
    std::iter::once(origin).chain(rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn span_visits_each_point_once() {
        let mut points: Vec<u64> = span(0b1_0000, &[0b001, 0b011, 0b111]).collect();
        points.sort_unstable();
        assert_eq!(points, (16..24).collect::<Vec<u64>>());
    }
}
