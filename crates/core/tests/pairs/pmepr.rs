use std::f64::consts::TAU;

use fastrand::Rng;
use zcp_core::{Complex64, pmepr};

use crate::{golay, pair, random_sequence};

/// Direct sums on a fine grid, and a ternary search around each of its local maxima.
fn plain_pmepr(entries: &[Complex64]) -> f64 {
    let power = |angle| entries.iter().fold(Complex64::ZERO, |sum, x| sum * Complex64::cis(angle) + x).norm_sqr();
    let points = 32 * entries.len();
    let step = TAU / points as f64;
    let tops = (0..points).map(|point| point as f64 * step);
    let heights = tops.filter(|&angle| power(angle) >= power(angle - step).max(power(angle + step))).map(|angle| {
        let (mut low, mut high) = (angle - step, angle + step);
        for _ in 0..50 {
            let third = (high - low) / 3.0;
            if power(low + third) < power(high - third) { low += third } else { high -= third }
        }
        power(low)
    });
    heights.fold(0.0, f64::max) / entries.iter().map(Complex64::norm_sqr).sum::<f64>()
}

#[test]
fn it_is_the_true_maximum() {
    let mut rng = Rng::with_seed(6);
    for length in (1..=33).chain([64, 65]) {
        let binary = random_sequence(&mut rng, length).signs().map(|sign| f64::from(sign).into()).collect();
        let complex = (0..length).map(|_| Complex64::from_polar(rng.f64(), TAU * rng.f64())).collect();
        for entries in [binary, complex] as [Vec<Complex64>; 2] {
            let (found, expected) = (pmepr(&entries), plain_pmepr(&entries));
            assert!((found / expected - 1.0).abs() < 1e-9, "length {length}: {found} against {expected}");
        }
    }
}

#[test]
fn a_tone_between_the_grid_points_has_its_length() {
    let tone: Vec<Complex64> = (0..5000).map(|index| Complex64::cis(0.123_456_789 * f64::from(index))).collect();
    assert!((pmepr(&tone) / 5000.0 - 1.0).abs() < 1e-9);
}

#[test]
fn known_sequences_have_their_values() {
    let example = pair("+-+++++-+++--+", "+-++++-----++-");
    assert!((example.a().pmepr() - 2.571).abs() < 1e-3 && (example.b().pmepr() - 2.413).abs() < 1e-3);
    assert!((golay(15).a().pmepr() - 2.0).abs() < 1e-9);
}

#[test]
fn zero_entries_count_for_nothing() {
    let (zero, one) = (Complex64::ZERO, Complex64::ONE);
    assert_eq!([pmepr(&[]), pmepr(&[zero; 3]), pmepr(&[zero, one, zero])], [0.0, 0.0, 1.0]);
    assert!((pmepr(&[one, zero, zero, -one]) - 2.0).abs() < 1e-9);
}
