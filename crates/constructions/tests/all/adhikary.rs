use fastrand::Rng;
use zcp_constructions::sets::adhikary::{Rule, quasi_complementary, rectangle, require_florentine};
use zcp_constructions::{Code, Entry};

use crate::common::*;

fn digits(text: &str) -> Vec<Vec<usize>> {
    rows(10, text).iter().map(|row| exponents(10, row)).collect()
}

#[test]
fn known_sets() {
    let built = |rule, n, known: &str, rho: f64| {
        let rows = rectangle(rule, n).unwrap();
        assert!(known.is_empty() || rows == digits(known), "{rows:?}");
        let code = quasi_complementary(&rows).unwrap();
        let report = code.check().unwrap();
        assert_eq!([report.sets, report.flock, report.length], [n * rows.len(), n, n]);
        assert_near([report.sidelobe, report.optimality().unwrap(), report.row_pmepr], [n as f64, rho, n as f64]);
        code
    };
    let known = "000 012 021 / 012 021 000 / 021 000 012 / 000 021 012 / 012 000 021 / 021 012 000";
    assert_code(&built(Rule::Theorem1, 3, "012 021", 1.7951), 3, known);

    let four = built(Rule::Lemma3, 4, "0123 1302 2031 3210", 1.5382);
    let known = "0000 0123 0202 0321 / 0123 0202 0321 0000 / 0000 1302 2200 3102 / 0123 1021 2323 3221";
    assert_eq!([0, 1, 4, 5].map(|set| four.sets()[set].clone()), code(4, known).sets());
    require_florentine(&digits("0132 1203 2310 3021")).unwrap();

    built(Rule::Theorem3, 8, "01234567 35716024 42061753 76543210", 1.5382);
    built(Rule::Largest, 6, "", 1.3754);
    built(Rule::Largest, 2, "01 10", 1.6583);
    let ten = built(Rule::Lemma3, 10, "", 1.2551);
    let known =
        "0000000000 2580369147 4060628284 / 0123456789 2603715826 4183074963 / 0000000000 3704815926 6408620842";
    assert_eq!([20, 21, 30].map(|set| ten.sets()[set][..3].to_vec()), code(10, known).sets());
    assert_eq!(rectangle(Rule::Lemma3, 10).unwrap()[8], [8, 6, 4, 2, 0, 9, 7, 5, 3, 1]);
}

#[test]
fn the_optimality_factor_depends_only_on_the_number_of_rows() {
    for (rows, rho) in
        [(4, 1.5382), (6, 1.3754), (10, 1.2551), (12, 1.2247), (18, 1.1722), (22, 1.1518), (36, 1.1128), (100, 1.0633)]
    {
        let of_that_shape = Code::new(vec![vec![vec![Entry::ONE; 2]; 2]; 2 * rows]).unwrap();
        assert_near([2.0 / of_that_shape.measure().sidelobe_bound.unwrap()], [rho]);
    }
}

#[test]
fn the_excluded_residues_fail() {
    assert_refused(rectangle(Rule::Theorem2, 8), "m mod 3 != 1");
    assert_refused(rectangle(Rule::Theorem3, 6), "m mod 3 != 0");
    let eight = digits("01234567 13570246 64207531 76543210");
    assert_refused(quasi_complementary(&eight), "rows 0 and 2");
    assert_refused(quasi_complementary(&digits("012345 240513 315042 543210")), "rows 0 and 1 have 5 3 after 2");
    let set = |number: usize| {
        let row = |s: usize| (0..8).map(|t| Entry::root(s * eight[number / 8][t] + number % 8 * t, 8)).collect();
        (0..8).map(row).collect()
    };
    assert_near([Code::new((0..32).map(set).collect()).unwrap().measure().sidelobe], [16.0]);
}

#[test]
fn every_rule_gives_a_florentine_rectangle() {
    let least_factor = |n: usize| (2..).find(|&factor| n.is_multiple_of(factor)).unwrap();
    for n in 2..=63 {
        let rules = [Rule::Theorem1, Rule::Lemma3, Rule::Theorem2, Rule::Theorem3, Rule::Corollary1];
        rules
            .into_iter()
            .filter_map(|rule| rectangle(rule, n).ok())
            .for_each(|rows| require_florentine(&rows).unwrap());
        let most = (least_factor(n) - 1).max(least_factor(n + 1) - 1).max(if n >= 4 { 4 } else { 0 });
        assert_eq!(rectangle(Rule::Largest, n).unwrap().len(), most, "{n}");
    }
    assert_eq!([48, 76, 90, 36].map(|n| rectangle(Rule::Largest, n).unwrap().len()), [6, 6, 6, 36]);
}

#[test]
fn any_rows_give_complete_codes_that_correlate_by_zero_or_n() {
    let mut random = Rng::with_seed(19);
    for n in 2..=15 {
        let mut rows = rectangle(Rule::Largest, n).unwrap();
        random.shuffle(&mut rows);
        assert_eq!(checked(&quasi_complementary(&rows[..1]).unwrap()), [n; 4]);
        let code = quasi_complementary(&rows[..rows.len().min(3)]).unwrap();
        assert_near([code.check().unwrap().sidelobe], [n as f64]);
        for shift in 0..n as isize {
            let modulus = set_rho(&code.sets()[random.usize(..n)], &code.sets()[random.usize(n..2 * n)], shift).norm();
            assert!(modulus < 1e-9 || (modulus - n as f64).abs() < 1e-9);
        }
    }
    assert_refused(quasi_complementary(&rectangle(Rule::Largest, 100).unwrap()), "limit");
}
