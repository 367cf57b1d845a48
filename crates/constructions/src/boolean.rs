//! Generalised Boolean functions: maps from bits x_1..x_m to Z_q, as sums of products of variables.
//!
//! The sequence of a function has w^f(x) at the position whose bits are x, with x_1 the least significant.

use std::ops::Add;

use crate::error::{Result, require};
use crate::limits::admit_alphabet;
use crate::{Entry, Error};

#[derive(Clone, Debug)]
pub(crate) struct Function {
    q: usize,
    terms: Vec<Term>,
}

/// `coefficient` wherever the variables of `ones` are 1 and those of `zeros` are 0.
#[derive(Clone, Copy, Debug)]
struct Term {
    coefficient: usize,
    ones: usize,
    zeros: usize,
}

/// The positions' bits that stand for the variables.
pub(crate) fn mask(variables: &[usize]) -> usize {
    variables.iter().fold(0, |mask, variable| mask | 1 << (variable - 1))
}

impl Function {
    pub(crate) fn zero(q: usize) -> Result<Self> {
        require!(q >= 2 && q.is_multiple_of(2), "the alphabet q must be even and at least 2, not {q}");
        admit_alphabet(q)?;
        Ok(Self { q, terms: Vec::new() })
    }

    /// Adds a sum such as `2x0x4 + x1 + 3`, where `variable` gives the number of a name such as `x4`.
    pub(crate) fn plus_text(mut self, text: &str, variable: impl Fn(&str) -> Option<usize>) -> Result<Self> {
        let text: String = text.chars().filter(|&c| !c.is_whitespace() && c != '*' && c != '_').collect();
        for term in text.split('+').filter(|_| !text.is_empty()) {
            let refusal = || Error::Unreadable(format!("{term:?} is no product of a number and known variables"));
            let mut cuts: Vec<usize> = term.match_indices(char::is_alphabetic).map(|(at, _)| at).collect();
            cuts.push(term.len());
            let coefficient = if cuts[0] == 0 && !term.is_empty() { Ok(1) } else { term[..cuts[0]].parse() };
            let variables: Option<Vec<usize>> = cuts.windows(2).map(|cut| variable(&term[cut[0]..cut[1]])).collect();
            self = self.plus(coefficient.map_err(|_| refusal())?, &variables.ok_or_else(refusal)?);
        }
        Ok(self)
    }

    /// Adds `coefficient` times the product of the variables.
    pub(crate) fn plus(mut self, coefficient: usize, variables: &[usize]) -> Self {
        let coefficient = coefficient % self.q;
        self.terms.extend((coefficient != 0).then(|| Term { coefficient, ones: mask(variables), zeros: 0 }));
        self
    }

    /// Adds q/2 times the product of the variables.
    pub(crate) fn plus_half(self, variables: &[usize]) -> Self {
        let half = self.q / 2;
        self.plus(half, variables)
    }

    /// Adds q/2 times the product of each two neighbours on a path.
    pub(crate) fn plus_path(self, path: &[usize]) -> Self {
        path.windows(2).fold(self, Self::plus_half)
    }

    /// Adds c_0 + c_1 x_1 + c_2 x_2 + ...
    pub(crate) fn plus_affine(self, coefficients: &[usize]) -> Self {
        let constant = self.plus(coefficients.first().copied().unwrap_or(0), &[]);
        (1..coefficients.len()).fold(constant, |sum, variable| sum.plus(coefficients[variable], &[variable]))
    }

    /// The function times x, or times 1 - x if `value` is 0.
    pub(crate) fn only_where(mut self, variable: usize, value: usize) -> Self {
        for term in &mut self.terms {
            *(if value == 1 { &mut term.ones } else { &mut term.zeros }) |= mask(&[variable]);
        }
        self
    }

    /// The function with 1 - x in place of every x.
    pub(crate) fn complemented(mut self) -> Self {
        self.terms.iter_mut().for_each(|term| std::mem::swap(&mut term.ones, &mut term.zeros));
        self
    }

    /// The variables of each term, as a [`mask`].
    pub(crate) fn products(&self) -> impl Iterator<Item = usize> {
        self.terms.iter().map(|term| term.ones | term.zeros)
    }

    pub(crate) fn sequence(&self, length: usize) -> Vec<Entry> {
        let at = |x: usize| {
            let counts = |term: &&Term| x & term.ones == term.ones && x & term.zeros == 0;
            Entry::root(self.terms.iter().filter(counts).map(|term| term.coefficient).sum(), self.q)
        };
        (0..length).map(at).collect()
    }

    /// The function plus the offsets that the bits of `choice` pick, the least significant picking the first.
    pub(crate) fn plus_chosen(&self, offsets: &[Self], choice: usize) -> Self {
        let chosen = offsets.iter().enumerate().filter(|(place, _)| choice >> place & 1 == 1);
        chosen.fold(self.clone(), |sum, (_, offset)| sum + offset.clone())
    }
}

impl Add for Function {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.terms.extend(other.terms);
        self
    }
}
