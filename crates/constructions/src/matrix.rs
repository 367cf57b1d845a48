//! Constant matrices, and the conditions that theorems put on them.
//!
//! A matrix is unitary-like if U U^H = c I for some c > 0. With roots of unity as entries it is a Butson matrix.

use std::str::FromStr;

use num_complex::Complex64;

use crate::error::{Result, require};
use crate::limits::{MATRIX_ORDER, admit_size, common_alphabet};
use crate::{Entry, Error, parse_entries};

/// A rectangular matrix of entries.
///
/// | text | matrix |
/// |---|---|
/// | `F5`, `F5*` | [`Matrix::fourier`], and its conjugate (`*` may follow any name) |
/// | `H12` | [`Matrix::hadamard`] |
/// | `A8` | [`Matrix::golay_columns`], with the identity permutation |
/// | `I2` | the identity |
/// | `S6` | the Butson matrix of order 6 over the cube roots of unity |
/// | `gaussian`, `eisenstein` | Budišin's two matrices of order 3 whose entries differ in modulus |
/// | `4:00/02` | rows of exponents of a fourth root of unity, as [`parse_entries`] reads them |
/// | `c:3 4i/4i 3` | rows of complex numbers |
///
/// ```
/// use zcp_constructions::Matrix;
///
/// assert_eq!("2:++/+-".parse::<Matrix>()?, Matrix::fourier(2)?);
/// # Ok::<(), zcp_constructions::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    rows: Vec<Vec<Entry>>,
}

impl Matrix {
    /// Refuses an empty or ragged matrix.
    pub fn new(rows: Vec<Vec<Entry>>) -> Result<Self> {
        let width = rows.first().map_or(0, Vec::len);
        admit_order(rows.len().max(width))?;
        require!(width > 0 && rows.iter().all(|row| row.len() == width), "a matrix needs rows of one nonzero length");
        Ok(Self { rows })
    }

    pub(crate) fn from_fn(order: usize, entry: impl Fn(usize, usize) -> Entry) -> Result<Self> {
        admit_order(order)?;
        Self::new((0..order).map(|row| (0..order).map(|column| entry(row, column)).collect()).collect())
    }

    /// The entries, row by row.
    pub fn rows(&self) -> &[Vec<Entry>] {
        &self.rows
    }

    /// The first `count` columns.
    pub fn first_columns(&self, count: usize) -> Result<Self> {
        let width = self.width();
        require!((1..=width).contains(&count), "{count} columns are needed of a matrix that has {width}");
        Self::new(self.rows.iter().map(|row| row[..count].to_vec()).collect())
    }

    pub(crate) fn at(&self, row: usize, column: usize) -> Entry {
        self.rows[row][column]
    }

    pub(crate) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn width(&self) -> usize {
        self.rows[0].len()
    }

    pub(crate) fn alphabet(&self) -> Option<usize> {
        common_alphabet(self.rows.iter().flatten().map(|entry| entry.alphabet()))
    }

    pub(crate) fn transposed(&self) -> Self {
        Self { rows: (0..self.width()).map(|column| self.rows.iter().map(|row| row[column]).collect()).collect() }
    }

    pub(crate) fn column_values(&self) -> Vec<Vec<Complex64>> {
        self.transposed().rows.iter().map(|column| column.iter().map(|entry| entry.value()).collect()).collect()
    }

    /// Square, with U U^H = c I.
    pub(crate) fn require_unitary(&self, name: &str, order: usize) -> Result<()> {
        let (height, width) = (self.height(), self.width());
        require!(height == order && width == order, "{name} must be {order} x {order}, not {height} x {width}");
        self.require_orthogonal_columns(name)
    }

    /// Unitary-like, with entries of modulus 1.
    pub(crate) fn require_butson(&self, name: &str, order: usize) -> Result<()> {
        self.require_unimodular(name)?;
        self.require_unitary(name, order)
    }

    pub(crate) fn require_unimodular(&self, name: &str) -> Result<()> {
        require!(
            self.rows.iter().flatten().all(|entry| entry.is_unimodular()),
            "{name} must have entries of modulus 1"
        );
        Ok(())
    }

    pub(crate) fn require_orthogonal_columns(&self, name: &str) -> Result<()> {
        let columns = self.column_values();
        let dot =
            |i: usize, j: usize| -> Complex64 { columns[i].iter().zip(&columns[j]).map(|(x, y)| x * y.conj()).sum() };
        let energy = dot(0, 0).re;
        let is_zero = |value: Complex64| value.norm() < 1e-11 * energy;
        for i in 0..columns.len() {
            require!(is_zero(dot(i, i) - energy), "the columns of {name} must have one nonzero energy: see column {i}");
            for j in 0..i {
                require!(is_zero(dot(i, j)), "the columns of {name} must be orthogonal, but {j} and {i} are not");
            }
        }
        Ok(())
    }
}

pub(crate) fn admit_order(order: usize) -> Result<()> {
    admit_size("the order of a matrix", order, MATRIX_ORDER)
}

impl FromStr for Matrix {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let unknown = || {
            let forms = "F3, H4, A8, I2, S6, gaussian, eisenstein, 4:00/02 or \"c:3 4i/4i 3\"";
            Error::Unreadable(format!("{text:?} is no matrix: write one such as {forms}"))
        };
        if let Some(name) = text.strip_suffix('*').filter(|name| !name.ends_with('*')) {
            let rows = name.parse::<Self>()?.rows;
            return Self::new(rows.iter().map(|row| row.iter().map(|entry| entry.conj()).collect()).collect());
        }
        if let Some((alphabet, rows)) = text.split_once(':') {
            let alphabet = if alphabet == "c" { None } else { Some(alphabet.parse().map_err(|_| unknown())?) };
            return Self::new(rows.split('/').map(|row| parse_entries(row, alphabet)).collect::<Result<_>>()?);
        }
        match (text, text.split_at_checked(1).map(|(letter, order)| (letter, order.parse::<usize>()))) {
            ("S6", _) => "3:000000/001122/010221/012012/022101/021210".parse(),
            ("gaussian", _) => "c:2+2i 2 2/2 -1+3i -1-1i/2 -1-1i -1+3i".parse(),
            ("eisenstein", _) => {
                let (two, w) = (Entry::ONE + Entry::ONE, Entry::root(1, 3));
                Self::new(vec![vec![two, two, two], vec![two, -two + w, -w], vec![two, -w, -two + w]])
            }
            (_, Some(("F", Ok(order)))) => Self::fourier(order),
            (_, Some(("H", Ok(order)))) => Self::hadamard(order),
            (_, Some(("I", Ok(order)))) => Self::from_fn(order, |i, j| if i == j { Entry::ONE } else { Entry::ZERO }),
            (_, Some(("A", Ok(order)))) => {
                require!(order >= 2 && order.is_power_of_two(), "the order of A must be 2, 4, 8, ..., not {order}");
                Self::golay_columns(&(1..=order.ilog2() as usize).collect::<Vec<_>>(), false)
            }
            _ => Err(unknown()),
        }
    }
}
