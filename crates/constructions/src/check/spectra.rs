//! Correlation sums by FFT, with an exact test for zero.
//!
//! A sum of q-th roots of unity is an algebraic integer. Unless it is 0, the product of its Galois conjugates is a
//! nonzero integer, so one of them has a modulus of at least 1. The conjugates are the same sum with w^j in place
//! of w. Within the limits the FFT errs by less than 1e-6, so a sum is 0 exactly if it is below 1/2 for every j.

use std::sync::Arc;

use num_complex::Complex64;
use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection};

use crate::error::Result;
use crate::limits::embeddings;
use crate::{Code, Entry, Error};

const TOLERANCE: f64 = 1e-9;

/// The transforms of all the sequences of a code, under one embedding of its roots of unity.
pub(super) struct Spectra {
    /// Sequence `set * flock + row`.
    spectra: Vec<Vec<Complex64>>,
    /// The energy of each sequence, if zero is decided by a tolerance.
    energies: Option<Vec<f64>>,
    inverse: Arc<dyn Fft<f64>>,
}

/// One correlation sum at every shift.
pub(super) struct Sums {
    values: Vec<Complex64>,
    threshold_squared: f64,
}

impl Spectra {
    /// Every embedding in turn. The first gives the true values; a sum is zero if it is so in all of them.
    pub(super) fn of(code: &Code) -> impl Iterator<Item = Self> {
        embeddings(code.alphabet()).into_iter().map(move |j| {
            let roots: Vec<Complex64> =
                code.alphabet().map_or(Vec::new(), |q| (0..q).map(|e| Entry::root(e * j, q).value()).collect());
            let value = |entry: &Entry| match code.alphabet() {
                Some(q) => entry.exponent(q).map_or(Complex64::ZERO, |exponent| roots[exponent]),
                None => entry.value(),
            };
            let sequences = code.sets().iter().flatten().map(|sequence| sequence.iter().map(value).collect());
            Self::new(sequences.collect(), code.alphabet().is_some())
        })
    }

    fn new(mut spectra: Vec<Vec<Complex64>>, is_exact: bool) -> Self {
        let size = (2 * spectra.iter().map(Vec::len).max().unwrap_or(0)).next_power_of_two();
        let energy = |sequence: &Vec<Complex64>| sequence.iter().map(Complex64::norm_sqr).sum();
        let energies = (!is_exact).then(|| spectra.iter().map(energy).collect());
        let forward = Radix4::new(size, FftDirection::Forward);
        for sequence in &mut spectra {
            sequence.resize(size, Complex64::ZERO);
            forward.process(sequence);
        }
        Self { spectra, energies, inverse: Arc::new(Radix4::new(size, FftDirection::Inverse)) }
    }

    /// The sum, over the pairs (x, y) of sequence numbers, of Σ x[j + t] conj(y[j]).
    pub(super) fn sums(&self, pairs: impl Iterator<Item = (usize, usize)>) -> Sums {
        let size = self.inverse.len();
        let mut values = vec![Complex64::ZERO; size];
        let mut scale = 0.0;
        for (x, y) in pairs {
            for ((sum, p), q) in values.iter_mut().zip(&self.spectra[x]).zip(&self.spectra[y]) {
                *sum += p * q.conj();
            }
            scale += self.energies.as_ref().map_or(0.0, |energies| (energies[x] * energies[y]).sqrt());
        }
        self.inverse.process(&mut values);
        values.iter_mut().for_each(|value| *value /= size as f64);
        let threshold = if self.energies.is_some() { TOLERANCE * scale } else { 0.5 };
        Sums { values, threshold_squared: threshold * threshold }
    }
}

impl Sums {
    pub(super) fn at(&self, shift: isize) -> Complex64 {
        self.values[shift as usize & (self.values.len() - 1)]
    }

    pub(super) fn is_zero(&self, value: Complex64) -> bool {
        value.norm_sqr() <= self.threshold_squared
    }

    /// The values at `shift` and `-shift`.
    pub(super) fn both_ways(&self, shift: usize) -> [Complex64; 2] {
        [self.at(shift as isize), self.at(-(shift as isize))]
    }

    pub(super) fn vanishes_both_ways(&self, shift: usize) -> bool {
        self.both_ways(shift).into_iter().all(|value| self.is_zero(value))
    }
}

/// Σ x\[j + t\] conj(y\[j\]) for t from 1 - len(y) to len(x) - 1, in floating point.
pub fn correlation(x: &[Entry], y: &[Entry]) -> Vec<Complex64> {
    let sums = sums_of(x, y);
    (1 - y.len() as isize..x.len() as isize).map(|shift| sums.at(shift)).collect()
}

/// Fails unless `output` is the [`correlation`] of `signal` with `sequence`.
pub fn confirm_correlation(output: &[Entry], signal: &[Entry], sequence: &[Entry]) -> Result<()> {
    let sums = sums_of(signal, sequence);
    let shifts = 1 - sequence.len() as isize..signal.len() as isize;
    if output.len() != shifts.len() {
        return Err(Error::Check(format!("the correlator gave {} values for {} shifts", output.len(), shifts.len())));
    }
    match shifts.zip(output).find(|(shift, entry)| !sums.is_zero(sums.at(*shift) - entry.value())) {
        Some((shift, _)) => Err(Error::Check(format!("the correlator's output is wrong at shift {shift}"))),
        None => Ok(()),
    }
}

fn sums_of(x: &[Entry], y: &[Entry]) -> Sums {
    let values = |sequence: &[Entry]| sequence.iter().map(|entry| entry.value()).collect();
    Spectra::new(vec![values(x), values(y)], false).sums([(0, 1)].into_iter())
}
