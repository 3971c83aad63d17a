//! Where a number may stand within a unit. `docs/text.md` lists the forms.
//!
//! Everywhere else it is more likely an uncertainty, a decimal, an exponent or another part of the
//! value than a factor, so it is refused.

use super::expression::{Joint, Side};
use super::term::{Shape, Term};
use crate::reflect::DynUnit;
use crate::reflect::error::{Cause, Fault};
use crate::text::digits::cursor::{Cursor, decimal_digit, is_slash};

/// What stands before a factor.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Before {
    /// The start of a unit on its own, or a parenthesis.
    Nothing,
    /// The number of a quantity.
    Value,
    Factor(Shape),
}

/// A factor that begins with a number, perhaps within parentheses.
pub(super) struct Numeral<'a> {
    pub before: Before,
    pub joint: Joint,
    /// Just after what stands before it.
    pub outside: Cursor<'a>,
    pub start: Cursor<'a>,
}

/// The first digit of a factor that begins with a number.
pub(super) fn first_digit(mut next: Cursor) -> Option<Cursor> {
    while next.eat_str("(") {
        next.skip_spaces();
    }
    next.sees_digit().then_some(next)
}

/// Whether `1/` and a unit come next.
fn is_reciprocal(mut next: Cursor) -> bool {
    next.whole(decimal_digit) == Some(1) && {
        next.skip_spaces();
        next.eat(is_slash) && !next.after_spaces().sees_digit()
    }
}

/// Whether these numbers have a product too great to be printed as one.
pub(super) fn is_vast(numbers: &DynUnit) -> bool {
    let scale = numbers.scale();
    numbers.stems().next().is_none()
        && (!scale.exists() || scale.above.max(scale.below) == u64::MAX)
}

impl Numeral<'_> {
    /// Refuses a number with nothing but space before it, unless it begins a unit.
    pub fn check_start(&self) -> Result<(), Fault> {
        let may_lead = self.before == Before::Nothing
            || self.before == Before::Value && is_reciprocal(self.start);
        match self.joint == Joint::Space && self.start.sees_digit() && !may_lead {
            true => Err(self.start.fault(Cause::SecondNumber)),
            false => Ok(()),
        }
    }

    /// Refuses the rest, once `term` has been read up to the byte `end`.
    pub fn check(&self, term: &Term, end: usize) -> Result<(), Fault> {
        let Some(digit) = first_digit(self.start).filter(|&digit| !is_reciprocal(digit)) else {
            return Ok(());
        };
        let (own, joined) = (self.start.at..end, self.outside.after_spaces().at..end);
        let is_spaced = self.outside.at < joined.start || self.start.at > joined.start + 1;
        if digit.at > self.start.at {
            // `kWh (100 km)⁻¹` divides.
            let is_stray = self.joint == Joint::Space
                && self.before != Before::Nothing
                && term.power.numerator > 0;
            return if is_stray {
                Err(Cause::BracketedNumber.at(own))
            } else {
                Ok(())
            };
        }
        let written = self.outside.before().as_bytes();
        let digits = written
            .iter()
            .rev()
            .take_while(|byte| matches!(byte, b'0'..=b'9' | b'.'));
        let both = written.len() - digits.count()..end;
        let is_starred_ten = matches!(written.get(both.start..), Some(b"10")) && !is_spaced;
        let is_plainly_times = |sign| sign == '×' || sign == '*' && is_spaced;
        let has_two_numbers = match self.before {
            Before::Factor(shape) => shape == Shape::Whole && term.shape == Shape::Whole,
            before => before == Before::Value,
        };
        Err(match (self.joint, self.before) {
            (Joint::Divide(Side::Slash), Before::Value) => Cause::CommonFraction.at(joined),
            (Joint::Divide(Side::Slash), Before::Factor(Shape::Power))
                if matches!({ digit }.whole(decimal_digit), Some(2..=16)) =>
            {
                Cause::OpenRoot.at(joined)
            }
            (Joint::Times(sign), _) if has_two_numbers => match sign {
                '*' if is_starred_ten => Cause::StarredTen.at(both),
                _ if is_plainly_times(sign) && self.before == Before::Value => return Ok(()),
                '*' | '×' => Cause::TwoFactors.at(both),
                _ => Cause::RaisedPoint.at(both),
            },
            (Joint::Times(sign), Before::Factor(Shape::Unit | Shape::Angle | Shape::Power))
                if !is_plainly_times(sign) =>
            {
                Cause::FactorAfterUnit.at(own)
            }
            _ => return Ok(()),
        })
    }
}
