use fastrand::Rng;
use zcp_constructions::check::Claim;
use zcp_constructions::sets::{gu, han};
use zcp_constructions::{Code, Matrix};

use crate::common::*;

fn family(text: &str) -> Code {
    han::rows(&matrix(text)).unwrap()
}

fn lengthened(seed: &Code, groups: &[(&[usize], &Code)]) -> Code {
    let groups: Vec<_> = groups.iter().map(|&(members, v)| (members.to_vec(), v.clone())).collect();
    let longer = han::lengthen(seed, &groups).unwrap();
    longer.check().unwrap();
    longer
}

fn lengths(code: &Code) -> Vec<usize> {
    code.sets().iter().map(|set| set[0].len()).collect()
}

#[test]
fn known_codes() {
    let (h2, f3) = (family("H2"), family("F3"));
    let two = lengthened(&h2, &[(&[0, 1], &h2)]);
    assert_code(&two, 2, "+++- / ++-+");
    let small = han::code(&two, &matrix("H2")).unwrap();
    assert_near([assert_code(&small, 2, "+++- +-++ / ++-+ +---").row_pmepr], [1.770]);
    let known = "+++- +++- +-++ +-++ / +++- ---+ +-++ -+-- / ++-+ ++-+ +--- +--- / ++-+ --+- +--- -+++";
    assert_near([assert_code(&han::enlarge(&small, &[matrix("H2")]).unwrap(), 2, known).row_pmepr], [1.770]);

    let ternary = han::code(&lengthened(&f3, &[(&[0, 1, 2], &f3)]), &matrix("F3")).unwrap();
    let known = "000012021 012021000 021000012 / 000120210 012102222 021111201 / 000201102 012210111 021222120";
    assert_near([assert_code(&ternary, 3, known).row_pmepr], [2.778]);

    let four = han::code(&lengthened(&family("H4"), &[(&[0, 1], &h2), (&[2, 3], &h2)]), &matrix("H4")).unwrap();
    let known = "+++++-+- +-+-++++ ++--+--+ +--+++-- / ++++-+-+ +-+----- ++---++- +--+--++";
    assert_eq!(four.sets()[..2], *code(2, known).sets());
    assert_near([four.check().unwrap().row_pmepr], [3.451]);
}

#[test]
fn examples_4_and_5() {
    let h2 = family("H2");
    let six = lengthened(&family("F6"), &[(&[0, 1], &h2), (&[2, 3, 4, 5], &family("H4"))]);
    assert_eq!(lengths(&six), [12, 12, 24, 24, 24, 24]);
    assert_eq!(six.sets()[..3], *code(6, "000000012345 / 000000345012 / 024024030303042042054321").sets());
    let ccc = han::code(&six, &matrix("F6")).unwrap();
    assert_eq!((checked(&ccc), &ccc.sets()[0][..2]), ([6, 6, 24, 24], &rows(6, "000000012345 012345024024")[..]));
    let first = lengthened(&six, &[(&[0, 1], &h2), (&[2, 3], &h2), (&[4, 5], &code(2, "+++- / ++-+"))]);
    let second = lengthened(&six, &[(&[0, 1], &h2), (&[2], &family("F1")), (&[3, 4, 5], &family("F3"))]);
    assert_eq!([lengths(&first), lengths(&second)], [[24, 24, 48, 48, 96, 96], [24, 24, 24, 72, 72, 72]]);
}

#[test]
fn corollary_1_and_its_connectable_zone() {
    let fourier = (2..=8).map(|n| (Matrix::fourier(n).unwrap(), n - 1, true));
    for (u, zone, adds) in fourier.chain([2, 4, 8, 16].map(|n| (Matrix::hadamard(n).unwrap(), n / 2, false))) {
        let (ccc, order) = (han::code(&han::rows(&u).unwrap(), &u).unwrap(), u.rows().len());
        assert_eq!((checked(&ccc), ccc.connectable_zone()), ([order; 4], zone));
        for (m, n) in tuples(order, 2).map(|mn| (mn[0], mn[1])) {
            assert_eq!(ccc.sets()[m][n], u.rows()[if adds { (m + n) % order } else { m ^ n }]);
        }
    }
}

#[test]
fn codes_and_families_outside_the_framework() {
    let ten = gu::with_mate(&Code::try_from(&golay(10)).unwrap()).unwrap();
    assert_eq!(checked(&ten), [2, 2, 10, 10]);
    for member in &ten.sets()[0] {
        assert!(Code::new(vec![vec![member.clone()]]).unwrap().claiming([Claim::ShiftOrthogonal(2)]).check().is_err());
    }
    assert_eq!(han::interleaved(&ten).unwrap().check().unwrap().length, 20);
    assert_code(&han::interleaved(&gu::with_mate(&code(4, "002 010")).unwrap()).unwrap(), 4, "000120 / 003202");
    assert_refused(han::of_size(2, 10), "Theorem 7");
}

#[test]
fn a_group_needs_equal_energies() {
    let unequal = Code::new(matrix("c:1 1/2 -2").rows().iter().map(|row| vec![row.clone()]).collect()).unwrap();
    assert_refused(han::lengthen(&unequal, &[(vec![0, 1], family("H2"))]), "equal energies");
}

#[test]
fn the_framework_holds_for_random_groups_and_matrices() {
    let mut random = Rng::with_seed(15);
    for round in 0..60 {
        let (n, p) = (random.usize(2..=7), random.usize(1..=3));
        let unitary = if round % 2 == 0 { random_butson } else { random_unitary };
        let order = shuffled(&mut random, 0..n);
        let mut groups = pieces(&mut random, &order);
        let mut family = han::rows(&unitary(&mut random, n)).unwrap();
        for _ in 0..2 {
            let inner = |group: &Vec<usize>| (group.clone(), han::rows(&unitary(&mut random, group.len())).unwrap());
            family = han::lengthen(&family, &groups.iter().map(inner).collect::<Vec<_>>()).unwrap();
            family.check().unwrap();
            let mut numbers = 0..n;
            let renumbered: Vec<Vec<usize>> =
                groups.iter().map(|group| numbers.by_ref().take(group.len()).collect()).collect();
            groups = renumbered.iter().flat_map(|group| pieces(&mut random, group)).collect();
        }
        let ccc = han::code(&family, &unitary(&mut random, n)).unwrap();
        let larger = han::enlarge(&ccc, &(0..n).map(|_| unitary(&mut random, p)).collect::<Vec<_>>()).unwrap();
        let length = family.length();
        assert_eq!([checked(&ccc), checked(&larger)], [[n, n, length, length], [n * p, n * p, length, length]]);
    }
}

#[test]
fn theorem_7() {
    for (size, length, shortest) in [(1, 1, 1), (5, 1, 1), (6, 4, 4), (6, 36, 36), (12, 24, 24), (4, 12, 4), (5, 60, 5)]
    {
        let ccc = han::of_size(size, length).unwrap();
        assert_eq!((checked(&ccc), lengths(&ccc)[0]), ([size, size, length, length], length));
        assert_eq!(lengths(&ccc).into_iter().min(), Some(shortest));
    }
}
