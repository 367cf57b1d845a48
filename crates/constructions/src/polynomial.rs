//! Matrices of polynomials in the delay z. The coefficients of one polynomial are a sequence.
//!
//! A paraunitary matrix, X(z) X^H(1/z) = c I, is a complete complementary code by its rows and by its columns.

use crate::entry::kronecker;
use crate::error::Result;
use crate::{Code, Entry, Matrix};

/// `[row][column][power of z]`, with the same number of coefficients everywhere.
#[derive(Clone, Debug)]
pub(crate) struct PolynomialMatrix(Vec<Vec<Vec<Entry>>>);

impl PolynomialMatrix {
    pub(crate) fn constant(matrix: &Matrix) -> Self {
        Self(matrix.rows().iter().map(|row| row.iter().map(|&entry| vec![entry]).collect()).collect())
    }

    /// Column c is set c of a code whose sets have one length.
    pub(crate) fn of_columns(code: &Code) -> Self {
        Self(code.sets().to_vec()).transposed()
    }

    pub(crate) fn rows_as_sets(self) -> Result<Code> {
        Code::new(self.0)
    }

    pub(crate) fn columns_as_sets(self) -> Result<Code> {
        Code::new(self.transposed().0)
    }

    pub(crate) fn transposed(self) -> Self {
        let mut columns = vec![Vec::new(); self.0[0].len()];
        for row in self.0 {
            columns.iter_mut().zip(row).for_each(|(column, polynomial)| column.push(polynomial));
        }
        Self(columns)
    }

    /// Row i becomes row `order[i]` of this matrix.
    pub(crate) fn with_rows(self, order: &[usize]) -> Self {
        Self(order.iter().map(|&row| self.0[row].clone()).collect())
    }

    /// W diag(z^delays) X(z^stride), where X is this matrix.
    pub(crate) fn stage(&self, w: &Matrix, delays: &[usize], stride: usize) -> Self {
        let length = (self.0[0][0].len() - 1) * stride + 1 + delays.iter().max().unwrap_or(&0);
        let polynomial = |weights: &[Entry], column: usize| {
            let mut sum = vec![Entry::ZERO; length];
            for ((&weight, row), delay) in weights.iter().zip(&self.0).zip(delays).filter(|((w, _), _)| !w.is_zero()) {
                for (power, &coefficient) in row[column].iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
                    sum[delay + stride * power] = sum[delay + stride * power] + weight * coefficient;
                }
            }
            sum
        };
        let row = |weights: &Vec<Entry>| (0..self.0[0].len()).map(|column| polynomial(weights, column)).collect();
        Self(w.rows().iter().map(row).collect())
    }

    /// W diag(1, z, .., z^(a-1)) X(z^a) for a matrix X of a rows, which interleaves those rows.
    pub(crate) fn interleaving_stage(&self, w: &Matrix) -> Self {
        self.stage(w, &(0..self.0.len()).collect::<Vec<_>>(), self.0.len())
    }

    /// X(z^L) ⊗ Y(z), with L the length of Y, if `self_is_slow`; else X(z) ⊗ Y(z^L), with L the length of X.
    pub(crate) fn kronecker(&self, other: &Self, self_is_slow: bool) -> Self {
        let product = |x: &[Entry], y: &[Entry]| if self_is_slow { kronecker(x, y) } else { kronecker(y, x) }.collect();
        let row = |xs: &[Vec<Entry>], ys: &[Vec<Entry>]| {
            xs.iter().flat_map(|x| ys.iter().map(move |y| product(x, y))).collect()
        };
        Self(self.0.iter().flat_map(|xs| other.0.iter().map(move |ys| row(xs, ys))).collect())
    }
}
