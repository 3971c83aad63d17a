//! How a unit type is written, as constants that refer only to the text of its own names.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::order::Ranked;
use super::{NamedUnit, Prefix, Stem, StemText};
use crate::algebra::{IdValue, PrimeKey};
use crate::magnitude::Fraction;

/// The text of the stem `S` with the prefix `S::PREFIXES[P - 1]`, or with none for 0.
pub struct Affixed<S, const P: u16>(PhantomData<S>);

/// The text of a prime or of π, where it is a factor of a unit.
pub struct Numeral<K>(PhantomData<K>);

/// The text of the unit `One`, which is empty.
pub struct Unwritten;

/// The [`NamedUnit::Text`] of some unit.
pub trait Spelled {
    /// How it is written.
    const SPELLING: &'static Spelling;
}

impl<S: Stem + NamedUnit<Kinds: Ranked>, const P: u16> Spelled for Affixed<S, P> {
    const SPELLING: &'static Spelling = &Spelling::Unit(UnitText {
        rank: S::Kinds::RANK,
        id: S::Id::VALUE,
        stem: S::TEXT,
        prefix: match P {
            0 => None,
            _ => Some(S::PREFIXES[P as usize - 1]),
        },
    });
}

impl<K: PrimeKey> Spelled for Numeral<K> {
    const SPELLING: &'static Spelling = &Spelling::Number(K::Id::VALUE);
}

impl Spelled for Unwritten {
    const SPELLING: &'static Spelling = &Spelling::One;
}

/// Stands for π among the numbers in a unit, as it does among the ids.
pub(crate) const PI: u64 = 1;

/// A unit as its type spells it.
pub enum Spelling {
    /// The empty product.
    One,
    /// A named unit.
    Unit(UnitText),
    /// A whole number, or π.
    Number(u64),
    /// A product.
    Times(&'static Spelling, &'static Spelling),
    /// A quotient.
    Per(&'static Spelling, &'static Spelling),
    /// A power.
    Pow(&'static Spelling, Fraction),
}

/// A factor of a unit, of a spec or of a dimension. Its order is the one that it is printed in.
#[derive(Clone, Copy)]
pub(crate) enum Term {
    Unit(UnitText),
    /// A whole number, or [`PI`].
    Number(u64),
    Name(NameText),
}

/// A quantity or a base dimension, as it is printed.
#[derive(Clone, Copy)]
pub(crate) struct NameText {
    pub rank: u8,
    /// Orders those of one rank.
    pub key: &'static str,
    pub id: u64,
    pub text: &'static str,
}

impl Term {
    /// For two of one sort.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Unit(ours), Self::Unit(theirs)) => ours.cmp(theirs),
            // π goes last.
            (Self::Number(ours), Self::Number(theirs)) => {
                (*ours == PI, ours).cmp(&(*theirs == PI, theirs))
            }
            (Self::Name(ours), Self::Name(theirs)) => {
                (ours.rank, ours.key, ours.id).cmp(&(theirs.rank, theirs.key, theirs.id))
            }
            _ => Ordering::Equal,
        }
    }
}

/// A product that can be printed. A term may come more than once, and in any order.
pub(crate) trait Terms {
    fn each(&self, visit: &mut dyn FnMut(Term, Fraction));
}

impl<F: Fn(&mut dyn FnMut(Term, Fraction))> Terms for F {
    fn each(&self, visit: &mut dyn FnMut(Term, Fraction)) {
        self(visit);
    }
}

impl Spelling {
    fn walk(&self, power: Fraction, visit: &mut dyn FnMut(Term, Fraction)) {
        match *self {
            Self::One => {}
            Self::Unit(unit) => visit(Term::Unit(unit), power),
            Self::Number(number) => visit(Term::Number(number), power),
            Self::Times(left, right) => {
                left.walk(power, visit);
                right.walk(power, visit);
            }
            Self::Per(above, below) => {
                above.walk(power, visit);
                below.walk(power.negated(), visit);
            }
            Self::Pow(base, exponent) => base.walk(power.times(exponent).unwrap_or(power), visit),
        }
    }
}

impl Terms for Spelling {
    fn each(&self, visit: &mut dyn FnMut(Term, Fraction)) {
        self.walk(Fraction::ONE, visit);
    }
}

/// The text of a named unit. Its order is the customary one.
#[derive(Clone, Copy)]
pub struct UnitText {
    pub(crate) rank: u8,
    /// That of the stem.
    pub(crate) id: u64,
    pub(crate) stem: StemText,
    pub(crate) prefix: Option<&'static Prefix>,
}

/// A prefix and a stem, to be written with nothing between them.
pub(crate) type Word = [&'static str; 2];

fn spells([prefix, stem]: Word, text: &str) -> bool {
    text.strip_prefix(prefix) == Some(stem)
}

impl UnitText {
    /// The first symbol that reads back as this unit, and that `suits`.
    pub(crate) fn find_symbol(&self, suits: &dyn Fn(Word) -> bool) -> Option<Word> {
        for stem in self.stem.symbols() {
            let Some(prefix) = self.prefix else {
                if suits(["", stem]) {
                    return Some(["", stem]);
                }
                continue;
            };
            for word in prefix.symbols().map(|prefix| [prefix, stem]) {
                if suits(word) && !self.stem.taken().any(|taken| spells(word, taken)) {
                    return Some(word);
                }
            }
        }
        None
    }

    pub(crate) fn has_symbol(&self, text: &str) -> bool {
        self.find_symbol(&|word| spells(word, text)).is_some()
    }

    /// The first symbol that suits, else the long name.
    pub(crate) fn symbol(&self, ascii: bool) -> Word {
        let is_ascii = |word: Word| word.iter().all(|part| part.bytes().all(|byte| byte < 0x80));
        let in_ascii = || {
            (self.find_symbol(&is_ascii)).or(Some(self.name(false)).filter(|&name| is_ascii(name)))
        };
        let found = if ascii { in_ascii() } else { None };
        (found.or_else(|| self.find_symbol(&|_| true))).unwrap_or_else(|| self.name(false))
    }

    pub(crate) fn name(&self, plural: bool) -> Word {
        let prefix = self.prefix.and_then(|prefix| prefix.names().next());
        let stem = self.stem.names().nth(plural.into());
        [prefix, stem].map(Option::unwrap_or_default)
    }
}

impl Ord for UnitText {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_stem = || {
            let [ours, theirs] = [self, other].map(|unit| unit.stem.symbols().next());
            ours.cmp(&theirs).then(self.id.cmp(&other.id))
        };
        let by_prefix = || {
            let [ours, theirs] = [self, other].map(|unit| unit.prefix?.names().next());
            ours.cmp(&theirs)
        };
        match self.id == other.id {
            true => by_prefix(),
            false => self.rank.cmp(&other.rank).then_with(by_stem),
        }
    }
}

impl PartialOrd for UnitText {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for UnitText {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for UnitText {}
