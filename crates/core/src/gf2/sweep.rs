//! The inner loop of bit-sliced Gaussian elimination.
//!
//! Lanes cannot branch, so a pivot row is not chosen but summed: until a lane's pivot row has its
//! pivot bit, each passing row is added to it. A row with that bit then has the pivot row added.
//! Both steps can be undone, so no equation changes its meaning. A sweep keeps several pivot rows
//! for a few columns in registers and passes every row by them, since stores are the scarce thing.

use crate::vector::Vector;

/// The rows that one sweep passes, each `stride` entries long.
pub(super) struct Rows<'a, V> {
    pub(super) entries: &'a mut [V],
    pub(super) stride: usize,
    /// The first of the pivot columns.
    pub(super) column: usize,
    /// Whether the first rows become the pivot rows. If not, the pivot rows start at zero.
    pub(super) consumes: bool,
    /// Receives the pivot rows, unless it is empty.
    pub(super) echelon: &'a mut [V],
}

/// `B` pivot rows: their part in the pivot columns, and in `W` further columns.
struct Pivots<V, const B: usize, const W: usize> {
    square: [[V; B]; B],
    tile: [[V; W]; B],
}

impl<V: Vector, const B: usize, const W: usize> Pivots<V, B, W> {
    /// Passes a row by the first `count` pivot rows.
    ///
    /// The `FIRST` sweep of these pivots leaves in `bits` what the row held in each pivot column
    /// as it met that pivot. Later sweeps need only read them.
    #[inline(always)]
    fn pass<const FIRST: bool>(&mut self, count: usize, bits: &mut [V; B], row: &mut [V; W]) {
        for pivot in 0..count {
            let (has_pivot, bit) = (self.square[pivot][pivot], bits[pivot]);
            self.square[pivot][pivot] = self.square[pivot][pivot] | bit;
            for (column, entry) in bits.iter_mut().enumerate() {
                if FIRST && column > pivot {
                    V::pivot_step(&mut self.square[pivot][column], entry, has_pivot, bit);
                }
            }
            for (column, entry) in row.iter_mut().enumerate() {
                V::pivot_step(&mut self.tile[pivot][column], entry, has_pivot, bit);
            }
        }
    }
}

#[inline(always)]
fn window<V, const W: usize>(row: &mut [V], start: usize) -> &mut [V; W] {
    row[start..].first_chunk_mut().expect("the columns lie within a row")
}

/// Eliminates `B` pivot columns from the `W` columns that begin at `tile`.
#[inline(always)]
pub(super) fn sweep<V: Vector, const B: usize, const W: usize, const FIRST: bool>(rows: &mut Rows<V>, tile: usize) {
    let zero = V::splat(0);
    let (stride, column) = (rows.stride, rows.column);
    assert!(column <= tile && B <= tile - column && tile <= stride && W <= stride - tile);
    let mut pivots = Pivots { square: [[zero; B]; B], tile: [[zero; W]; B] };
    let mut rest = &mut *rows.entries;
    if rows.consumes {
        // Written out, so that each pivot row has a fixed place in the registers.
        macro_rules! consume {
            ($($pivot:literal)*) => {$(if $pivot < B {
                let row;
                (row, rest) = rest.split_at_mut(stride);
                let (mut bits, mut entries) = (*window(row, column), *window(row, tile));
                pivots.pass::<FIRST>($pivot, &mut bits, &mut entries);
                (pivots.square[$pivot], pivots.tile[$pivot]) = (bits, entries);
                if FIRST {
                    *window(row, column) = bits;
                }
            })*};
        }
        consume!(0 1 2 3);
    }
    while let Some((row, later)) = rest.split_at_mut_checked(stride) {
        let (mut bits, mut entries) = (*window(row, column), *window(row, tile));
        pivots.pass::<FIRST>(B, &mut bits, &mut entries);
        if FIRST {
            *window(row, column) = bits;
        }
        *window(row, tile) = entries;
        rest = later;
    }
    if !rows.echelon.is_empty() {
        for pivot in 0..B {
            let row = &mut rows.echelon[(column + pivot) * stride..];
            if FIRST {
                *window(row, column) = pivots.square[pivot];
            }
            *window(row, tile) = pivots.tile[pivot];
        }
    }
}
