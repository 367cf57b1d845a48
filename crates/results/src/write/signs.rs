//! Sequences as lines of `+` and `-`.

use std::io::{self, Write};

use zcp_core::Pair;

pub(super) fn write(out: &mut dyn Write, pairs: &[&Pair]) -> io::Result<()> {
    for (index, pair) in pairs.iter().enumerate() {
        writeln!(out, "{}{}\n{}", if index == 0 { "" } else { "\n" }, pair.a(), pair.b())?;
    }
    Ok(())
}
