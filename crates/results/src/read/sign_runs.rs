//! Signs that are run together: `+--+`, or `+ −−+ +` with the uneven spaces of a PDF.

use super::context::Context;
use super::entry::{self, Entry};
use super::grid::{Grid, Shape};
use super::names::is_member;
use super::statement::Place;
use super::syntax::{Bracket, Node, gap};
use super::word::Kind;
use super::{Layout, Remark, Result};

fn is_signs(word: &Node) -> bool {
    matches!(word.kind, Kind::Sign(_) | Kind::Signs)
}

/// The sequences among the words, or `None` if the signs are only punctuation.
pub(super) fn read<'t>(words: &[Node<'t>], place: Place<'t>, context: &mut Context) -> Result<Option<Grid<'t>>> {
    let is_spaced = |x: &Node, y: &Node| y.gap & !gap::LINE == 0 && !x.is_quoted && !y.is_quoted;
    let runs: Vec<&[Node]> = words.chunk_by(|x, y| is_signs(x) && is_signs(y) && is_spaced(x, y)).collect();
    for around in runs.windows(3) {
        if let [before, [word], after] = around
            && !is_signs(word)
            && is_signs(&before[0])
            && is_signs(&after[0])
            && word.gap | after[0].gap == 0
            && before.len() + after.len() > 2
            && word.text != "and"
        {
            return Err(Remark::stray(word.line(), word.text));
        }
    }
    let in_prose = place.in_prose || words.iter().any(|word| word.kind == Kind::Text && word.text.len() > 2);
    let mut rows = Vec::new();
    for run in runs.into_iter().filter(|run| is_signs(&run[0])) {
        let is_dash = in_prose && run.len() == 1 && run[0].text.len() <= 3 && !run[0].text.contains("+");
        if is_dash || run.len() == 1 && run[0].text.len() == 1 {
            continue;
        }
        let is_even = run.len() > 1 && run.iter().all(|word| word.text.len() == run[0].text.len());
        let is_one = is_member(place.name) && place.bracket.is_none()
            || place.bracket == Some(Bracket::Quotes)
            || context.settings.layout == Some(Layout::Wrapped);
        let is_lines = run.iter().skip(1).all(|word| word.gap & gap::LINE != 0) && run.len() % 2 == 0;
        if is_even && !is_one && (run.len() == 2 || is_lines || context.settings.layout == Some(Layout::Rows)) {
            rows.extend(run.chunks(1).map(entries));
        } else {
            if is_even && !is_one {
                context.note(
                    run[0].line(),
                    "groups of signs on a line were read as one sequence; --layout rows parts them",
                );
            }
            rows.push(entries(run));
        }
    }
    if rows.is_empty() {
        return Ok(None);
    }
    let shape = if place.bracket.is_none() && rows.len() == 1 { Shape::Lines } else { Shape::Matrix };
    let mut grid = Grid::new(rows, shape);
    grid.is_strings = true;
    Ok(Some(grid))
}

fn entries(words: &[Node]) -> Vec<Entry> {
    words.iter().flat_map(|word| entry::of_characters(word.text, word.line())).collect()
}
