//! The lifting kernels of odd lengths, as searches of class vectors that a hunt chooses.

use crate::search::{Lift, Method, OddLift, Sink, SquareLift};
use crate::{Backend, Family, Problem};

enum Kernel {
    Type1(OddLift),
    Type2(SquareLift),
    /// Only the pairs (u|v, u|-v), whose sides are all 0.
    Type2Halves(SquareLift),
}

pub(super) struct Lifting {
    kernel: Kernel,
    /// The number of bits in a class vector. Bit 0 is always 0.
    pub(super) quads: usize,
}

impl Lifting {
    /// `None` unless the length is odd, there are class vectors to choose from, and lifting applies.
    ///
    /// Their spaces of supports are expected to be 2^`extra_bits` times the usual size.
    pub(super) fn new(problem: Problem, backend: Backend, extra_bits: usize) -> Option<Self> {
        let lift = Lift::new(problem).filter(|_| problem.length() % 2 == 1 && problem.length() >= 7)?;
        let kernel = match problem.family() {
            Family::Type1 => Kernel::Type1(OddLift::new(lift, backend).with_finer_slices(extra_bits)),
            _ => Kernel::Type2(SquareLift::new(lift, backend)),
        };
        Some(Self { kernel, quads: lift.quads() })
    }

    /// The search of d = 0 alone, if the pairs are of Type-II.
    pub(super) fn into_type2_halves(self) -> Option<Self> {
        let Kernel::Type2(lift) = self.kernel else { return None };
        Some(Self { kernel: Kernel::Type2Halves(lift), ..self })
    }

    pub(super) fn is_type1(&self) -> bool {
        matches!(self.kernel, Kernel::Type1(_))
    }

    pub(super) fn numbering(&self) -> String {
        match &self.kernel {
            Kernel::Type1(lift) => lift.numbering(),
            Kernel::Type2(lift) | Kernel::Type2Halves(lift) => lift.numbering(),
        }
    }

    /// A unit should search 2 to this power class vectors. A Type-I vector has about 2^(m/2) supports.
    pub(super) fn vector_bits(&self) -> usize {
        match self.kernel {
            Kernel::Type1(_) => 22usize.saturating_sub(self.quads / 2).min(8),
            Kernel::Type2(_) => 7,
            Kernel::Type2Halves(_) => 13,
        }
    }

    /// Searching one class vector in 2 to this power takes about as long as working out the costs of all.
    pub(super) fn sifting_depth(&self) -> usize {
        match self.kernel {
            Kernel::Type1(_) => (self.quads / 2).saturating_sub(4),
            Kernel::Type2(_) => self.quads / 2,
            Kernel::Type2Halves(_) => 6,
        }
    }

    /// The number of units that one class vector takes.
    pub(super) fn slices(&self) -> u128 {
        match &self.kernel {
            Kernel::Type1(lift) => lift.slices().into(),
            Kernel::Type2(_) | Kernel::Type2Halves(_) => 1,
        }
    }

    pub(super) fn search(&self, vectors: &[u64], slice: u128, sink: &mut dyn Sink) -> Option<u64> {
        match &self.kernel {
            Kernel::Type1(lift) => lift.search(vectors, slice as u64, sink),
            Kernel::Type2(lift) => lift.search(vectors, sink),
            Kernel::Type2Halves(lift) => lift.search_zero_sides(vectors, sink),
        }
    }
}
