//! The steps that lead from one pair to an equivalent one.

use std::collections::{HashSet, VecDeque};
use std::fmt;

use crate::{Family, Pair};

/// An operation that keeps a pair's zone and peak.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step {
    /// Exchange the sequences.
    Swap,
    /// Negate the first sequence.
    NegateA,
    /// Negate the second sequence.
    NegateB,
    /// Reverse the first sequence.
    ReverseA,
    /// Reverse the second sequence.
    ReverseB,
    /// Reverse both sequences.
    ReverseBoth,
    /// Negate every second entry of both sequences. It may lead to another class.
    Alternate,
}

impl Step {
    /// The steps that generate the family's classes.
    pub fn of_family(family: Family) -> &'static [Self] {
        match family {
            Family::Cross => &[Self::Swap, Self::NegateA, Self::NegateB, Self::ReverseBoth],
            Family::Type1 | Family::Type2 => {
                &[Self::Swap, Self::NegateA, Self::NegateB, Self::ReverseA, Self::ReverseB]
            }
        }
    }

    /// The pair after this step.
    pub fn apply(self, pair: &Pair) -> Pair {
        let Pair { a, b } = pair;
        let (a, b) = match self {
            Self::Swap => (b.clone(), a.clone()),
            Self::NegateA => (a.negated(), b.clone()),
            Self::NegateB => (a.clone(), b.negated()),
            Self::ReverseA => (a.reversed(), b.clone()),
            Self::ReverseB => (a.clone(), b.reversed()),
            Self::ReverseBoth => (a.reversed(), b.reversed()),
            Self::Alternate => return pair.alternated(),
        };
        Pair { a, b }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Swap => "swap a and b",
            Self::NegateA => "negate a",
            Self::NegateB => "negate b",
            Self::ReverseA => "reverse a",
            Self::ReverseB => "reverse b",
            Self::ReverseBoth => "reverse both",
            Self::Alternate => "negate every second entry of both",
        })
    }
}

impl Pair {
    /// The fewest of the `allowed` steps that turn this pair into `target`, in order, or `None` if none do.
    ///
    /// ```
    /// use zcp_core::{Family, Pair, Step};
    ///
    /// let pair = Pair::new("++-".parse()?, "+-+".parse()?)?;
    /// let target = Pair::new("-++".parse()?, "+-+".parse()?)?;
    /// assert_eq!(pair.steps_to(&target, Step::of_family(Family::Type1)), Some(vec![Step::ReverseA]));
    /// # Ok::<(), zcp_core::Error>(())
    /// ```
    pub fn steps_to(&self, target: &Self, allowed: &[Step]) -> Option<Vec<Step>> {
        // Breadth first, over a group of at most 64.
        let mut seen = HashSet::from([self.clone()]);
        let mut queue = VecDeque::from([(self.clone(), Vec::new())]);
        while let Some((pair, steps)) = queue.pop_front() {
            if pair == *target {
                return Some(steps);
            }
            for &step in allowed {
                let next = step.apply(&pair);
                if seen.insert(next.clone()) {
                    queue.push_back((next, [&steps[..], &[step]].concat()));
                }
            }
        }
        None
    }
}
