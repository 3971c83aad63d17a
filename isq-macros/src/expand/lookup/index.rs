//! The hash table in which the parser finds a text.
//!
//! `isq-types/src/text/parse/index.rs` reads it and describes its layout. The hash and the
//! order of the roles are the same there.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::folding::{Cases, folded, slot};
use super::short::ShortSymbols;
use crate::expand::text::push_word;

/// An entry with its text and the hash of that.
#[derive(Clone, Copy)]
struct Hashed<'t> {
    hash: u32,
    text: &'t str,
    entry: Entry,
    /// Whether a longer text begins with it.
    goes_on: bool,
}

/// What a text is to its owner.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Symbol,
    Name,
    Spelling,
    Contextual,
    InMixed,
    Confused,
    Prefix,
    Beginning,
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
}

impl Hashed<'_> {
    fn row(&self) -> [u8; 7] {
        let Self {
            hash,
            entry,
            goes_on,
            ..
        } = *self;
        let ([a, b], [c, d]) = (bytes(entry.owner), bytes(entry.offset));
        let flags =
            u8::from(goes_on) << 5 | u8::from(entry.is_name) << 6 | u8::from(entry.is_product) << 7;
        let (role, check) = (entry.role as u8 | flags, (hash >> 8) as u8);
        [a, b, c, d, entry.place, role, check]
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
        let mut beginnings = Vec::new();
        for (text, entry) in &self.entries {
            let (mut hash, mut previous) = (0, None);
            for letter in folded(text) {
                if previous.is_some_and(|previous| previous == '°' || !is_in_word(letter)) {
                    beginnings.push((hash, letter));
                    // A space may stand after `°`.
                    beginnings.extend((previous == Some('°')).then_some((hash, ' ')));
                }
                (hash, previous) = (self.cases.step(hash, letter), Some(letter));
            }
            match entry.role {
                Role::Contextual | Role::InMixed | Role::Confused => others.push(hash),
                // The hyphen of `kilo-ohm` is in no name.
                Role::Prefix if entry.is_name => beginnings.push((hash, ' ')),
                _ => {}
            }
            hashed.push(Hashed {
                hash,
                text,
                entry: *entry,
                goes_on: false,
            });
        }
        let short = self.short_symbols.fields(&self.cases, &others, &beginnings);
        let (table, prefixes) = (
            hash_table(&buckets(&hashed, &beginnings)),
            self.prefix_lengths(),
        );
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

/// Each bucket by rising role, with some entry for the hash of each beginning.
fn buckets<'t>(texts: &[Hashed<'t>], beginnings: &[(u32, char)]) -> Vec<Vec<Hashed<'t>>> {
    let count = texts.len() / 2 + 1;
    let mut buckets: Vec<Vec<Hashed>> = vec![Vec::new(); count];
    for &text in texts {
        let bucket = &mut buckets[slot(text.hash, count)];
        bucket.insert(
            bucket.partition_point(|own| own.entry.role <= text.entry.role),
            text,
        );
    }
    for &(hash, _) in beginnings {
        let bucket = &mut buckets[slot(hash, count)];
        match bucket.iter_mut().find(|own| own.hash == hash) {
            Some(own) => own.goes_on = true,
            None => bucket.push(Hashed {
                hash,
                text: "",
                entry: Entry::new(0, Role::Beginning),
                goes_on: true,
            }),
        }
    }
    buckets
}

fn hash_table(buckets: &[Vec<Hashed>]) -> TokenStream {
    let (mut starts, mut entries, mut names) = (vec![bytes(0)], Vec::new(), Vec::<[u8; 4]>::new());
    for bucket in buckets {
        for hashed in bucket {
            if let (Role::Name, [initial, ..], Ok(len)) = (
                hashed.entry.role,
                hashed.text.as_bytes(),
                u8::try_from(hashed.text.len()),
            ) {
                let (initial, [low, high]) = (initial | 0x20, bytes(entries.len()));
                let at = names.partition_point(|row| (row[0], row[1]) <= (initial, len));
                names.insert(at, [initial, len, low, high]);
            }
            entries.push(hashed.row());
        }
        starts.push(bytes(entries.len()));
    }
    let names = Literal::byte_string(names.as_flattened());
    let starts = Literal::byte_string(starts.as_flattened());
    let entries = Literal::byte_string(entries.as_flattened());
    quote!(starts: #starts.as_chunks().0, entries: #entries.as_chunks().0, names: #names.as_chunks().0,)
}

fn bytes(number: usize) -> [u8; 2] {
    (number as u16).to_le_bytes()
}
