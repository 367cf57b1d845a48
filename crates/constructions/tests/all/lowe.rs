use fastrand::Rng;
use zcp_constructions::check::{Claim, confirm_correlation};
use zcp_constructions::sets::lowe;
use zcp_constructions::{Code, Entry};

use crate::common::*;

fn adder_signs(n: usize, k: usize) -> String {
    lowe::adder_signs(n, k).unwrap().into_iter().map(|subtracts| if subtracts { '1' } else { '0' }).collect()
}

#[test]
fn known_sets() {
    assert_code(&lowe::code(1).unwrap(), 2, "++ +- / +- ++");
    assert_code(&lowe::long_sequences(1).unwrap(), 2, "+++- / ++-+");
    assert_eq!([0, 1].map(|k| adder_signs(1, k)), ["0001", "0011"]);

    let known = "+++- +-++ ++-+ +--- / +-++ +++- +--- ++-+ / ++-+ +--- +++- +-++ / +--- ++-+ +-++ +++-";
    assert_code(&lowe::code(2).unwrap(), 2, known);
    let long = lowe::long_sequences(2).unwrap();
    assert_code(&long, 2, "+++++-+-++---++- / ++++-+-+++--+--+ / +++++-+---+++--+ / ++++-+-+--++-++-");
    assert_near(pmeprs(&long.sets().concat()), [1.942, 1.999, 1.999, 1.996]);
    let known = ["0000010100101111", "0000110100100111", "0000010110101111", "0000110110100111"];
    assert_eq!([0, 1, 2, 3].map(|k| adder_signs(2, k)), known);
    let sums: Vec<i32> = (0..16).map(|shift| set_rho(&long.sets()[0], &long.sets()[0], shift).re as i32).collect();
    assert_eq!(sums, [16, 1, 0, -1, 0, 5, 0, -1, 0, -3, 0, -1, 0, 1, 0, -1]);

    let known = "+-++-+++ +++---+- +----+-- ++-+---+ +-+++--- +++-++-+ +---+-++ ++-++++-";
    assert_eq!(lowe::code(3).unwrap().sets()[5], rows(2, known));
    let c_5 = row(2, "++++++++-+-+-+-+++--++--+--++--+----+++++-+--+-+++----+++--+-++-");
    assert_eq!(lowe::long_sequences(3).unwrap().sets()[5][0], c_5);
    assert_eq!(adder_signs(3, 5), "0000000011010101001000100111011110001000110111011010101001111111");
    assert_near([pmepr(&c_5)], [3.315]);
}

#[test]
fn the_worst_cases_of_each_family() {
    let known = [
        [1.0, 3.0, 1.770, 2.0],
        [5.0, 11.0, 1.999, 1.770],
        [17.0, 35.0, 3.385, 2.0],
        [47.0, 131.0, 3.789, 1.974],
        // A grid of 65536 points finds only 5.842.
        [175.0, 515.0, 5.843, 2.0],
    ];
    for (n, figures) in (1..).zip(known) {
        let (long, matrices) =
            (lowe::long_sequences(n).unwrap().check().unwrap(), lowe::code(n).unwrap().check().unwrap());
        let largest = |profile: &[f64]| profile.iter().copied().fold(0.0, f64::max);
        let sidelobes = [largest(&long.auto_profile()[1..]), largest(long.mutual_profile())];
        assert_near([sidelobes, [long.row_pmepr, matrices.row_pmepr]].concat(), figures);
        assert_eq!((matrices.sets, matrices.zone, long.zone), (1 << n, 1 << n, 1));
    }
}

#[test]
fn the_matrices_scale_and_their_rows_are_golay_pairs() {
    for n in 2..=4 {
        let (code, smaller, order) = (lowe::code(n).unwrap(), lowe::code(n - 1).unwrap(), 1 << n);
        let (h, half) = (code.sets(), order / 2);
        for (k, i) in tuples(order, 2).map(|ki| (ki[0], ki[1])) {
            assert_eq!(h[k][i], h[0][i ^ k]);
            assert!(i >= half || h[k][i][..half] == smaller.sets()[k % half][i]);
            let partner = h[k][i ^ if k % 2 == 0 { 1 } else { half }].clone();
            Code::new(vec![vec![h[k][i].clone(), partner]]).unwrap().claiming([Claim::Complementary]).check().unwrap();
        }
        let columns = |set: &Vec<Vec<Entry>>| (0..order).map(|j| set.iter().map(|row| row[j]).collect()).collect();
        assert_near([Code::new(h.iter().map(columns).collect()).unwrap().measure().sidelobe], [(order * half) as f64]);
    }
}

#[test]
fn the_adder_tree_correlates() {
    let mut random = Rng::with_seed(18);
    for n in [1, 2, 3, 4].repeat(4) {
        let (k, samples) = (random.usize(..1 << n), random.usize(1..40));
        let signal: Vec<Entry> = numbers(&mut random, 7, samples).into_iter().map(|e| Entry::root(e, 7)).collect();
        let output = lowe::correlate(n, k, &signal).unwrap();
        confirm_correlation(&output, &signal, &lowe::long_sequences(n).unwrap().sets()[k][0]).unwrap();
    }
}
