//! Cross pairs against a plain hash join and the paper of Zhang, Fan and Mesnager.

use std::collections::{BTreeSet, HashMap};

use zcp_core::{Backend, Family, Pair, Problem, Sequence, WordPair};

use crate::run::{classes, classes_by, problem, widest};

/// The sequences over +1, 0 and -1 with the given support, each with its correlations at shifts 1 to `zone`.
fn on_support(support: &[usize], length: usize, zone: usize) -> impl Iterator<Item = (Vec<i8>, Vec<i8>)> {
    (0..1u32 << support.len()).step_by(2).map(move |signs| {
        let mut x = vec![0i8; length];
        support
            .iter()
            .enumerate()
            .for_each(|(bit, &position)| x[position] = if signs >> bit & 1 == 1 { -1 } else { 1 });
        let rho = |shift: usize| x.iter().zip(&x[shift..]).map(|(p, q)| p * q).sum();
        ((1..=zone).map(rho).collect(), x)
    })
}

/// Joins P = (a + b)/2 with Q = (a - b)/2 for each way to share out the middle. It uses no parity.
fn hash_join(length: usize, zone: usize) -> Vec<WordPair> {
    let mut classes = BTreeSet::new();
    for middle in 0..1u32 << (length - 2 * zone) {
        let is_in_q = |&position: &usize| position >= length - zone || (middle << zone) >> position & 1 == 1;
        let (of_q, of_p): (Vec<usize>, Vec<usize>) = (0..length).partition(is_in_q);
        let mut map: HashMap<Vec<i8>, Vec<Vec<i8>>> = HashMap::new();
        on_support(&of_p, length, zone).for_each(|(rho, p)| map.entry(rho).or_default().push(p));
        for (rho, q) in on_support(&of_q, length, zone) {
            for p in map.get(&rho.iter().map(|value| -value).collect::<Vec<i8>>()).into_iter().flatten() {
                let sequence = |sign: i8| Sequence::from_bits(p.iter().zip(&q).map(|(p, q)| p + sign * q < 0));
                let pair = WordPair::from_pair(&Pair::new(sequence(1), sequence(-1)).unwrap()).unwrap();
                classes.insert(pair.canonical(Family::Cross));
            }
        }
    }
    classes.into_iter().collect()
}

#[test]
fn the_sieve_finds_what_a_hash_join_finds() {
    for (length, zone) in [(16, 5), (18, 6), (20, 7), (22, 8), (24, 10), (26, 11), (28, 13), (30, 12), (32, 15)] {
        let expected = hash_join(length, zone);
        assert!(!expected.is_empty());
        for backend in Backend::available() {
            let found = classes_by(problem(Family::Cross, length, zone), Some("sieve"), backend);
            assert!(found == expected, "length {length}, zone {zone}, {backend}");
        }
    }
}

#[test]
fn the_three_shapes_find_what_the_sieve_finds() {
    for length in (16..=64).step_by(2) {
        for zone in [length / 2 - 1, length / 2] {
            let by = |name| classes_by(problem(Family::Cross, length, zone), Some(name), Backend::best());
            assert!(by("shapes") == by("sieve"), "length {length}, zone {zone}");
        }
    }
}

#[test]
fn widest_zones_and_their_classes() {
    let zones = [2, 2, 4, 4, 5, 6, 8, 7, 10, 9, 11, 12, 13, 12];
    let counts = [1, 6, 4, 2, 12, 2, 24, 20, 16, 18, 12, 2, 8, 36];
    for (length, expected) in (4..=30).step_by(2).zip(zones.into_iter().zip(counts)) {
        assert_eq!(widest(Family::Cross, length, None), expected, "length {length}");
    }
}

#[test]
fn the_printed_optimal_pairs_are_found() {
    let printed = [
        ("+----+", "+-+++-"),
        ("+++-++++--+-", "+++-+---++-+"),
        ("--++++++-++-", "--+++-+-+--+"),
        ("+-++-+++--------++--+-+-", "+-++-+++---+++++--++-+-+"),
        ("+---+-++------+--++++-++", "+---+-++---+-+-++----+--"),
        ("++-+-++-----+----+--++---+-+", "++-+-++-----+++++-++--+++-+-"),
        ("+--++---+++-----++++++++++-+-+-++-+-++-++-++--++", "+--++---+++-----+++++++-+-+-+-+--+-+--+--+--++--"),
        (
            "--+--++-+++----+++++-++++-++++++-+---+-+--+-++-+++--+++-",
            "--+--++-+++----+++++-++++-+-+---+-+++-+-++-+--+---++---+",
        ),
    ];
    for (a, b) in printed {
        let pair = WordPair::from_pair(&Pair::new(a.parse().unwrap(), b.parse().unwrap()).unwrap()).unwrap();
        let optimal = Problem::new(Family::Cross, a.len()).unwrap().optimal();
        assert!(classes(optimal).contains(&pair.canonical(Family::Cross)), "{a}");
    }
}

/// A perfect class is 8 of the ordered Golay pairs that OEIS A208924 counts at half the length.
#[test]
fn pairs_longer_than_a_machine_word_are_found() {
    for (length, golay_pairs) in [(80, 9728), (104, 512)] {
        assert_eq!(classes(problem(Family::Cross, length, length / 2)).len(), golay_pairs / 8);
    }
    // Theorem 1 of the paper doubles an optimal pair of length 56.
    let doubled = classes(Problem::new(Family::Cross, 112).unwrap().optimal());
    assert!(!doubled.is_empty());
    assert!(doubled.iter().all(|pair| pair.to_pair().plain_profile().zone(Family::Cross) == 55));
}
