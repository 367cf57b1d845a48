//! Matches up the sequences of a whole text: by their names where these agree, and otherwise in order.

use std::collections::{HashMap, VecDeque};

use super::candidate::{self, Body, Candidate, Known};
use super::context::Context;
use super::grid::{Grid, Shape};
use super::names::{is_member, partners};
use super::{ReadPair, Remark, Result};

/// The entries that NumPy prints to a line: floats, signed integers and bits.
const NUMPY_WIDTHS: [usize; 3] = [18, 24, 37];

/// Something found in the text.
pub(super) enum Piece<'t> {
    Pair(ReadPair),
    Single(Candidate<'t>),
    Grid(Grid<'t>),
}

impl<'t> Piece<'t> {
    pub fn name_if_unnamed(&mut self, name: &'t str) {
        if let Self::Single(Candidate { name: own, .. }) | Self::Grid(Grid { name: own, .. }) = self
            && own.is_empty()
        {
            *own = name;
        }
    }
}

pub(super) fn pairs(pieces: Vec<Piece>, context: &mut Context) -> Result<Vec<ReadPair>> {
    let twins: Vec<bool> = pieces.windows(2).map(|two| are_twins(&two[0], &two[1])).collect();
    // Each is filed under its place in the text, which gives the order and shows what stands side by side.
    let (mut pairs, mut singles) = (Vec::new(), Vec::new());
    for (index, piece) in pieces.into_iter().enumerate() {
        let place = pairs.len() + singles.len();
        match piece {
            Piece::Pair(pair) => pairs.push((place, pair)),
            Piece::Single(single) => singles.push((place, single)),
            Piece::Grid(grid) => {
                let has_twin = [index, index.wrapping_sub(1)].iter().any(|&index| twins.get(index) == Some(&true));
                let (name, is_closed) =
                    (grid.name, grid.shape != Shape::Lines || !grid.is_strings && grid.width() <= 2);
                let mut found: Vec<_> =
                    grid.into_sequences(has_twin, context)?.into_iter().map(Candidate::of_entries).collect();
                if let [only] = &mut found[..] {
                    only.name = name;
                } else if is_closed && found.len() % 2 == 1 {
                    return Err(Remark::unpaired(found[found.len() - 1].line));
                }
                singles.extend((place..).zip(found));
            }
        }
    }
    let mates = mates_by_name(&singles);
    let mut singles: Vec<_> = singles.into_iter().map(Some).collect();
    for index in 0..singles.len() {
        if mates[index].is_some_and(|(_, is_first)| !is_first) {
            continue;
        }
        let Some((place, first)) = singles[index].take() else { continue };
        let second = match mates[index] {
            Some((mate, _)) => singles[mate].take(),
            None if mates.get(index + 1) == Some(&None) => singles[index + 1].take_if(|(next_place, next)| {
                *next_place == place + 1 && !(first.is_small_number() && matches!(next.body, Body::Entries(_)))
            }),
            None => None,
        };
        if second.is_none() && first.is_small_number() {
            context.skip(first.line);
            continue;
        }
        let (_, second) = second.ok_or_else(|| Remark::unpaired(first.line))?;
        pairs.push((place, candidate::join(first, second, Known::NOTHING, context)?));
    }
    pairs.sort_by_key(|(place, _)| *place);
    Ok(pairs.into_iter().map(|(_, pair)| pair).collect())
}

fn are_twins(x: &Piece, y: &Piece) -> bool {
    let (Piece::Grid(x), Piece::Grid(y)) = (x, y) else { return false };
    // By custom a name in capitals is that of a matrix.
    let is_one =
        |name: &str| is_member(name) && (name.contains(char::is_lowercase) || NUMPY_WIDTHS.contains(&x.width()));
    x.wraps_like(y) && (x.name.is_empty() && y.name.is_empty() || is_one(x.name) && is_one(y.name))
}

/// For each sequence whose name has a partner: the partner's index, and whether this one comes first in the pair.
fn mates_by_name(singles: &[(usize, Candidate)]) -> Vec<Option<(usize, bool)>> {
    let named = || singles.iter().map(|(_, single)| single.name).enumerate().filter(|(_, name)| !name.is_empty());
    let mut waiting: HashMap<&str, VecDeque<usize>> = HashMap::new();
    named().for_each(|(index, name)| waiting.entry(name).or_default().push_back(index));
    let mut mates = vec![None; singles.len()];
    for (index, name) in named() {
        if mates[index].is_some() {
            continue;
        }
        let free = |partner: String| {
            let queue = waiting.get_mut(partner.as_str())?;
            std::iter::from_fn(|| queue.pop_front()).find(|&other| mates[other].is_none())
        };
        if let Some(mate) = partners(name).find_map(free) {
            (mates[index], mates[mate]) = (Some((mate, true)), Some((index, false)));
        }
    }
    mates
}
