//! The short way for the usual text: a plain number and a few words of the kind that is asked for.
//!
//! It gives up on anything else, errors too, and never differs from the long way.

use super::context::Mode;
use super::exponent;
use super::expression::Reader;
use super::index::ShortSymbol;
use super::lookup::Named;
use super::quantity::Target;
use crate::contract::size::Scale;
use crate::magnitude::Fraction;
use crate::text::digits::cursor::Cursor;

/// With exponents of one digit, so many factors are within every limit on a unit.
const MOST_FACTORS: usize = 5;

/// The fewest letters in a name that is left to the long way.
const LONG_NAME: usize = 8;

/// The sign, the digits, and what takes those to the target unit.
#[inline(always)]
pub(crate) fn read(text: &str, target: &Target) -> Option<(bool, u64, Scale)> {
    let dictionary = target.only_system?.table();
    let (negative, mut rest) = match text.as_bytes() {
        [b'-', rest @ ..] => (true, rest),
        all => (false, all),
    };
    let mut digits = 0_u64;
    let mut take_digits = |rest: &mut &[u8]| {
        let before = rest.len();
        while let [digit @ b'0'..=b'9', after @ ..] = *rest {
            digits = digits.wrapping_mul(10).wrapping_add((digit - b'0').into());
            *rest = after;
        }
        before - rest.len()
    };
    let (whole, mut places) = (take_digits(&mut rest), 0);
    if let [b'.', after @ ..] = rest {
        rest = after;
        places = take_digits(&mut rest);
    }
    let symbol = match rest {
        _ if whole == 0 || whole + places > 19 => return None,
        [b' ', symbol @ ..] => symbol,
        [b'e' | b'E' | b'x' | b'_', ..] => return None,
        symbol => symbol,
    };
    let size = match dictionary.short_symbol(symbol) {
        Some(ShortSymbol { unit, .. }) => {
            let measure = unit.measure();
            if !target.classes.contains(&measure.class_of_power(1)) || measure.has_offset() {
                return None;
            }
            unit.scale()
        }
        None => product(text, text.len() - symbol.len(), target)?,
    };
    let mut scale = size.times(target.reciprocal);
    scale.tens -= places as i32;
    Some((negative, digits, scale))
}

/// The size of a unit such as `metres`, `m/s²` or `kJ/(kg·K)`, which begins at the byte `at`.
#[inline(never)]
fn product(text: &str, at: usize, target: &Target) -> Option<Scale> {
    // The `E3` of `5 E3` belongs to the number.
    let is_word = match text.as_bytes().get(at..)? {
        [b'e' | b'E' | b'x', next, ..] => next.is_ascii_alphabetic(),
        _ => true,
    };
    // An error would pay twice for the search of a long name.
    let is_name = text
        .bytes()
        .skip(at)
        .take(LONG_NAME)
        .filter(u8::is_ascii_alphabetic)
        .count()
        == LONG_NAME;
    if !is_word || is_name || text.len() > 64 {
        return None;
    }
    let lexicon = target.lexicon(None);
    let mut reader = Reader::new(Cursor { text, at }, &lexicon, Mode::Plain);
    let (mut class, mut scale) = (0_u64, Scale::ONE);
    let (mut is_below, mut is_grouped) = (false, false);
    for _ in 0..MOST_FACTORS {
        let found = reader.named(reader.cursor, false, is_below && !is_grouped)?;
        let cursor = &mut reader.cursor;
        cursor.at = found.end;
        let size = match exponent::read(cursor, true).ok()? {
            None => 1,
            Some(Fraction {
                numerator: size @ (-9..=-1 | 2..=9),
                denominator: 1,
            }) => size,
            Some(_) => return None,
        };
        let power = if is_below { -size } else { size };
        match found.named {
            Named::Unit(unit) if !unit.measure().has_offset() => {
                class = class.wrapping_add(unit.measure().class_of_power(power));
                scale = scale.times(unit.scale().pow(Fraction::whole(power)));
            }
            _ => return None,
        }
        if cursor.rest() == if is_grouped { ")" } else { "" } {
            return target.classes.contains(&class).then_some(scale);
        } else if !is_grouped && cursor.eat_str("/") {
            (is_below, is_grouped) = (true, cursor.eat_str("("));
        } else if is_below != is_grouped || !(cursor.eat_str("*") || cursor.eat_str("·")) {
            return None;
        }
    }
    None
}
