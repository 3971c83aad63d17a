//! The hash tables in which the parser finds a symbol or a name.
//!
//! `isq-core/src/text/lookup.rs` reads them, and describes the layout.

use std::fmt::Write;

/// `isq-core` has the same function.
fn hash(text: &str) -> u32 {
    let mut hash = 0_u32;
    for byte in text.bytes().filter(u8::is_ascii_alphanumeric) {
        hash = (hash.rotate_left(7) ^ u32::from(byte)).wrapping_mul(0x9e37_79b1);
    }
    hash
}

/// A byte string literal of the table that finds each text's stem and prefix, which count from 1.
///
/// Of two entries with one text, the earlier is found.
pub fn table(entries: &[(String, [usize; 2])]) -> String {
    let mut len = entries.len() * 2;
    let slots = loop {
        match fill(entries, len) {
            Some(slots) => break slots,
            None => len += len / 16 + 1,
        }
    };
    let mut literal = String::from("b\"");
    for byte in slots.iter().flatten().flat_map(|place| place.to_le_bytes()) {
        match byte {
            0 => literal.push_str("\\0"),
            _ => drop(write!(literal, "\\x{byte:02x}")),
        }
    }
    literal + "\""
}

/// `None` if a probe would run past the end.
fn fill(entries: &[(String, [usize; 2])], len: usize) -> Option<Vec<[u16; 2]>> {
    let mut slots = vec![[0; 2]; len];
    for (text, places) in entries {
        let mut at = ((u64::from(hash(text)) * len as u64) >> 32) as usize;
        while slots.get(at)?[0] != 0 {
            at += 1;
        }
        slots[at] = places.map(|place| place as u16);
    }
    Some(slots)
}
