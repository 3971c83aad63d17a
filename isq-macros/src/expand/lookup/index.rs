//! The hash tables in which the parser finds a text.
//!
//! `isq-types/src/text/parse/index.rs` reads them and describes their layout. The hashes and the
//! order of the roles are the same there.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::folding::{cases, folded};
use crate::expand::text::push_word;

const MULTIPLIER: u32 = 0x9e37_79b1;

/// The hash of each beginning of a text, and whether some sign other than a space or a digit follows it.
type Beginnings = HashMap<u32, bool>;

/// A text with its hash.
type Hashed<'t> = (u32, &'t str, Entry);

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
    short_symbols: Vec<(String, usize, u8)>,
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
        if symbol.len() <= 3 && place < 64 {
            self.short_symbols.push((symbol.to_owned(), stem, place));
        }
    }

    /// Its fields of the `Dictionary`.
    pub fn fields(&self) -> TokenStream {
        let (mut hashed, mut beginnings) = (Vec::new(), Beginnings::new());
        for (text, entry) in &self.entries {
            let (mut hash, mut previous) = (0, None);
            for letter in folded(text) {
                if previous.is_some_and(|previous| previous == '°' || !is_in_word(letter)) {
                    *beginnings.entry(hash).or_insert_with(|| {
                        hashed.push((hash, "", Entry::new(0, Role::Beginning)));
                        false
                    }) |= !matches!(letter, ' ' | '0'..='9' | 'A'..='Z' | 'a'..='z');
                }
                (hash, previous) = (self.step(hash, letter), Some(letter));
            }
            hashed.push((hash, text, *entry));
        }
        let (short, tables) = (self.short_table(&hashed, &beginnings), hash_table(hashed));
        let (words, prefixes) = (&self.words, self.prefix_lengths());
        let cases = (self.cases.iter()).map(|(other, small)| quote!((#other, #small)));
        quote!(#tables #short #prefixes words: #words, cases: &[#(#cases),*],)
    }

    fn prefix_lengths(&self) -> TokenStream {
        let (mut longest, mut lengths) = (0, [0_u8; 32]);
        for (text, _) in (self.entries.iter()).filter(|(_, entry)| entry.role == Role::Prefix) {
            longest = text.len().max(longest);
            let initial = folded(text)
                .first()
                .map_or(0, |&initial| initial as usize % 32);
            // Any other text may be written in several lengths.
            lengths[initial] |= match text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
                true => 1 << text.len().min(7),
                false
                    if text.starts_with(|first: char| {
                        first.is_ascii_alphabetic() || first == '\u{212a}'
                    }) =>
                {
                    u8::MAX
                }
                false => 0,
            };
        }
        quote!(longest_prefix: #longest, prefix_lengths: [#(#lengths),*],)
    }

    /// The hash of a folded text, from that of all but its last character.
    fn step(&self, hash: u32, letter: char) -> u32 {
        (hash.rotate_left(7) ^ u32::from(self.small(letter))).wrapping_mul(MULTIPLIER)
    }

    fn small(&self, letter: char) -> char {
        if letter.is_ascii() {
            return letter.to_ascii_lowercase();
        }
        let pair = self.cases.iter().find(|&&(capital, _)| capital == letter);
        pair.map_or(letter, |&(_, small)| small)
    }

    /// The earlier that a symbol was added, the nearer it lies to its slot.
    fn short_table(&self, hashed: &[Hashed], beginnings: &Beginnings) -> TokenStream {
        let is_other = |entry: &Entry| (Role::Contextual..=Role::Confused).contains(&entry.role);
        let others = Vec::from_iter(
            hashed
                .iter()
                .filter(|(.., entry)| is_other(entry))
                .map(|&(hash, ..)| hash),
        );
        let count = self.short_symbols.len() * 5 / 4;
        let mut rows = vec![[0; 6]; count];
        for (symbol, stem, place) in &self.short_symbols {
            // What follows a prefix counts too.
            let (letters, mut flags) = (folded(symbol), 0);
            for at in 0..letters.len() {
                let hash = (letters[at..].iter()).fold(0, |hash, &letter| self.step(hash, letter));
                flags |= u8::from(others.contains(&hash)) << 6;
                flags |= u8::from(beginnings.get(&hash) == Some(&true)) << 7;
            }
            let [d, e] = bytes(*stem);
            let mut row = [0, 0, 0, place | flags, d, e];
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

/// True only for some of the characters that the parser takes to go on with a word.
fn is_in_word(letter: char) -> bool {
    letter.is_alphabetic() || matches!(letter, '₀'..='₉' | '′' | '″')
}

fn hash_table(mut hashed: Vec<Hashed>) -> TokenStream {
    let count = hashed.len() / 2 + 1;
    hashed.sort_by_key(|&(hash, _, entry)| (slot(hash, count), entry.role));
    let (mut starts, mut entries, mut names) = (Vec::new(), Vec::new(), Vec::new());
    for (at, &(hash, text, entry)) in hashed.iter().enumerate() {
        starts.resize(slot(hash, count) + 1, bytes(at));
        entries.push(entry.row(hash));
        if let (Role::Name, Some(initial), Ok(len)) =
            (entry.role, text.bytes().next(), u8::try_from(text.len()))
        {
            names.push((initial | 0x20, len, entry.owner, entry.offset, at));
        }
    }
    starts.resize(count + 1, bytes(hashed.len()));
    names.sort_unstable();
    let names = Vec::from_iter(
        names
            .iter()
            .map(|&(initial, len, .., at)| [[initial, len], bytes(at)]),
    );
    let names = Literal::byte_string(names.as_flattened().as_flattened());
    let starts = Literal::byte_string(starts.as_flattened());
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
