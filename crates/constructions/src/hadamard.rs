//! Butson and Hadamard matrices: square matrices of roots of unity with orthogonal rows.

use crate::boolean::Function;
use crate::error::{Result, require};
use crate::matrix::admit_order;
use crate::numbers::{power, prime_factors, require_permutation};
use crate::{Entry, Error, Matrix};

impl Matrix {
    /// The Fourier matrix, with entries exp(2 pi i ab / `order`).
    pub fn fourier(order: usize) -> Result<Self> {
        Self::from_fn(order, |a, b| Entry::root(a * b, order))
    }

    /// A binary Hadamard matrix: Sylvester's for a power of 2, else one of Paley's over a prime field, doubled.
    pub fn hadamard(order: usize) -> Result<Self> {
        admit_order(order)?;
        let is_prime = |number: usize| prime_factors(number) == [number];
        require!(
            order == 1 || order == 2 || (order > 0 && order.is_multiple_of(4)),
            "a binary Hadamard matrix has order 1, 2 or a multiple of 4, not {order}"
        );
        let sign = |negative: bool| Entry::root(negative.into(), 2);
        if order.is_power_of_two() {
            Self::from_fn(order, |a, b| sign((a & b).count_ones() % 2 == 1))
        } else if is_prime(order - 1) {
            let conference = conference_matrix(order - 1);
            Self::from_fn(order, |a, b| sign(conference(a, b) < 0))
        } else if order % 8 == 4 && is_prime(order / 2 - 1) {
            let conference = conference_matrix(order / 2 - 1);
            Self::from_fn(order, |a, b| match conference(a / 2, b / 2) {
                0 => sign((a | b) & 1 == 1),
                entry => sign((entry < 0) != (a & b & 1 == 1)),
            })
        } else {
            let missing = |_| Error::Condition(format!("no binary Hadamard matrix of order {order} is built in"));
            let half = Self::hadamard(order / 2).map_err(missing)?;
            Self::from_fn(order, |a, b| half.at(a / 2, b / 2) * sign(a & b & 1 == 1))
        }
    }

    /// [`Matrix::hadamard`] where there is one, else [`Matrix::fourier`].
    pub fn butson(order: usize) -> Result<Self> {
        Self::hadamard(order).or_else(|_| Self::fourier(order))
    }

    /// The Hadamard matrix of order 2^n whose columns are Golay sequences (Liu, Meng and Peng, Lemma 3).
    ///
    /// `permutation` orders the bits 1..n of the row number, with bit 1 the most significant.
    pub fn golay_columns(permutation: &[usize], negated: bool) -> Result<Self> {
        let n = permutation.len();
        require!(n >= 1, "the permutation needs n >= 1 entries");
        require_permutation("the permutation", permutation, 1..n + 1)?;
        admit_order(power(2, n))?;
        let path: Vec<usize> = permutation.iter().map(|bit| n + 1 - bit).collect();
        let golay = Function::zero(2)?.plus_path(&path).plus(negated.into(), &[]).sequence(1 << n);
        Self::from_fn(1 << n, |row, column| golay[row] * Entry::root((row & column).count_ones() as usize, 2))
    }
}

/// The quadratic character of b - a modulo p, bordered: symmetric for p = 1 mod 4, skew for p = 3 mod 4.
fn conference_matrix(p: usize) -> impl Fn(usize, usize) -> i8 {
    let mut character = vec![-1; p];
    (1..p).for_each(|x| character[x * x % p] = 1);
    move |a, b| match (a, b) {
        _ if a == b => 0,
        (0, _) => 1,
        (_, 0) => character[p - 1],
        _ => character[(p + b - a) % p],
    }
}
