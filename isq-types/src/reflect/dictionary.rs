//! The texts of a system's units, ready to be looked up.

use super::stems::StemTable;
use super::system::Home;
use super::unit::Base;
use crate::contract::OriginFacts;
use crate::contract::list::List;

/// What parsing needs of one `define_system!`. Only a program that parses links it.
pub struct Dictionary {
    /// The systems that it builds on.
    pub parents: &'static [Home<Self>],
    /// The units that were written with a symbol.
    pub stems: &'static StemTable,
    /// The products that have a spelling.
    pub products: &'static [List<Base>],
    /// Its origins.
    pub origins: &'static [&'static OriginFacts],
    /// A hash table of every text; see `text::parse::index`.
    pub entries: &'static [[u8; 7]],
    /// Where each bucket of that table begins.
    pub starts: &'static [[u8; 2]],
    /// The long names in order: the first letter, the length, and the index of the entry.
    pub names: &'static [[u8; 4]],
    /// The symbols of up to three bytes, with the common prefixes. A row holds those bytes, the
    /// place of the prefix with a flag, and the row of the stem with three. It lies in the first free row
    /// from its slot on.
    pub short_symbols: &'static [[u8; 6]],
    /// How many of those rows a hash may lead to.
    pub short_slots: usize,
    /// The texts of the spellings and of the prefixes, each followed by a line feed.
    pub words: &'static str,
    /// The length in bytes of the longest text of a prefix.
    pub longest_prefix: usize,
    /// For each first letter modulo 32, a bit for each length that a prefix may have in an ASCII text.
    /// The last stands for all greater lengths too.
    pub prefix_lengths: [u8; 32],
    /// The capitals beyond ASCII that a name may be written with, each with its small letter.
    pub cases: &'static [(char, char)],
}

impl Dictionary {
    pub(crate) const EMPTY: Self = Self {
        parents: &[],
        stems: StemTable::EMPTY,
        products: &[],
        origins: &[],
        entries: &[],
        starts: &[[0; 2]; 2],
        names: &[],
        short_symbols: &[],
        short_slots: 0,
        words: "",
        longest_prefix: 0,
        prefix_lengths: [0; 32],
        cases: &[],
    };
}

impl Home<Dictionary> {
    /// Visits this system and each above it, with its depth.
    pub(crate) fn each(&self, visit: &mut dyn FnMut(&'static Dictionary, usize)) {
        let dictionary = self.table();
        visit(dictionary, self.depth);
        for parent in dictionary.parents {
            parent.each(visit);
        }
    }
}
