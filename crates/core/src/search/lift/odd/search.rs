//! The kernel: each level-1 space goes through ever finer sieves, and the few survivors are solved.

use super::coordinates::{CONSTANT, Codes, DIMENSION, Frame, Points};
use super::last_shift::{LastShift, Queue, Term};
use super::rows::{BLOCK, Rows};
use super::{OddLift, Slice};
use crate::gf2::{Matrix, ones, parity};
use crate::gray;
use crate::search::lift::Lift;
use crate::search::lift::equations::Mirrored;
use crate::search::lift::harvest::Harvest;
use crate::search::lift::plain::{END_E, END_F};
use crate::vector::{Kernel, Vector};

/// Rows beyond the number of unknowns. Each halves the survivors, so the coarse sieve leaves about
/// a vector's worth for the fine one, and that leaves little but solutions.
const COARSE_SPARE_ROWS: usize = 6;
const FINE_SPARE_ROWS: usize = 14;

pub(super) struct Search<'a, 'b> {
    pub(super) lift: &'a Lift,
    pub(super) classes: &'a [u64],
    pub(super) slice: Slice,
    pub(super) harvest: &'a mut Harvest<'b>,
}

impl Kernel for Search<'_, '_> {
    type Output = Option<()>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Option<()> {
        let Self { lift, classes, slice, harvest } = self;
        let mut sieves = Sieves::<V>::new(lift);
        for &c in classes {
            sieves.rows.set_classes(c);
            for symmetric in [true, false] {
                let Some(space) = OddLift::space(lift, c, symmetric) else { continue };
                let (basis, sliced) = space.basis().split_at(space.basis().len() - slice.bits);
                let origin = ones(slice.index).fold(space.origin(), |point, bit| point ^ sliced[bit]);
                harvest.note_space(c, origin, basis.len());
                let (inner, outer) = basis.split_at(basis.len().min(DIMENSION));
                let mut frame: Frame = [0; 16];
                frame[..inner.len()].copy_from_slice(inner);
                for origin in gray::span(origin, outer) {
                    frame[DIMENSION] = origin;
                    sieves.set_space(lift, c, symmetric, &frame);
                    for &coordinates in sieves.survivors(inner.len()) {
                        let point = ones(coordinates.into()).fold(origin, |point, bit| point ^ frame[bit]);
                        let support = lift.odd_support(c, symmetric, point);
                        // The sieve knew S(m) only modulo 32, and the checksum must not depend on that.
                        if let Some(signs) = lift.signs(support)
                            && lift.pair(support, signs.origin()).sum(lift.quads + 1) == 0
                        {
                            harvest.check(support, signs.origin(), signs.basis())?;
                        }
                    }
                    harvest.advance(1 << inner.len())?;
                }
            }
        }
        Some(())
    }
}

struct Sieves<V> {
    m: usize,
    side_codes: Vec<u16>,
    tie_codes: Vec<u16>,
    last_terms: Vec<Term>,
    last_shift: LastShift<V>,
    queue: Box<Queue>,
    points: Points<V>,
    rows: Rows<V>,
    matrix: Matrix<V>,
}

impl<V: Vector> Sieves<V> {
    #[inline(always)]
    fn new(lift: &Lift) -> Self {
        let m = lift.quads + 1;
        Self {
            m,
            side_codes: vec![0; m - 1],
            tie_codes: vec![0; m / 2],
            last_terms: Vec::new(),
            last_shift: LastShift::new(),
            queue: Box::new([0; _]),
            points: Points::new(),
            rows: Rows::new(m),
            matrix: Matrix::new((m - 1).next_multiple_of(BLOCK), m / 2),
        }
    }

    #[inline(always)]
    fn set_space(&mut self, lift: &Lift, c: u64, symmetric: bool, frame: &Frame) {
        let (codes, mirrored) = (Codes::new(*frame), Mirrored::new(c));
        for (quad, code) in self.side_codes.iter_mut().enumerate() {
            *code = codes.of_bit(quad);
        }
        self.last_terms.clear();
        for (inner, code) in self.tie_codes.iter_mut().enumerate() {
            let tie = lift.tie(c, mirrored, symmetric, inner + 1);
            *code = u16::from(tie.constant) * CONSTANT;
            for (bit, vector) in frame.iter().enumerate() {
                *code ^= u16::from(parity(tie.mask & vector)) << bit;
            }
            let outer = lift.quads - 1 - inner;
            if (c >> inner ^ c >> outer) & 1 == 0 {
                self.last_terms
                    .push(Term { is_present: self.side_codes[inner] ^ self.side_codes[outer], is_negative: *code });
            }
        }
        if symmetric {
            let [e, f] = [END_E, END_F].map(|end| codes.of_bit(end.trailing_zeros() as usize));
            self.last_terms.push(Term { is_present: e ^ f ^ CONSTANT, is_negative: e });
        }
    }

    /// The coordinates of all points that can hold a pair, and of a few others.
    #[inline(always)]
    fn survivors(&mut self, dimension: usize) -> &[u16] {
        let m = self.m;
        // If m is even, alternation keeps the support and changes the first sign, so that may be 0.
        let skipped = usize::from(m.is_multiple_of(2));
        let mut end = V::apart(
            #[inline(always)]
            || self.last_shift.select(&self.last_terms, dimension, &mut self.queue),
        );
        for spare_rows in [COARSE_SPARE_ROWS, FINE_SPARE_ROWS] {
            let rows = (m / 2 - skipped + spare_rows).min(m - 1);
            let (mut kept, mut next) = (0, 0);
            // What fits in one vector with the coarse survivors goes straight to the fine sieve.
            while next < end && (spare_rows == FINE_SPARE_ROWS || kept + end - next > V::LANES) {
                let mut batch = [0; 512];
                batch[..V::LANES].copy_from_slice(&self.queue[next..][..V::LANES]);
                let count = (end - next).min(V::LANES);
                self.write_rows(&batch, rows);
                let passed = self.matrix.sieve(rows, skipped).to_words();
                for (word, &bits) in passed[..V::WORDS].iter().enumerate() {
                    for bit in ones(bits) {
                        let place = Points::<V>::place(64 * word + bit);
                        self.queue[kept] = batch[place];
                        kept += usize::from(place < count);
                    }
                }
                next += count;
            }
            self.queue.copy_within(next..end, kept);
            end = kept + end - next;
        }
        &self.queue[..end]
    }

    #[inline(always)]
    fn write_rows(&mut self, batch: &[u16], rows: usize) {
        self.points.load(batch);
        for (quad, &code) in self.side_codes.iter().enumerate() {
            self.rows.set_side(quad, self.points.evaluate(code));
        }
        for (tie, &code) in self.rows.ties.iter_mut().zip(&self.tie_codes) {
            *tie = self.points.evaluate(code);
        }
        V::apart(
            #[inline(always)]
            || self.rows.write(rows, &mut self.matrix),
        );
    }
}
