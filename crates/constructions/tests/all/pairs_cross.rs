use std::collections::HashMap;

use fastrand::Rng;
use zcp_constructions::pairs;
use zcp_core::{Family, Pair};

use crate::common::*;

fn cross_zone(pair: &Pair) -> usize {
    pair.profile().zone(Family::Cross)
}

/// The shifts past 0 with a nonzero sum.
fn sidelobes(pair: &Pair) -> Vec<(usize, i64)> {
    pair.profile().sums().iter().copied().enumerate().skip(1).filter(|&(_, sum)| sum != 0).collect()
}

#[test]
fn table_1() {
    let known = [
        (6, -2, vec![-4, -4, 0, 2], [2.053, 2.667]),
        (12, -2, vec![-4, 0, 4, 0, 4, 0, 2], [1.828, 2.185]),
        (24, 2, [[-4, 0].repeat(6), vec![-2]].concat(), [2.122, 2.167]),
        (28, -2, vec![-4, 0, 4, 0, -12, 0, 4, 0, -12, 0, -12, 0, 4, 0, 2], [2.050, 2.050]),
    ];
    for (m, middle, mut cross_sums, pmeprs) in known {
        let seed = pairs::cross_seed(m).unwrap();
        cross_sums.resize(m, 0);
        assert_eq!((cross_zone(&seed), sidelobes(&seed)), (m / 2 - 1, vec![(m / 2, middle)]));
        assert_eq!(seed.profile().cross_sums(), cross_sums);
        assert_near(pair_pmeprs(&seed), pmeprs);
    }
}

#[test]
fn table_2_and_example_1() {
    let known = [
        (6, -4, "--++++++-++-", "--+++-+-+--+"),
        (12, -4, "+---+-++------+--++++-++", "+---+-++---+-+-++----+--"),
        (24, 4, "+--++---+++-----++++++++++-+-+-++-+-++-++-++--++", "+--++---+++-----+++++++-+-+-+-+--+-+--+--+--++--"),
        (
            28,
            -4,
            "--+--++-+++----+++++-++++-++++++-+---+-+--+-++-+++--+++-",
            "--+--++-+++----+++++-++++-+-+---+-+++-+-++-+--+---++---+",
        ),
    ];
    let product =
        |inner: &Pair, m| pairs::cross_product(inner, &pairs::cross_seed(m).unwrap()).unwrap().check().unwrap();
    for (m, middle, s, t) in known {
        let record = product(&pair("+-", "--"), m);
        assert_eq!((&record.pair, record.zone, sidelobes(&record.pair)), (&pair(s, t), m - 1, vec![(m, middle)]));
    }
    let record = product(&pair("--+-+-++--", "++-+++++--"), 6);
    let s = "++-+++++----+-----++--+-----++--+-----++++-+-+--++--+-+-++--";
    let t = "++-+++++----+-----++--+-+-++----+-+-++----+-+-++--++-+-+--++";
    assert_eq!((&record.pair, record.zone, sidelobes(&record.pair)), (&pair(s, t), 24, vec![(30, -20)]));
    assert_near(pair_pmeprs(&record.pair), [2.597, 2.600]);
}

#[test]
fn lemma_8_and_corollary_1() {
    for (inner, outer, zone) in [(10, 10, 40), (10, 26, 120), (26, 10, 104), (26, 26, 312)] {
        assert_eq!(pairs::cross_product(&golay(inner), &golay(outer)).unwrap().check().unwrap().zone, zone);
    }
    for (n, inner_zone) in [(2, 1), (20, 10), (52, 26), (10, 4), (100, 40), (26, 12), (260, 120), (676, 312)] {
        assert_eq!(cross_zone(&golay(n)), inner_zone);
        for m in [6, 12, 24, 28] {
            let record =
                pairs::widest_cross_product(&golay(n), &pairs::cross_seed(m).unwrap()).unwrap().check().unwrap();
            assert_eq!((record.zone, record.peak), ((m / 2 - 1) * n + inner_zone, 2 * n));
        }
    }
}

#[test]
fn the_promised_zone_is_exact_for_equivalent_seeds() {
    let mut random = Rng::with_seed(5);
    let mut with_bonus = 0;
    for _ in 0..400 {
        let (m, n) = (random.choice([6, 12, 24, 28]).unwrap(), random.choice([2, 4, 8, 10, 20, 26]).unwrap());
        let outer = equivalent(&mut random, &pairs::cross_seed(m).unwrap(), true);
        let product = pairs::cross_product(&equivalent(&mut random, &golay(n), false), &outer).unwrap();
        let (promised, record) = (product.zone(), product.check().unwrap());
        assert_eq!(record.zone, promised);
        with_bonus += usize::from(promised > (m / 2 - 1) * n);
        let again = pairs::cross_product(&golay(4), &record.pair).unwrap().check().unwrap();
        assert!(again.zone >= 4 * record.zone);
    }
    assert!((100..300).contains(&with_bonus), "{with_bonus}");
    assert_refused(pairs::cross_product(&golay(2), &pair("++++", "++++")), "must be a cross pair");
}

/// Every (u|w, u|-w) of length 2h with u[0] = + whose halves cancel at the shifts 1..h-1.
fn split_pairs(h: usize) -> Vec<Pair> {
    let sums = |bits: u64, length: usize, sign: i8| {
        let differing = |t: usize| ((bits ^ bits >> t) & ((1 << (length - t)) - 1)).count_ones() as i8;
        (1..h).map(|t| sign * ((length - t) as i8 - 2 * differing(t))).collect::<Vec<_>>()
    };
    let mut halves = HashMap::<_, Vec<u64>>::new();
    (0..1 << (h - 2)).for_each(|u| halves.entry(sums(u, h - 1, -1)).or_default().push(u));
    let (mask, hex) = ((1 << (h + 1)) - 1, |bits: u64| format!("{bits:X}"));
    let with = |w: u64| halves.get(&sums(w, h + 1, 1)).into_iter().flatten().map(move |u| u << (h + 1) | w);
    (0..=mask).flat_map(with).map(|bits| Pair::from_hex(&hex(bits), &hex(bits ^ mask), 2 * h).unwrap()).collect()
}

#[test]
fn every_split_pair_gives_an_optimal_odd_pair() {
    let counts = [4, 8, 8, 0, 16, 0, 16, 0, 8, 0, 8, 0, 16, 0, 0, 0, 0];
    for (m, count) in (4..=36).step_by(2).zip(counts) {
        let seeds = split_pairs(m / 2);
        assert_eq!(seeds.len(), count, "{m}");
        let mut random = Rng::with_seed(m as u64);
        for seed in seeds {
            let record = pairs::odd_from_split(&equivalent(&mut random, &seed, true)).unwrap().check().unwrap();
            assert_eq!((record.pair.length(), record.zone, record.peak), (m + 1, m / 2 + 1, 2));
        }
    }
    assert_eq!(pairs::odd_from_split(&pairs::cross_seed(28).unwrap()).unwrap().check().unwrap().zone, 15);
    assert_refused(pairs::odd_from_split(&golay(10)), "must be split");
}
