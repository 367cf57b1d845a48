use fastrand::Rng;
use zcp_constructions::sets::{das, gu};
use zcp_constructions::{Code, Entry};

use crate::common::*;

const SIGNS: [bool; 4] = [false, false, false, true];

/// Σ x[k] conj(y[(k + shift) mod L]).
fn periodic(x: &[Entry], y: &[Entry], shift: usize) -> num_complex::Complex64 {
    rho(x, y, -(shift as isize)) + rho(x, y, (x.len() - shift) as isize)
}

fn periodic_peak(code: &Code) -> f64 {
    let set = &code.sets()[0];
    let cases = tuples(set.len(), 2)
        .flat_map(|xy| (usize::from(xy[0] == xy[1])..code.length()).map(move |t| (xy[0], xy[1], t)));
    cases.map(|(x, y, shift)| periodic(&set[x], &set[y], shift).norm()).fold(0.0, f64::max)
}

#[test]
fn examples_1_and_2() {
    let a = gu::zcz_pair(&code(2, "0010000011 0010101100"), SIGNS).unwrap();
    let known = "0010000011001010110000100000111101010011 0011010100001111101100110101001100000100";
    assert_eq!(assert_code(&a, 2, known).periodic_zone, Some(10));
    let set = &a.sets()[0];
    let sums =
        |other: usize| (11..=20).map(|shift| periodic(&set[0], &set[other], shift).re as i32).collect::<Vec<_>>();
    assert_eq!([sums(0), sums(1)], [[-4, -8, 4, 8, -4, 0, 4, 0, 12, 0], [-4, -8, 4, 16, 4, 0, 4, -8, -4, 0]]);
    assert_near([pmeprs(set), vec![periodic_peak(&a)]].concat(), [1.998, 1.980, 16.0]);

    let b = gu::zcz_pair(&code(4, "01321 00013"), SIGNS).unwrap();
    assert_eq!(assert_code(&b, 4, "01321000130132122231 13000103121300032130").periodic_zone, Some(5));
    assert_near([pmeprs(&b.sets()[0]), vec![periodic_peak(&b)]].concat(), [1.999, 1.997, 8.944]);
}

#[test]
fn example_3_and_the_binary_seeds() {
    let c = gu::zcz_set(&gu::binary_seed(4).unwrap()).unwrap();
    assert_eq!(c.sets()[0][0], row(4, "0000220020200220000033110202311300000022202020020000113302021331"));
    assert_near([pmeprs(&c.sets()[0]), vec![periodic_peak(&c)]].concat(), [4.0, 3.970, 4.0, 3.970, 32.0]);
    for n in [3, 4, 5, 7, 11, 13] {
        let seed = gu::binary_seed(n).unwrap();
        assert_eq!([checked(&seed), checked(&gu::transposed(&seed).unwrap())], [[4, 4, n, n]; 2]);
        assert_eq!(checked(&gu::doubled(&seed).unwrap()), [4, 4, 2 * n, 2 * n]);
        assert_eq!(gu::zcz_set(&seed).unwrap().check().unwrap().periodic_zone, Some(3 * n));
    }
    let mut misprinted = gu::binary_seed(11).unwrap().sets().to_vec();
    misprinted[0][0] = row(2, "01110110100");
    assert_near([Code::new(misprinted).unwrap().measure().sidelobe], [2.0]);
}

#[test]
fn ternary_sets_and_known_products() {
    let seed = gu::matrix_seed(&matrix("F3")).unwrap();
    let short = gu::zcz_set(&seed).unwrap();
    let report = assert_code(&short, 3, "000012021 012021000 021000012");
    assert_eq!(report.periodic_zone, Some(2));
    assert_near([periodic_peak(&short), report.row_pmepr], [9.0, 1.945]);

    let product = gu::ccc_product(&seed, &seed).unwrap();
    assert_code(&product, 3, "000 012 021 / 012 021 000 / 021 000 012");
    let long = gu::zcz_set(&product).unwrap();
    assert_eq!(
        (&long.sets()[0][0], long.check().unwrap().periodic_zone),
        (&row(3, "000012021000120210000201102"), Some(7))
    );
    assert_near([periodic_peak(&long), long.measure().row_pmepr], [18.0, 3.0]);

    let binary = code(2, "00 01 / 10 11");
    assert_code(&gu::ccc_product(&binary, &binary).unwrap(), 2, "00000110 10101100 / 11001010 01100000");
}

#[test]
fn the_lengths_that_remark_3_lacks() {
    for (n, length) in [(3, 72), (7, 168)] {
        let product =
            gu::ccc_product(&gu::doubled(&gu::binary_seed(n).unwrap()).unwrap(), &gu::binary_seed(3).unwrap());
        assert_eq!(checked(&product.unwrap()), [4, 4, length, length]);
    }
    let mates = |n| gu::with_mate(&Code::try_from(&golay(n)).unwrap()).unwrap();
    assert_eq!(checked(&das::kronecker(&mates(10), &mates(2), das::Layout::Concatenated).unwrap()), [4, 4, 20, 20]);
}

#[test]
fn theorem_1_holds_for_exactly_the_odd_signs() {
    let mut random = Rng::with_seed(11);
    let binary = [1, 2, 4, 8, 10, 20].map(|n| Code::try_from(&equivalent(&mut random, &golay(n), false)).unwrap());
    for seed in binary.into_iter().chain([code(4, "002 010"), code(4, "01321 00013")]) {
        for signs in tuples(2, 4) {
            let built = gu::zcz_pair(&seed, [0, 1, 2, 3].map(|k| signs[k] == 1)).ok();
            let zone = built.and_then(|code| code.check().unwrap().periodic_zone);
            assert_eq!(zone, (signs.iter().sum::<usize>() % 2 == 1).then_some(seed.length()));
        }
    }
    assert_refused(gu::zcz_pair(&code(2, "000 001"), SIGNS), "complementary");
}

#[test]
fn theorems_2_and_3_hold_for_random_codes() {
    let mut random = Rng::with_seed(12);
    for m in (2..=6).chain(2..=5) {
        let (c, d) = (random_ccc(&mut random, m), random_ccc(&mut random, m));
        assert!(gu::zcz_set(&c).unwrap().check().unwrap().periodic_zone >= Some((m - 1) * c.length()));
        let length = m * c.length() * d.length();
        assert_eq!(checked(&gu::transposed(&gu::ccc_product(&c, &d).unwrap()).unwrap()), [m, m, length, length]);
    }
}
