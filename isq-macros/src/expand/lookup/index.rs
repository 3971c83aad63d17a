//! The hash table in which the parser finds a text.
//!
//! `isq-types/src/text/parse/index.rs` reads it and describes its layout. The hash and the
//! order of the roles are the same there.

use std::collections::BTreeSet;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::folding::{Cases, folded, slot};
use super::short::ShortSymbols;
use crate::expand::text::push_word;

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

    fn row(self, hash: u32, goes_on: bool) -> [u8; 7] {
        let ([a, b], [c, d]) = (bytes(self.owner), bytes(self.offset));
        let flags =
            u8::from(goes_on) << 5 | u8::from(self.is_name) << 6 | u8::from(self.is_product) << 7;
        let (role, check) = (self.role as u8 | flags, (hash >> 8) as u8);
        [a, b, c, d, self.place, role, check]
    }
}

#[derive(Default)]
pub struct Index {
    entries: Vec<(String, Entry)>,
    pub short_symbols: ShortSymbols,
    words: String,
    cases: Cases,
}

impl Index {
    pub fn add(&mut self, text: &str, entry: Entry) {
        if entry.is_name {
            self.cases.add(text);
        }
        self.entries.push((text.to_owned(), entry));
    }

    /// Adds an entry whose text is not among the words of a stem.
    pub fn add_with_text(&mut self, text: &str, mut entry: Entry) {
        entry.offset = push_word(&mut self.words, text);
        self.add(text, entry);
    }

    /// Its fields of the `Dictionary`.
    pub fn fields(&self) -> TokenStream {
        let (mut hashed, mut others) = (Vec::new(), Vec::new());
        let (mut beginnings, mut joined) = (BTreeSet::new(), Vec::new());
        for (text, entry) in &self.entries {
            let (mut hash, mut previous) = (0, None);
            for letter in folded(text) {
                if previous.is_some_and(|previous| previous == '°' || !is_in_word(letter)) {
                    beginnings.insert(hash);
                    joined
                        .extend((letter != ' ' && !letter.is_ascii_alphanumeric()).then_some(hash));
                }
                (hash, previous) = (self.cases.step(hash, letter), Some(letter));
            }
            match entry.role {
                Role::Contextual | Role::InMixed | Role::Confused => others.push(hash),
                // The hyphen of `kilo-ohm` is in no name.
                Role::Prefix if entry.is_name => {
                    beginnings.insert(hash);
                }
                _ => {}
            }
            hashed.push((hash, &**text, *entry));
        }
        let short = self.short_symbols.fields(&self.cases, &others, &joined);
        let (table, prefixes) = (hash_table(hashed, &beginnings), self.prefix_lengths());
        let (words, cases) = (&self.words, self.cases.0.iter());
        let cases = cases.map(|(other, small)| quote!((#other, #small)));
        quote!(#table #short #prefixes words: #words, cases: &[#(#cases),*],)
    }

    fn prefix_lengths(&self) -> TokenStream {
        let (mut longest, mut lengths) = (0, [0_u8; 32]);
        for (text, _) in (self.entries.iter()).filter(|(_, entry)| entry.role == Role::Prefix) {
            longest = text.len().max(longest);
            let letters = folded(text);
            if let Some(&initial) = letters.first().filter(|first| first.is_ascii_alphabetic()) {
                // Any other text may be written in several lengths.
                lengths[initial as usize % 32] |=
                    match letters.iter().all(char::is_ascii_alphabetic) {
                        true => 1 << letters.len().min(7),
                        false => u8::MAX,
                    };
            }
        }
        quote!(longest_prefix: #longest, prefix_lengths: [#(#lengths),*],)
    }
}

/// True only for some of the characters that the parser takes to go on with a word.
fn is_in_word(letter: char) -> bool {
    letter.is_alphabetic() || matches!(letter, '₀'..='₉' | '′' | '″')
}

fn hash_table(mut hashed: Vec<Hashed>, beginnings: &BTreeSet<u32>) -> TokenStream {
    let mut unlisted = beginnings.clone();
    for (hash, ..) in &hashed {
        unlisted.remove(hash);
    }
    hashed.extend(
        unlisted
            .iter()
            .map(|&hash| (hash, "", Entry::new(0, Role::Beginning))),
    );
    let count = hashed.len() / 2 + 1;
    hashed.sort_by_key(|&(hash, _, entry)| (slot(hash, count), entry.role));
    let (mut starts, mut entries, mut names) = (Vec::new(), Vec::new(), Vec::new());
    for (at, &(hash, text, entry)) in hashed.iter().enumerate() {
        starts.resize(slot(hash, count) + 1, bytes(at));
        entries.push(entry.row(hash, beginnings.contains(&hash)));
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

fn bytes(number: usize) -> [u8; 2] {
    (number as u16).to_le_bytes()
}
