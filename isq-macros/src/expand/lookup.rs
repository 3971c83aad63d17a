//! The hash tables in which the parser finds a symbol or a name.
//!
//! `isq-types/src/text/lookup.rs` reads them, and describes the layout.

use std::fmt::Write;

/// `isq-core` has the same function.
fn hash(text: &str) -> u32 {
    let mut hash = 0_u32;
    for byte in text.bytes().filter(u8::is_ascii_alphanumeric) {
        hash = (hash.rotate_left(7) ^ u32::from(byte)).wrapping_mul(0x9e37_79b1);
    }
    hash
}

/// `isq-core` has the same function.
fn tag(symbol: &str) -> [u8; 4] {
    match *symbol.as_bytes() {
        [a] => [a, 0, 0, 1],
        [a, b] => [a, b, 0, 2],
        [a, b, c] => [a, b, c, 3],
        _ => [0; 4],
    }
}

/// A text, and the places of its stem and its prefix, which count from 1.
pub type Entry = (String, [usize; 2]);

/// The table as a byte string literal. Of two entries with one text, the earlier is found.
pub fn table(entries: &[Entry], has_tags: bool) -> String {
    let mut len = entries.len() * 5 / 3;
    let slots = loop {
        match fill(entries, len) {
            Some(slots) => break slots,
            None => len += len / 16 + 1,
        }
    };
    let mut literal = String::from("b\"");
    for slot in slots {
        let (text, [stem, prefix]) = slot.map_or(("", [0; 2]), |(text, places)| (text, *places));
        let ([a, b], [c, d]) = ((stem as u16).to_le_bytes(), (prefix as u16).to_le_bytes());
        let [e, f, g, h] = tag(text);
        for byte in &[a, b, c, d, e, f, g, h][..if has_tags { 8 } else { 4 }] {
            let _ = match byte {
                0 => literal.write_str("\\0"),
                _ => write!(literal, "\\x{byte:02x}"),
            };
        }
    }
    literal + "\""
}

/// `None` if a probe would run past the end.
fn fill(entries: &[Entry], len: usize) -> Option<Vec<Option<&Entry>>> {
    let mut slots = vec![None; len];
    for entry in entries {
        let mut at = ((u64::from(hash(&entry.0)) * len as u64) >> 32) as usize;
        while slots.get(at)?.is_some() {
            at += 1;
        }
        slots[at] = Some(entry);
    }
    Some(slots)
}
