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
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Table, Self::Jsonl, Self::Csv];

    /// The name used in flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Jsonl => "jsonl",
            Self::Csv => "csv",
        }
    }

    /// The format of this [`Self::name`].
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name() == name)
    }
}
