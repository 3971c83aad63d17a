//! The hash table that `define_system!` writes of a system's texts.
//!
//! An entry is seven bytes: its owner and the offset of its text as little-endian `u16`s, the place
//! of its prefix, its role with three flags, and a byte of its hash. The entries of a bucket lie
//! together, by rising role. The hash is that of the text folded as a name, so every way to write it
//! leads to the same bucket.
//!
//! `isq-macros` has the same hash, the same order of roles and the same classes of signs.

use super::folding::Folded;
use crate::contract::stem::Words;
use crate::reflect::dictionary::Dictionary;
use crate::reflect::stems::UnitRef;
use crate::text::digits::cursor::{Cursor, is_minus, is_space};

const MULTIPLIER: u32 = 0x9e37_79b1;

/// The hash of a text, from that of all but its last character.
fn step(hash: u32, letter: char) -> u32 {
    (hash.rotate_left(7) ^ u32::from(letter)).wrapping_mul(MULTIPLIER)
}

/// What a text is to its owner.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Role {
    Symbol,
    Name,
    /// From `#[spellings]`.
    Spelling,
    /// From `#[contextual]`.
    Contextual,
    /// From `#[in_mixed]`.
    InMixed,
    /// From `#[confused_with]`.
    Confused,
    Prefix,
    /// Only a hash, which is there for [`Entry::goes_on`].
    Beginning,
}

/// A text of a unit or of a prefix.
#[derive(Clone, Copy)]
pub(super) struct Entry(&'static [u8; 7]);

impl Entry {
    /// The index of its stem, its product or its prefix.
    pub fn owner(self) -> u16 {
        u16::from_le_bytes([self.0[0], self.0[1]])
    }

    /// That of the prefix which the text includes, from 1.
    pub fn place(self) -> u16 {
        self.0[4].into()
    }

    pub fn role(self) -> Role {
        match self.0[5] % 8 {
            0 => Role::Symbol,
            1 => Role::Name,
            2 => Role::Spelling,
            3 => Role::Contextual,
            4 => Role::InMixed,
            5 => Role::Confused,
            6 => Role::Prefix,
            _ => Role::Beginning,
        }
    }

    /// Whether a longer text begins with it, up to where a word might end.
    fn goes_on(self) -> bool {
        self.0[5] & 32 != 0
    }

    /// Whether it is read in any letter case.
    pub fn is_name(self) -> bool {
        self.0[5] & 64 != 0
    }

    pub fn is_product(self) -> bool {
        self.0[5] & 128 != 0
    }
}

/// One way to take a text as a unit, perhaps after a prefix that the unit does not take.
#[derive(Clone, Copy)]
pub(super) struct Split {
    pub prefix: Option<Entry>,
    pub unit: Entry,
    /// Whether the unit is written just as it was declared.
    pub is_verbatim: bool,
}

/// What a symbol of up to three bytes means.
pub(super) struct ShortSymbol {
    pub unit: UnitRef,
    /// Whether it may have other meanings in some places.
    pub may_have_others: bool,
    /// A bit for each [`sign_class`] that may follow it in a longer text.
    followers: u16,
}

impl ShortSymbol {
    /// Whether a longer text may begin with it and this sign.
    pub fn may_go_on(&self, sign: char) -> bool {
        self.followers >> sign_class(sign) & 1 == 1
    }
}

fn sign_class(sign: char) -> u8 {
    match sign {
        '0'..='9' => 0,
        _ if is_space(sign) || is_minus(sign) => 1,
        _ => 2,
    }
}

impl Dictionary {
    /// The unit that has these very bytes as a symbol, if one step finds it.
    #[inline]
    pub(super) fn short_symbol(&self, text: &[u8]) -> Option<ShortSymbol> {
        let key = u32::from_le_bytes(match *text {
            [a] => [a, 0, 0, 0],
            [a, b @ 1..=u8::MAX] => [a, b, 0, 0],
            [a, b, c @ 1..=u8::MAX] => [a, b, c, 0],
            _ => return None,
        });
        let start = slot(key.wrapping_mul(MULTIPLIER), self.short_slots);
        let rows = self.short_symbols.get(start..)?.iter();
        let mut rows = rows.take_while(|row| row[0] != 0);
        let row = rows.find(|row| u32::from_le_bytes([row[0], row[1], row[2], 0]) == key)?;
        let stem = u16::from_le_bytes([row[4], row[5]]);
        Some(ShortSymbol {
            unit: self.stems.unit(stem >> 3, (row[3] % 128).into()),
            may_have_others: row[3] >= 128,
            followers: stem % 8,
        })
    }

    fn hash(&self, text: &str) -> u32 {
        // Most texts need no more folding than this.
        let plain = text.bytes().try_fold(0, |hash, byte| {
            let is_plain = byte.is_ascii_alphabetic() || matches!(byte, b'.'..=b'9' | b'('..=b'*');
            is_plain.then(|| step(hash, (byte | 0x20).into()))
        });
        plain.unwrap_or_else(|| Folded::new(text, Some(self.cases)).fold(0, step))
    }

    /// The entries that may be a form of `text`.
    fn candidates(&self, text: &str) -> impl Iterator<Item = Entry> + use<> {
        let hash = self.hash(text);
        let bucket = match self.starts.get(slot(hash, self.starts.len() - 1)..) {
            Some(&[start, end, ..]) => {
                let [start, end] = [start, end].map(u16::from_le_bytes);
                self.entries.get(start.into()..end.into())
            }
            _ => None,
        };
        let entries = bucket.unwrap_or_default().iter();
        entries
            .filter(move |entry| entry[6] == (hash >> 8) as u8)
            .map(Entry)
    }

    /// The string that holds the text of `entry`, and where that begins.
    fn words_of(&self, entry: Entry) -> (&'static str, usize) {
        let offset = u16::from_le_bytes([entry.0[2], entry.0[3]]).into();
        match entry.role() {
            Role::Symbol | Role::Name => {
                let stem = self.stems.unit(entry.owner(), 0);
                (self.stems.words, stem.words_at() + offset)
            }
            _ => (self.words, offset),
        }
    }

    /// Whether `text` is just that of `entry`, or `None` if it is not even another form of it.
    fn compare(&self, entry: Entry, text: &str, any_case: bool) -> Option<bool> {
        let (words, start) = self.words_of(entry);
        let (known, len) = (bytes_from(words, start), text.len());
        if known.get(len + usize::from(is_singular(words, start))) == Some(&b'\n') {
            let mut is_verbatim = true;
            let is_like = known.iter().zip(text.bytes()).all(|(&ours, theirs)| {
                is_verbatim &= ours == theirs;
                ours != b'\n' && (ours == theirs || ours.eq_ignore_ascii_case(&theirs))
            });
            if is_like {
                return (is_verbatim || any_case || entry.is_name()).then_some(is_verbatim);
            }
        }
        let cases = entry.is_name().then_some(self.cases);
        let known = Folded::new(Words::from(words, start).next()?, cases);
        known.eq(Folded::new(text, cases)).then_some(false)
    }

    /// Visits each way to take `text` as a unit. With `any_case`, symbols are read as names are.
    ///
    /// Tells whether a longer text may begin with it.
    pub(super) fn each_split(
        &self,
        text: &str,
        any_case: bool,
        visit: &mut dyn FnMut(Split),
    ) -> bool {
        let mut goes_on = self.each_unit(None, text, any_case, visit);
        let lengths = match text.as_bytes() {
            [initial, ..] if initial.is_ascii_alphabetic() && text.is_ascii() => {
                self.prefix_lengths[usize::from(initial % 32)]
            }
            _ => u8::MAX,
        };
        for at in 1..text.len().min(self.longest_prefix + 1) {
            let split = (lengths >> at.min(7) & 1 == 1).then(|| text.split_at_checked(at));
            let Some((start, rest)) = split.flatten() else {
                continue;
            };
            for prefix in self.candidates(start) {
                if prefix.role() == Role::Prefix
                    && !(Cursor { text, at }).sees(is_space)
                    && self.compare(prefix, start, any_case).is_some()
                {
                    goes_on |= self.each_unit(Some(prefix), rest, any_case, visit);
                }
            }
        }
        goes_on
    }

    /// The same for the units that are written `text`, as splits with this prefix.
    fn each_unit(
        &self,
        prefix: Option<Entry>,
        text: &str,
        any_case: bool,
        visit: &mut dyn FnMut(Split),
    ) -> bool {
        let mut goes_on = false;
        for unit in self.candidates(text) {
            goes_on |= unit.goes_on();
            if unit.role() < Role::Prefix
                && let Some(is_verbatim) = self.compare(unit, text, any_case)
            {
                visit(Split {
                    prefix,
                    unit,
                    is_verbatim,
                });
            }
        }
        goes_on
    }

    /// Visits each name that has this first letter and a length in bytes within one of `len`.
    pub(super) fn each_name_like(
        &self,
        initial: u8,
        len: usize,
        visit: &mut dyn FnMut(UnitRef, &[u8]),
    ) {
        let key = |row: &[u8; 4]| (row[0], usize::from(row[1]));
        let first =
            (self.names).partition_point(|row| key(row) < (initial | 0x20, len.saturating_sub(1)));
        for row in self.names.iter().skip(first) {
            let index = usize::from(u16::from_le_bytes([row[2], row[3]]));
            let entry = match self.entries.get(index) {
                Some(entry) if key(row) <= (initial | 0x20, len + 1) => Entry(entry),
                _ => break,
            };
            let (words, start) = self.words_of(entry);
            if let Some(name) = bytes_from(words, start).get(..row[1].into()) {
                visit(self.stems.unit(entry.owner(), 0), name);
            }
        }
    }
}

/// Whether the text at `start` is a singular that stands there as a tab.
fn is_singular(words: &str, start: usize) -> bool {
    words.as_bytes().get(start) == Some(&b'\t')
}

/// The bytes of the text at `start`, or of its plural, and all that follow.
fn bytes_from(words: &str, start: usize) -> &[u8] {
    match words.as_bytes().get(start..).unwrap_or_default() {
        [b'\t', _, plural @ ..] => plural,
        bytes => bytes,
    }
}

/// One of `count` places, by the top bits of a hash.
#[inline]
fn slot(hash: u32, count: usize) -> usize {
    ((u64::from(hash) * count as u64) >> 32) as usize
}
