use fastrand::Rng;
use zcp_constructions::sets::sarkar::Design;

use crate::common::*;

#[test]
fn known_sets() {
    let a = Design::new(2, 3, 1, 0, 1).unwrap().inter_group_set().unwrap();
    let report = assert_code(&a, 2, "00010001 01000100 / 00011110 01001011 / 11011101 10001000 / 00101101 01111000");
    assert_near([report.zone as f64, report.sidelobe, report.column_pmepr, report.row_pmepr], [4.0, 8.0, 2.0, 3.443]);

    let mut design = Design::new(2, 3, 2, 1, 0).unwrap();
    design.paths = vec![vec![1, 2], vec![2, 1]];
    let b = design.code_set().unwrap();
    let known = code(2, "00000011 01010110 00100100 10001110 / 11011011 01110001 11000000 10010101");
    assert_eq!([0, 2].map(|set| b.sets()[set].clone()), known.sets());
    assert_eq!(checked(&b), [4, 4, 8, 8]);
    assert_near([b.measure().column_pmepr], [1.770]);
}

#[test]
fn examples_1_and_2() {
    let mut design = Design::new(4, 5, 2, 1, 1).unwrap();
    design.paths = vec![vec![1, 2, 3], vec![1, 3, 2]];
    design.terms = "2x0x4 + x1 + 2x2 + 2x3 + x4 + 2".into();
    let c = design.code_set().unwrap();
    assert_refused(design.inter_group_set(), "Theorem 2");
    let known = "22330031001300333102130013221302 22110013003100113120132213001320 20312231003120131122132231221100";
    assert_eq!([(0, 0), (0, 2), (4, 0)].map(|(set, row)| c.sets()[set][row].clone()), rows(4, known)[..]);
    assert_near([set_rho(&c.sets()[0], &c.sets()[1], 16).norm()], [64.0]);

    design.terms = "x0 + 2x1 + 3x3 + x4 + 2".into();
    let d = design.inter_group_set().unwrap();
    let known = "23012321123230303012303223030101 30121030212323230123210132303030";
    assert_eq!([0, 4].map(|set| d.sets()[set][0].clone()), rows(4, known)[..]);
    assert_eq!(d.measure().groups(), [0, 1, 0, 1, 4, 5, 4, 5]);
    for (code, row_pmepr) in [(c, 2.728), (d, 6.532)] {
        let report = code.measure();
        assert_eq!(checked(&code), [8, 4, 32, 16]);
        assert_near([report.sidelobe, report.column_pmepr, report.row_pmepr], [64.0, 1.770, row_pmepr]);
    }
}

#[test]
fn errata() {
    let mut design = Design::new(4, 1, 1, 0, 0).unwrap();
    design.lambda = vec![1];
    assert_refused(design.code_set(), "condition (25)");
    assert_near(code(4, "00 13 / 02 33").measure().mutual_profile(), [0.0, 2.0]);

    let mut design = Design::new(2, 2, 2, 0, 1).unwrap();
    design.terms = "x1u1".into();
    assert_refused(design.inter_group_set(), "constant coefficients");
    let code = design.code_set().unwrap();
    assert_eq!(checked(&code), [8, 4, 4, 2]);
    assert_near([set_rho(&code.sets()[0], &code.sets()[1], 2).norm()], [8.0]);

    for (terms, words) in
        [("x0x1", "only one x"), ("u0", "row variables w"), ("x9", "known variables"), ("x0+", "no product")]
    {
        design.terms = terms.into();
        assert_refused(design.code_set(), words);
    }
    assert_refused(Design::new(2, 4, 1, 1, 0), "n >= k + 1");
}

#[test]
fn both_theorems_hold_for_random_designs() {
    let mut random = Rng::with_seed(20);
    for _ in 0..150 {
        let (q, m, n, is_grouped) = (2 * random.usize(1..=4), random.usize(1..=5), random.usize(1..=3), random.bool());
        let k = random.usize(..m.min(n));
        let p = random.usize(..(m - k).min(3));
        let mut design = Design::new(q, m, n, k, p).unwrap();
        let (columns, rows) = (shuffled(&mut random, 0..m - p), shuffled(&mut random, 0..n));
        (design.restricted, design.w) = (columns[..k].to_vec(), rows[..=k].to_vec());
        design.paths = (0..1 << k).map(|_| shuffled(&mut random, columns[k..].to_vec())).collect();
        design.row_path = shuffled(&mut random, 0..n);
        design.lambda = (0..n).map(|a| random.usize(..q) * if design.w.contains(&a) { q / 2 } else { 1 }).collect();
        let term = |_| {
            let x = random.usize(..m);
            let mut term = format!("{}x{x}", random.usize(..q));
            if !is_grouped || x < m - p {
                term.extend(columns[..k].iter().filter(|_| random.bool()).map(|j| format!("x{j}")));
                term.extend(random.choice(&rows[k + 1..]).filter(|_| random.bool()).map(|a| format!("u{a}")));
            }
            term
        };
        design.terms = (0..8).map(term).collect::<Vec<_>>().join("+");
        let code = if is_grouped { design.inter_group_set() } else { design.code_set() }.unwrap();
        assert_eq!(checked(&code), [1 << (n + p), 1 << n, 1 << m, 1 << (m - p)], "{design:?}");
        let group = |set: usize| (set >> (n + p - 1), set % (1 << (n - 1)));
        assert!(
            !is_grouped || code.measure().groups().iter().enumerate().all(|(set, &first)| group(set) == group(first))
        );
    }
}
