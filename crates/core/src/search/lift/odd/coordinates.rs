//! Points of a level-1 space as 16-bit coordinates, and affine functions of them as 16-bit codes.
//!
//! A function's value at a point is the parity of `code & coordinates`. The top coordinate of
//! every point is 1, so the top bit of a code is its constant.

use crate::vector::{Vector, transpose};

/// The greatest dimension that coordinates can span.
pub(super) const DIMENSION: usize = 15;
pub(super) const CONSTANT: u16 = 1 << DIMENSION;

/// The basis of a space, padded with zeros, and last its origin.
pub(super) type Frame = [u64; 16];

/// The code of each of the 64 bits of a point.
pub(super) struct Codes([u64; 16]);

impl Codes {
    #[inline(always)]
    pub(super) fn new(mut frame: Frame) -> Self {
        transpose(&mut frame);
        Self(frame)
    }

    #[inline(always)]
    pub(super) fn of_bit(&self, bit: usize) -> u16 {
        (self.0[bit % 16] >> (bit / 16 * 16)) as u16
    }
}

/// Evaluates codes at a vector's worth of points, from the sums of each four coordinates.
pub(super) struct Points<V>([[V; 16]; 4]);

impl<V: Vector> Points<V> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self([[V::splat(0); 16]; 4])
    }

    /// Takes `V::LANES` points, without their top coordinate.
    #[inline(always)]
    pub(super) fn load(&mut self, points: &[u16]) {
        let points = &points[..V::LANES];
        let mut planes = [V::splat(0); 16];
        for (plane, points) in planes.iter_mut().zip(points.chunks_exact(4 * V::WORDS)) {
            *plane = V::load_fields(points);
        }
        transpose(&mut planes);
        planes[DIMENSION] = V::fill(true);
        for (sums, planes) in self.0.iter_mut().zip(planes.as_chunks::<4>().0) {
            let low = [V::splat(0), planes[0], planes[1], planes[0] ^ planes[1]];
            let high = [V::splat(0), planes[2], planes[3], planes[2] ^ planes[3]];
            for index in 1..16 {
                sums[index] = low[index % 4] ^ high[index / 4];
            }
        }
    }

    /// The place, among the points that were loaded, of the one in a lane.
    #[inline(always)]
    pub(super) fn place(lane: usize) -> usize {
        lane % 16 * 4 * V::WORDS + lane / 16
    }

    #[inline(always)]
    pub(super) fn evaluate(&self, code: u16) -> V {
        let code = usize::from(code);
        self.0[0][code & 15] ^ self.0[1][code >> 4 & 15] ^ self.0[2][code >> 8 & 15] ^ self.0[3][code >> 12]
    }
}
