//! Parses one statement into words and brackets: a line, and as many more as its brackets span.

use super::latex::ROW_END;
use super::lines::{Lines, starts_comment};
use super::word::Kind;
use super::{Reader, Remark, Result};

const DEEPEST: usize = 32;
/// Room for a pair of the greatest length in any notation.
const MOST_WORDS: usize = 4 * Reader::MAX_LENGTH;

/// The separators that stand before a node, as a set of bits.
pub(super) mod gap {
    pub const COMMA: u8 = 1;
    pub const TAB: u8 = 2;
    /// `&` or `|`.
    pub const CELL: u8 = 4;
    pub const SEMICOLON: u8 = 8;
    /// LaTeX's `\\`.
    pub const ROW: u8 = 16;
    /// A new line that no `...` continues.
    pub const LINE: u8 = 32;
    pub const EQUALS: u8 = 64;
    pub const COLON: u8 = 128;
    pub const LABEL: u8 = EQUALS | COLON;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    /// Square brackets and braces.
    Square,
    Quotes,
}

pub(super) struct Node<'t> {
    /// The word. For a group, the word that touches its opening bracket, as in `zeros(`.
    pub text: &'t str,
    pub kind: Kind,
    pub gap: u8,
    pub is_quoted: bool,
    pub group: Option<Box<Group<'t>>>,
    line: u32,
}

pub(super) struct Group<'t> {
    pub bracket: Bracket,
    pub nodes: Vec<Node<'t>>,
}

impl Node<'_> {
    pub fn line(&self) -> usize {
        self.line as usize
    }
}

/// The nodes of the statement that starts with `line`, and the separators after the last.
pub(super) fn parse<'t>(line: &'t str, lines: &mut Lines<'t>) -> Result<(Vec<Node<'t>>, u8)> {
    Parser { rest: line, lines, words: 0 }.nodes(0, false)
}

struct Parser<'t, 'l> {
    /// What is left of the line, or of the quoted text.
    rest: &'t str,
    lines: &'l mut Lines<'t>,
    words: usize,
}

impl<'t> Parser<'t, '_> {
    /// Reads to the closing bracket or, at depth 0 and within quotes, to the end.
    fn nodes(&mut self, depth: usize, in_quotes: bool) -> Result<(Vec<Node<'t>>, u8)> {
        let opened = self.lines.number;
        if depth > DEEPEST {
            return Err(Remark::at(opened, format!("brackets are nested more than {DEEPEST} deep")));
        }
        let (mut nodes, mut gap, mut touches) = (Vec::<Node>::new(), 0, false);
        loop {
            let Some(&byte) = self.rest.as_bytes().first().filter(|_| in_quotes || !starts_comment(self.rest)) else {
                if depth == 0 || in_quotes {
                    return Ok((nodes, gap));
                }
                self.rest = self.lines.next().ok_or_else(|| Remark::at(opened, "a bracket is never closed"))?;
                (gap, touches) = (gap | gap::LINE, false);
                continue;
            };
            if self.rest.starts_with("...") {
                self.dots(&nodes, gap, depth > 0 && !in_quotes)?;
                touches = false;
                continue;
            }
            if !ends_word(byte) {
                let end = word_end(self.rest);
                nodes.push(self.node(&self.rest[..end], gap)?);
                (self.rest, gap, touches) = (&self.rest[end..], 0, true);
                continue;
            }
            self.rest = &self.rest[1..];
            let bracket = match byte {
                b')' | b']' | b'}' if depth > 0 => return Ok((nodes, gap)),
                b'(' => Bracket::Round,
                b'[' | b'{' => Bracket::Square,
                // An apostrophe that touches a word or a bracket is a transpose or part of the word.
                b'"' | b'\'' if !in_quotes && (byte == b'"' || !touches) && self.rest.contains(char::from(byte)) => {
                    Bracket::Quotes
                }
                _ => {
                    (gap, touches) = (gap | separator(byte), false);
                    continue;
                }
            };
            let callee = nodes.pop_if(|last| touches && last.group.is_none() && bracket != Bracket::Quotes);
            let node = self.node(callee.as_ref().map_or("", |word| word.text), callee.map_or(gap, |word| word.gap))?;
            let inside = if bracket == Bracket::Quotes {
                self.quoted(byte, depth)?
            } else {
                self.nodes(depth + 1, in_quotes)?.0
            };
            nodes.push(enclose(node, Group { bracket, nodes: inside }));
            (gap, touches) = (0, true);
        }
    }

    fn node(&mut self, text: &'t str, gap: u8) -> Result<Node<'t>> {
        self.words += 1;
        if self.words > MOST_WORDS {
            return Err(Remark::too_long(self.lines.number));
        }
        Ok(Node { text, kind: Kind::of(text), gap, is_quoted: false, group: None, line: self.lines.number as u32 })
    }

    fn quoted(&mut self, quote: u8, depth: usize) -> Result<Vec<Node<'t>>> {
        let after;
        (self.rest, after) = self.rest.split_once(char::from(quote)).unwrap_or((self.rest, ""));
        let mut nodes = Vec::new();
        while !self.rest.is_empty() {
            nodes.extend(self.nodes(depth + 1, true)?.0);
        }
        self.rest = after;
        Ok(nodes)
    }

    /// Three dots continue a line in MATLAB. Anywhere else they stand for entries that were left out.
    fn dots(&mut self, before: &[Node], gap: u8, in_brackets: bool) -> Result<()> {
        self.rest = self.rest.trim_start_matches('.');
        let goes_on = self.rest.trim_start().starts_with([',', '+', '-', '0', '1', '[', ']', ')']);
        let is_own_line = gap & gap::LINE != 0 && before.last().is_some_and(|node| node.group.is_some());
        if (in_brackets || gap & gap::EQUALS != 0) && !goes_on && !is_own_line {
            self.rest = self.lines.find(|line| !line.trim().is_empty() && !starts_comment(line.trim())).unwrap_or("");
            return Ok(());
        }
        let is_elision = match before {
            [.., x, y] if x.kind.is_entries() && y.kind.is_entries() => true,
            [.., last] if last.group.is_some() => in_brackets,
            [.., last] => last.kind == Kind::Signs || last.kind == Kind::Digits && last.text.len() >= 6,
            [] => false,
        };
        let why = "\"...\" stands for entries that were left out: print the whole sequence";
        if is_elision { Err(Remark::at(self.lines.number, why)) } else { Ok(()) }
    }
}

/// The node for a group. `"+-"` and `np.int64(1)` are just their one word.
fn enclose<'t>(node: Node<'t>, group: Group<'t>) -> Node<'t> {
    let is_cast = node.text.starts_with("np.int") || node.text.starts_with("np.float");
    match &group.nodes[..] {
        [word] if word.group.is_none() && (is_cast || group.bracket == Bracket::Quotes) => {
            Node { text: word.text, kind: word.kind, is_quoted: !is_cast, ..node }
        }
        _ => Node { kind: Kind::Text, group: Some(Box::new(group)), ..node },
    }
}

fn separator(byte: u8) -> u8 {
    match byte {
        b',' => gap::COMMA,
        b'\t' => gap::TAB,
        b'&' | b'|' => gap::CELL,
        b';' => gap::SEMICOLON,
        b'=' => gap::EQUALS,
        b':' => gap::COLON,
        _ if byte == ROW_END as u8 => gap::ROW,
        _ => 0,
    }
}

fn ends_word(byte: u8) -> bool {
    separator(byte) != 0 || b" `()[]{}\"'".contains(&byte)
}

/// The first character always belongs to the word.
fn word_end(text: &str) -> usize {
    let bytes = text.as_bytes();
    let ends_at =
        |&place: &usize| ends_word(bytes[place]) || bytes[place] == b'%' || bytes[place..].starts_with(b"...");
    let end = (1..bytes.len()).find(ends_at).unwrap_or(bytes.len());
    // A full stop after signs or hexadecimal ends a sentence.
    let is_sentence = |word: &str| {
        word.len() > 1 && matches!(Kind::of(word), Kind::Signs | Kind::Digits) && word.parse::<f64>().is_err()
    };
    end - usize::from(text[..end].strip_suffix('.').is_some_and(is_sentence))
}
