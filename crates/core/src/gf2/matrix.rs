//! A linear system in each lane of a vector: the test for a contradiction, and the solutions.

use super::sweep::{Rows, sweep};
use crate::vector::Vector;

/// Equations in at most 64 unknowns. A row is their coefficients and then its right side.
pub(crate) struct Matrix<V> {
    entries: Vec<V>,
    stride: usize,
    /// After [`Self::solve`], row `j` gives unknown `j` in the lanes where its diagonal is set.
    echelon: Vec<V>,
}

impl<V: Vector> Matrix<V> {
    #[inline(always)]
    pub(crate) fn new(rows: usize, unknowns: usize) -> Self {
        Self { entries: vec![V::splat(0); rows * (unknowns + 1)], stride: unknowns + 1, echelon: Vec::new() }
    }

    /// `count` rows, end to end.
    #[inline(always)]
    pub(crate) fn rows(&mut self, first: usize, count: usize) -> &mut [V] {
        &mut self.entries[first * self.stride..][..count * self.stride]
    }

    /// The lanes in which the first `rows` rows may have a solution.
    ///
    /// Each unknown uses up a row, even where it has no pivot. An equation is lost there, so a
    /// lane may be kept without need, but one with a solution always is.
    #[inline(always)]
    pub(crate) fn sieve(&mut self, rows: usize) -> V {
        if rows < self.stride { V::fill(true) } else { self.eliminate(rows, true) }
    }

    /// Exactly the lanes in which the first `rows` rows have a solution.
    #[inline(always)]
    pub(crate) fn solve(&mut self, rows: usize) -> V {
        self.echelon.resize(self.stride * self.stride, V::splat(0));
        self.eliminate(rows, false)
    }

    /// After [`Self::solve`], the lanes in which an unknown may be chosen at will.
    #[inline(always)]
    pub(crate) fn free(&self, unknown: usize) -> V {
        !self.echelon[unknown * self.stride + unknown]
    }

    /// After [`Self::solve`], fills in the unknowns that are not free, which must be 0 before.
    #[inline(always)]
    pub(crate) fn substitute(&self, values: &mut [V], with_right_side: bool) {
        let unknowns = self.stride - 1;
        for unknown in (0..unknowns).rev() {
            let row = &self.echelon[unknown * self.stride..][..self.stride];
            let mut sum = row[unknowns] & V::fill(with_right_side);
            for (&coefficient, &value) in row[unknown + 1..unknowns].iter().zip(&values[unknown + 1..]) {
                sum = sum.xor_and(coefficient, value);
            }
            values[unknown] = values[unknown].xor_and(row[unknown], sum);
        }
    }

    #[inline(always)]
    fn eliminate(&mut self, rows: usize, consumes: bool) -> V {
        V::apart(
            #[inline(always)]
            || self.sweep_all(rows, consumes),
        )
    }

    #[inline(always)]
    fn sweep_all(&mut self, rows: usize, consumes: bool) -> V {
        let stride = self.stride;
        let echelon = if consumes { &mut [] } else { &mut self.echelon[..] };
        let mut rows = Rows { entries: &mut self.entries[..rows * stride], stride, column: 0, consumes, echelon };
        while rows.column + 1 < stride {
            let pivots = match stride - 1 - rows.column {
                4.. if V::REGISTERS >= 32 => clear_columns::<V, 4>(&mut rows),
                2.. => clear_columns::<V, 2>(&mut rows),
                _ => {
                    sweep::<V, 1, 1, true>(&mut rows, stride - 1);
                    1
                }
            };
            rows.column += pivots;
            if consumes {
                rows.entries = &mut std::mem::take(&mut rows.entries)[pivots * stride..];
            }
        }
        let mut contradicted = V::splat(0);
        while let Some((row, later)) = std::mem::take(&mut rows.entries).split_at_mut_checked(stride) {
            contradicted = contradicted | row[stride - 1];
            rows.entries = later;
        }
        !contradicted
    }
}

/// Eliminates the next `B` columns from all that follow them, as many at a time as the registers hold, and returns `B`.
#[inline(always)]
fn clear_columns<V: Vector, const B: usize>(rows: &mut Rows<V>) -> usize {
    let mut tile = rows.column + B;
    let width = if V::REGISTERS >= 32 { 4 } else { 3 };
    let odd_columns = (rows.stride - tile) % width;
    match odd_columns {
        0 => sweep::<V, B, 0, true>(rows, tile),
        1 => sweep::<V, B, 1, true>(rows, tile),
        2 => sweep::<V, B, 2, true>(rows, tile),
        _ => sweep::<V, B, 3, true>(rows, tile),
    }
    tile += odd_columns;
    while tile < rows.stride {
        match width {
            4 => sweep::<V, B, 4, false>(rows, tile),
            _ => sweep::<V, B, 3, false>(rows, tile),
        }
        tile += width;
    }
    B
}
