//! Points of a level-1 space as 16-bit coordinates, and affine functions of them as 16-bit codes.
//!
//! A function's value at a point is the parity of `code & coordinates`. The top coordinate of
//! every point is 1, so the top bit of a code is its constant.

use crate::vector::{Vector, transpose};

/// The greatest dimension that coordinates can span.
pub(super) const DIMENSION: usize = 14;
/// Tells the points of two spaces apart. No code has this bit.
pub(super) const SECOND_SPACE: u16 = 1 << DIMENSION;
pub(super) const CONSTANT: u16 = 1 << 15;

/// The basis of a space, padded with zeros, and last its origin.
pub(super) type Frame = [u64; 16];

#[inline(always)]
pub(super) fn frame(origin: u64, basis: &[u64]) -> Frame {
    std::array::from_fn(|bit| if bit == 15 { origin } else { basis.get(bit).copied().unwrap_or(0) })
}

/// Each coordinate of `V::LANES` points, which come without their top coordinate.
#[inline(always)]
pub(super) fn planes<V: Vector>(points: &[u16]) -> [V; 16] {
    let mut planes = [V::splat(0); 16];
    for (plane, points) in planes.iter_mut().zip(points[..V::LANES].chunks_exact(4 * V::WORDS)) {
        *plane = V::load_fields(points);
    }
    transpose(&mut planes);
    planes[15] = V::fill(true);
    planes
}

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

    /// Takes the points in `lanes`. In the other lanes every code is 0.
    #[inline(always)]
    pub(super) fn load(&mut self, planes: &[V; 16], lanes: V) {
        for (sums, &[w, x, y, z]) in self.0.iter_mut().zip(planes.as_chunks::<4>().0) {
            let low = [V::splat(0), w & lanes, x & lanes, (w ^ x) & lanes];
            let high = [V::splat(0), y & lanes, z & lanes, (y ^ z) & lanes];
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
