//! The names of the output formats.

/// A way to write a [`crate::Listing`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Aligned columns of the first few pairs, and how many there are.
    Table,
    /// One JSON object for each pair.
    Jsonl,
    /// A header and one row for each pair, safe to open in a spreadsheet.
    Csv,
    /// Each sequence as a line of `+` and `-`, with a blank line between pairs.
    Signs,
    /// A MATLAB script that sets `a1`, `b1`, `a2` and so on.
    Matlab,
    /// A NumPy `.npy` array of `int8`, of shape (pairs, 2, length).
    Npy,
    /// A LaTeX table in the style of Kazakov and Liu's Table XIII.
    Latex,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Table, Self::Jsonl, Self::Csv, Self::Signs, Self::Matlab, Self::Npy, Self::Latex];

    /// The name used in flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Jsonl => "jsonl",
            Self::Csv => "csv",
            Self::Signs => "signs",
            Self::Matlab => "matlab",
            Self::Npy => "npy",
            Self::Latex => "latex",
        }
    }

    pub(super) fn default_top(self) -> usize {
        if self == Self::Table { super::Listing::TABLE_ROWS } else { usize::MAX }
    }

    /// The format of this [`Self::name`].
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name() == name)
    }
}
