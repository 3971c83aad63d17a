//! Reads one factor of a unit, with its exponent.

use super::context::Mode;
use super::exponent;
use super::expression::Reader;
use super::factor::Before;
use super::index::Role;
use super::lookup::Named;
use crate::contract::spelling::PI;
use crate::magnitude::Fraction;
use crate::reflect::error::{Cause, Fault};
use crate::reflect::notation::product::{is_phrase, is_quotient};
use crate::reflect::unit::{Base, DynUnit};
use crate::text::digits::cursor::{
    Cursor, decimal_digit, is_in_word, is_minus, is_slash, is_space, is_times,
};

const NESTING_LIMIT: usize = 16;
/// The most places within the text of a unit at which a word ends. A hash alone says whether a text
/// goes on, so this bounds what a text that is made to match hashes can cost.
const MOST_BREAKS: usize = 64;

/// What a factor looks like, as far as its neighbours depend on that.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    /// Only digits.
    Whole,
    /// Digits with an exponent.
    Number,
    /// π, or numbers in parentheses.
    Constant,
    Unit,
    /// A unit that stands against its number, as `°` does.
    Angle,
    /// A unit with an exponent that ends in a digit.
    Power,
}

pub(super) struct Term {
    pub unit: DynUnit,
    /// The exponent that `unit` includes.
    pub power: Fraction,
    pub shape: Shape,
}

/// The word or the phrase of a unit.
pub(super) struct Found {
    pub named: Named,
    /// [`Role::Symbol`] for any meaning that it always has.
    pub role: Role,
    /// How many other meanings its text has.
    pub others: usize,
    pub end: usize,
}

impl<'a> Reader<'a> {
    pub fn term(&mut self, depth: usize, is_below: bool) -> Result<Term, Fault> {
        let start = self.cursor;
        let mut found = self.named(start, false, is_below);
        let mut before = Fraction::ONE;
        if found.is_none() {
            before = self.power_before();
            if before != Fraction::ONE {
                found = self.named(self.cursor, true, is_below);
            }
        }
        let is_word = self.cursor.sees(is_in_word);
        let (mut unit, mut shape) = match found {
            Some(found) => self.take_named(found),
            None => self.unnamed(depth)?,
        };
        let may_be_bare = is_word && shape != Shape::Constant && self.has_bare_exponents;
        let end = self.cursor.at;
        let after = exponent::read(&mut self.cursor, may_be_bare)?;
        if after.is_some() {
            let last = self.cursor.previous();
            self.bare_one = ((last, self.cursor.at) == (Some('1'), end + 1)).then_some(end);
            let is_closed = last.is_some_and(|last| last == ')' || last.is_ascii_alphabetic());
            shape = match shape {
                Shape::Whole | Shape::Number => Shape::Number,
                Shape::Constant => Shape::Constant,
                _ if is_closed => Shape::Unit,
                _ => Shape::Power,
            };
        }
        let limit = || Cause::ExponentLimit.at(start.at..self.cursor.at);
        let power = after.map_or(Some(before), |after| before.times(after));
        let power = power.ok_or_else(limit)?;
        if power != Fraction::ONE {
            let base = core::mem::replace(&mut unit, DynUnit::ONE);
            unit.0.multiply(&base.0, power).map_err(|_| limit())?;
        }
        Ok(Term { unit, power, shape })
    }

    fn take_named(&mut self, found: Found) -> (DynUnit, Shape) {
        self.cursor.at = found.end;
        // The full stop of `5 in.`
        let mut after = self.cursor;
        if after.eat_str(".")
            && (after.peek()).is_none_or(|next| is_space(next) || is_slash(next) || next == ')')
        {
            self.cursor = after;
        }
        self.mode.note(&found);
        let named = found.named;
        let is_angle = matches!(named, Named::Unit(unit) if !unit.stem_text().spaced);
        (
            named.unit(),
            if is_angle { Shape::Angle } else { Shape::Unit },
        )
    }

    fn power_before(&mut self) -> Fraction {
        let cursor = &mut self.cursor;
        let power = if cursor.eat_str("√") {
            Fraction::HALF
        } else if cursor.eat_word("square") || cursor.eat_word("sq") {
            Fraction::whole(2)
        } else if cursor.eat_word("cubic") || cursor.eat_word("cu") {
            Fraction::whole(3)
        } else {
            return Fraction::ONE;
        };
        // `sq. ft.` and `square-foot`, but no number such as `√.5`.
        let mut after = *cursor;
        if after.eat(|letter| matches!(letter, '.' | '-')) && after.after_spaces().sees(is_in_word)
        {
            *cursor = after;
        }
        cursor.skip_spaces();
        power
    }

    /// A group in parentheses, a number, or π.
    fn unnamed(&mut self, depth: usize) -> Result<(DynUnit, Shape), Fault> {
        let start = self.cursor;
        if self.cursor.eat_str("(") {
            if depth == NESTING_LIMIT {
                return Err(start.fault(Cause::TooDeep));
            }
            let inside = self.cursor.at;
            let group = self.product(depth + 1, Before::Nothing)?;
            let is_empty = self.cursor.at == inside;
            self.cursor.skip_spaces();
            let shape = (group.stems().next()).map_or(Shape::Constant, |_| Shape::Unit);
            return match (is_empty, self.cursor) {
                (true, end) => Err(end.fault(Cause::ExpectedUnit)),
                _ if self.cursor.eat_str(")") => Ok((group, shape)),
                _ => Err(start.fault(Cause::Unclosed)),
            };
        }
        if self.cursor.eat_word("π") || self.cursor.eat_word("pi") {
            return Ok((DynUnit::single(Base::Number(PI)), Shape::Constant));
        } else if matches!(self.mode, Mode::Gap(at) if at == start.at) {
            self.cursor.eat_all(is_in_word);
            return Ok((DynUnit::single(Mode::GAP), Shape::Unit));
        }
        let number = match self.cursor.whole(decimal_digit) {
            Some(1) => DynUnit::ONE,
            Some(0 | u64::MAX) => return Err(start.fault(Cause::BadFactor)),
            Some(number) => DynUnit::single(Base::Number(number)),
            None if start.sees(is_in_word) => return Err(start.fault(Cause::UnknownUnit)),
            None => return Err(start.fault(Cause::ExpectedUnit)),
        };
        self.power_of_ten(number, start)
    }

    /// Reads the rest of `1e-3`, as climate data write a factor.
    fn power_of_ten(
        &mut self,
        mut unit: DynUnit,
        start: Cursor,
    ) -> Result<(DynUnit, Shape), Fault> {
        let mut next = self.cursor;
        let (has_mark, negative) = (next.eat_str("e"), next.eat_sign());
        let Some(size) = next.whole(decimal_digit).filter(|_| has_mark) else {
            return Ok((unit, Shape::Whole));
        };
        self.cursor = next;
        let size = i16::try_from(size).map_err(|_| Cause::ExponentLimit);
        let power = size.map(|size| Fraction::whole(if negative { -size } else { size }));
        let included = power.and_then(|power| unit.0.include(Base::Number(10), power));
        included.map_err(|cause| cause.at(start.at..next.at))?;
        Ok((unit, Shape::Number))
    }

    /// The unit whose symbol or name begins at `start`.
    ///
    /// The longest wins, unless it would take in a neighbour's operator: `miles per hour squared`
    /// is no square of `mph`, and `square watt hours` none of `Wh`.
    pub fn named(&mut self, start: Cursor<'a>, is_raised: bool, is_below: bool) -> Option<Found> {
        let (mut best, mut end) = (None, start);
        if !end.eat_all(is_in_word) {
            return None;
        }
        if let Some(found) = self.short_symbol(start, end) {
            return Some(found);
        }
        let (word_end, mut went_on) = (end.at, false);
        for _ in 0..=MOST_BREAKS {
            let text = start.until(end.at);
            let meanings = self.lexicon.meanings(text, self.mode.choice());
            self.has_met_others |= meanings.others > 0;
            if let Some(found) = self.mode.choose(&meanings, text, end.at) {
                let suits = end.at == word_end || !is_phrase(text) || {
                    let is_raised =
                        is_raised || !matches!(exponent::read(&mut { end }, true), Ok(None));
                    let is_scale =
                        matches!(found.named, Named::Unit(unit) if unit.measure().origin.is_some());
                    match is_quotient(text) {
                        true => !is_raised && !is_below && ends_quotient(end),
                        // `deg C⁻¹` holds no coulomb.
                        false => !is_raised || best.is_none() || is_scale,
                    }
                };
                if suits {
                    best = Some(found);
                }
            }
            // `watt - hour` has no word after its hyphen.
            if !((meanings.goes_on || went_on && end.previous().is_some_and(is_minus))
                && cross(&mut end))
            {
                break;
            }
            went_on = meanings.goes_on;
        }
        best
    }

    /// The unit whose symbol is the word from `start` to `end`, if one step shows that to be all.
    fn short_symbol(&mut self, start: Cursor, end: Cursor) -> Option<Found> {
        let symbol = (self.lexicon.only_system?).short_symbol(start.until(end.at).as_bytes())?;
        if end.peek().is_some_and(|next| symbol.may_go_on(next))
            || symbol.may_have_others && matches!(self.mode, Mode::Other { .. })
        {
            return None;
        }
        self.has_met_others |= symbol.may_have_others;
        Some(Found {
            named: Named::Unit(symbol.unit),
            role: Role::Symbol,
            others: 0,
            end: end.at,
        })
    }
}

/// Moves on to the next place where the text of a unit may end, if there is one.
fn cross(end: &mut Cursor) -> bool {
    while let Some(sign) = end.peek() {
        let _ = end.skip_spaces() || end.eat(|_| true);
        let is_unfinished = is_space(sign)
            || is_slash(sign)
            || is_times(sign)
            || sign.is_ascii_digit() && end.sees_digit();
        if end.eat_all(is_in_word) || !is_unfinished {
            return true;
        }
    }
    false
}

/// Whether no further factor would join a denominator that ends here.
fn ends_quotient(end: Cursor) -> bool {
    let mut next = end.after_spaces();
    next.peek()
        .is_none_or(|letter| letter == ')' || is_slash(letter))
        || next.eat_word("per")
        || next.eat_word("from")
}
