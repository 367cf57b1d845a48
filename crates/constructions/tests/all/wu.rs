use fastrand::Rng;
use zcp_constructions::sets::Paths;
use zcp_constructions::sets::wu::{Selectors, sets};

use crate::common::*;

#[test]
fn known_sets() {
    let a = sets(2, &paths(3, 0, &[&[1, 2]]), &[], Selectors::Theorem3).unwrap();
    assert_near([pmepr(&a.sets()[0][0]), assert_code(&a, 2, "00010 01000 00011 01001").row_pmepr], [1.8, 2.679]);

    let b = sets(2, &paths(3, 1, &[&[1, 2]]), &[], Selectors::Corollary5).unwrap();
    let report = assert_code(&b, 2, "000100 010001 000111 010010 / 001001 011100 001010 011111");
    assert_near([pmepr(&b.sets()[0][0]), report.row_pmepr], [2.667, 3.318]);

    let d = sets(4, &paths(4, 2, &[&[1], &[2, 3]]), &[1, 1, 0, 3, 2], Selectors::Corollary5).unwrap();
    let first_rows: Vec<_> = d.sets().iter().map(|set| set[0].clone()).collect();
    assert_eq!(first_rows, rows(4, "121201233030 101003213232 121223013012 101021033210"));
    assert_eq!(d.sets()[0][1..4], rows(4, "101003213232 123001013012 103203033210"));
    assert_eq!(checked(&d), [4, 8, 12, 12]);
    assert_near([pmepr(&d.sets()[0][0]), d.measure().row_pmepr], [3.282, 5.548]);
}

#[test]
fn the_papers_examples() {
    let example = |t, selectors| sets(4, &paths(6, t, &[&[1, 2], &[3, 4, 5]]), &[], selectors).unwrap();
    let c = example(3, Selectors::Corollary5);
    let known = "0002000200022220000200022220000200020002 0020002000202202002000202202002000200020 \
                 0002000200022220222022200002222000022220 0020002000202202220222020020220200202202";
    assert_eq!(c.sets().iter().map(|set| set[0].clone()).collect::<Vec<_>>(), rows(4, known));
    assert_eq!(c.sets()[0][5], row(4, "0200020002002022020002002022020020222022"));
    assert_eq!(example(3, Selectors::Theorem4).sets(), &c.sets()[..2]);
    assert_eq!([checked(&c), checked(&example(4, Selectors::Corollary5))], [[4, 8, 40, 40], [4, 8, 48, 48]]);
    let first_set = example(3, Selectors::Theorem3).measure().row_pmepr;
    assert_near([pmepr(&c.sets()[0][0]), first_set, c.measure().row_pmepr], [3.618, 6.147, 6.148]);

    let fourth = sets(2, &paths(6, 4, &[&[1], &[4, 2], &[3, 5]]), &[], Selectors::Corollary5).unwrap();
    assert_eq!(checked(&fourth), [8, 16, 48, 48]);
    assert_near([fourth.measure().row_pmepr], [9.909]);
}

#[test]
fn errata() {
    assert_refused(Paths::new(3, 1, vec![vec![2, 1]]), "prefix condition");
    assert_near([code(2, "000100 001000 000111 001011").measure().auto_profile()[1]], [4.0]);
    let of_length_4 = |selectors| checked(&sets(2, &paths(2, 1, &[&[1]]), &[], selectors).unwrap());
    assert_eq!([Selectors::Theorem4, Selectors::All].map(of_length_4), [[2, 4, 4, 4], [4, 4, 4, 4]]);
}

#[test]
fn each_theorem_holds_exactly_where_it_is_admitted() {
    let mut random = Rng::with_seed(8);
    for _ in 0..150 {
        let (q, m) = (2 * random.usize(1..=4), random.usize(2..=6));
        let t = random.usize(..m);
        let order = random_order(&mut random, m, t);
        let lists = pieces(&mut random, &order);
        let (k, length) = (lists.len(), (1 << (m - 1)) + (1 << t));
        let whole = lists.iter().filter(|path| path.iter().all(|&x| x <= t)).count();
        let touched = lists.iter().filter(|path| path[0] <= t).count();
        let (paths, g) = (Paths::new(m, t, lists).unwrap(), numbers(&mut random, q, m + 1));
        for (selectors, exponent) in [
            (Selectors::Theorem3, Some(0)),
            (Selectors::Theorem4, (whole > 0).then_some(whole)),
            (Selectors::Corollary5, (touched == k).then_some(k)),
            (Selectors::All, Some(touched + usize::from(t == m - 1))),
        ] {
            let shape = sets(q, &paths, &g, selectors).ok().map(|code| checked(&code));
            assert_eq!(shape, exponent.map(|e| [1 << e, 2 << k, length, length]), "{paths:?} {selectors:?}");
        }
    }
}
