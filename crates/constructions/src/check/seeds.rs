//! The conditions that theorems put on the codes they start from. A seed is measured; its claims count for nothing.

use super::zones::Sidelobes;
use crate::error::{Result, require};
use crate::{Code, Error};

impl Code {
    pub(crate) fn require_one_length(&self, name: &str) -> Result<()> {
        require!(self.has_one_length(), "the sets of {name} must have one length");
        Ok(())
    }

    pub(crate) fn require_unimodular(&self, name: &str) -> Result<()> {
        require!(self.is_unimodular(), "the entries of {name} must have modulus 1");
        self.require_one_length(name)
    }

    pub(crate) fn require_complementary(&self, name: &str) -> Result<()> {
        self.require_zeros(1, &format!("the sets of {name} must be complementary and mutually orthogonal"))
    }

    /// A complete complementary code: mutually orthogonal complementary sets, as many as the flock.
    pub(crate) fn require_complete(&self, name: &str) -> Result<()> {
        let [sets, flock, _] = self.shape();
        require!(sets == flock, "{name} must be a complete complementary code, but has {sets} sets of flock {flock}");
        self.require_complementary(name)
    }

    /// N single sequences, of lengths that N divides, whose correlations vanish at the multiples of N.
    pub(crate) fn require_cross_orthogonal(&self, name: &str) -> Result<()> {
        let [n, flock, _] = self.shape();
        require!(flock == 1, "{name} must be a family of single sequences, but has flock {flock}");
        let is_divisible = self.sets().iter().all(|set| set[0].len().is_multiple_of(n));
        require!(is_divisible, "the number of sequences in {name}, {n}, must divide each length");
        self.require_zeros(n, &format!("{name} must be {n}-shift cross-orthogonal"))
    }

    pub(crate) fn require_equal_energies(&self, name: &str, sets: impl Iterator<Item = usize>) -> Result<()> {
        let energy = |set: usize| self.sets()[set].iter().flatten().map(|entry| entry.value().norm_sqr()).sum();
        let energies: Vec<f64> = sets.map(energy).collect();
        let is_equal = |energy: &f64| (energy / energies[0] - 1.0).abs() < 1e-9;
        require!(energies.iter().all(is_equal), "{name} must have equal energies");
        Ok(())
    }

    pub(crate) fn zone(&self) -> usize {
        Sidelobes::of(self).zone()
    }

    fn require_zeros(&self, step: usize, condition: &str) -> Result<()> {
        let breach =
            |shift| Error::Condition(format!("{condition}, but a correlation sum is nonzero at shift {shift}"));
        Sidelobes::of(self).first(step).map(breach).map_or(Ok(()), Err)
    }
}
