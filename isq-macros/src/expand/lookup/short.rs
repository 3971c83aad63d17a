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
        if let (..=3, Ok(stem), ..64) = (symbol.len(), stem.try_into(), place) {
            self.0.push((symbol.to_owned(), stem, place));
        }
    }

    /// Its fields of the `Dictionary`. `others` are the hashes of the texts that have other meanings,
    /// and `joined` those of the texts that some sign may join to a longer one.
    pub fn fields(&self, cases: &Cases, others: &[u32], joined: &[u32]) -> TokenStream {
        let count = self.0.len() * 5 / 4;
        let mut rows = vec![[0; 6]; count];
        for (symbol, stem, place) in &self.0 {
            // What follows a prefix counts too.
            let (letters, mut flags) = (folded(symbol), 0);
            for at in 0..letters.len() {
                let hash = (letters[at..].iter()).fold(0, |hash, &letter| cases.step(hash, letter));
                flags |=
                    u8::from(others.contains(&hash)) << 6 | u8::from(joined.contains(&hash)) << 7;
            }
            let [low, high] = stem.to_le_bytes();
            let mut row = [0, 0, 0, place | flags, low, high];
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
