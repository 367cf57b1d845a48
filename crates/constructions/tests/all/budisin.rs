use fastrand::Rng;
use num_complex::Complex64;
use zcp_constructions::check::confirm_correlation;
use zcp_constructions::sets::budisin::{Generator, radix_m};
use zcp_constructions::{Code, Entry, parse_entries};

use crate::common::*;

fn all_of(name: &str, permutation: &[usize]) -> Code {
    radix_m(&vec![matrix(name); permutation.len() + 1], permutation).unwrap()
}

fn complex(rows: &[&str]) -> Vec<Vec<Entry>> {
    rows.iter().map(|row| parse_entries(row, None).unwrap()).collect()
}

#[test]
fn known_codes() {
    let ternary = all_of("F3", &[0, 1]);
    let known = "000012021 000120210 000201102 / 012021000 012102222 012210111 / 021000012 021111201 021222120";
    assert_near([assert_code(&ternary, 3, known).energy], [27.0]);
    ternary.sets().iter().for_each(|set| assert_near(pmeprs(set), [1.945, 1.945, 2.778]));
    assert_eq!(all_of("F3", &[1, 0]).sets()[0], rows(3, "000012021 012021000 021000012"));
    assert_near([code(3, "021000012 012111201 021222120").measure().sidelobe], [3.0]);

    for (pi, known) in
        [([0, 1, 2], "+++-++-+ +++---+- / +-+++--- +-++-+++"), ([1, 2, 0], "+++++--+ +-+-++-- / ++--+-+- +--+++++")]
    {
        let binary = all_of("H2", &pi);
        assert_near([assert_code(&binary, 2, known).energy], [16.0]);
        binary.sets().iter().for_each(|set| assert_near(pmeprs(set), [2.0; 2]));
    }

    let four = all_of("H4", &[0, 1]);
    assert_eq!(four.sets()[0], rows(2, "+++++-+-++--+--+ ++++-+-+++---++- +++++-+---++-++- ++++-+-+--+++--+"));
    assert_near(
        [pmeprs(&four.sets()[0]), vec![four.check().unwrap().energy]].concat(),
        [3.124, 3.124, 2.683, 2.683, 64.0],
    );
}

#[test]
fn matrices_that_are_not_polyphase() {
    let gaussian = all_of("gaussian", &[0]);
    assert_eq!(gaussian.sets()[0], complex(&["8i 4 4", "4+4i -2+6i -2-2i", "4+4i -2-2i -2+6i"]));
    let [q, e, longer] =
        [gaussian, all_of("eisenstein", &[0]), all_of("gaussian", &[0, 1])].map(|code| code.check().unwrap());
    assert_near([q.energy, e.energy, longer.row_pmepr], [256.0, 144.0, 3.657]);
    assert!(!q.exact);
}

#[test]
fn known_correlations() {
    let lanes =
        Generator::standard(vec![matrix("H2"); 3], &[0, 1]).unwrap().correlate(0, &complex(&["1 2 3"])[0]).unwrap();
    assert_eq!(lanes, complex(&["-1 -1 0 6 5 3", "1 1 2 0 5 3"]));
    assert!(confirm_correlation(&lanes[0], &complex(&["1 2 3"])[0], &row(2, "++-+")).is_err());
}

#[test]
fn distinct_sequences() {
    for (m, k, count) in [(2, 2, 4), (2, 3, 12), (2, 4, 48), (3, 2, 9), (3, 3, 27)] {
        let codes: Vec<Code> = permutations(0, k).iter().map(|pi| all_of(&format!("F{m}"), pi)).collect();
        assert_eq!(distinct(m, codes.iter().flat_map(|code| code.sets()).flatten()), count);
    }
}

#[test]
fn the_closed_form_and_the_correlator_agree_with_the_product() {
    let mut random = Rng::with_seed(16);
    for round in 0..90 {
        let (m, k) = (random.usize(2..=4), random.usize(1..=3));
        let unitary = if round % 2 == 0 { random_butson } else { random_unitary };
        let matrices: Vec<_> = (0..=k).map(|_| unitary(&mut random, m)).collect();
        let pi = shuffled(&mut random, 0..k);
        let generator = match round % 3 {
            0 => Generator::standard(matrices.clone(), &pi),
            1 => Generator::regular(matrices.clone(), &numbers(&mut random, 5, k)),
            _ => Generator::new(matrices.clone(), (0..k).map(|_| numbers(&mut random, 7, m)).collect()),
        }
        .unwrap();
        let (by_rows, by_columns) = (generator.code().unwrap(), generator.transposed().code().unwrap());
        let (r, s) = (random.usize(..m), random.usize(..m));
        let is_same = |x: &[Entry], y: &[Entry]| x.iter().zip(y).all(|(x, y)| (x.value() - y.value()).norm() < 1e-9);
        assert!(is_same(&by_rows.sets()[r][s], &by_columns.sets()[s][r]));
        assert!(round % 3 > 0 || is_same(&by_rows.sets()[r][s], &radix_m(&matrices, &pi).unwrap().sets()[r][s]));
        let signal: Vec<Entry> = (0..9).map(|_| Entry::complex(Complex64::new(random.f64(), random.f64()))).collect();
        for (code, generator) in [(by_rows, generator.clone()), (by_columns, generator.transposed())] {
            assert_eq!(checked(&code), [m, m, code.length(), code.length()]);
            for (lane, sequence) in generator.correlate(r, &signal).unwrap().iter().zip(&code.sets()[r]) {
                let plain = (1 - code.length() as isize..9).map(|shift| Entry::complex(rho(&signal, sequence, shift)));
                assert!(is_same(lane, &plain.collect::<Vec<_>>()));
                confirm_correlation(lane, &signal, sequence).unwrap();
            }
        }
    }
}

#[test]
fn sixteen_sets_of_length_4096_check() {
    assert_eq!(checked(&all_of("H16", &[2, 0, 1])), [16, 16, 4096, 4096]);
    assert_refused(radix_m(&vec![matrix("H16"); 21], &(0..20).collect::<Vec<_>>()), "limit");
}
