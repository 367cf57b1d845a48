use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;
use zcp_constructions::sets::{gu, wang};
use zcp_constructions::{Code, Entry, Matrix};

use crate::common::*;

/// h[a, b] of order 4 from a sum such as `x0x2 + 2x1x3`, where a = x0 + 2 x1 and b = x2 + 2 x3.
fn phases(q: usize, sum: &str) -> Matrix {
    let at = |bits: usize| {
        let factor = |(index, text): (usize, &str)| match (index, text.parse::<usize>()) {
            (0, coefficient) => coefficient.unwrap_or(1),
            (_, variable) => bits >> variable.unwrap() & 1,
        };
        sum.split('+').map(|term| term.trim().split('x').enumerate().map(factor).product::<usize>()).sum()
    };
    Matrix::new((0..4).map(|a| (0..4).map(|b| Entry::root(at(a + 4 * b), q)).collect()).collect()).unwrap()
}

/// Family 1 to 9 of Construction 4.
fn quaternary(family: usize, a: usize) -> Matrix {
    let sums = [
        "Ax1x3 + 2x0x3 + 2x1x2",
        "Ax1x2 + 2x0x2 + 2x1x3",
        "Ax0x3 + 2x0x2 + 2x1x3",
        "Ax0x2 + 2x1x2 + 2x0x3",
        "Ax1x3 + Bx0x3 + 2x1x2 + 2x0x2 + 2x0x1x3",
        "Ax1x2 + Bx0x2 + 2x1x3 + 2x0x3 + 2x0x1x2",
        "Ax1x3 + Bx1x2 + 2x0x3 + 2x0x2 + 2x1x2x3",
        "Ax0x2 + Bx0x3 + 2x1x2 + 2x1x3 + 2x0x2x3",
        "Ax0x2 + Ax1x3 + Bx0x3 + Bx1x2 + 2x0x1x2 + 2x0x1x3 + 2x0x2x3 + 2x1x2x3",
    ];
    phases(4, &sums[family - 1].replace('A', &a.to_string()).replace('B', &(a + 2).to_string()))
}

fn as_set(q: usize, matrices: &[Matrix]) -> BTreeSet<Vec<usize>> {
    matrices.iter().map(|h| exponents(q, &h.rows().concat())).collect()
}

/// Column j = 0 of the code with the identity permutation.
fn first_column(q: usize, ends: &Matrix, middle: Matrix, tables: &[Vec<usize>]) -> Vec<Vec<Entry>> {
    let code = wang::code(q, &[ends.clone(), middle, ends.clone()], &[0, 1], tables).unwrap();
    assert_eq!(checked(&code)[3], code.length());
    code.sets().iter().map(|set| set[0].clone()).collect()
}

const SIZES: [(usize, usize, usize); 12] = [
    (2, 2, 1),
    (4, 2, 1),
    (6, 2, 1),
    (3, 2, 0),
    (3, 3, 2),
    (6, 3, 2),
    (2, 4, 6),
    (4, 4, 24),
    (6, 4, 42),
    (8, 4, 60),
    (5, 5, 144),
    (3, 6, 1440),
];

#[test]
fn the_listed_phase_matrices_are_all_that_there_are() {
    let all = |q, n| as_set(q, &wang::phase_matrices(q, n).unwrap());
    assert_eq!(all(3, 3), as_set(3, &[matrix("F3"), matrix("F3*")]));
    let binary = ["x0x2+x0x3+x1x2", "x0x2+x0x3+x1x3", "x0x2+x1x2+x1x3", "x0x3+x1x2+x1x3", "x0x3+x1x2", "x0x2+x1x3"];
    assert_eq!(all(2, 4), as_set(2, &binary.map(|sum| phases(2, sum))));
    let coefficients = |family| {
        if family <= 2 {
            vec![0, 1, 2, 3]
        } else if family <= 4 {
            vec![1, 2, 3]
        } else {
            vec![1, 3]
        }
    };
    let listed: Vec<_> =
        (1..=9).flat_map(|family| coefficients(family).into_iter().map(move |a| quaternary(family, a))).collect();
    assert_eq!(all(4, 4), as_set(4, &listed));

    let offsets = |h: &Matrix| h.rows().iter().map(|row| exponents(4, row)).collect::<BTreeSet<_>>();
    let lists = ["0000/0202/0022/0220", "0000/0213/0022/0231", "0000/0123/0202/0321", "0000/0312/0220/0132"];
    let known: BTreeSet<_> = lists.iter().map(|rows| offsets(&matrix(&format!("4:{rows}")))).collect();
    assert_eq!(listed.iter().map(offsets).collect::<BTreeSet<_>>(), known);
}

#[test]
fn known_sets() {
    let ternary = first_column(3, &matrix("F3"), matrix("F3*"), &[vec![0, 1, 1]]);
    assert_eq!(ternary, rows(3, "011002020 020011002 002020011"));
    assert_near(pmeprs(&ternary), [2.179; 3]);
    let binary = first_column(2, &matrix("H4"), phases(2, "x0x2+x0x3+x1x2"), &[]);
    assert_eq!(binary, rows(2, "+++++--++-+-++-- +-+-++--+++++--+ ++--+-+-+--+++++ +--+++++++--+-+-"));
    assert_near(pmeprs(&binary), [2.0, 2.0, 1.913, 1.913]);
    for (family, known, peaks) in [
        (5, "0000022003120132 0202002201100330 0022020203300110 0220000001320312", [2.824, 2.824, 2.655, 2.655]),
        (9, "0000013203120220 0202033001100022 0022011003300202 0220031201320000", [2.169, 2.169, 3.631, 3.631]),
    ] {
        let set = first_column(4, &matrix("H4"), quaternary(family, 1), &[]);
        assert_eq!(set, rows(4, known));
        assert_near(pmeprs(&set), peaks);
    }
}

#[test]
fn the_garbled_offsets_are_not_complementary() {
    let f = row(4, "0000022003120132");
    let offset = |offsets: &Vec<Entry>| f.iter().zip(offsets.iter().cycle()).map(|(&x, &y)| x * y).collect();
    let set = rows(4, "0000 0312 0220 0231").iter().map(offset).collect();
    assert_near([Code::new(vec![set]).unwrap().measure().sidelobe], [4.472]);
}

/// One f of each coset of the linear code, as exponents.
fn leaders(q: usize, n: usize, m: usize) -> HashSet<Vec<usize>> {
    let all = wang::phase_matrices(q, n).unwrap();
    let leader = |pi: &[usize], inner: Vec<usize>| {
        let matrices: Vec<_> = [vec![0], inner, vec![0]].concat().into_iter().map(|h| all[h].clone()).collect();
        exponents(q, &wang::code(q, &matrices, pi, &[]).unwrap().sets()[0][0])
    };
    permutations(0, m).iter().flat_map(|pi| tuples(all.len(), m - 1).map(|inner| leader(pi, inner))).collect()
}

#[test]
fn theorem_6_counts_the_distinct_sequences() {
    let known = [(2, 2, 1, 4), (2, 2, 3, 48), (4, 2, 3, 768), (3, 3, 2, 486), (3, 3, 3, 26244), (2, 4, 2, 768)];
    for (q, n, m, count) in known.into_iter().chain([(2, 4, 3, 110_592), (4, 4, 2, 393_216)]) {
        assert_eq!(wang::sequence_count(q, n, m), Ok(count));
        // A leader vanishes wherever at most one digit is nonzero, and those positions fix the tables.
        assert_eq!(leaders(q, n, m).len() as u128 * (q as u128).pow((m * (n - 1) + 1) as u32), count);
    }
    assert_eq!(leaders(4, 4, 3).len(), 1728);
    for (q, n, count, range) in [(3, 3, 486, [1.917, 3.0]), (2, 4, 768, [1.823, 4.0])] {
        let (all, mut sequences) = (wang::phase_matrices(q, n).unwrap(), Vec::new());
        for (h, g) in all.iter().flat_map(|h| tuples(q, 2 * n).map(move |g| (h, g))) {
            let code = wang::code(q, &vec![h.clone(); 3], &[0, 1], &[g[..n].to_vec(), g[n..].to_vec()]).unwrap();
            sequences.push(code.sets()[0][0].clone());
        }
        let mut peaks = pmeprs(&sequences);
        peaks.sort_by(f64::total_cmp);
        assert_eq!(distinct(q, &sequences), count);
        assert_near([peaks[0], peaks[peaks.len() - 1]], range);
    }
}

#[test]
fn rows_and_columns_are_complete_codes() {
    let mut random = Rng::with_seed(17);
    for (q, n, size) in SIZES {
        let all = wang::phase_matrices(q, n).unwrap();
        assert_eq!(all.len(), size, "{q} {n}");
        for m in (1..=4).filter(|&m| size > 0 && n.pow(m as u32) <= 256) {
            let matrices: Vec<_> = (0..=m).map(|_| random.choice(&all).unwrap().clone()).collect();
            let tables: Vec<_> = (0..m).map(|_| numbers(&mut random, q, n)).collect();
            let code = wang::code(q, &matrices, &shuffled(&mut random, 0..m), &tables).unwrap();
            let length = n.pow(m as u32);
            assert_eq!([checked(&code), checked(&gu::transposed(&code).unwrap())], [[n, n, length, length]; 2]);
        }
    }
    assert_refused(wang::code(4, &vec![matrix("F3"); 2], &[0], &[]), "order q = 4");
}
