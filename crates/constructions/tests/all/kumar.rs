use fastrand::Rng;
use num_complex::Complex64;
use zcp_constructions::Code;
use zcp_constructions::sets::{Paths, kumar, wu};

use crate::common::*;

/// The paper's X at `sign` times the shifts 0 to N - 1.
fn cross_sums(code: &Code, sign: isize) -> Vec<Complex64> {
    let set = &code.sets()[0];
    let next = [&set[1..], &set[..1]].concat();
    (0..code.length() as isize).map(|shift| set_rho(set, &next, -sign * shift)).collect()
}

#[track_caller]
fn assert_sums(sums: Vec<Complex64>, known: &[f64]) {
    let padded = known.iter().copied().chain(std::iter::repeat(0.0)).map(Complex64::from);
    assert_eq!(sums, padded.take(sums.len()).collect::<Vec<_>>());
}

#[test]
fn known_sets() {
    let a = kumar::cross_set(2, &paths(4, 0, &[&[3, 1, 2]]), &[]).unwrap();
    assert_eq!(assert_code(&a, 2, "001010000 001001110 001010001 001001111").cross_zone, Some(5));
    assert_sums(cross_sums(&a, 1), &[0.0, -8.0, 0.0, 8.0]);
    assert_near(pmeprs(&a.sets()[0]), [2.778, 2.778, 2.778, 2.548]);

    let b = kumar::cross_set(2, &paths(4, 2, &[&[1, 2], &[3]]), &[]).unwrap();
    let known =
        "100010000001 110111010100 100001110001 110100100100 100010001110 110111011011 100001111110 110100101011";
    let report = assert_code(&b, 2, known);
    assert_eq!(report.cross_zone, Some(8));
    assert_sums(cross_sums(&b, 1), &[0.0, 12.0, -8.0, 12.0]);
    assert_near([pmepr(&b.sets()[0][0]), report.row_pmepr], [3.0, 4.502]);

    let c = kumar::cross_set(4, &paths(4, 1, &[&[1, 3, 2]]), &[1, 1, 3, 2]).unwrap();
    assert_eq!(assert_code(&c, 4, "1021302312 1223322110 1021302330 1223322132").cross_zone, Some(3));
    let moduli: Vec<f64> = cross_sums(&c, 1).iter().map(|sum| sum.norm()).collect();
    assert_near(moduli, [0.0, 4.0, 8.0, 0.0, 0.0, 0.0, 8.0, 0.0, 0.0, 0.0]);
    assert_near(pmeprs(&c.sets()[0]), [3.243, 3.243, 2.741, 2.741]);
}

#[test]
fn example_1() {
    let known = rows(4, "020020000200200000020020 000222020002220202000222");
    for (delta, length, zone, peak) in [(0, 17, 9, 4.765), (1, 18, 10, 5.556), (2, 20, 12, 5.0), (3, 24, 16, 6.0)] {
        let code = kumar::cross_set(4, &paths(5, delta, &[&[1, 2, 3], &[4]]), &[]).unwrap();
        let report = code.check().unwrap();
        assert_eq!((report.flock, report.length, report.cross_zone), (8, length, Some(zone)));
        assert_eq!(code.sets()[0][..2], [&known[0][..length], &known[1][..length]]);
        assert_near([pmepr(&code.sets()[0][0]), report.row_pmepr], [peak; 2]);
        if delta == 3 {
            assert_sums(cross_sums(&code, 1), &[0.0, -12.0, -8.0, 12.0, 0.0, -36.0, 8.0, -12.0]);
            assert_sums(cross_sums(&code, -1), &[0.0, 12.0, -8.0, -12.0, 0.0, 36.0, 8.0, 12.0]);
        }
    }
}

#[test]
fn the_zone_is_exact_and_the_set_of_wu_chen_and_liu_has_it_too() {
    let mut random = Rng::with_seed(7);
    for _ in 0..300 {
        let (q, m) = (2 * random.usize(1..=4), random.usize(3..=6));
        let delta = random.usize(..=m - 2);
        let order = random_order(&mut random, m, delta);
        let lists = pieces(&mut random, &order);
        let zone = (1 << (lists[lists.len() - 1][0] - 1)) + (1 << delta);
        let (flock, length) = (2 << lists.len(), (1 << (m - 1)) + (1 << delta));
        let (paths, lambda) = (Paths::new(m, delta, lists).unwrap(), numbers(&mut random, q, m));
        for code in [kumar::cross_set(q, &paths, &lambda), wu::sets(q, &paths, &lambda, wu::Selectors::Theorem3)] {
            let report = code.unwrap().check().unwrap();
            assert_eq!((report.flock, report.zone, report.cross_zone), (flock, length, Some(zone)), "{paths:?}");
        }
    }
}

#[test]
fn conditions_are_named() {
    assert_refused(kumar::cross_set(2, &paths(4, 3, &[&[3, 1, 2]]), &[]), "delta <= m - 2");
    assert_refused(kumar::cross_set(3, &paths(4, 0, &[&[3, 1, 2]]), &[]), "even");
    assert_refused(Paths::new(4, 1, vec![vec![2, 1, 3]]), "prefix condition");
}
