//! What the name of a variable or a column tells about a sequence.

/// Longer words are not names of sequences.
const LONGEST: usize = 48;

/// Whether the name is of one sequence of a pair, like `a`, `Gb128`, `seq_x` or `g_1`.
pub(super) fn is_member(name: &str) -> bool {
    if name.len() > LONGEST {
        return false;
    }
    let letters = name.chars().filter(|character| character.is_alphabetic()).collect::<String>().to_lowercase();
    let rest = ["sequence", "seq", "golay", "code", "hex", "g", "s"].iter().find_map(|stem| letters.strip_prefix(stem));
    let is_numbered = rest == Some("") && name.contains(|character: char| character.is_ascii_digit());
    is_numbered || matches!(rest.unwrap_or(&letters), "a" | "b" | "x" | "y" | "ahex" | "bhex")
}

/// The names that the second sequence may have if the first has this one: `Gb32` for `Ga32`.
pub(super) fn partners(name: &str) -> impl Iterator<Item = String> {
    let name = if name.len() > LONGEST { "" } else { name };
    name.rmatch_indices(['a', 'A', 'x', 'X']).map(|(place, letter)| {
        format!("{}{}{}", &name[..place], char::from(letter.as_bytes()[0] + 1), &name[place + 1..])
    })
}
