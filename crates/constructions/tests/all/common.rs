//! Notation for known answers, plain versions of what the library does quickly, and random parameters.

use std::f64::consts::TAU;
use std::fmt::Debug;

use fastrand::Rng;
use num_complex::Complex64;
use zcp_constructions::check::Report;
use zcp_constructions::sets::Paths;
use zcp_constructions::{Code, Entry, Error, Matrix, pairs, parse_entries};
use zcp_core::{Pair, Sequence};

pub fn matrix(text: &str) -> Matrix {
    text.parse().unwrap()
}

pub fn pair(a: &str, b: &str) -> Pair {
    Pair::new(a.parse().unwrap(), b.parse().unwrap()).unwrap()
}

pub fn golay(length: usize) -> Pair {
    pairs::golay(length).unwrap().into_pair()
}

/// Sets are split by `/` and rows by spaces.
pub fn code(q: usize, text: &str) -> Code {
    Code::new(text.split('/').map(|set| rows(q, set)).collect()).unwrap()
}

pub fn rows(q: usize, text: &str) -> Vec<Vec<Entry>> {
    text.split_whitespace().map(|word| row(q, word)).collect()
}

/// Signs, or exponents with a = 10 and b = 11.
pub fn row(q: usize, word: &str) -> Vec<Entry> {
    match word.chars().map(|digit| digit.to_digit(12)).collect::<Option<Vec<_>>>() {
        Some(digits) => digits.into_iter().map(|digit| Entry::root(digit as usize, q)).collect(),
        None => parse_entries(word, Some(q)).unwrap(),
    }
}

/// The code has exactly these sequences, and keeps its claims.
#[track_caller]
pub fn assert_code(built: &Code, q: usize, text: &str) -> Report {
    assert_eq!(built.sets(), code(q, text).sets());
    built.check().unwrap()
}

/// Equal to the three decimals that known answers have.
#[track_caller]
pub fn assert_near(measured: impl AsRef<[f64]>, known: impl AsRef<[f64]>) {
    let (measured, known) = (measured.as_ref(), known.as_ref());
    let is_near = measured.len() == known.len() && measured.iter().zip(known).all(|(x, y)| (x - y).abs() < 5.5e-4);
    assert!(is_near, "{measured:?} is not {known:?}");
}

#[track_caller]
pub fn assert_refused<T: Debug>(outcome: Result<T, Error>, words: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}

/// Sets, flock, length and zone, once the claims have been checked.
#[track_caller]
pub fn checked(code: &Code) -> [usize; 4] {
    let report = code.check().unwrap();
    [report.sets, report.flock, report.length, report.zone]
}

pub fn values(sequence: &[Entry]) -> Vec<Complex64> {
    sequence.iter().map(|entry| entry.value()).collect()
}

pub fn pmepr(sequence: &[Entry]) -> f64 {
    zcp_core::pmepr(&values(sequence))
}

pub fn pmeprs(set: &[Vec<Entry>]) -> Vec<f64> {
    set.iter().map(|row| pmepr(row)).collect()
}

pub fn pair_pmeprs(pair: &Pair) -> [f64; 2] {
    [pair.a().pmepr(), pair.b().pmepr()]
}

/// The PMEPR on the grid of 8 L points that the papers use.
pub fn coarse_pmepr(sequence: &[Entry]) -> f64 {
    let (x, points) = (values(sequence), 8 * sequence.len());
    let wave = |point: usize, k: usize| Complex64::cis(TAU * (point * k) as f64 / points as f64);
    let power = |point| x.iter().enumerate().map(|(k, x)| x * wave(point, k)).sum::<Complex64>().norm_sqr();
    (0..points).map(power).fold(0.0, f64::max) / x.iter().map(Complex64::norm_sqr).sum::<f64>()
}

/// Σ x[j + t] conj(y[j]), from the definition.
pub fn rho(x: &[Entry], y: &[Entry], shift: isize) -> Complex64 {
    let term = |(j, y): (usize, &Entry)| Some(x.get(j.checked_add_signed(shift)?)?.value() * y.value().conj());
    y.iter().enumerate().filter_map(term).sum()
}

pub fn set_rho(x: &[Vec<Entry>], y: &[Vec<Entry>], shift: isize) -> Complex64 {
    x.iter().zip(y).map(|(x, y)| rho(x, y, shift)).sum()
}

pub fn distinct<'a>(q: usize, sequences: impl IntoIterator<Item = &'a Vec<Entry>>) -> usize {
    sequences.into_iter().map(|sequence| exponents(q, sequence)).collect::<std::collections::HashSet<_>>().len()
}

pub fn exponents(q: usize, sequence: &[Entry]) -> Vec<usize> {
    sequence.iter().map(|entry| entry.exponent(q).unwrap()).collect()
}

/// Every list of `count` numbers below `base`.
pub fn tuples(base: usize, count: usize) -> impl Iterator<Item = Vec<usize>> + Clone {
    let digits = move |number: usize| (0..count).map(|place| number / base.pow(place as u32) % base).collect();
    (0..base.pow(count as u32)).map(digits)
}

pub fn permutations(first: usize, count: usize) -> Vec<Vec<usize>> {
    let is_permutation = |list: &Vec<usize>| (0..count).all(|value| list.contains(&value));
    tuples(count, count).filter(is_permutation).map(|list| list.iter().map(|x| x + first).collect()).collect()
}

pub fn numbers(random: &mut Rng, base: usize, count: usize) -> Vec<usize> {
    (0..count).map(|_| random.usize(..base)).collect()
}

pub fn shuffled(random: &mut Rng, values: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut values: Vec<usize> = values.into_iter().collect();
    random.shuffle(&mut values);
    values
}

/// Cuts a list into nonempty pieces.
pub fn pieces(random: &mut Rng, values: &[usize]) -> Vec<Vec<usize>> {
    values.split_inclusive(|_| random.usize(..3) == 0).map(<[usize]>::to_vec).collect()
}

/// An order of 1..m-1 that begins with 1..t.
pub fn random_order(random: &mut Rng, m: usize, t: usize) -> Vec<usize> {
    [shuffled(random, 1..=t), shuffled(random, t + 1..m)].concat()
}

pub fn paths(m: usize, t: usize, lists: &[&[usize]]) -> Paths {
    Paths::new(m, t, lists.iter().map(|list| list.to_vec()).collect()).unwrap()
}

pub fn random_sequence(random: &mut Rng, length: usize) -> Sequence {
    Sequence::from_bits((0..length).map(|_| random.bool()))
}

/// A random member of the pair's class, or of its alternation's. Cross pairs reverse both sequences or neither.
pub fn equivalent(random: &mut Rng, pair: &Pair, is_cross: bool) -> Pair {
    let both = random.bool();
    let mut change = |x: &Sequence| {
        let x = if random.bool() { x.negated() } else { x.clone() };
        if (is_cross && both) || (!is_cross && random.bool()) { x.reversed() } else { x }
    };
    let (a, b) = (change(pair.a()), change(pair.b()));
    let pair = if random.bool() { Pair::new(a, b) } else { Pair::new(b, a) }.unwrap();
    if random.bool() { pair.alternated() } else { pair }
}

/// A Butson matrix with its rows and columns permuted and multiplied by fourth roots of unity.
pub fn random_butson(random: &mut Rng, order: usize) -> Matrix {
    let base = if random.bool() { Matrix::butson(order) } else { Matrix::fourier(order) }.unwrap();
    let mut lines = || shuffled(random, 0..order).into_iter().zip(numbers(random, 4, order)).collect::<Vec<_>>();
    let (rows, columns) = (lines(), lines());
    let row =
        |&(i, e): &(usize, usize)| columns.iter().map(|&(j, f)| base.rows()[i][j] * Entry::root(e + f, 4)).collect();
    Matrix::new(rows.iter().map(row).collect()).unwrap()
}

/// A Householder reflection, scaled: unitary-like, with entries of any modulus.
pub fn random_unitary(random: &mut Rng, order: usize) -> Matrix {
    let v: Vec<Complex64> = (0..order).map(|_| Complex64::new(random.f64() + 0.1, random.f64() - 0.5)).collect();
    let energy: f64 = v.iter().map(Complex64::norm_sqr).sum();
    let entry = |i: usize, j: usize| Entry::complex(if i == j { energy } else { 0.0 } - 2.0 * v[i] * v[j].conj());
    Matrix::new((0..order).map(|i| (0..order).map(|j| entry(i, j)).collect()).collect()).unwrap()
}

/// A unimodular complete code of a given size, and of length 1 or `size`.
pub fn random_ccc(random: &mut Rng, size: usize) -> Code {
    let (u, v) = (random_butson(random, size), random_butson(random, size));
    match random.bool() {
        true => zcp_constructions::sets::liu::sets(&u, &v).unwrap(),
        false => zcp_constructions::sets::gu::matrix_seed(&u).unwrap(),
    }
}
