//! NumPy's `.npy` arrays of integers, floats or booleans, of shape (2, N), (N, 2), (2 K, N) or (K, 2, N).

use super::candidate::{self, Candidate, Known};
use super::context::Context;
use super::entry::{Entry, Value};
use super::grid::{Grid, Shape};
use super::pairing::{self, Piece};
use super::{ReadPair, Remark, Result};

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

struct Array<'b> {
    /// The type, as in `<f8`: byte order, kind and size.
    order: u8,
    kind: u8,
    size: usize,
    shape: Vec<usize>,
    is_fortran: bool,
    data: &'b [u8],
}

pub(super) fn read(bytes: &[u8], context: &mut Context) -> Result<Vec<ReadPair>> {
    let why = "the npy file is damaged, or is not an array of integers, floats or booleans";
    let array = Array::parse(&bytes[MAGIC.len()..]).ok_or_else(|| Remark::at(0, why))?;
    match array.shape[..] {
        _ if array.data.is_empty() => Ok(Vec::new()),
        [count, 2, length] => {
            let sequence =
                |pair, member| array.entries(length, |index| vec![pair, member, index]).map(Candidate::of_entries);
            (0..count)
                .map(|pair| candidate::join(sequence(pair, 0)?, sequence(pair, 1)?, Known::NOTHING, context))
                .collect()
        }
        [height, width] if height.max(width) <= 2 * super::Reader::MAX_LENGTH => {
            let rows = (0..height).map(|row| array.entries(width, |index| vec![row, index])).collect::<Result<_>>()?;
            pairing::pairs(vec![Piece::Grid(Grid::new(rows, Shape::Matrix))], context)
        }
        [_, _] => Err(Remark::too_long(0)),
        _ => {
            Err(Remark::at(0, format!("an array of shape {:?} holds no pairs: give (2, N) or (K, 2, N)", array.shape)))
        }
    }
}

impl<'b> Array<'b> {
    fn parse(bytes: &'b [u8]) -> Option<Self> {
        let (size, rest) = match *bytes {
            [1, _, low, high, ref rest @ ..] => (u32::from_le_bytes([low, high, 0, 0]), rest),
            [2 | 3, _, p, q, r, s, ref rest @ ..] => (u32::from_le_bytes([p, q, r, s]), rest),
            _ => return None,
        };
        let (header, data) = rest.split_at_checked(size as usize)?;
        let header = str::from_utf8(header).ok()?;
        let field = |key: &str| Some(header.split_once(key)?.1.trim_start_matches([' ', ':', '\'', '(']));
        let &[order, kind @ (b'i' | b'u' | b'f' | b'b'), size @ (b'1' | b'2' | b'4' | b'8'), b'\'', ..] =
            field("'descr'")?.as_bytes()
        else {
            return None;
        };
        let sizes = field("'shape'")?.split_once(')')?.0.split(',').map(str::trim).filter(|size| !size.is_empty());
        let shape: Vec<usize> = sizes.map(|size| size.parse().ok()).collect::<Option<_>>()?;
        let (size, is_fortran) = (usize::from(size - b'0'), field("'fortran_order'")?.starts_with("True"));
        let expected = shape.iter().try_fold(size, |bytes, &count| bytes.checked_mul(count))?;
        let is_sound = expected == data.len() && shape.len() <= 8 && (kind != b'f' || size >= 4);
        is_sound.then_some(Self { order, kind, size, shape, is_fortran, data })
    }

    /// The entries at `place(0)`, `place(1)` and so on.
    fn entries(&self, count: usize, place: impl Fn(usize) -> Vec<usize>) -> Result<Vec<Entry>> {
        let entry = |index| {
            let number = self.number(&place(index));
            let stray = || Remark::at(0, format!("stray value {number} at index {:?}", place(index)));
            Value::of_number(number).map(|value| value.on_line(0)).ok_or_else(stray)
        };
        if count > super::Reader::MAX_LENGTH { Err(Remark::too_long(0)) } else { (0..count).map(entry).collect() }
    }

    fn number(&self, place: &[usize]) -> f64 {
        let step = |offset, (index, size): (&usize, &usize)| offset * size + index;
        let axes = place.iter().zip(&self.shape);
        let offset = if self.is_fortran { axes.rev().fold(0, step) } else { axes.fold(0, step) };
        let bytes = self.data[offset * self.size..][..self.size].iter();
        let shift_in = |word: u64, byte: &u8| word << 8 | u64::from(*byte);
        let word = if self.order == b'>' { bytes.fold(0, shift_in) } else { bytes.rev().fold(0, shift_in) };
        let unused = 64 - 8 * self.size;
        match (self.kind, self.size) {
            (b'f', 4) => f32::from_bits(word as u32).into(),
            (b'f', _) => f64::from_bits(word),
            (b'i', _) => ((word << unused).cast_signed() >> unused) as f64,
            _ => word as f64,
        }
    }
}
