use fastrand::Rng;
use zcp_constructions::Code;
use zcp_constructions::sets::das::{self, Layout};
use zcp_constructions::sets::liu;

use crate::common::*;

/// Zone, energy, largest sidelobe and PMEPR.
fn figures(code: &Code) -> [f64; 4] {
    let report = code.check().unwrap();
    [report.zone as f64, report.energy, report.sidelobe, report.row_pmepr]
}

#[test]
fn examples_10_and_12() {
    let optimal = |widenings| das::optimal_code_set(&matrix("H2"), &matrix("H4"), widenings).unwrap();
    assert_code(&optimal(0), 2, "++++ +-+- / +-+- ++++ / ++-- +--+ / +--+ ++--");
    assert_near(figures(&optimal(0)), [2.0, 8.0, 4.0, 4.0]);
    assert_eq!(distinct(2, optimal(0).sets().iter().flatten()), 4);
    let widened = das::widen(&optimal(0), &matrix("H2")).unwrap();
    assert_code(&widened, 2, "+++-+++- +-+++-++ / ++-+++-+ +---+--- / +++----+ +-++-+-- / ++-+--+- +----+++");
    assert_eq!(widened, optimal(1));
    assert_near(figures(&widened), [4.0, 16.0, 8.0, 3.443]);
    assert_eq!(optimal(2).sets()[0], rows(2, "+++-++-++++-++-+ +-+++---+-+++---"));
    assert_near(figures(&optimal(2)), [8.0, 32.0, 16.0, 4.0]);
}

#[test]
fn examples_9_and_11() {
    let [seed, widened] =
        [0, 1].map(|widenings| das::optimal_code_set(&matrix("F3"), &matrix("S6"), widenings).unwrap());
    assert_eq!(seed.sets()[..2], *code(3, "000000 012012 021021 / 001122 010101 022110").sets());
    assert_eq!(
        [&widened.sets()[0][0], &widened.sets()[2][2]],
        [&row(3, "000012021000012021"), &row(3, "021111012210222120")]
    );
    assert_near([figures(&seed), figures(&widened)].concat(), [3.0, 18.0, 9.0, 6.0, 9.0, 54.0, 27.0, 5.139]);
    assert_eq!([seed, widened].map(|code| distinct(3, code.sets().iter().flatten())), [15, 18]);
}

#[test]
fn examples_4_and_8() {
    let a = das::seed_code(&matrix("S6"), &[matrix("H2")], &[0], &[]).unwrap();
    assert_eq!((checked(&a), &a.sets()[2]), ([6, 6, 2, 2], &rows(6, "02 05 04 01 42 45")));
    let b = liu::sets(&matrix("F3"), &matrix("F3")).unwrap();
    for (layout, first, known) in [
        (Layout::Interleaved, "000000030303024024054321042042012345", [3.0, 108.0, 50.110, 4.340]),
        (Layout::Concatenated, "000300030003002544032241004122034425", [5.0, 108.0, 41.243, 4.225]),
    ] {
        let code = das::code_set(&a, &b, layout).unwrap();
        assert_eq!(code.sets()[0][0], row(6, first));
        assert_near(figures(&code), known);
    }
}

#[test]
fn examples_5_and_6() {
    let [fifth, sixth] = ["+++ +-+ / +-+ ---", "++++- +-++- / -++-+ +----"].map(|text| code(2, text).measure());
    assert_eq!([fifth.zone, sixth.zone], [2, 3]);
    assert_near(sixth.auto_profile(), [10.0, 0.0, 0.0, 2.0, 2.0]);
    assert_eq!([fifth.groups(), sixth.groups()], [[0, 1]; 2]);
}

#[test]
fn the_usual_bound_is_false_over_six_phases() {
    let report = code(6, "055 514 / 031 550 / 013 532").measure();
    assert_eq!((report.sets, report.zone, report.usual_set_bound, report.set_bound), (3, 2, Some(2), Some(4)));
    assert_near([report.auto_profile()[2], report.mutual_profile()[2]], [2.0; 2]);
}

#[test]
fn the_theorems_hold_for_random_matrices() {
    let mut random = Rng::with_seed(14);
    for _ in 0..40 {
        let (m, p, n) = (random.usize(2..=4), random.usize(1..=3), random.usize(0..=2));
        let k = m * p;
        let steps: Vec<_> = (0..n).map(|_| random_butson(&mut random, m)).collect();
        let orders: Vec<_> = (0..n).map(|_| shuffled(&mut random, 0..k)).collect();
        let a = das::seed_code(&random_butson(&mut random, k), &steps, &shuffled(&mut random, 0..n), &orders).unwrap();
        let l0 = m.pow(n as u32);
        assert_eq!(checked(&a), [k, k, l0, l0]);

        let b = random_ccc(&mut random, m);
        let length = k * l0 * b.length();
        let interleaved = das::code_set(&a, &b, Layout::Interleaved).unwrap();
        assert_eq!(checked(&interleaved), [k, m, length, if p == 1 { length } else { m }]);
        assert!(checked(&das::code_set(&a, &b, Layout::Concatenated).unwrap())[3] > (m - 1) * l0);

        let optimal = das::optimal_code_set(&random_butson(&mut random, m), &random_butson(&mut random, k), n).unwrap();
        assert_eq!(checked(&optimal), [k, m, k * l0, m * l0]);
        assert_eq!(optimal.clone().conjugated().check().unwrap().usual_set_bound, Some(k));
        assert_eq!(checked(&das::widen(&optimal, &random_butson(&mut random, m)).unwrap())[3], m * m * l0);

        let y = random_ccc(&mut random, 2);
        let [wide, narrow] =
            [Layout::Interleaved, Layout::Concatenated].map(|layout| das::kronecker(&optimal, &y, layout).unwrap());
        assert_eq!(checked(&wide), [2 * k, 2 * m, k * l0 * y.length(), m * l0 * y.length()]);
        assert!(checked(&narrow)[3] >= m * l0);
    }
    assert_refused(das::optimal_code_set(&matrix("F3"), &matrix("H4"), 0), "divides K");
    assert_refused(das::optimal_code_set(&matrix("H2"), &matrix("H4"), 70), "limit");
}
