//! The zones to try in turn when a problem of even length asks for the widest.

use crate::Family;

/// Decreasing zones. A pair with the last of them always exists.
pub(super) fn zones_to_try(family: Family, length: usize) -> Vec<usize> {
    let half = length / 2;
    match family {
        // Lifting costs about the same at any zone above N/2, and finds few pairs.
        Family::Type1 => (1..=half + 1).rev().collect(),
        // Each zone costs about eight times the one before, so the passes that find nothing add little.
        Family::Cross => (1..=(half - 1).max(1)).rev().collect(),
        // The widest zone lies a few below N. A pass there costs about the same at any zone, but for its
        // hits, which grow about sevenfold with each step down. Longer searches can afford more of them.
        Family::Type2 => {
            let (stride, constructed) = ((length / 8).clamp(1, 7), constructed_type2_zone(length));
            (constructed + 1..=length - stride).rev().step_by(stride).chain([constructed]).collect()
        }
    }
}

/// The widest Type-II zone that follows from the seeds and the Turyn product of Gu, Zhou, Wang and Fan:
/// pairs (N1, Z1) and (N2, Z2) give a pair (N1 N2, N1 (Z2 - 1) + Z1).
fn constructed_type2_zone(length: usize) -> usize {
    let seed = match length {
        2 | 10 | 26 => length,
        14 => 13,
        // (u|v, u|-v), with v as long as u or one longer.
        _ => length / 2 + 1,
    };
    let product = |inner: usize| inner * (constructed_type2_zone(length / inner) - 1) + constructed_type2_zone(inner);
    (2..length).filter(|&inner| length.is_multiple_of(inner)).map(product).fold(seed, usize::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn constructed_zones_are_those_of_the_paper() {
        let zones = [(6, 5), (12, 11), (22, 17), (28, 27), (30, 29), (52, 52), (62, 47), (128, 128)];
        assert_eq!(zones.map(|(length, _)| (length, constructed_type2_zone(length))), zones);
    }
}
