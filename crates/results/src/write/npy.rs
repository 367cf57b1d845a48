//! Version 1.0 of NumPy's `.npy` format: a header padded to a multiple of 64 bytes, and then the entries.

use std::io::{self, Write};

use zcp_core::Pair;

const MAGIC_AND_VERSION: &[u8] = b"\x93NUMPY\x01\x00";

pub(super) fn write(out: &mut dyn Write, pairs: &[&Pair]) -> io::Result<()> {
    let length = pairs.first().map_or(0, |pair| pair.length());
    if let Some(other) = pairs.iter().find(|pair| pair.length() != length) {
        let why = format!("an npy array holds pairs of one length, and these have {length} and {}", other.length());
        return Err(io::Error::new(io::ErrorKind::InvalidInput, why));
    }
    let header = format!("{{'descr': '|i1', 'fortran_order': False, 'shape': ({}, 2, {length}), }}", pairs.len());
    let before = MAGIC_AND_VERSION.len() + size_of::<u16>();
    let size = (before + header.len() + 1).next_multiple_of(64) - before;
    out.write_all(MAGIC_AND_VERSION)?;
    out.write_all(&(size as u16).to_le_bytes())?;
    writeln!(out, "{header:<0$}", size - 1)?;
    for pair in pairs {
        out.write_all(&pair.a().signs().chain(pair.b().signs()).map(i8::cast_unsigned).collect::<Vec<u8>>())?;
    }
    Ok(())
}
