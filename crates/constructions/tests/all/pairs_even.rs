use fastrand::Rng;
use zcp_constructions::{Code, pairs};

use crate::common::*;

#[test]
fn known_pairs() {
    let known = [
        (["+", "+"], ["-++++-+-++++", "-++--++-+---"], &[8][..], [3.0, 3.230], [3.0, 3.1986]),
        (["++", "+-"], ["-+++-+++-+-+--+-++++", "-+++----+--+--++----"], &[8, 8], [2.290, 3.386], [2.2654, 3.3339]),
        (
            ["+++-", "++-+"],
            ["-+++-++-+++++---+-+-+++---++-++-++++", "-+++-++-+----+++-++-+++---+-+--+----"],
            &[-8, 8, 8, 8],
            [2.778, 2.685],
            [2.7778, 2.6652],
        ),
        (
            ["+++-", "+-++"],
            ["-+++-+-++++++--+--++-++---+++-+-++++", "-+++-+-++----++-++++-++---+--+-+----"],
            &[-8, 8, 8, 8],
            [2.908, 2.544],
            [2.9018, 2.5415],
        ),
    ];
    for ([x, y], [p, q], sums, pmeprs, on_the_grid) in known {
        let record = pairs::even_pair(&pair(x, y)).unwrap().check().unwrap();
        assert_eq!((&record.pair, record.zone), (&pair(p, q), 5 * x.len() + 2));
        assert_eq!(&record.pair.profile().sums()[record.zone..][..x.len()], sums);
        assert_near(pair_pmeprs(&record.pair), pmeprs);
        assert_near([0, 1].map(|row| coarse_pmepr(&Code::try_from(&record.pair).unwrap().sets()[0][row])), on_the_grid);
    }
}

#[test]
fn the_longer_rows_of_table_2() {
    let known = [(8, 68, 42, [2.471, 2.496]), (10, 84, 52, [2.615, 2.714]), (20, 164, 102, [2.414, 2.481])];
    for (n, length, zone, pmeprs) in known.into_iter().chain([(26, 212, 132, [2.373, 2.430])]) {
        let record = pairs::even_pair(&golay(n)).unwrap().check().unwrap();
        assert_eq!((record.pair.length(), record.zone), (length, zone));
        assert_near(pair_pmeprs(&record.pair), pmeprs);
    }
}

#[test]
fn the_sidelobes_are_eight_times_the_seed() {
    let mut random = Rng::with_seed(4);
    for n in [1, 2, 4, 8, 10, 16, 20, 26, 32, 40, 52].repeat(8) {
        let seed = equivalent(&mut random, &golay(n), false);
        let built = pairs::even_pair(&seed).unwrap().check().unwrap().pair;
        let mut sums = vec![0; 8 * n + 4];
        sums[0] = 16 * n as i64 + 8;
        seed.a().signs().enumerate().for_each(|(k, x)| sums[6 * n + 1 - k] = 8 * i64::from(x));
        assert_eq!(built.profile().sums(), sums);
        assert!(pair_pmeprs(&built).iter().all(|&pmepr| pmepr < 4.0));
    }
}
