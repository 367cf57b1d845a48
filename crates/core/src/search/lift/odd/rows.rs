//! The level-2 equations of one class vector, for a different vector of sides in each lane.
//!
//! Places run from -m to m, and the side at -k is the complement of that at k. Near and far terms
//! are then the same thing: places a shift apart, with equal classes and equal sides. Column k - 1
//! is the sign at k, and also the sign at m - k, which is tied to it. Row r is the shift m - 1 - r,
//! since long shifts have the fewest terms to compute.

use crate::gf2::Matrix;
use crate::vector::Vector;

/// The most rows that are written together, to share the loads of a column's own sides.
pub(super) const BLOCK: usize = 4;

/// The index of place 0.
const CENTRE: usize = 64;

/// For each row, the place that a quad meets, as an index into the sides. Where the classes differ
/// or there is no quad, it is the quad's own mirror place, whose side never agrees.
type Partners = [u8; 64];

#[derive(Clone, Copy)]
struct Column {
    inner_down: Partners,
    inner_up: Partners,
    /// The part of `inner_down` that lies nearer the centre: a term is counted at its outer quad.
    inner_counted: Partners,
    outer_down: Partners,
    outer_up: Partners,
}

impl Column {
    const EMPTY: Self =
        Self { inner_down: [0; _], inner_up: [0; _], inner_counted: [0; _], outer_down: [0; _], outer_up: [0; _] };
}

pub(super) struct Rows<V> {
    m: usize,
    columns: Vec<Column>,
    /// 256 long, so that a byte needs no bounds check.
    sides: [V; 256],
    /// For each column, the sum of its two signs.
    ties: [V; 32],
}

impl<V: Vector> Rows<V> {
    #[inline(always)]
    pub(super) fn new(m: usize) -> Self {
        Self { m, columns: vec![Column::EMPTY; m / 2], sides: [V::splat(0); 256], ties: [V::splat(0); 32] }
    }

    /// Takes the side of each quad and the tie of each column.
    #[inline(always)]
    pub(super) fn set_points(&mut self, side: impl Fn(usize) -> V, tie: impl Fn(usize) -> V) {
        for quad in 0..self.m - 1 {
            let side = side(quad);
            self.sides[CENTRE + quad + 1] = side;
            self.sides[CENTRE - quad - 1] = !side;
        }
        for column in 0..self.columns.len() {
            self.ties[column] = tie(column);
        }
    }

    #[inline(always)]
    pub(super) fn set_classes(&mut self, c: u64) {
        const NO_QUAD: u8 = 2;
        let m = self.m;
        // Place p is at index 128 + p. The classes are symmetric, so -p serves as well.
        let mut classes = [NO_QUAD; 256];
        for k in 1..m {
            let class = (c >> (k - 1) & 1) as u8;
            (classes[128 + k], classes[128 - k]) = (class, class);
        }
        for (column, inner) in self.columns.iter_mut().zip(1..) {
            let outer = m - inner;
            find_partners::<false>(&classes, m, outer, &mut column.outer_down);
            find_partners::<true>(&classes, m, outer, &mut column.outer_up);
            find_partners::<false>(&classes, m, inner, &mut column.inner_down);
            find_partners::<true>(&classes, m, inner, &mut column.inner_up);
            let mirror = (CENTRE - inner) as u8;
            if inner == outer {
                (column.inner_down, column.inner_up) = ([mirror; _], [mirror; _]);
            }
            for (counted, &place) in column.inner_counted.iter_mut().zip(&column.inner_down) {
                *counted = place.max(mirror);
            }
        }
    }

    /// Writes at least the first `rows` rows, in whole blocks.
    #[inline(always)]
    pub(super) fn write(&self, rows: usize, matrix: &mut Matrix<V>) {
        // Each row of a block takes three registers.
        if V::REGISTERS >= 32 { self.write_blocks::<BLOCK>(rows, matrix) } else { self.write_blocks::<2>(rows, matrix) }
    }

    #[inline(always)]
    fn write_blocks<const R: usize>(&self, rows: usize, matrix: &mut Matrix<V>) {
        let (m, unknowns) = (self.m, self.columns.len());
        let side = |place: u8| self.sides[usize::from(place)];
        for block in 0..rows.div_ceil(R).min(64 / R) {
            let mut rest = matrix.rows(block * R, R);
            let out: [&mut [V]; R] = std::array::from_fn(|_| {
                let row;
                (row, rest) = std::mem::take(&mut rest).split_at_mut(unknowns + 1);
                row
            });
            let least_shift = m.saturating_sub((block + 1) * R);
            let (mut odd, mut right) = ([V::splat(0); R], [V::splat(0); R]);
            for (index, (column, &tie)) in self.columns.iter().zip(&self.ties).enumerate() {
                let inner = index + 1;
                let (not_inner, not_outer) = (side((CENTRE - inner) as u8), side((CENTRE + inner - m) as u8));
                let mut entries = [V::splat(0); R];
                for row in 0..R {
                    entries[row] = side(column.outer_down[block * R + row]) ^ not_outer;
                    right[row] = right[row] ^ (entries[row] & (odd[row] ^ tie));
                    odd[row] = odd[row] ^ entries[row];
                }
                if least_shift < 2 * inner {
                    for row in 0..R {
                        let term = side(column.inner_counted[block * R + row]) ^ not_inner;
                        right[row] = right[row].xor_and(term, odd[row]);
                        odd[row] = odd[row] ^ term;
                    }
                    if least_shift < inner {
                        for row in 0..R {
                            let term = side(column.outer_up[block * R + row]) ^ not_outer;
                            right[row] = right[row].xor_and(term, tie);
                            entries[row] = entries[row] ^ term;
                        }
                    }
                }
                if least_shift + inner < m {
                    for row in 0..R {
                        out[row][index] = entries[row]
                            ^ side(column.inner_down[block * R + row])
                            ^ side(column.inner_up[block * R + row]);
                    }
                } else {
                    for row in 0..R {
                        out[row][index] = entries[row] ^ side(column.inner_down[block * R + row]) ^ not_inner;
                    }
                }
            }
            // An odd number of terms brings in the centre's product, with the sign at the shift itself.
            for row in 0..R {
                let distance_from_end = block * R + row + 1;
                if distance_from_end < m {
                    let shift = m - distance_from_end;
                    let index = shift.min(distance_from_end) - 1;
                    let is_outer = V::fill(shift > distance_from_end);
                    out[row][index] = out[row][index] ^ odd[row];
                    out[row][unknowns] = right[row] ^ (odd[row] & !(is_outer & self.ties[index]));
                }
            }
        }
    }
}

/// The partners of the quad at `place`, a shift above it if `UP` and else a shift below.
#[inline(always)]
fn find_partners<const UP: bool>(classes: &[u8; 256], m: usize, place: usize, partners: &mut Partners) {
    let (own_class, mirror) = (classes[128 + place], (CENTRE - place) as u8);
    let (start, first_partner) =
        if UP { (129 - place - m, CENTRE + place + m - 1) } else { (129 + place - m, CENTRE + place + 1 - m) };
    let classes: &[u8; 64] = classes[start..].first_chunk().expect("places lie within 64 of the centre");
    for (row, (partner, &class)) in partners.iter_mut().zip(classes).enumerate() {
        let step = if UP { (row as u8).wrapping_neg() } else { row as u8 };
        *partner = if class == own_class { (first_partner as u8).wrapping_add(step) } else { mirror };
    }
}
