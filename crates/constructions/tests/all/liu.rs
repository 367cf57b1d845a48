use fastrand::Rng;
use zcp_constructions::sets::liu;
use zcp_constructions::{Code, Matrix};

use crate::common::*;

fn columns(text: &str, count: usize) -> Matrix {
    matrix(text).first_columns(count).unwrap()
}

fn example_2() -> Matrix {
    Matrix::golay_columns(&[3, 2, 1], true).unwrap()
}

#[track_caller]
fn assert_known(built: Code, q: usize, text: &str, energy_and_pmeprs: [f64; 3]) {
    let report = assert_code(&built, q, text);
    assert_near([report.energy, report.row_pmepr, report.column_pmepr], energy_and_pmeprs);
}

#[test]
fn known_sets() {
    let first = liu::sets(&matrix("4:000/012/032/020"), &columns("F3*", 2)).unwrap();
    assert_known(first, 12, "000 036 096 060 / 084 0ba 05a 024", [12.0, 3.0, 4.0]);

    let third = liu::sets(&example_2().first_columns(6).unwrap(), &columns("F6", 3)).unwrap();
    let table = "333333 303030 330033 033003 333300 303003 003333 300303 / \
                 345012 315315 342312 045342 345045 315342 015012 312042 / \
                 351351 321054 354051 051021 351324 321021 021351 324321";
    assert_known(third, 6, table, [48.0, 6.0, 2.0]);

    let h2 = matrix("H2");
    let seed = liu::sets(&h2, &h2).unwrap();
    assert_known(
        liu::lengthen(&seed, &matrix("F3")).unwrap(),
        6,
        "0003 0205 0401 / 0030 0232 0434",
        [12.0, 1.973, 3.0],
    );
    let known = "+++- +-++ +++- +-++ / ++-+ +--- ++-+ +--- / +++- +-++ ---+ -+-- / ++-+ +--- --+- -+++";
    assert_known(liu::enlarge(&liu::lengthen(&seed, &h2).unwrap(), &h2).unwrap(), 2, known, [16.0, 1.770, 4.0]);
}

#[test]
fn golay_columns() {
    let known = rows(2, "---+--+- -+---+++ --+----+ -+++-+-- ---+++-+ -+--+--- --+-+++- -++++-++");
    let built: Vec<Vec<_>> = (0..8).map(|l| example_2().rows().iter().map(|row| row[l]).collect()).collect();
    assert_eq!(built, known);
    assert_near(pmeprs(&built), [2.0; 8]);
    for (p, flock, m, q, peak) in [(5, 8, 7, 14, 2.0), (11, 16, 13, 26, 1.974)] {
        let code = liu::sets(&columns(&format!("A{flock}"), m), &columns(&format!("F{m}"), p)).unwrap();
        assert_eq!((checked(&code), code.alphabet()), ([p, flock, m, m], Some(q)));
        assert_near([code.measure().column_pmepr], [peak]);
    }
}

#[test]
fn only_the_last_matrix_sets_the_column_pmepr() {
    let seed = liu::sets(&example_2().first_columns(5).unwrap(), &matrix("5:00/02/04/01/03")).unwrap();
    for (last, peak) in [(matrix("H8"), 8.0), (example_2(), 2.0)] {
        let code = liu::lengthen(&seed, &last).unwrap();
        assert_eq!(checked(&code), [2, 8, 40, 40]);
        assert_near([code.measure().column_pmepr], [peak]);
    }
}

#[test]
fn the_theorems_hold_for_random_matrices() {
    let mut random = Rng::with_seed(13);
    for _ in 0..60 {
        let flock = random.usize(1..=5);
        let (m, x, y) = (random.usize(1..=flock), random.usize(flock..=6), random.usize(1..=3));
        let (p, q) = (random.usize(1..=m), random.usize(1..=y));
        let mut cpu = |rows, columns| random_butson(&mut random, rows).first_columns(columns).unwrap();
        let first = liu::sets(&cpu(flock, m), &cpu(m, p)).unwrap();
        assert_eq!(checked(&first), [p, flock, m, m]);
        let second = liu::lengthen(&first, &cpu(x, flock)).unwrap();
        assert_eq!(checked(&second), [p, x, m * flock, m * flock]);
        assert_eq!(checked(&liu::lengthen(&second, &cpu(x, x)).unwrap())[3], m * flock * x);
        assert_eq!(checked(&liu::enlarge(&second, &cpu(y, q)).unwrap()), [p * q, x * y, m * flock, m * flock]);
    }
    for pi in (1..=4).flat_map(|n| permutations(1, n)) {
        let m = random.usize(1..=1 << pi.len());
        let u = Matrix::golay_columns(&pi, random.bool()).unwrap().first_columns(m).unwrap();
        assert!(liu::sets(&u, &Matrix::butson(m).unwrap()).unwrap().check().unwrap().column_pmepr < 2.0 + 1e-9);
    }
}

#[test]
fn conditions_are_named() {
    assert_refused(liu::sets(&columns("H4", 3), &matrix("2:++/+-/++")), "must be orthogonal");
    assert_refused(liu::sets(&matrix("gaussian"), &matrix("F3")), "modulus 1");
    assert_refused(liu::lengthen(&liu::sets(&matrix("F3"), &matrix("F3")).unwrap(), &matrix("H2")), "X >= M");
}
