//! Takes the text of a quantity apart: `Δ`, the number, the unit, and `from` an origin.

use core::ops::Range;

use super::context::{Few, Mode, Placed, Site};
use super::expression::Reader;
use super::factor::Before;
use super::fraction::{self, Exact};
use super::lookup::Lexicon;
use super::mixed;
use super::number::NumberText;
use super::quantity::Target;
use super::term::Shape;
use super::uncertainty::Uncertain;
use crate::magnitude::Fraction;
use crate::reflect::conversion::Conversion;
use crate::reflect::error::{Cause, Fault};
use crate::reflect::origin::Shift;
use crate::reflect::unit::Base;
use crate::reflect::{DynSpec, DynUnit, QuantityError};
use crate::text::digits::cursor::{Cursor, is_in_word, is_space};
use crate::text::digits::decimal::Decimal;

const LENGTH_LIMIT: usize = 4096;

/// The parts of a text.
pub(crate) struct Reading<'a> {
    pub text: &'a str,
    pub delta: Option<Range<usize>>,
    number: Range<usize>,
    /// Its value, unless it is left to its number type.
    exact: Option<Exact>,
    pub unit: DynUnit,
    /// What the decimal of that counts, where that is a fraction of `unit`.
    counted: Option<DynUnit>,
    unit_span: Range<usize>,
    pub origin: Option<Origin>,
}

/// The word `from`, and the name after it.
type Origin = (Range<usize>, Range<usize>);

/// A cursor on the text without the spaces around it.
fn trimmed(text: &str) -> Result<Cursor<'_>, QuantityError> {
    if text.len() > LENGTH_LIMIT {
        return Err(Cause::TooLong.into());
    }
    let cursor = Cursor::on(text, 0..text.trim_end_matches(is_space).len()).after_spaces();
    Ok(cursor)
}

impl Site<'_> {
    fn span(&self, end: usize) -> Range<usize> {
        let start = self.start.after_spaces().at;
        start..end.max(start)
    }

    /// The unit where its plain reading, `plain`, is at fault or does not suit the type.
    #[cold]
    fn reconsidered(&self, plain: Result<Placed, Fault>) -> Result<Placed, QuantityError> {
        let text = self.start.text;
        let fault = plain.as_ref().err();
        if let Some(fault) = fault.filter(|fault| fault.cause != Cause::UnknownUnit) {
            return Err(fault.explained(text));
        }
        let others = self.other_meanings(plain.as_ref().ok().map(|(unit, _)| unit));
        if let Few {
            units: [Some(unit), None],
            ..
        } = others.found
            && self.target.is_some()
            && !others.is_confused
        {
            return Ok((unit, others.end));
        }
        let mut error = match (plain, self.target) {
            (Err(fault), _) => fault.explained(text),
            (Ok((unit, end)), Some(target)) => match target.check(&unit) {
                Err(error) => error.at(text, self.span(end)),
                Ok(()) => return Ok((unit, end)),
            },
            (Ok(placed), None) => return Ok(placed),
        };
        self.advise(&mut error, &others);
        Err(error)
    }

    /// Refuses the `% Ω` of `100 ± 5 % Ω`, which is no hundredth of an ohm.
    fn check_not_relative(&self) -> Result<(), Fault> {
        let start = self.start.after_spaces();
        let mut reader = Reader::new(start, self.lexicon, Mode::Plain);
        let is_ratio = (reader.term(0, false))
            .is_ok_and(|term| term.shape == Shape::Unit && term.unit.fits(&DynSpec::PLAIN));
        let mut next = reader.cursor.after_spaces();
        let is_factor = next.sees(|letter| is_in_word(letter) || letter == '(')
            && !(next.eat_word("per") || next.eat_word("from"));
        match is_ratio && is_factor {
            true => Err(Cause::RelativeUncertainty.at(start.at..reader.cursor.at)),
            false => Ok(()),
        }
    }

    /// Reads the unit in its plain meaning, and tells whether that suits the type.
    fn plain(&self) -> (Result<Placed, Fault>, bool) {
        let plain = self.read(&mut Mode::Plain);
        let suits = matches!(&plain, Ok((unit, _)) if self.takes(unit));
        (plain, suits)
    }
}

/// Reads a unit with no number, and gives its place. The empty text is the unit one.
pub(crate) fn read_unit(
    text: &str,
    lexicon: &Lexicon,
    target: Option<&Target>,
) -> Result<(DynUnit, Range<usize>), QuantityError> {
    let start = trimmed(text)?;
    let site = Site {
        start,
        before: Before::Nothing,
        lexicon,
        target,
        has_others: false.into(),
    };
    let (unit, at) = match site.plain() {
        (Ok(placed), true) => placed,
        (plain, _) => site.reconsidered(plain)?,
    };
    (Cursor { at, ..start }.finish()).map_err(|fault| fault.explained(text))?;
    Ok((unit, site.span(at)))
}

/// Skips a list or a complex number, which its number type will read.
fn skip_brackets(cursor: &mut Cursor) -> Result<(), Fault> {
    let mut depth = 0;
    for (at, byte) in cursor.rest().bytes().enumerate() {
        depth += i32::from(matches!(byte, b'(' | b'[')) - i32::from(matches!(byte, b')' | b']'));
        if depth == 0 {
            cursor.at += at + 1;
            return Ok(());
        }
    }
    Err(cursor.fault(Cause::Unclosed))
}

/// Takes the number, and gives it if it is exact. Any other is left for its number type to read.
fn read_number(cursor: &mut Cursor) -> Result<Option<Exact>, Fault> {
    let start = *cursor;
    if let Some(fraction) = fraction::read(cursor)? {
        return Ok(Some(fraction));
    }
    if let Some(power) = Decimal::read_bare_power(cursor)? {
        return Ok(Some(power.into()));
    }
    let mut number = Uncertain::default();
    match number.read(cursor) {
        Ok(()) => Ok(number.uncertainty.is_none().then_some(number.value.into())),
        Err(_) if matches!(start.peek(), Some('(' | '[')) => {
            *cursor = start;
            skip_brackets(cursor).map(|()| None)
        }
        Err(fault) => Err(fault),
    }
}

/// Refuses `1,500`, and `1.234.567` with it.
fn check_end_of_number(mut cursor: Cursor, start: usize) -> Result<(), Fault> {
    if cursor.eat_str(",") && cursor.sees_digit() {
        cursor.eat_all(|letter| matches!(letter, '0'..='9' | ',' | '.'));
        return Err(Cause::Comma.at(start..cursor.at));
    }
    Ok(())
}

/// Reads what follows the unit: nothing, or `from` and a name.
fn read_origin(end: Cursor) -> Result<Option<Origin>, Fault> {
    let mut cursor = end.after_spaces();
    let start = cursor.at;
    match cursor.eat_word("from") {
        true => Ok(Some((
            start..cursor.at,
            cursor.after_spaces().at..cursor.text.len(),
        ))),
        false => cursor.finish().map(|()| None),
    }
}

impl<'a> Reading<'a> {
    /// Reads a text. With a target, the unit fits its spec and converts to its unit.
    pub fn of(
        text: &'a str,
        lexicon: &Lexicon,
        target: Option<&Target>,
    ) -> Result<Self, QuantityError> {
        let explained = |fault: Fault| fault.explained(text);
        let mut cursor = trimmed(text)?;
        let mut reading = Self {
            text,
            delta: None,
            number: 0..0,
            exact: None,
            unit: DynUnit::ONE,
            counted: None,
            unit_span: 0..0,
            origin: None,
        };
        reading.read_value(&mut cursor).map_err(explained)?;
        let site = Site {
            start: cursor,
            before: Before::Value,
            lexicon,
            target,
            has_others: false.into(),
        };
        (reading.unit, cursor.at) = match site.plain() {
            (Ok(placed), true) => placed,
            (plain, _) => reading.read_parts(&site, plain)?,
        };
        reading.read_end(&site, cursor).map_err(explained)?;
        Ok(reading)
    }

    /// Reads what stands before the unit.
    fn read_value(&mut self, cursor: &mut Cursor) -> Result<(), Fault> {
        let start = cursor.at;
        if cursor.peek().is_none() {
            return Err(Cause::Empty.at(0..0));
        }
        self.delta = (cursor.eat(|letter| matches!(letter, 'Δ' | '∆')) || cursor.eat_word("delta"))
            .then_some(start..cursor.at);
        cursor.skip_spaces();
        let start = cursor.at;
        self.exact = read_number(cursor)?;
        self.number = start..cursor.at;
        check_end_of_number(*cursor, start)
    }

    /// The unit of a value in several parts; else that of one part, whose `plain` reading will not do.
    #[cold]
    fn read_parts(
        &mut self,
        site: &Site,
        plain: Result<Placed, Fault>,
    ) -> Result<Placed, QuantityError> {
        let parts =
            (self.exact.as_mut()).map_or(Ok(None), |sum| mixed::read(site, sum, self.number.start));
        match parts {
            Ok(Some(placed)) => {
                self.number.end = placed.1;
                let checked = site.target.map_or(Ok(()), |target| target.check(&placed.0));
                checked.map_err(|error| error.at(self.text, self.number.clone()))?;
                Ok(placed)
            }
            Err(fault) if plain.is_err() => Err(fault.explained(self.text)),
            _ => site.reconsidered(plain),
        }
    }

    /// Reads on from `end`, where the unit ends.
    fn read_end(&mut self, site: &Site, end: Cursor) -> Result<(), Fault> {
        self.unit_span = site.span(end.at);
        match self.exact {
            None if !Cursor::on(self.text, self.number.clone())
                .will_see(|letter| matches!(letter, '(' | '[')) =>
            {
                site.check_not_relative()?;
            }
            Some(Exact {
                divisor: divisor @ 2..,
                ..
            }) => {
                let counted = &mut self.counted.insert(self.unit).0;
                (counted.include(Base::Number(divisor), Fraction::MINUS_ONE))
                    .map_err(|cause| cause.at(self.unit_span.clone()))?;
            }
            _ => {}
        }
        self.origin = read_origin(end)?;
        Ok(())
    }

    /// Puts an error at the unit.
    pub fn at_unit(&self, error: impl Into<QuantityError>) -> QuantityError {
        error.into().at(self.text, self.unit_span.clone())
    }

    /// Refuses the text of a point. A number in a unit such as °C may be one, unless `Δ` or the
    /// type that is asked for says that it is not.
    pub fn check_difference(&self, type_settles_it: bool) -> Result<(), QuantityError> {
        if let Some((from, _)) = &self.origin {
            return Err(Cause::Unexpected.at(from.clone()).explained(self.text));
        }
        if self.unit.has_offset() && self.delta.is_none() && !type_settles_it {
            return Err(self.at_unit(Cause::PointOrDifference));
        }
        Ok(())
    }

    /// The number, on its way to the unit `to`.
    pub fn number_in<'b>(
        &'b self,
        to: &'b DynUnit,
        shift: Option<Shift>,
    ) -> Result<NumberText<'b>, QuantityError> {
        Ok(NumberText {
            text: self.text,
            span: self.number.clone(),
            decimal: self.exact.map(|exact| exact.decimal),
            conversion: Conversion::new(self.counted.as_ref().unwrap_or(&self.unit), to)
                .map_err(|cause| self.at_unit(cause))?,
            shift,
        })
    }
}
