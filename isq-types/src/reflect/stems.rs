//! Named units as rows of a table.
//!
//! A row refers to what it shares with others by number, since a pointer takes 32 bytes of a
//! relocatable program. A system has one table of all its stems, for parsing and listing. A unit type
//! has a table of its own with one row, so that naming it links no other unit.

use super::describe::Classed;
use super::names::{Entries, Field, Names, SpecFacts, SpecTable};
use super::unit::Base;
use crate::algebra::{IdValue, Name};
use crate::contract::list::{Form, Keyed, List, Listed};
use crate::contract::order::Ranked;
use crate::contract::size::{Scale, Size, Sizing};
use crate::contract::spelling::UnitText;
use crate::contract::{NamedUnit, OriginFacts, Prefix, Stem, StemText, origin};

/// Units that were written with a symbol.
pub struct StemTable {
    /// One for each.
    pub rows: &'static [StemRow],
    /// The [`StemText::words`] of each.
    pub words: &'static str,
    /// The [`Size::rest`] of each, once.
    pub rests: &'static [List<u64>],
    /// What they measure.
    pub measures: &'static [Measure],
    /// The kinds that those refer to by number.
    pub kinds: &'static SpecTable,
    /// The prefixes that any of them takes. Behind a function, or the compiler would check them again
    /// for each constant that names the table.
    pub prefixes: fn() -> &'static [&'static Prefix],
    /// The [`Stem::PREFIXES`] of each, as indices of those and then one that is none. Empty for just
    /// those, in their order.
    pub choices: &'static [u16],
}

/// A stem. The fields of its [`Size`] and its [`StemText`] stand side by side, to save their padding.
pub struct StemRow {
    id: u64,
    above: u64,
    below: u64,
    tens: i16,
    words_at: u32,
    multiples: u16,
    spaced: bool,
    coherent: bool,
    measure: u16,
    choices_at: u16,
    rest: u16,
}

impl StemRow {
    /// That of `S`, given where its texts, the rest of its size, its measure and its prefixes are.
    #[must_use]
    pub const fn of<S: Stem + NamedUnit<Magnitude: Sizing>>(
        words_at: u32,
        rest: u16,
        measure: u16,
        choices_at: u16,
    ) -> Self {
        let small = S::Magnitude::SIZE.small;
        Self {
            id: S::Id::VALUE,
            rest,
            above: small.above,
            below: small.below,
            tens: small.tens as i16,
            words_at,
            multiples: S::TEXT.multiples,
            spaced: S::TEXT.spaced,
            coherent: S::TEXT.coherent,
            measure,
            choices_at,
        }
    }
}

/// What the units of one kind and one scale have in common.
pub struct Measure {
    /// The [`Classed::CLASS`] of its kinds plus that of its basis.
    class: u64,
    /// As in a [`UnitText`].
    rank: u8,
    /// Its kinds are either in this list, or among the terms of [`StemTable::kinds`].
    kinds: Names,
    terms_at: u16,
    pub(crate) basis: List<u64>,
    pub(crate) origin: Option<&'static OriginFacts>,
}

impl Measure {
    /// That of `S`, whose kinds are in a list.
    #[must_use]
    pub const fn of<S>() -> Self
    where
        S: NamedUnit<Basis: Listed<u64> + Classed, Kinds: Listed<SpecFacts> + Ranked + Classed>,
    {
        Self {
            kinds: S::Kinds::LIST,
            ..Self::with_terms::<S>(0)
        }
    }

    /// That of `S`, given where its kinds are among the terms.
    #[must_use]
    pub const fn with_terms<S>(terms_at: u16) -> Self
    where
        S: NamedUnit<Basis: Listed<u64> + Classed, Kinds: Ranked + Classed>,
    {
        Self {
            class: S::Kinds::CLASS.wrapping_add(S::Basis::CLASS),
            rank: S::Kinds::RANK,
            kinds: None,
            terms_at,
            basis: S::Basis::LIST,
            origin: match <S::Origin as Name>::Id::VALUE {
                0 => None,
                _ => Some(origin::<S::Origin>()),
            },
        }
    }

    /// The class of a whole power of it. That of a product is the wrapping sum of these.
    #[inline]
    pub(crate) fn class_of_power(&self, power: i16) -> u64 {
        self.class.wrapping_mul(power as u64)
    }

    /// Whether the zero of its scale is not an absolute one.
    #[inline]
    pub(crate) fn has_offset(&self) -> bool {
        matches!(self.origin, Some(origin) if origin.id != origin.root)
    }
}

impl Form for StemTable {
    type Value = &'static Self;
}

impl<S> Keyed<StemTable> for S
where
    S: Stem + NamedUnit<Magnitude: Sizing, Basis: Listed<u64> + Classed>,
    S::Kinds: Listed<SpecFacts> + Ranked + Classed,
{
    const KEY: &'static StemTable = &StemTable {
        rows: &[StemRow::of::<S>(0, 0, 0, 0)],
        rests: &[S::Magnitude::SIZE.rest],
        words: S::TEXT.words,
        measures: &[Measure::of::<S>()],
        kinds: &SpecTable::EMPTY,
        prefixes: || S::PREFIXES,
        choices: &[],
    };
}

impl StemTable {
    pub(crate) const EMPTY: &Self = &Self {
        rows: &[],
        words: "",
        rests: &[],
        measures: &[],
        kinds: &SpecTable::EMPTY,
        prefixes: || &[],
        choices: &[],
    };

    /// The stem in this row, with the prefix in this place.
    #[inline]
    pub(crate) const fn unit(&'static self, row: u16, place: u16) -> UnitRef {
        UnitRef {
            table: self,
            row,
            place,
        }
    }

    pub(crate) fn iter(&'static self) -> impl Iterator<Item = UnitRef> + Clone {
        (0..self.rows.len()).map(|row| self.unit(row as u16, 0))
    }
}

/// A stem, perhaps with a prefix.
#[derive(Clone, Copy)]
pub(crate) struct UnitRef {
    table: &'static StemTable,
    row: u16,
    /// That of its prefix among those of the stem, from 1; 0 for none.
    pub place: u16,
}

impl PartialEq for UnitRef {
    fn eq(&self, other: &Self) -> bool {
        self.place == other.place && self.row().id == other.row().id
    }
}

impl UnitRef {
    pub fn base(self) -> Base {
        Base::Unit(self.table, self.row, self.place)
    }

    /// The same stem with another prefix.
    pub fn with_place(self, place: u16) -> Self {
        Self { place, ..self }
    }

    #[inline]
    const fn row(self) -> &'static StemRow {
        &self.table.rows[self.row as usize]
    }

    #[inline]
    pub const fn measure(self) -> &'static Measure {
        &self.table.measures[self.row().measure as usize]
    }

    /// The kinds that it measures.
    pub fn kinds(self) -> Entries {
        let measure = self.measure();
        (self.table.kinds).entries(measure.kinds, measure.terms_at, Field::Kinds)
    }

    /// The prefixes that its stem takes, in their places.
    fn prefixes(self) -> impl Fn(usize) -> Option<&'static Prefix> {
        let (row, all) = (self.row(), (self.table.prefixes)());
        let choices = self.table.choices.get(row.choices_at.into()..);
        move |at| {
            let index = choices?.get(at).map_or(at, |&index| index.into());
            all.get(index).copied()
        }
    }

    pub fn prefix(self) -> Option<&'static Prefix> {
        let at = self.place.checked_sub(1)?;
        self.prefixes()(at.into())
    }

    /// Its stem with this prefix, if it takes that.
    pub fn with_prefix(self, prefix: &Prefix) -> Option<Self> {
        let is_it = |own: &Prefix| {
            own.size.small.tens == prefix.size.small.tens
                && (core::ptr::eq(own, prefix) || own.words == prefix.words)
        };
        let at = (0..).map_while(self.prefixes()).position(is_it)?;
        Some(self.with_place(at as u16 + 1))
    }

    /// Its stem, and each unit with a Rust name that a prefix makes of that.
    pub fn family(self) -> impl Iterator<Item = Self> + Clone {
        (0..=self.row().multiples).map(move |place| self.with_place(place))
    }

    /// The size of its stem.
    pub fn stem_size(self) -> Size {
        let row = self.row();
        let rest = self.table.rests.get(usize::from(row.rest));
        Size {
            rest: rest.copied().flatten(),
            small: Scale {
                above: row.above,
                below: row.below,
                tens: row.tens.into(),
            },
        }
    }

    pub fn scale(self) -> Scale {
        let stem = self.stem_size().scale();
        (self.prefix()).map_or(stem, |prefix| stem.times(prefix.size.scale()))
    }

    /// Where the texts of its stem begin in [`StemTable::words`].
    pub fn words_at(self) -> usize {
        self.row().words_at as usize
    }

    pub fn stem_text(self) -> StemText {
        let row = self.row();
        StemText {
            words: (self.table.words.get(self.words_at()..)).unwrap_or_default(),
            multiples: row.multiples,
            spaced: row.spaced,
            coherent: row.coherent,
        }
    }

    pub fn text(self) -> UnitText {
        UnitText {
            rank: self.measure().rank,
            id: self.row().id,
            stem: self.stem_text(),
            prefix: self.prefix(),
        }
    }
}
