//! The hash tables in which the parser finds a text.
//!
//! `isq-types/src/text/parse/index.rs` reads them and describes their layout. The hashes and the
//! order of the roles are the same there.

use std::collections::HashSet;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::folding::{cases, folded};
use crate::expand::text::push_word;

const MULTIPLIER: u32 = 0x9e37_79b1;

/// What a text is to its owner.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Symbol,
    Name,
    Spelling,
    Contextual,
    InMixed,
    Confused,
    Beginning,
    Prefix,
}

#[derive(Clone, Copy)]
pub struct Entry {
    role: Role,
    /// The index of its stem, product or prefix.
    owner: usize,
    /// Where its text begins, in the words of its stem or else of the dictionary.
    pub offset: usize,
    /// That of the prefix which the text includes, from 1.
    pub place: u8,
    /// Whether it is read in any letter case.
    pub is_name: bool,
    pub is_product: bool,
}

impl Entry {
    pub fn new(owner: usize, role: Role) -> Self {
        Entry {
            role,
            owner,
            offset: 0,
            place: 0,
            is_name: role == Role::Name,
            is_product: false,
        }
    }

    fn row(self, hash: u32) -> [u8; 7] {
        let ([a, b], [c, d]) = (bytes(self.owner), bytes(self.offset));
        let flags = u8::from(self.is_name) << 6 | u8::from(self.is_product) << 7;
        [
            a,
            b,
            c,
            d,
            self.place,
            self.role as u8 | flags,
            (hash >> 8) as u8,
        ]
    }
}

#[derive(Default)]
pub struct Index {
    entries: Vec<(String, Entry)>,
    short_symbols: Vec<[u8; 6]>,
    words: String,
    /// The capitals beyond ASCII that a name may be written with, each with its small letter.
    cases: Vec<(char, char)>,
}

impl Index {
    pub fn add(&mut self, text: &str, entry: Entry) {
        if entry.is_name && !text.is_ascii() {
            for pair in text
                .chars()
                .filter(|letter| !letter.is_ascii())
                .flat_map(cases)
            {
                if !self.cases.contains(&pair) {
                    self.cases.push(pair);
                }
            }
        }
        self.entries.push((text.to_owned(), entry));
    }

    /// Adds an entry whose text is not among the words of a stem.
    pub fn add_with_text(&mut self, text: &str, mut entry: Entry) {
        entry.offset = push_word(&mut self.words, text);
        self.add(text, entry);
    }

    /// Lists a symbol for the parser's short way, unless it is too long for that.
    pub fn add_short(&mut self, symbol: &str, stem: usize, place: u8) {
        let ([d, e], mut row) = (bytes(stem), [0; 3]);
        if let Some(room) = row.get_mut(..symbol.len()) {
            room.copy_from_slice(symbol.as_bytes());
            self.short_symbols
                .push([row[0], row[1], row[2], place, d, e]);
        }
    }

    /// Its fields of the `Dictionary`.
    pub fn fields(&self) -> TokenStream {
        let mut longest_prefix = 0;
        let (mut hashed, mut beginnings) = (Vec::new(), HashSet::new());
        for (text, entry) in &self.entries {
            let (letters, mut hash, mut previous) = (folded(text), 0_u32, 'a');
            for (at, &letter) in letters.iter().enumerate() {
                let may_end = at > 0 && !(letter.is_ascii_alphabetic() && previous != '°');
                if may_end && beginnings.insert(hash) {
                    hashed.push((hash, "", Entry::new(0, Role::Beginning)));
                }
                hash =
                    (hash.rotate_left(7) ^ u32::from(self.small(letter))).wrapping_mul(MULTIPLIER);
                previous = letter;
            }
            hashed.push((hash, text, *entry));
            if entry.role == Role::Prefix {
                longest_prefix = text.len().max(longest_prefix);
            }
        }
        let (tables, short) = (hash_table(hashed), self.short_table());
        let (words, cases) = (&self.words, self.cases.iter());
        let cases = cases.map(|(other, small)| quote!((#other, #small)));
        quote! {
            #tables #short words: #words, cases: &[#(#cases),*],
            longest_prefix: #longest_prefix,
        }
    }

    fn small(&self, letter: char) -> char {
        if letter.is_ascii() {
            return letter.to_ascii_lowercase();
        }
        let pair = self.cases.iter().find(|&&(capital, _)| capital == letter);
        pair.map_or(letter, |&(_, small)| small)
    }

    /// The earlier that a symbol was added, the nearer it lies to its slot.
    fn short_table(&self) -> TokenStream {
        let count = self.short_symbols.len() * 5 / 4;
        let mut rows = vec![[0; 6]; count];
        for row in &self.short_symbols {
            let key = u32::from_le_bytes([row[0], row[1], row[2], 0]);
            let start = slot(key.wrapping_mul(MULTIPLIER), count);
            match rows[start..].iter_mut().find(|row| row[0] == 0) {
                Some(free) => *free = *row,
                None => rows.push(*row),
            }
        }
        let rows = Literal::byte_string(rows.as_flattened());
        quote!(short_symbols: #rows.as_chunks().0, short_slots: #count,)
    }
}

fn hash_table(mut hashed: Vec<(u32, &str, Entry)>) -> TokenStream {
    let count = hashed.len() / 2 + 1;
    hashed.sort_by_key(|&(hash, _, entry)| (slot(hash, count), entry.role));
    let (mut starts, mut entries, mut names) = (Vec::new(), Vec::new(), Vec::new());
    for (at, &(hash, text, entry)) in hashed.iter().enumerate() {
        starts.resize(slot(hash, count) + 1, bytes(at));
        entries.push(entry.row(hash));
        if let (Role::Name, Some(initial)) = (entry.role, text.bytes().next()) {
            names.push((initial | 0x20, text.len(), entry.owner, entry.offset, at));
        }
    }
    starts.resize(count + 1, bytes(hashed.len()));
    names.sort_unstable();
    let names = Vec::from_iter(names.iter().map(|&(.., at)| bytes(at)));
    let [starts, names] = [starts, names].map(|list| Literal::byte_string(list.as_flattened()));
    let entries = Literal::byte_string(entries.as_flattened());
    quote!(starts: #starts.as_chunks().0, entries: #entries.as_chunks().0, names: #names.as_chunks().0,)
}

/// One of `count` places, by the top bits of a hash.
fn slot(hash: u32, count: usize) -> usize {
    ((u64::from(hash) * count as u64) >> 32) as usize
}

fn bytes(number: usize) -> [u8; 2] {
    (number as u16).to_le_bytes()
}
