//! Reads a value in several units: `5 ft 3 in`, `1h30m` or `48°51′24″`.
//!
//! The parts are added exactly, in the last unit, so the value is rounded once.

use super::context::{Mode, Placed, Site};
use super::expression::Reader;
use super::fraction::{self, Exact, vulgar};
use super::index::Role;
use crate::contract::size::Scale;
use crate::reflect::DynUnit;
use crate::reflect::conversion::Conversion;
use crate::reflect::error::{Cause, Fault};
use crate::text::digits::cursor::{Cursor, decimal_digit, is_in_word, is_space};
use crate::text::digits::decimal::{Decimal, shifted};

/// The most meanings that are tried for the unit of a part.
const MOST_CHOICES: usize = 8;

/// Adds the further parts to `total`, which was read from the byte `at`, and gives the unit of the
/// sum; unless the text has only one part.
pub(super) fn read(site: &Site, total: &mut Exact, at: usize) -> Result<Option<Placed>, Fault> {
    let start = site.start.after_spaces();
    let suits = |unit: &DynUnit| site.target.is_some_and(|target| target.takes(unit));
    let is_mixed = |end| {
        let mut next = next_part(Cursor { at: end, ..start })?;
        part_number(&mut next).ok()?;
        let mut next = next.after_spaces();
        (next.sees(is_in_word) && !next.eat_word("from")).then_some(())
    };
    if !start.sees(is_in_word) || !may_lead_to_part(start) {
        return Ok(None);
    }
    let Ok(((mut unit, mut end), _)) = part_unit(site, start, &suits) else {
        return Ok(None);
    };
    if is_mixed(end).is_none() {
        return Ok(None);
    }
    let (mut sum, mut part, mut span) = (*total, *total, at..site.start.at);
    while let Some(mut next) = next_part(Cursor { at: end, ..start }) {
        let decimal = part.decimal.trimmed();
        if part.divisor != 1 || decimal.tens < 0 || decimal.is_cut || decimal.special.is_some() {
            return Err(Cause::FractionBeforePart.at(span));
        }
        check_apostrophe(next, span.start)?;
        let number_start = next.at;
        part = part_number(&mut next)?;
        span = number_start..next.at;
        next.skip_spaces();
        if !next.sees(is_in_word) {
            return Err(next.fault(Cause::ExpectedUnit));
        }
        let ((smaller, after), is_alike) = part_unit(site, next, &|own| are_alike(own, &unit))?;
        if !is_alike {
            return Err(Cause::PartOfOtherKind.at(next.at..after));
        }
        let ratio = Conversion::new(&unit, &smaller).map(|conversion| conversion.scale);
        sum = (ratio.and_then(|ratio| add(sum, ratio, part)))
            .map_err(|cause| cause.at(next.at..after))?;
        (unit, end) = (smaller, after);
    }
    *total = sum;
    Ok(Some((unit, end)))
}

/// False for most products, such as `kg/m2` and `m s-1`, which spares an error the meanings of a part.
fn may_lead_to_part(mut next: Cursor) -> bool {
    let mut last_two = [' '; 2];
    while let Some(letter) = next.take(Some) {
        if starts_number(letter) {
            return !matches!(last_two, ['A'..='Z' | 'a'..='z', '-']);
        } else if matches!(letter, '/' | '*' | '^') {
            break;
        }
        last_two = [last_two[1], letter];
    }
    false
}

fn starts_number(letter: char) -> bool {
    letter.is_ascii_digit() || vulgar(letter).is_some()
}

/// The start of the next part: after a space, a comma or `and`, or the hyphen of `5'-3"`.
fn next_part(mut next: Cursor) -> Option<Cursor> {
    if matches!(next.previous(), Some('\'' | '′' | '’')) {
        next.eat_str("-");
    }
    if next.eat_str(",") && !next.sees(is_space) {
        return None;
    }
    next.skip_spaces();
    next.eat_word("and");
    Some(next.after_spaces()).filter(|next| next.sees(starts_number))
}

/// Refuses `1'200 mm` and `1'5 cm`: the Swiss mark thousands so, and some in Spain decimals.
fn check_apostrophe(mut next: Cursor, start: usize) -> Result<(), Fault> {
    let is_tight = matches!(next.previous(), Some('\'' | '’'));
    next.whole(decimal_digit);
    match is_tight
        && next
            .after_spaces()
            .sees(|letter| letter.is_ascii_alphabetic() || letter == 'µ')
    {
        true => Err(Cause::Apostrophe.at(start..next.at)),
        false => Ok(()),
    }
}

fn part_number(next: &mut Cursor) -> Result<Exact, Fault> {
    match fraction::read(next)? {
        Some(fraction) => Ok(fraction),
        None => Decimal::read(next).map(Exact::from),
    }
}

/// The unit at `start` in the first of its meanings that `suits`, else in its plain one; and
/// whether it suits.
fn part_unit(
    site: &Site,
    start: Cursor,
    suits: &dyn Fn(&DynUnit) -> bool,
) -> Result<(Placed, bool), Fault> {
    let (mut mode, mut plain) = (Mode::Plain, Err(start.fault(Cause::ExpectedUnit)));
    for choice in 0..=MOST_CHOICES {
        let mut reader = Reader::new(start, site.lexicon, mode);
        let read = reader.part();
        let end = reader.cursor.at;
        match (reader.mode, &read) {
            (Mode::Other { count, .. }, _) if choice > count => break,
            (Mode::Other { .. }, Err(_)) => break,
            (Mode::Other { role, .. }, _) if role > Role::InMixed => {}
            (_, Ok(unit)) if suits(unit) => return Ok(((*unit, end), true)),
            (Mode::Other { .. }, _) => {}
            _ => plain = read.map(|unit| ((unit, end), false)),
        }
        if !reader.has_met_others {
            break;
        }
        mode = Mode::other(choice);
    }
    plain
}

/// Whether two units are of one kind and on one scale.
fn are_alike(unit: &DynUnit, other: &DynUnit) -> bool {
    let origin = |unit: &DynUnit| unit.origin().map(|origin| origin.id);
    let is_plain = unit.class().is_some() && unit.class() == other.class();
    origin(unit) == origin(other)
        && (is_plain || unit.fits(&other.kind()) && unit.check_factor_to(other).is_ok())
}

/// `sum * ratio + part`, with the sign of `sum`, which is whole but for its divisor.
fn add(sum: Exact, ratio: Scale, part: Exact) -> Result<Exact, Cause> {
    let terms =
        (shifted(ratio.above.into(), ratio.tens)).zip(shifted(ratio.below.into(), -ratio.tens));
    let (above, below) = terms.filter(|_| ratio.exists()).ok_or(Cause::PartsLimit)?;
    if above <= below {
        return Err(Cause::PartOutOfOrder);
    }
    let (above, below) = match above.checked_rem(below) {
        Some(0) => (above / below, 1),
        _ => (above, below),
    };
    let added = || {
        let (large, mut small) = (sum.decimal.trimmed(), part.decimal.trimmed());
        let below = u64::try_from(below).ok()?.checked_mul(sum.divisor)?;
        let divisor = below
            .checked_mul(part.divisor)
            .filter(|&all| all < u64::MAX)?;
        let large = shifted(large.digits, large.tens)?.checked_mul(above)?;
        let large = large.checked_mul(part.divisor.into())?;
        loop {
            let tens = small.tens.min(0);
            let scaled = shifted(small.digits, small.tens - tens)?.checked_mul(below.into());
            let digits = (shifted(large, -tens).zip(scaled))
                .and_then(|(large, small)| large.checked_add(small));
            if let Some(digits) = digits {
                let negative = sum.decimal.negative;
                let decimal = Decimal {
                    negative,
                    digits,
                    tens,
                    ..small
                };
                return Some(Exact { decimal, divisor });
            } else if tens == 0 {
                return None;
            }
            // The sum has more than 38 digits, so the last goes.
            small.is_cut |= !small.digits.is_multiple_of(10);
            (small.digits, small.tens) = (small.digits / 10, small.tens + 1);
        }
    };
    added().ok_or(Cause::PartsLimit)
}
