//! Finds the sequences in a statement, and tells them from names, titles and code.

use std::collections::HashSet;

use super::context::Context;
use super::grid::{Grid, Shape};
use super::pairing::Piece;
use super::syntax::{Bracket, Group, Node, gap};
use super::word::{Kind, is_damaged_signs};
use super::{Remark, Result, hex_words, lists, sign_runs};

/// Where some words stand.
#[derive(Clone, Copy, Default)]
pub(super) struct Place<'t> {
    pub bracket: Option<Bracket>,
    /// Inside a list of lists or a NumPy array, where a new line starts no new row.
    pub is_nested: bool,
    /// The word before `=` or `:`.
    pub name: &'t str,
    /// Whether other words stand outside the bracket, as in a title.
    pub in_prose: bool,
}

pub(super) struct Statement<'t, 'd> {
    pub context: &'d mut Context,
    /// Names set so far. `[a1; b1]` refers to them, and is no hexadecimal.
    pub variables: &'d mut HashSet<&'t str>,
}

impl<'t> Statement<'t, '_> {
    /// Reads each clause: what stands between one name and the next.
    pub fn read(&mut self, nodes: &[Node<'t>], mut place: Place<'t>) -> Result<Vec<Piece<'t>>> {
        let (mut pieces, mut start) = (Vec::new(), 0);
        for index in (1..nodes.len()).filter(|&index| nodes[index].gap & gap::LABEL != 0) {
            let label = &nodes[index - 1];
            if !is_label(&nodes[start..index], nodes[index].gap) {
                continue;
            }
            // The label may have several words, as in `Sequence b:`.
            let words =
                nodes[start..index - 1].iter().rev().take_while(|node| node.kind == Kind::Text && node.group.is_none());
            let in_prose = place.in_prose || start == 0 && place.bracket.is_none();
            pieces.extend(self.clause(&nodes[start..index - 1 - words.count()], Place { in_prose, ..place })?);
            if nodes[index].gap & gap::EQUALS != 0 && label.kind == Kind::Digits {
                self.variables.insert(label.text);
            }
            (start, place.name) = (index, label.text);
        }
        pieces.extend(self.clause(&nodes[start..], place)?);
        Ok(pieces)
    }

    fn clause(&mut self, nodes: &[Node<'t>], place: Place<'t>) -> Result<Vec<Piece<'t>>> {
        let mut pieces = Vec::new();
        if nodes.iter().all(|node| node.group.is_none()) {
            pieces = self.words(nodes, place)?;
        } else {
            let has_text = |node: &Node| {
                node.group.is_none() && node.kind == Kind::Text && node.text.contains(char::is_alphabetic)
            };
            let place = Place { in_prose: place.in_prose || nodes.iter().any(has_text), ..place };
            if place.bracket.is_some() && nodes.iter().filter(|node| node.kind.is_entries()).count() > nodes.len() / 2 {
                let inner = nodes.iter().find(|node| node.group.is_some()).map_or(0, Node::line);
                return Err(Remark::at(inner, "a list mixes entries with brackets or calls, which are not evaluated"));
            }
            let beside_signs = has_signs(nodes);
            for run in nodes.chunk_by(|x, y| x.group.is_none() && y.group.is_none()) {
                pieces.extend(match &run[0].group {
                    // A table's row may give (N, Z) or the sums beside the pair.
                    Some(group) if beside_signs && is_figures(&group.nodes) => continue,
                    Some(group) => self.group(&run[0], group, place)?,
                    None => self.words(run, Place { in_prose: true, ..place })?,
                });
            }
            let is_arithmetic = nodes.iter().any(|node| node.text.contains('*') || matches!(node.kind, Kind::Sign(_)));
            if is_arithmetic && !pieces.is_empty() {
                self.context.note(nodes[0].line(), "a list was read as it stands, without the arithmetic around it");
            }
            pieces = as_rows(pieces, place);
        }
        if let [piece] = &mut pieces[..] {
            piece.name_if_unnamed(place.name);
        }
        Ok(pieces)
    }

    fn group(&mut self, node: &Node<'t>, group: &Group<'t>, outer: Place<'t>) -> Result<Vec<Piece<'t>>> {
        if !holds_data(node.text) {
            return Ok(Vec::new());
        }
        let is_nested = outer.bracket == Some(Bracket::Square) || outer.is_nested || node.text.ends_with("array");
        let name = if outer.bracket.is_none() || outer.is_nested || outer.bracket == Some(Bracket::Round) {
            outer.name
        } else {
            ""
        };
        let mut pieces = self.read(&group.nodes, Place { bracket: Some(group.bracket), is_nested, name, ..outer })?;
        for piece in &mut pieces {
            if let (Piece::Grid(grid), "-") = (piece, node.text) {
                grid.rows.iter_mut().flatten().for_each(|entry| *entry = entry.negated());
            }
        }
        Ok(pieces)
    }

    fn words(&mut self, words: &[Node<'t>], place: Place<'t>) -> Result<Vec<Piece<'t>>> {
        if let Some(word) = words.iter().find(|word| word.kind == Kind::Text && is_damaged_signs(word.text)) {
            return Err(Remark::stray(word.line(), word.text));
        }
        let grid = if words.iter().any(|word| word.kind == Kind::Signs) {
            sign_runs::read(words, place, self.context)?
        } else {
            lists::read(words, place, self.context)?
        };
        match grid {
            Some(grid) => Ok(vec![Piece::Grid(grid)]),
            None if words.iter().any(|word| !word.is_quoted && self.variables.contains(word.text)) => Ok(Vec::new()),
            None => hex_words::read(words, place, self.context),
        }
    }
}

fn has_signs(nodes: &[Node]) -> bool {
    let is_signs = |node: &Node| matches!(node.kind, Kind::Signs | Kind::Sign(_));
    nodes
        .iter()
        .any(|node| node.group.as_ref().map_or(node.kind == Kind::Signs, |group| group.nodes.iter().any(is_signs)))
}

fn is_figures(nodes: &[Node]) -> bool {
    nodes.first().is_some_and(|first| first.kind == Kind::Digits)
        && nodes.iter().all(|node| node.text.parse::<i16>().is_ok())
}

/// Whether the last node, which stands before `=` or `:`, names what follows and is no sequence itself.
pub(super) fn is_label(nodes: &[Node], gap: u8) -> bool {
    match nodes {
        [] => false,
        [.., last] if last.kind == Kind::Signs => false,
        [.., x, y] if x.kind.is_entries() && y.kind.is_entries() => gap & gap::EQUALS != 0,
        [.., last] if last.group.is_some() => !last.text.is_empty() || gap & gap::EQUALS != 0,
        [.., last] => gap & gap::EQUALS != 0 || last.kind != Kind::Digits || last.text.len() < 6,
    }
}

/// Whether a bracket after this word holds data, as in `np.array(`, and not arguments, as in `zeros(1, 1)`.
fn holds_data(callee: &str) -> bool {
    let function = callee.rsplit('.').next().unwrap_or(callee).to_lowercase();
    let makers = [
        "array", "asarray", "matrix", "tensor", "double", "single", "logical", "list", "tuple", "dict", "vec!", "pair",
    ];
    !callee.contains(char::is_alphabetic)
        || makers.contains(&function.as_str())
        || function.trim_start_matches('u').starts_with("int") && function.ends_with(char::is_numeric)
}

/// Sequences side by side are the rows of one matrix, so that they pair with each other, or are read as columns.
fn as_rows<'t>(pieces: Vec<Piece<'t>>, place: Place<'t>) -> Vec<Piece<'t>> {
    let is_row = |piece: &Piece| matches!(piece, Piece::Grid(grid) if grid.rows.len() == 1 && (grid.name.is_empty() || grid.name == place.name));
    if pieces.len() < 2 || !pieces.iter().all(is_row) {
        return pieces;
    }
    let mut matrix = Grid::new(Vec::new(), Shape::Matrix);
    matrix.is_strings = place.bracket.is_none();
    for piece in pieces {
        if let Piece::Grid(grid) = piece {
            matrix.is_strings |= grid.is_strings;
            matrix.rows.extend(grid.rows);
        }
    }
    vec![Piece::Grid(matrix)]
}
