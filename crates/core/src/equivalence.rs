//! Classes: pairs up to swap, negation of either and reversal of either (of both, for cross pairs).

use crate::{Family, Pair, Sequence};

impl Pair {
    /// The member of the pair's class with the greatest hexadecimal `a`, and then `b`.
    ///
    /// Both its sequences start with bit 1, so their hexadecimal shows the length.
    pub fn canonical(&self, family: Family) -> Self {
        let (a, b) = (top_bit_set(self.a.clone()), top_bit_set(self.b.clone()));
        let (reversed_a, reversed_b) = (top_bit_set(a.reversed()), top_bit_set(b.reversed()));
        match family {
            Family::Cross => greater_first(a, b).max(greater_first(reversed_a, reversed_b)),
            Family::Type1 | Family::Type2 => greater_first(a.max(reversed_a), b.max(reversed_b)),
        }
    }

    /// Both sequences with every second entry negated, which keeps each |S(t)|.
    pub fn alternated(&self) -> Self {
        Self { a: self.a.alternated(), b: self.b.alternated() }
    }
}

fn top_bit_set(sequence: Sequence) -> Sequence {
    if sequence.bits().next() == Some(true) { sequence } else { sequence.negated() }
}

fn greater_first(x: Sequence, y: Sequence) -> Pair {
    if x >= y { Pair { a: x, b: y } } else { Pair { a: y, b: x } }
}
