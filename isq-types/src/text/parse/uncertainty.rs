//! Reads a number that may have an uncertainty: `8.0(4)`, `9.81 ± 0.02` or `(9.81 ± 0.02)e3`.

use crate::reflect::error::{Cause, Fault};
use crate::text::digits::cursor::{Cursor, is_times};
use crate::text::digits::decimal::{Decimal, read_power_of_ten};

/// A value and its uncertainty, if it has one.
pub(super) type Uncertain = (Decimal, Option<Decimal>);

/// Reads a number. It may be in parentheses if it has an uncertainty.
pub(super) fn read(cursor: &mut Cursor) -> Result<Uncertain, Fault> {
    let start = *cursor;
    if !cursor.eat_str("(") {
        return unbracketed(cursor);
    }
    cursor.skip_spaces();
    let inside = unbracketed(cursor)?;
    cursor.skip_spaces();
    match inside {
        (_, Some(_)) if cursor.eat_str(")") => raised(inside, cursor, start.at),
        _ => Err(start.fault(Cause::ExpectedNumber)),
    }
}

fn unbracketed(cursor: &mut Cursor) -> Result<Uncertain, Fault> {
    let start = cursor.at;
    let mut value = Decimal::read_significand(cursor)?;
    if value.special.is_none() {
        let uncertainty = concise(cursor, start);
        let read = raised((value, uncertainty), cursor, start)?;
        if uncertainty.is_some() {
            return Ok(read);
        }
        value = read.0;
    }
    let mut next = cursor.after_spaces();
    if !next.eat_plus_minus() {
        return Ok((value, None));
    }
    next.skip_spaces();
    let (value_end, own) = (cursor.at, next.at);
    let uncertainty = Decimal::read(&mut next)?;
    if uncertainty.negative {
        return Err(Cause::BadUncertainty.at(own..next.at));
    } else if has_loose_power(Cursor::on(next.text, own..next.at))
        && !has_loose_power(Cursor::on(next.text, start..value_end))
    {
        return Err(Cause::SharedPower.at(start..next.at));
    }
    *cursor = next;
    Ok((value, Some(uncertainty)))
}

/// Whether a number has a power of ten that stands apart from its digits, and so may be meant for
/// another number too.
fn has_loose_power(mut number: Cursor) -> bool {
    while number.peek().is_some() {
        let follows_space = number.eat_str(" ");
        if number.sees(|letter| is_times(letter) || letter == 'x')
            || follows_space && number.sees(|letter| matches!(letter, 'e' | 'E'))
        {
            return true;
        }
        let _ = follows_space || number.eat(|_| true);
    }
    false
}

/// Reads the `(4)` of `8.0(4)`, which counts in the last place, or the `(0.4)` of `8.0(0.4)`.
fn concise(cursor: &mut Cursor, start: usize) -> Option<Decimal> {
    let mut next = cursor.after_spaces();
    if !(next.eat_str("(") && next.sees_digit()) {
        return None;
    }
    let inside = next;
    let mut uncertainty = Decimal::read_significand(&mut next).ok()?;
    if !inside.until(next.at).bytes().any(|byte| byte == b'.') {
        let value = Cursor { at: start, ..next }.until(cursor.at);
        let fraction = value.bytes().skip_while(|&byte| byte != b'.');
        uncertainty.tens -= fraction.filter(u8::is_ascii_digit).count() as i32;
    }
    next.eat_str(")").then(|| {
        *cursor = next;
        uncertainty
    })
}

/// Reads the power of ten that belongs to both parts.
fn raised(number: Uncertain, cursor: &mut Cursor, start: usize) -> Result<Uncertain, Fault> {
    let tens = read_power_of_ten(cursor, start)?;
    let raise = |part: Decimal| Decimal {
        tens: part.tens + tens,
        ..part
    };
    Ok((raise(number.0), number.1.map(raise)))
}
