use fastrand::Rng;
use zcp_constructions::sets::zhou::{Chen, codebook_size, insert_nulls};
use zcp_constructions::sets::{Paths, gu, han};
use zcp_constructions::{Code, Entry, Matrix};

use crate::common::*;

fn chen(q: usize, v: usize, pi: &[usize], lambda: &[usize], mu: &[usize]) -> Chen {
    Chen::new(q, paths(pi.len() + 1, v, &[pi]), lambda, mu).unwrap()
}

#[test]
fn example_1() {
    let seed = code(2, "++++ ++-- -+-+ -++- / -+-+ -++- ++++ ++-- / --++ ---- +--+ +-+- / +--+ +-+- --++ ----");
    let once = insert_nulls(&seed, &[1]).unwrap();
    assert_eq!(checked(&once), [2, 4, 9, 9]);
    assert_eq!(once.sets()[0], rows(2, "++++0--++ ++--0---- -+-+0+--+ -++-0+-+-"));
    assert_near(pmeprs(&once.sets()[0]), [3.169, 3.186, 3.186, 3.169]);
    let twice = insert_nulls(&seed, &[1, 2]).unwrap();
    assert_code(&twice, 2, "++++0--++00-+-+0+--+ ++--0----00-++-0+-+- -+-+0+--+00++++0--++ -++-0+-+-00++--0----");
    assert_near(pmeprs(&twice.sets()[0]), [3.465, 3.465, 2.588, 2.588]);
    assert_refused(insert_nulls(&seed, &[1, 2, 3]), "at least 2^3 sets");
    assert_refused(insert_nulls(&code(2, "++ +- / ++ +-"), &[1]), "mutually orthogonal");
    assert_refused(insert_nulls(&gu::binary_seed(3).unwrap(), &[usize::MAX]), "limit");
}

#[test]
fn known_mates() {
    let known = [
        (2, chen(2, 1, &[1, 2], &[], &[]), 1, [3.404, 3.0, 3.433, 2.695]),
        (2, chen(2, 1, &[1, 3, 2], &[], &[]), 1, [3.245, 3.315, 2.382, 2.656]),
        (4, chen(4, 2, &[2, 1, 3], &[1, 3], &[1, 0, 1, 2, 3]), 2, [3.270, 3.274, 3.245, 3.376]),
    ];
    let sets = [
        "000100 000111 010001 010010 / 001001 001010 011100 011111",
        "0000011000 0000011011 0101001101 0101001110 / 0011010101 0011010110 0110000000 0110000011",
        "112031000323 112031002101 110231220301 110231222123 / 112013220121 112013222303 110213000103 110213002321",
    ];
    for ((q, chen, gap, peaks), sets) in known.into_iter().zip(sets) {
        assert_code(&chen.mates().unwrap(), q, sets);
        assert_near(pmeprs(&chen.with_central_gap(gap, false).unwrap().sets()[0]), peaks);
    }
}

#[test]
fn theorem_3_fails_as_printed() {
    let g = "0000011000 0000011011 0101001101 0101001110";
    let printed = code(2, &format!("{g} / 0000100101 0000100110 0101110000 0101110011"));
    assert_near([printed.measure().mutual_profile()[2]], [16.0]);
    let [g, f] = [0, 1].map(|set| &printed.sets()[set]);
    let joined = f.iter().zip(g).map(|(f, g)| [&f[..], &[Entry::ZERO], g].concat()).collect();
    assert_near([Code::new(vec![joined]).unwrap().measure().row_pmepr], [5.0]);
}

#[test]
fn example_2_and_table_1() {
    let known =
        [(133, 2.649, 2.5986), (137, 2.941, 2.9412), (145, 3.108, 3.0956), (161, 3.6, 3.6), (193, 3.821, 3.8036)];
    for (v, (length, f_first, table)) in (1..).zip(known) {
        let chen = chen(2, v, &[1, 2, 3, 4, 5, 6], &[], &[]);
        let report = chen.with_central_gap(1, false).unwrap().check().unwrap();
        let coarse =
            chen.with_central_gap(1, true).unwrap().sets()[0].iter().map(|row| coarse_pmepr(row)).fold(0.0, f64::max);
        assert_eq!(report.length, length);
        assert_near([report.row_pmepr, coarse], [f_first, table]);
    }
}

#[test]
fn nulls_can_be_inserted_down_to_one_set() {
    let mut random = Rng::with_seed(9);
    for n in (2..=9_usize).chain(2..=9) {
        let fourier = Matrix::fourier(n).unwrap();
        let rounds = random.usize(1..=n.ilog2() as usize);
        let gaps = numbers(&mut random, 12, rounds);
        let code = insert_nulls(&han::code(&han::rows(&fourier).unwrap(), &fourier).unwrap(), &gaps).unwrap();
        let length = gaps.iter().fold(n, |length, gap| 2 * length + gap);
        assert_eq!(checked(&code), [n >> rounds, n, length, length]);
    }
}

#[test]
fn chens_sets_and_their_mates_are_complementary() {
    let mut random = Rng::with_seed(10);
    for _ in 0..200 {
        let (q, m, gap) = (2 * random.usize(1..=3), random.usize(2..=7), random.usize(..6));
        let v = random.usize(1..m);
        let path = Paths::new(m, v, vec![random_order(&mut random, m, v)]).unwrap();
        let chen = Chen::new(q, path, &numbers(&mut random, q, v), &numbers(&mut random, q, m + 1)).unwrap();
        let length = (1 << (m - 1)) + (1 << v);
        assert_eq!(checked(&chen.set().unwrap()), [1, 4, length, length]);
        if v == m - 1 {
            assert_refused(chen.mates(), "v <= m - 2");
        } else {
            assert_eq!(checked(&chen.mates().unwrap()), [2, 4, length, length]);
            assert_eq!(checked(&chen.with_central_gap(gap, random.bool()).unwrap())[3], 2 * length + gap);
        }
    }
}

#[test]
fn codebooks() {
    let orders =
        |m: usize, v: usize| permutations(1, m - 1).into_iter().filter(move |pi| pi[..v].iter().all(|&x| x <= v));
    for (m, v) in [(2, 1), (3, 1), (3, 2), (4, 1), (4, 2), (4, 3), (5, 2)] {
        let first_row =
            |pi: &[usize], c: Vec<usize>| chen(2, v, pi, &c[..v], &c[v..]).set().unwrap().sets()[0][0].clone();
        let words: Vec<_> = orders(m, v).flat_map(|pi| tuples(2, m + v + 1).map(move |c| first_row(&pi, c))).collect();
        assert_eq!(Ok(distinct(2, &words) as u128), codebook_size(2, m, v), "{m} {v}");
    }
    assert_eq!(codebook_size(2, 3, 2), Ok(64));
    for (m, v, size, distance) in
        [(3, 1, 8, 4), (4, 2, 32, 6), (5, 3, 192, 12), (6, 4, 1536, 24), (4, 1, 32, 4), (5, 2, 128, 8)]
    {
        let word = |pi: &[usize], mu: Vec<usize>| {
            let code = chen(2, v, pi, &[], &mu).with_central_gap(0, false).unwrap();
            exponents(2, &code.sets()[0][0]).into_iter().fold(0_u128, |word, bit| 2 * word + bit as u128)
        };
        let subcode: Vec<u128> = orders(m, v).flat_map(|pi| tuples(2, m).map(move |mu| word(&pi, mu))).collect();
        let distances = (0..size).flat_map(|i| subcode[..i].iter().zip(std::iter::repeat(subcode[i])));
        assert_eq!(
            (subcode.len(), distances.map(|(x, y)| (x ^ y).count_ones()).min()),
            (size, Some(distance)),
            "{m} {v}"
        );
    }
}
