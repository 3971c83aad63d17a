//! The symbols, names and prefixes that a unit is declared with.
//!
//! The texts of each are one string, since a pointer takes 32 bytes of a relocatable program. That
//! string is a row of [`Words`].

/// A unit that was written with a symbol. Its prefixed units share its text.
#[doc(hidden)]
pub trait Stem {
    /// How it is written.
    const TEXT: StemText;
    /// The prefixes that make units of it, then those that it takes only in text.
    const PREFIXES: &'static [&'static Prefix] = &[];
}

/// How a [`Stem`] is written.
#[derive(Clone, Copy)]
pub struct StemText {
    /// Its taken texts, its symbols and its names.
    pub words: &'static str,
    /// How many of its prefixes make a unit that has a Rust name.
    pub multiples: u16,
    /// Whether a space stands between a number and the symbol.
    pub spaced: bool,
    /// Whether it is marked `#[coherent]`.
    pub coherent: bool,
}

impl StemText {
    /// The symbols that its prefixes would make, and the names of its quotients, that belong to
    /// other units.
    pub(crate) fn taken(&self) -> Words {
        Words(self.words)
    }

    /// The first one is printed.
    pub(crate) fn symbols(&self) -> Words {
        self.taken().following()
    }

    /// Each singular is followed by its plural, and the first pair is printed.
    pub(crate) fn names(&self) -> Words {
        self.symbols().following()
    }
}

/// A prefix.
pub struct Prefix {
    /// Its names in lower case, and its symbols.
    pub words: &'static str,
    /// Its factor.
    pub size: crate::contract::size::Size,
}

impl Prefix {
    /// The first one is printed.
    pub(crate) fn symbols(&self) -> Words {
        self.names().following()
    }

    pub(crate) fn names(&self) -> Words {
        Words(self.words)
    }
}

/// A list of texts. Each is followed by a line feed, which no text may hold, and the list by one more.
///
/// A tab stands for a singular that is the next text without its `s`.
#[derive(Clone)]
pub(crate) struct Words(&'static str);

impl Words {
    /// Those that begin at the byte `start` or later.
    pub fn from(words: &'static str, start: usize) -> Self {
        Self(words.get(start..).unwrap_or_default())
    }

    /// The list after this one.
    fn following(mut self) -> Self {
        while self.next().is_some() {}
        self
    }
}

impl Iterator for Words {
    type Item = &'static str;

    fn next(&mut self) -> Option<&'static str> {
        let end = self.0.bytes().position(|byte| byte == b'\n')?;
        let word = self.0.get(..end).filter(|word| !word.is_empty());
        self.0 = self.0.get(end + 1..)?;
        match word? {
            "\t" => self.clone().next()?.strip_suffix('s'),
            word => Some(word),
        }
    }
}
