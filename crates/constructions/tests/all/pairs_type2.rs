use fastrand::Rng;
use zcp_constructions::Code;
use zcp_constructions::pairs::{self, OddForm, Promised};
use zcp_core::{Family, Pair};

use crate::common::*;

fn concatenated(a: &str, b: &str, depth: usize, index: usize) -> Promised {
    pairs::concatenation(&a.parse().unwrap(), &b.parse().unwrap(), depth, index).unwrap()
}

#[track_caller]
fn assert_pair(built: Promised, [c, d]: [&str; 2], sums: &[i64], zone: usize, pmeprs: [f64; 2]) {
    let record = built.check().unwrap();
    assert_eq!((&record.pair, record.zone), (&pair(c, d), zone));
    let mut padded = sums.to_vec();
    padded.resize(c.len(), 0);
    assert_eq!(record.pair.profile().sums(), padded);
    assert_near(pair_pmeprs(&record.pair), pmeprs);
}

#[test]
fn golay_pairs_exist_at_exactly_the_golay_lengths() {
    let powers = |base: usize| (0..12).map_while(move |exponent| base.checked_pow(exponent).filter(|&n| n <= 2100));
    let lengths: Vec<_> =
        powers(2).flat_map(|a| powers(10).flat_map(move |b| powers(26).map(move |c| a * b * c))).collect();
    for length in 0..=2100 {
        let peak = pairs::golay(length).map(|built| built.check().unwrap().peak).ok();
        assert_eq!(peak, lengths.contains(&length).then_some(0), "{length}");
    }
    assert_eq!(golay(10), pair("++-+-+--++", "++-+++++--"));
    assert_refused(pairs::golay(1 << 23), "limit");
}

#[test]
fn a_golay_pair_of_a_million_entries_checks() {
    assert_eq!(pairs::golay(1 << 20).unwrap().check().unwrap().zone, 1 << 20);
}

#[test]
fn printed_seeds() {
    let example = pairs::type2_seed(14).unwrap();
    assert_eq!((&example.profile().sums()[..3], example.profile().zone(Family::Type2)), (&[28, 4, 0][..], 13));
    assert_near(pair_pmeprs(&example), [2.571, 2.413]);
    for optimal in [pairs::type2_seed(3).unwrap(), pair("+++", "++-")] {
        assert_eq!(optimal.profile().sums(), [6, 2, 0]);
    }
    assert_eq!(pair("++++", "++--").profile().sums(), [8, 4, 0, 0]);
}

#[test]
fn known_concatenations() {
    assert_pair(concatenated("++", "+++", 2, 0), ["+++++++---", "+++++--+++"], &[20, 12, 4], 8, [4.444, 3.6]);
    assert_pair(concatenated("+", "++", 2, 0), ["++++--", "+++-++"], &[12, 4], 5, [2.880, 2.667]);
    assert_pair(concatenated("+", "++", 2, 1), ["+--+++", "+-----"], &[12, 4], 5, [2.246, 2.693]);
    assert_pair(concatenated("+", "++", 3, 0), ["++++--+++-++", "++++-----+--"], &[24, 8], 11, [3.0, 3.221]);
    let (a, b) = pairs::tight_seeds(6).unwrap();
    let sums = [26, 2, 2, 2, -2, -2, 2];
    assert_pair(
        pairs::concatenation(&a, &b, 1, 0).unwrap(),
        ["+++++-++--+-+", "+++++---++-+-"],
        &sums,
        7,
        [2.428, 2.469],
    );
}

#[test]
fn the_papers_grid_runs_low() {
    let coarse = |pair: &Pair, row: usize| coarse_pmepr(&Code::try_from(pair).unwrap().sets()[0][row]);
    let six = concatenated("+", "++", 2, 0).into_pair();
    assert_near([coarse(&pairs::type2_seed(14).unwrap(), 1), coarse(&six, 0)], [2.4119, 2.8452]);
}

#[test]
fn known_odd_pairs_from_a_golay_pair() {
    let odd = |form| pairs::odd_from_golay(&pair("+++-", "++-+"), form, false).unwrap();
    assert_pair(odd(OddForm::Theorem5), ["++-++-+", "++---+-"], &[14, -2, -2, 2], 4, [3.021, 1.948]);
    assert_pair(odd(OddForm::Theorem6), ["+++-+++-+", "+++----+-"], &[18, 2, 2, -2, 2], 5, [2.778, 2.220]);
    assert_pair(odd(OddForm::Remark6), ["+++-++-++", "+++---+-+"], &[18, 0, 0, 0, 0, -2, 2, 2, 2], 5, [2.778; 2]);
}

#[test]
fn known_turyn_product() {
    let product = pairs::turyn(&pairs::type2_seed(3).unwrap(), &golay(10)).unwrap();
    let uv = ["++++++---+-----+------+++--+--", "++++++---+--++++--++++---++-++"];
    assert_pair(product, uv, &[60, 20], 29, [3.269, 3.110]);
}

#[test]
fn concatenation_scales_the_sums_of_any_seeds() {
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let (n, depth) = (random.usize(1..=10), random.usize(1..=4));
        let (a, b) = (random_sequence(&mut random, n), random_sequence(&mut random, n + 1));
        let record = pairs::concatenation(&a, &b, depth, random.usize(..1 << depth)).unwrap().check().unwrap();
        assert_eq!(record.zone, ((2 * n + 1) << (depth - 1)) - n);
        let [x, y] = [&a, &b].map(|seed| row(2, &seed.to_string()));
        for (shift, &sum) in record.pair.profile().sums().iter().enumerate() {
            let seeds = rho(&x, &x, shift as isize) + rho(&y, &y, shift as isize);
            assert_eq!(sum, (seeds.re as i64) << depth);
        }
        let member = equivalent(&mut random, &pairs::concatenation(&a, &b, 1, 0).unwrap().into_pair(), false);
        let (a, b) = pairs::concatenation_seeds(&member).unwrap();
        let again = pairs::concatenation(&a, &b, 1, 0).unwrap().into_pair();
        assert_eq!(again.canonical(Family::Type2), member.canonical(Family::Type2));
    }
}

#[test]
fn tight_seeds_are_optimal_and_bound_the_pmepr() {
    for n in (1..=16).chain([19, 20, 25, 26]) {
        let (a, b) = pairs::tight_seeds(n).unwrap();
        let record = pairs::concatenation(&a, &b, 1, 0).unwrap().check().unwrap();
        assert_eq!((record.zone, record.peak), (n + 1, 2));
        let deep = pairs::concatenation(&a, &b, 3, n % 8).unwrap().into_pair();
        assert!(pair_pmeprs(&deep).iter().all(|&pmepr| pmepr <= 2.0 + (4 * n) as f64 / (2 * n + 1) as f64 + 1e-9));
    }
}

#[test]
fn turyn_products_follow_the_formula() {
    let mut random = Rng::with_seed(2);
    for _ in 0..500 {
        let [inner, outer] = [(); 2].map(|()| {
            let length = random.usize(1..=8);
            Pair::new(random_sequence(&mut random, length), random_sequence(&mut random, length)).unwrap()
        });
        let product = pairs::turyn(&inner, &outer).unwrap();
        let (promised, record) = (product.zone(), product.check().unwrap());
        assert_eq!(record.zone, promised);
        let sum = |pair: &Pair, shift: usize| pair.profile().sums().get(shift).copied().unwrap_or(0);
        for (shift, &found) in record.pair.profile().sums().iter().enumerate() {
            let (j, h) = (shift / inner.length(), shift % inner.length());
            assert_eq!(
                2 * found,
                sum(&inner, h) * sum(&outer, j) + sum(&inner, inner.length() - h) * sum(&outer, j + 1)
            );
        }
    }
    for (seed, first_sum, bound) in [(3, 2, 10.0 / 3.0), (14, 4, 18.0 / 7.0)] {
        for n in [2, 4, 10, 26] {
            let record = pairs::turyn(&pairs::type2_seed(seed).unwrap(), &golay(n)).unwrap().check().unwrap();
            assert_eq!((record.zone, record.peak), (seed * n - 1, first_sum * n));
            assert!(pair_pmeprs(&record.pair).iter().all(|&pmepr| pmepr <= bound + 1e-9));
        }
    }
}

#[test]
fn every_golay_pair_gives_optimal_odd_pairs() {
    let mut random = Rng::with_seed(3);
    for n in [2, 4, 8, 10, 16, 20, 26, 32, 40, 52, 64, 80] {
        for (form, length) in
            [(OddForm::Theorem5, 2 * n - 1), (OddForm::Theorem6, 2 * n + 1), (OddForm::Remark6, 2 * n + 1)]
        {
            for negative in [false, true] {
                let seed = equivalent(&mut random, &golay(n), false);
                let record = pairs::odd_from_golay(&seed, form, negative).unwrap().check().unwrap();
                assert_eq!((record.pair.length(), record.zone, record.peak), (length, length.div_ceil(2), 2));
            }
        }
    }
    assert_refused(pairs::odd_from_golay(&golay(1), OddForm::Theorem5, false), "N >= 2");
    assert_refused(pairs::odd_from_golay(&pair("+++", "++-"), OddForm::Theorem6, false), "must be a Golay pair");
}
