//! Reads a unit: a product of symbols, names and whole numbers.
//!
//! Each step looks ahead by a bounded number of words, so time is linear in the text.

use super::context::Mode;
use super::factor::{Before, Numeral, first_digit, is_vast};
use super::lookup::Lexicon;
use super::term::Shape;
use crate::magnitude::Fraction;
use crate::reflect::error::{Cause, Fault};
use crate::reflect::unit::DynUnit;
use crate::text::digits::cursor::{Cursor, is_in_word, is_minus, is_slash, is_times};

/// Where a factor stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Above,
    /// After `/`, which takes one factor.
    Slash,
    /// After `per`, which takes all the words that follow.
    Per,
}

/// What joins a factor to the one before it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// With the sign that says so.
    Times(char),
    Space,
    Divide(Side),
}

pub(super) struct Reader<'a> {
    pub cursor: Cursor<'a>,
    pub lexicon: &'a Lexicon<'a>,
    pub mode: Mode,
    /// Whether any text that was looked up may have other meanings.
    pub has_met_others: bool,
    /// Whether a digit just after a word is its exponent.
    pub has_bare_exponents: bool,
    /// The place of the last exponent, if that is a `1` with no caret.
    pub bare_one: Option<usize>,
}

impl<'a> Reader<'a> {
    pub fn new(cursor: Cursor<'a>, lexicon: &'a Lexicon<'a>, mode: Mode) -> Self {
        Self {
            cursor,
            lexicon,
            mode,
            has_met_others: false,
            has_bare_exponents: true,
            bare_one: None,
        }
    }

    /// Reads up to the end, or up to the word `from`.
    pub fn unit(&mut self, before: Before) -> Result<DynUnit, Fault> {
        let start = self.cursor;
        let unit = self.product(0, before)?;
        // `6ft1` is not six feet.
        if let (Some(at), Some(_), Before::Value) = (self.bare_one, unit.0.lone(), before) {
            return Err(Cause::SecondNumber.at(at..at + 1));
        }
        unit.check_limits()
            .map_err(|cause| cause.at(start.after_spaces().at..self.cursor.at))?;
        Ok(unit)
    }

    /// Reads the unit of one part of a value, which a digit may follow at once.
    pub fn part(&mut self) -> Result<DynUnit, Fault> {
        let start = self.cursor.at;
        self.has_bare_exponents = false;
        let unit = self.term(0, false)?.unit;
        (unit.check_limits()).map_err(|cause| cause.at(start..self.cursor.at))?;
        Ok(unit)
    }

    /// Leaves the cursor just after the last factor.
    pub fn product(&mut self, depth: usize, mut before: Before) -> Result<DynUnit, Fault> {
        let (mut unit, mut side, mut has_units) = (DynUnit::ONE, Side::Above, false);
        // Two numbers side by side are in order if the printer could not have multiplied them.
        let mut two_numbers = None;
        loop {
            let outside = self.cursor;
            let Some(joint) = self.joint(before)? else {
                self.cursor = outside;
                return two_numbers
                    .filter(|_| !is_vast(&unit))
                    .map_or(Ok(unit), Err);
            };
            let start = self.cursor;
            let numeral = first_digit(start).map(|_| Numeral {
                before,
                joint,
                outside,
                start,
            });
            numeral.as_ref().map_or(Ok(()), Numeral::check_start)?;
            let follows_number = matches!(before, Before::Factor(Shape::Whole | Shape::Number));
            let is_open = match joint {
                Joint::Divide(_) => false,
                // `L/100 km` has one reading.
                Joint::Space => side == Side::Slash && !(follows_number && has_units),
                Joint::Times(_) => side != Side::Above,
            };
            if let Joint::Divide(below) = joint {
                side = below;
            }
            let term = self.term(depth, side != Side::Above)?;
            let span = start.at..self.cursor.at;
            match numeral.map_or(Ok(()), |numeral| numeral.check(&term, span.end)) {
                Err(fault) if depth > 0 && follows_number => two_numbers = Some(fault),
                checked => checked?,
            }
            if is_open {
                return Err(Cause::OpenDenominator.at(span));
            } else if (before, joint) == (Before::Factor(Shape::Angle), Joint::Space)
                && matches!(start.until(span.end).as_bytes(), [b'A'..=b'Z'])
            {
                return Err(Cause::LetterAfterDegree.at(span));
            }
            let power = match side {
                Side::Above => Fraction::ONE,
                _ => Fraction::MINUS_ONE,
            };
            (unit.0.multiply(&term.unit.0, power)).map_err(|cause| cause.at(span))?;
            before = Before::Factor(term.shape);
            has_units |= !matches!(term.shape, Shape::Whole | Shape::Number);
        }
    }

    /// Reads what leads to the next factor, if one follows.
    fn joint(&mut self, before: Before) -> Result<Option<Joint>, Fault> {
        let last = self.cursor.previous();
        let is_tight = !self.cursor.skip_spaces() && matches!(before, Before::Factor(_));
        let mut next = self.cursor;
        let Some(letter) = next.peek().filter(|&letter| letter != ')') else {
            return Ok(None);
        };
        let joint = if next.eat(is_slash) {
            Joint::Divide(Side::Slash)
        } else if next.eat(is_times) {
            Joint::Times(letter)
        } else if is_tight && next.eat(|letter| letter == '.' || is_minus(letter)) {
            // `N.m` and `newton-metre`, but no number such as `m2.5`.
            if !next.sees(is_in_word) {
                return Err(self.cursor.fault(Cause::Unexpected));
            }
            Joint::Times(letter)
        } else if matches!(letter, '+' | '±') && next.eat_plus_minus() {
            return Err(Cause::LateUncertainty.at(self.cursor.at..next.at));
        } else if let Some(is_per) = self.keyword(&mut next) {
            if !is_per {
                return Ok(None);
            }
            Joint::Divide(Side::Per)
        } else if is_tight
            && matches!(last, Some('0'..='9'))
            && !matches!(before, Before::Factor(Shape::Whole | Shape::Number))
            && is_in_word(letter)
        {
            // `1h3min` is no power of the hour.
            return Err(next.fault(Cause::Unexpected));
        } else {
            Joint::Space
        };
        self.cursor = next.after_spaces();
        Ok(Some(joint))
    }

    /// Takes `per`, or sees `from`, unless a unit such as `per cent` begins with it.
    fn keyword(&mut self, next: &mut Cursor<'a>) -> Option<bool> {
        let mut after = *next;
        let is_per = after.eat_word("per");
        if !(is_per || after.eat_word("from")) || self.named(*next, false, false).is_some() {
            return None;
        }
        *next = after;
        Some(is_per)
    }
}
