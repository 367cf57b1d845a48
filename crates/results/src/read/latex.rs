//! Takes LaTeX's markup out of a text, and leaves the cells, rows and lines where they were.

use std::borrow::Cow;

/// Stands for `\\`. No control character is left in the text by then.
pub(super) const ROW_END: char = '\u{1E}';

pub(super) fn without_markup(text: &str) -> Cow<'_, str> {
    if !text.contains(['\\', '$']) {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let is_json = line.trim_start().trim_start_matches(['[', '{', ' ']).starts_with('"') && line.contains("\":");
        if is_json || !line.contains(['\\', '$']) { plain.push_str(line) } else { strip(line, &mut plain) }
    }
    plain.into()
}

fn strip(line: &str, plain: &mut String) {
    let mut rest = line;
    while let Some(place) = rest.find(['\\', '$', '{', '}', '~', '%']) {
        plain.push_str(&rest[..place]);
        let (mark, after) = rest[place..].split_at(1);
        rest = after;
        match mark {
            "%" => return plain.extend(["%", after]),
            "~" => plain.push(' '),
            "\\" => rest = command(after, plain),
            _ => {}
        }
    }
    plain.push_str(rest);
}

/// Writes what the command at the start of `text` stands for, and returns the text after it.
fn command<'t>(text: &'t str, plain: &mut String) -> &'t str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let symbol = usize::from(text.starts_with(|character: char| character.is_ascii_punctuation() || character == ' '));
    let (name, mut rest) = text.split_at(letters.max(symbol));
    let (meaning, arguments) = match name {
        "\\" | "tabularnewline" | "cr" => {
            plain.push(ROW_END);
            let is_spacing =
                |(inside, _): &(&str, &str)| ["pt", "ex", "em", "mm"].iter().any(|unit| inside.ends_with(unit));
            return rest
                .strip_prefix('[')
                .and_then(|rest| rest.split_once(']'))
                .filter(is_spacing)
                .map_or(rest, |parts| parts.1);
        }
        "bar" | "overline" | "textminus" | "textendash" => ("-", 0),
        "ldots" | "cdots" | "dots" => ("...", 0),
        "{" => ("(", 0),
        "}" => (")", 0),
        "_" => ("_", 0),
        "," | ";" | ":" | " " | "quad" | "qquad" => (" ", 0),
        "caption" | "section" | "subsection" => ("% ", 0),
        "begin" if rest.starts_with("{tabular") || rest.starts_with("{array") || rest.starts_with("{long") => ("", 2),
        "multicolumn" | "multirow" | "renewcommand" | "setlength" => ("", 2),
        "begin" | "end" | "label" | "cline" | "cmidrule" | "cite" | "ref" | "hspace" | "vspace" | "phantom" => ("", 1),
        "documentclass" | "usepackage" | "color" | "textcolor" => ("", 1),
        _ => ("", 0),
    };
    plain.push_str(meaning);
    for _ in 0..arguments {
        rest = after_argument(rest);
    }
    rest
}

fn after_argument(text: &str) -> &str {
    let text = text.strip_prefix('[').and_then(|rest| rest.split_once(']')).map_or(text, |parts| parts.1);
    let mut depth = 0;
    let end = text.find(|character| {
        depth += i32::from(character == '{') - i32::from(character == '}');
        depth <= 0 || character == '\n'
    });
    end.map_or("", |end| text[end..].strip_prefix('}').unwrap_or(&text[end..]))
}
