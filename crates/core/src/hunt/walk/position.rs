//! Where a walk stands: a pair and its autocorrelations, kept up to date flip by flip.
//!
//! Quad k is entry k from each end of each sequence. It is read through four views (a, a reversed,
//! b, b reversed), so that the same entry of neighbouring quads lies in neighbouring lanes.

use std::ops::Range;

use super::lanes::{LANES, Lanes};
use crate::{Merit, Pair, Sequence};

const VIEW: usize = 3 * crate::hunt::MAX_LENGTH + 2 * LANES;

pub(super) struct Position {
    length: usize,
    /// Entry k is at `length + k`. The zeros on both sides stand for products past the ends.
    views: Box<[[i16; VIEW]; 4]>,
    /// rho_a and rho_b.
    autos: [Vec<i16>; 2],
}

impl Position {
    #[inline(always)]
    pub(super) fn random(length: usize, random: &mut fastrand::Rng) -> Self {
        let views = Box::new([[0; VIEW]; 4]);
        let autos = std::array::from_fn(|_| vec![0; length.next_multiple_of(LANES)]);
        let mut position = Self { length, views, autos };
        position.scramble(random);
        position
    }

    /// Draws every entry afresh.
    #[inline(always)]
    pub(super) fn scramble(&mut self, random: &mut fastrand::Rng) {
        let length = self.length;
        for (sequence, auto) in self.autos.iter_mut().enumerate() {
            for index in 0..length {
                let sign = if random.bool() { -1 } else { 1 };
                self.views[2 * sequence][length + index] = sign;
                self.views[2 * sequence + 1][2 * length - 1 - index] = sign;
            }
            auto.fill(0);
            let entries = &self.views[2 * sequence][length..];
            for index in 0..length {
                add_multiple(auto, entries[index], &entries[index..]);
            }
        }
    }

    /// Negates the entry of `quad` in `view`.
    #[inline(always)]
    pub(super) fn flip(&mut self, view: usize, quad: usize) {
        let (here, mirrored) = (self.length + quad, 2 * self.length - 1 - quad);
        let sign = self.views[view][here];
        let auto = &mut self.autos[view / 2];
        add_multiple(auto, -2 * sign, &self.views[view][here..]);
        add_multiple(auto, -2 * sign, &self.views[view ^ 1][mirrored..]);
        auto[0] = self.length as i16;
        self.views[view][here] = -sign;
        self.views[view ^ 1][mirrored] = -sign;
    }

    #[inline(always)]
    pub(super) fn length(&self) -> usize {
        self.length
    }

    #[inline(always)]
    pub(super) fn entry(&self, view: usize, quad: usize) -> i16 {
        self.views[view][self.length + quad]
    }

    /// The entries of each view that lie `shift` on from those of the quads from `first` on.
    #[inline(always)]
    pub(super) fn entries(&self, first: usize, shift: isize) -> [Lanes; 4] {
        let start = self.length.wrapping_add(first).wrapping_add_signed(shift);
        assert!(start <= VIEW - LANES, "the views are padded");
        let lanes = |view: usize| Lanes(*self.views[view][start..].first_chunk().expect("the start was checked"));
        [lanes(0), lanes(1), lanes(2), lanes(3)]
    }

    /// S(shift) / 2.
    #[inline(always)]
    pub(super) fn half_sum(&self, shift: usize) -> i16 {
        self.autos[0][shift].wrapping_add(self.autos[1][shift]) >> 1
    }

    /// S / 2 at these shifts.
    #[inline(always)]
    pub(super) fn half_sums(&self, shifts: Range<usize>) -> impl Iterator<Item = i16> {
        let [a, b] = &self.autos;
        a[shifts.clone()].iter().zip(&b[shifts]).map(|(x, y)| x.wrapping_add(*y) >> 1)
    }

    #[inline(always)]
    pub(super) fn psc(&self) -> f64 {
        let (mut aa, mut bb, mut ab) = (0, 0, 0);
        for (&x, &y) in self.autos[0].iter().zip(&self.autos[1]).skip(1) {
            let (x, y) = (i32::from(x), i32::from(y));
            (aa, bb, ab) = (aa + x * x, bb + y * y, ab + x * y);
        }
        Merit::from_energies(self.length, aa.into(), bb.into(), ab.into()).psc
    }

    pub(super) fn to_pair(&self) -> Pair {
        let sequence = |view| Sequence::from_bits((0..self.length).map(|index| self.entry(view, index) < 0));
        Pair { a: sequence(0), b: sequence(2) }
    }
}

#[inline(always)]
fn add_multiple(sums: &mut [i16], factor: i16, entries: &[i16]) {
    for (sums, entries) in sums.as_chunks_mut::<LANES>().0.iter_mut().zip(entries.as_chunks::<LANES>().0) {
        *sums = (Lanes(*sums) + Lanes::splat(factor) * Lanes(*entries)).0;
    }
}
