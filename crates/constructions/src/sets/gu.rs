//! Gu, Zhou, Adhikary, Feng and Fan, "Asymptotically Optimal Golay-ZCZ Sequence Sets with Flexible Length".
//!
//! A Golay-ZCZ set is complementary, and the periodic correlations of its members vanish up to shift Z.
//! The paper makes such sets from complete complementary codes (CCCs), and new CCCs from old.

use crate::check::Claim;
use crate::entry::{kronecker, scaled};
use crate::error::{Result, require};
use crate::limits::admit_code;
use crate::numbers::product;
use crate::polynomial::PolynomialMatrix;
use crate::{Code, Entry, Error, Matrix, parse_entries};

/// Table 3, with one symbol of length 11 repaired, and Example 3.
const BINARY_SEEDS: [&str; 6] = [
    "000 001 001 010 010 001 110 111 011 000 101 100 011 010 000 011",
    "0000 0011 1010 1001 1100 1111 0110 0101 1010 1001 0000 0011 0110 0101 1100 1111",
    "00001 01100 01000 01011 00010 00101 01111 00110 00101 11101 00110 10000 01100 11110 01011 10111",
    "0000001 0011010 0011010 0100011 0011101 0011010 1100101 1000000 \
     0101100 0100011 1111110 1010011 0101100 0111111 0011101 0101100",
    "01110110110 00111000101 00011010100 00000001101 00011010100 00000001101 10001001001 11000111010 \
     10110000000 11010100111 10100011100 10010010001 01011100011 01101101110 10110000000 11010100111",
    "0111011010100 0011101001101 0001100001001 0000000111010 0001100001001 0000000111010 1000100101011 1100010110010 \
     0101110000000 0110111100111 1011001011100 1101010010001 0100110100011 0010101101110 0101110000000 0110111100111",
];

/// The paper's binary (4, 4, N) CCC, for N = 3, 4, 5, 7, 11 or 13.
pub fn binary_seed(length: usize) -> Result<Code> {
    let seed = BINARY_SEEDS.iter().find(|seed| seed.find(' ') == Some(length)).ok_or_else(|| {
        Error::Condition(format!("the binary (4, 4, N) seeds have N = 3, 4, 5, 7, 11 or 13, not {length}"))
    })?;
    let rows = seed.split(' ').map(|row| parse_entries(row, Some(2))).collect::<Result<Vec<_>>>()?;
    Ok(Code::new(rows.chunks(4).map(<[_]>::to_vec).collect())?.complementary())
}

/// The (M, M, 1) CCC whose set s is row s of a unitary-like matrix.
pub fn matrix_seed(matrix: &Matrix) -> Result<Code> {
    matrix.require_unitary("the matrix", matrix.height())?;
    Ok(PolynomialMatrix::constant(matrix).rows_as_sets()?.complementary())
}

/// The (2, 2, N) CCC of a Golay pair (a, b) and its mate (rev conj b, -rev conj a).
pub fn with_mate(golay: &Code) -> Result<Code> {
    let [sets, flock, length] = golay.shape();
    require!(sets == 1 && flock == 2, "the seed must be one Golay pair, but has {sets} sets of flock {flock}");
    admit_code([2, 2, length], [golay.alphabet(), Some(2)])?;
    golay.require_complementary("the Golay pair")?;
    let pair = &golay.sets()[0];
    let mirrored = |row: usize, sign: Entry| pair[row].iter().rev().map(|entry| sign * entry.conj()).collect();
    Ok(Code::new(vec![pair.clone(), vec![mirrored(1, Entry::ONE), mirrored(0, -Entry::ONE)]])?.complementary())
}

/// Any code as a seed: fails unless it is a CCC, and claims that it is.
pub fn complete(code: Code) -> Result<Code> {
    code.require_complete("the seed")?;
    Ok(if code.claims().contains(&Claim::Complementary) { code } else { code.complementary() })
}

/// Theorem 1: the (2, 4N, N) Golay-ZCZ pair x1 a | x2 b | x3 a | x4 b, and the same of the mate.
/// `negative` says which of x1..x4 are -1.
pub fn zcz_pair(golay: &Code, negative: [bool; 4]) -> Result<Code> {
    require!(negative.iter().filter(|&&x| x).count() % 2 == 1, "Theorem 1 needs signs with x1 x2 x3 x4 = -1");
    admit_code([2, 1, 4 * golay.length()], [golay.alphabet(), Some(2)])?;
    golay.require_unimodular("the Golay pair")?;
    let code = with_mate(golay)?;
    let blocks = |_, k: usize| {
        let pair = &code.sets()[k];
        (0..4).flat_map(move |block| scaled(Entry::root(negative[block].into(), 2), &pair[block % 2]))
    };
    Ok(Code::from_fn(1, 2, blocks)?.complementary().claiming([Claim::PeriodicZone(golay.length())]))
}

/// Theorem 2: an (M, M² N, (M - 1) N) Golay-ZCZ set. Block iM + j of sequence k is exp(2 pi i ij / M) C\[j\]\[k\].
pub fn zcz_set(ccc: &Code) -> Result<Code> {
    let [m, _, length] = ccc.shape();
    admit_code([m, 1, product(&[m, m, length])], [ccc.alphabet(), Some(m)])?;
    ccc.require_unimodular("the seed")?;
    ccc.require_complete("the seed")?;
    require!(m >= 2, "Theorem 2 needs M >= 2 sets");
    let blocks = |_, k: usize| {
        (0..m * m).flat_map(move |block| scaled(Entry::root(block / m * (block % m), m), &ccc.sets()[block % m][k]))
    };
    Ok(Code::from_fn(1, m, blocks)?.complementary().claiming([Claim::PeriodicZone((m - 1) * length)]))
}

/// Property 1: the CCC with the numbers of set and row exchanged.
pub fn transposed(ccc: &Code) -> Result<Code> {
    ccc.require_one_length("the seed")?;
    ccc.require_complete("the seed")?;
    ccc.require_equal_energies("the sets of the seed", 0..ccc.flock())?;
    Ok(PolynomialMatrix::of_columns(ccc).rows_as_sets()?.complementary())
}

/// Theorem 3: an (M, M, M N1 N2) CCC. Row l of set s joins C\[s\]\[n\] ⊗ D\[l\]\[n\] over n.
pub fn ccc_product(c: &Code, d: &Code) -> Result<Code> {
    let m = c.flock();
    require!(d.flock() == m, "Theorem 3 needs codes of one size M, not {m} and {}", d.flock());
    admit_code([m, m, product(&[m, c.length(), d.length()])], [c.alphabet(), d.alphabet()])?;
    for (code, name) in [(c, "the first seed"), (d, "the second seed")] {
        code.require_unimodular(name)?;
        code.require_complete(name)?;
    }
    let row = |s: usize, l: usize| (0..m).flat_map(move |n| kronecker(&c.sets()[s][n], &d.sets()[l][n]));
    Ok(Code::from_fn(m, m, row)?.complementary())
}

/// The sets C0 | C1, C0 | -C1, C2 | C3, C2 | -C3, ..., which supply the lengths that Remark 3 lacks.
pub fn doubled(seed: &Code) -> Result<Code> {
    let [sets, flock, length] = seed.shape();
    require!(sets % 2 == 0, "doubling needs an even number of sets, not {sets}");
    admit_code([sets, flock, 2 * length], [seed.alphabet(), Some(2)])?;
    seed.require_unimodular("the seed")?;
    seed.require_complementary("the seed")?;
    let c = seed.sets();
    let row = |s: usize, r: usize| c[s & !1][r].iter().copied().chain(scaled(Entry::root(s, 2), &c[s | 1][r]));
    Ok(Code::from_fn(sets, flock, row)?.complementary())
}
