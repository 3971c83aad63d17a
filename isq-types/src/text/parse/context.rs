//! The meanings that a word has only where the type, or a neighbour, settles them.

use core::cell::Cell;

use super::expression::Reader;
use super::factor::Before;
use super::index::Role;
use super::lookup::{Lexicon, Meanings};
use super::quantity::Target;
use super::term::Found;
use crate::reflect::DynUnit;
use crate::reflect::error::Fault;
use crate::reflect::notation::product::{has_per, is_quotient};
use crate::reflect::unit::Base;
use crate::text::digits::cursor::Cursor;

/// The most bytes of a unit that is read more than once. With [`MOST_CHOICES`], this bounds the
/// cost of an error.
const LONGEST: usize = 100;

/// The most other meanings that the words of one unit may have between them.
const MOST_CHOICES: usize = 8;

/// How a [`Reader`] takes its words.
#[derive(Clone, Copy)]
pub(super) enum Mode {
    /// Each in the meaning that it always has.
    Plain,
    /// The same, but the unknown word at this byte stands for [`Mode::GAP`].
    Gap(usize),
    /// One in another meaning, and so each that has no plain one.
    Other {
        /// Which of all the other meanings to take.
        choice: usize,
        /// How many have been met.
        count: usize,
        /// The furthest from plain that was taken.
        role: Role,
    },
}

impl Mode {
    /// A factor that no text can make.
    pub const GAP: Base = Base::Number(0);

    pub fn other(choice: usize) -> Self {
        Self::Other {
            choice,
            count: 0,
            role: Role::Contextual,
        }
    }

    /// Which of the other meanings of the next word to take.
    pub fn choice(&self) -> usize {
        match *self {
            Self::Other { choice, count, .. } => choice.wrapping_sub(count),
            _ => 0,
        }
    }

    /// The meaning of `text`, which ends at the byte `end`, if it has any in this mode.
    pub fn choose(&self, meanings: &Meanings, text: &str, end: usize) -> Option<Found> {
        let mut chosen = meanings.plain.map(|named| (named, Role::Symbol));
        // `pounds per square inch` may be just what its words say.
        if matches!(self, Self::Other { .. })
            && (chosen.is_none()
                || self.choice() < meanings.others
                || text.bytes().any(|byte| byte == b' ') && is_quotient(text))
        {
            chosen = meanings.other;
        }
        chosen.map(|(named, role)| Found {
            named,
            role,
            others: meanings.others,
            end,
        })
    }

    /// Counts a word that has been taken.
    pub fn note(&mut self, found: &Found) {
        if let Self::Other { count, role, .. } = self {
            *count += found.others;
            if found.role > *role {
                *role = found.role;
            }
        }
    }
}

/// The place in a text where its unit begins.
pub(super) struct Site<'a> {
    pub start: Cursor<'a>,
    pub before: Before,
    pub lexicon: &'a Lexicon<'a>,
    /// The type that is asked for, unless it takes any unit.
    pub target: Option<&'a Target>,
    /// Whether any word that was read may have other meanings.
    pub has_others: Cell<bool>,
}

/// A unit, and the byte after it.
pub(super) type Placed = (DynUnit, usize);

/// Up to two units, and whether there are more.
#[derive(Default)]
pub(super) struct Few {
    pub units: [Option<DynUnit>; 2],
    pub has_more: bool,
}

impl Few {
    pub fn add(&mut self, unit: &DynUnit) {
        let is_place =
            |known: &&mut Option<DynUnit>| known.as_ref().is_none_or(|known| known == unit);
        match self.units.iter_mut().find(is_place) {
            Some(place) => *place = Some(*unit),
            None => self.has_more = true,
        }
    }
}

/// The units that suit the type when the words are taken in their other meanings.
#[derive(Default)]
pub(super) struct Alternatives {
    pub found: Few,
    /// Whether any has a meaning that is offered, and never read.
    pub is_confused: bool,
    /// The byte after them.
    pub end: usize,
}

impl Site<'_> {
    pub fn read(&self, mode: &mut Mode) -> Result<Placed, Fault> {
        let mut reader = Reader::new(self.start, self.lexicon, *mode);
        let unit = reader.unit(self.before);
        *mode = reader.mode;
        self.has_others
            .set(self.has_others.get() || reader.has_met_others);
        Ok((unit?, reader.cursor.at))
    }

    pub fn is_short(&self) -> bool {
        self.start.rest().len() <= LONGEST
    }

    pub fn takes(&self, unit: &DynUnit) -> bool {
        self.target.is_none_or(|target| target.takes(unit))
    }

    /// `plain` is the unit in the plain meanings, which is known not to suit.
    pub fn other_meanings(&self, plain: Option<&DynUnit>) -> Alternatives {
        let (mut read, mut offered) = (Alternatives::default(), Alternatives::default());
        offered.is_confused = true;
        // With no other meaning chosen, a phrase is still taken word by word.
        let has_phrase = has_per(self.start.rest());
        let may_differ = self.has_others.get() || has_phrase;
        let choices = has_phrase
            .then_some(usize::MAX)
            .into_iter()
            .chain(0..MOST_CHOICES);
        for choice in choices.take_while(|_| may_differ && self.is_short()) {
            let mut mode = Mode::other(choice);
            let placed = self.read(&mut mode);
            let Mode::Other { count, role, .. } = mode else {
                break;
            };
            if let Ok((unit, end)) = placed
                && count <= MOST_CHOICES
                && plain != Some(&unit)
                && self.takes(&unit)
            {
                let meanings = if role == Role::Contextual {
                    &mut read
                } else {
                    &mut offered
                };
                meanings.found.add(&unit);
                meanings.end = end;
            }
            if choice.wrapping_add(1) >= count {
                break;
            }
        }
        if read.found.units[0].is_some() {
            read
        } else {
            offered
        }
    }
}
