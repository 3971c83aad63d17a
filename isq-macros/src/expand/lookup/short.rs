//! The table in which the parser finds a short symbol in one step: `Dictionary::short_symbols`.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::folding::{Cases, MULTIPLIER, folded, slot};

/// The symbols, each with the row of its stem and the place of its prefix.
#[derive(Default)]
pub struct ShortSymbols(Vec<(String, u16, u8)>);

impl ShortSymbols {
    /// Leaves out what does not fit a row.
    pub fn add(&mut self, symbol: &str, stem: usize, place: u8) {
        if let (..=3, Ok(stem @ ..0x2000), ..128) = (symbol.len(), stem.try_into(), place) {
            self.0.push((symbol.to_owned(), stem, place));
        }
    }

    /// Its fields of the `Dictionary`. `others` are the hashes of the texts that have other meanings,
    /// and `beginnings` those that a longer text begins with, each with its next character.
    pub fn fields(&self, cases: &Cases, others: &[u32], beginnings: &[(u32, char)]) -> TokenStream {
        let count = self.0.len() * 5 / 4;
        let mut rows = vec![[0; 6]; count];
        for (symbol, stem, place) in &self.0 {
            // What follows a prefix counts too.
            let (letters, mut place, mut stem) = (folded(symbol), *place, stem << 3);
            for at in 0..letters.len() {
                let hash = (letters[at..].iter()).fold(0, |hash, &letter| cases.step(hash, letter));
                place |= u8::from(others.contains(&hash)) << 7;
                for &(_, sign) in beginnings.iter().filter(|&&(own, _)| own == hash) {
                    stem |= 1 << sign_class(sign);
                }
            }
            let [low, high] = stem.to_le_bytes();
            let mut row = [0, 0, 0, place, low, high];
            row[..symbol.len()].copy_from_slice(symbol.as_bytes());
            let key = u32::from_le_bytes([row[0], row[1], row[2], 0]);
            let start = slot(key.wrapping_mul(MULTIPLIER), count);
            match rows[start..].iter_mut().find(|row| row[0] == 0) {
                Some(free) => *free = row,
                None => rows.push(row),
            }
        }
        let rows = Literal::byte_string(rows.as_flattened());
        quote!(short_symbols: #rows.as_chunks().0, short_slots: #count,)
    }
}

/// As in `isq-types`, for a folded sign.
fn sign_class(sign: char) -> u8 {
    match sign {
        '0'..='9' => 0,
        ' ' => 1,
        _ => 2,
    }
}
