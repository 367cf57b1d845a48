//! Pairs as two lists of +1 and -1, the form in which constructions cut and join them.

use zcp_core::{Pair, Sequence};

use crate::error::Result;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Signs {
    pub(crate) a: Vec<i8>,
    pub(crate) b: Vec<i8>,
}

pub(crate) fn negated(x: &[i8]) -> Vec<i8> {
    x.iter().map(|sign| -sign).collect()
}

pub(crate) fn reversed(x: &[i8]) -> Vec<i8> {
    x.iter().rev().copied().collect()
}

pub(crate) fn to_sequence(x: &[i8]) -> Sequence {
    Sequence::from_bits(x.iter().map(|&sign| sign < 0))
}

impl From<&Pair> for Signs {
    fn from(pair: &Pair) -> Self {
        Self { a: pair.a().signs().collect(), b: pair.b().signs().collect() }
    }
}

impl Signs {
    /// For the pairs printed in this crate, as `+` and `-`.
    pub(crate) fn printed(a: &str, b: &str) -> Self {
        let signs = |text: &str| text.bytes().map(|sign| if sign == b'-' { -1 } else { 1 }).collect();
        Self { a: signs(a), b: signs(b) }
    }

    pub(crate) fn to_pair(&self) -> Result<Pair> {
        Ok(Pair::new(to_sequence(&self.a), to_sequence(&self.b))?)
    }

    pub(crate) fn len(&self) -> usize {
        self.a.len()
    }

    /// (a|b, a|-b), whose autocorrelation sums are twice those of (a, b). The lengths may differ.
    pub(crate) fn doubled(&self) -> Self {
        Self { a: [&self.a[..], &self.b].concat(), b: [&self.a[..], &negated(&self.b)].concat() }
    }

    pub(crate) fn swapped(self) -> Self {
        Self { a: self.b, b: self.a }
    }

    pub(crate) fn reversed(&self) -> Self {
        Self { a: reversed(&self.a), b: reversed(&self.b) }
    }

    pub(crate) fn negated(&self) -> Self {
        Self { a: negated(&self.a), b: negated(&self.b) }
    }

    /// (rev b, -rev a), whose cross-correlations with (a, b) cancel at every shift.
    pub(crate) fn mate(&self) -> Self {
        Self { a: reversed(&self.b), b: negated(&reversed(&self.a)) }
    }

    /// This pair followed by another.
    pub(crate) fn then(mut self, other: &Self) -> Self {
        self.a.extend(&other.a);
        self.b.extend(&other.b);
        self
    }

    /// Whether a and b agree at a position.
    pub(crate) fn agrees(&self, position: usize) -> bool {
        self.a[position] == self.b[position]
    }

    /// The same pair, with b negated if that is needed for a and b to agree, or to differ, at a position.
    pub(crate) fn with_agreement(self, position: usize, agrees: bool) -> Self {
        if self.agrees(position) == agrees { self } else { Self { b: negated(&self.b), a: self.a } }
    }

    /// The runs at the front and at the tail: over how many positions a and b keep agreeing, or keep differing.
    pub(crate) fn runs(&self) -> [usize; 2] {
        let last = self.len() - 1;
        let front = (0..=last).take_while(|&i| self.agrees(i) == self.agrees(0)).count();
        [front, (0..=last).take_while(|&i| self.agrees(last - i) == self.agrees(last)).count()]
    }

    /// The pair with its longer run at the tail.
    pub(crate) fn with_longer_tail(self) -> Self {
        let [front, tail] = self.runs();
        if front > tail { self.reversed() } else { self }
    }

    /// Turyn's product with this as the inner pair (c, d). With p = (c + d)/2 and m = (d - c)/2, block j is
    /// e[j] p + f[N - 1 - j] m in the first sequence and f[j] p - e[N - 1 - j] m in the second.
    pub(crate) fn turyn(&self, outer: &Self) -> Self {
        let blocks = |on_p: &[i8], on_m: &[i8]| {
            let block = |(&p, &m): (&i8, &i8)| {
                self.a.iter().zip(&self.b).map(move |(&c, &d)| if c == d { p * d } else { m * d })
            };
            on_p.iter().zip(on_m).flat_map(block).collect()
        };
        let mate = outer.mate();
        Self { a: blocks(&outer.a, &mate.a), b: blocks(&outer.b, &mate.b) }
    }
}
