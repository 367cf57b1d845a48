//! Lifting for odd Type-I pairs, of length N = 2m + 1.
//!
//! Level 1 leaves about 2^(m/2) supports for each class vector, so the lanes share one class
//! vector. It also ties the signs at the distances k and m - k from the centre, which halves the
//! unknowns of level 2 and settles S(m) with no unknown at all.

mod coordinates;
mod last_shift;
mod rows;
mod search;
mod sieves;

use super::Lift;
use super::harvest::Harvest;
use super::plain::{END_E, Ties};
use crate::gf2::Affine;
use crate::search::{Method, Sink};
use crate::vector::Backend;

/// A unit has about 2^21 supports for each kind of ends.
const SUPPORT_BITS_IN_UNIT: usize = 21;

/// A unit is a run of class vectors or, from length 97 on, a slice of the supports of one.
pub(crate) struct OddLift {
    lift: Lift,
    backend: Backend,
    class_bits: usize,
    slice_bits: usize,
}

/// The points of a level-1 space whose last `bits` coordinates spell `index`.
#[derive(Clone, Copy)]
struct Slice {
    bits: usize,
    index: u64,
}

/// Unknowns less equations: no level-1 space that has a point has a smaller dimension.
fn least_dimension(lift: &Lift) -> usize {
    lift.quads.div_ceil(2).saturating_sub(2)
}

impl OddLift {
    pub(crate) fn new(lift: Lift, backend: Backend) -> Self {
        let m = lift.quads + 1;
        let dimension = least_dimension(&lift);
        // Short searches keep up to 8192 units of 16 class vectors, so that threads and shards load evenly.
        let class_bits = SUPPORT_BITS_IN_UNIT
            .saturating_sub(dimension)
            .min(m.saturating_sub(2 + 13).max(4))
            .min(m.saturating_sub(2));
        Self { lift, backend, class_bits, slice_bits: dimension.saturating_sub(SUPPORT_BITS_IN_UNIT) }
    }

    /// Cuts the supports of a class vector as if they were 2^`extra_bits` times as many.
    pub(crate) fn with_finer_slices(self, extra_bits: usize) -> Self {
        let dimension = least_dimension(&self.lift);
        Self { slice_bits: (dimension + extra_bits).saturating_sub(SUPPORT_BITS_IN_UNIT).min(dimension), ..self }
    }

    /// If m is odd, alternation moves every class to another support, and only one is visited.
    fn halves_by_alternation(lift: &Lift) -> bool {
        lift.quads.is_multiple_of(2)
    }

    /// The supports that are visited, for one class vector and one kind of ends.
    #[inline(always)]
    pub(super) fn space(lift: &Lift, ties: &Ties, symmetric: bool) -> Option<Affine> {
        let mut space = lift.sides_and_ends(ties, symmetric)?;
        // Alternation complements symmetric ends, and else (after reversals) every side.
        let moved_bit = if symmetric { END_E } else { 1 };
        (!Self::halves_by_alternation(lift) || space.impose(moved_bit, false)).then_some(space)
    }

    /// The number of slices into which the supports of one class vector are cut.
    pub(crate) fn slices(&self) -> u64 {
        1 << self.slice_bits
    }

    /// Searches one slice of the supports of each class vector, whose bit 0 must be 0.
    pub(crate) fn search(&self, classes: &[u64], slice: u64, sink: &mut dyn Sink) -> Option<u64> {
        // At length 3 there is no quad, and the alternation is in the same class.
        let with_alternation = Self::halves_by_alternation(&self.lift) && self.lift.quads > 0;
        let mut harvest = Harvest::new(&self.lift, sink, with_alternation);
        let slice = Slice { bits: self.slice_bits, index: slice };
        self.backend.run(search::Search { lift: &self.lift, classes, slice, harvest: &mut harvest })?;
        Some(harvest.checksum())
    }
}

impl Method for OddLift {
    fn name(&self) -> &'static str {
        "lift"
    }

    fn numbering(&self) -> String {
        "odd-lift/1".into()
    }

    fn unit_count(&self) -> u128 {
        1 << (self.lift.quads.saturating_sub(1) - self.class_bits + self.slice_bits)
    }

    fn run_unit(&self, unit: u128, sink: &mut dyn Sink) -> Option<u64> {
        let first = ((unit >> self.slice_bits) as u64) << self.class_bits;
        let classes: Vec<u64> = (0..1 << self.class_bits).map(|inner| (first | inner) << 1).collect();
        self.search(&classes, unit as u64 % self.slices(), sink)
    }
}
