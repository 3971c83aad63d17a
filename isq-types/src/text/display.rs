//! `Display` and its kin for quantities and units.
//!
//! Precision and sign go to the number, and width, fill and alignment to the whole. The generic
//! impls only hand over to shared code, so each further type adds next to nothing to a program.

use core::fmt::{self, Alignment, Formatter, Write};

use super::spelling::Terms;
use super::symbol::{Style, write_unit};
use crate::dynamic::DynUnit;
use crate::quantity::Quantity;
use crate::unit::{UnitData, UnitValue};

/// Counts the characters of some text, and keeps the text if it is short.
struct Draft {
    bytes: [u8; 48],
    len: usize,
    chars: usize,
    previous: Option<char>,
    /// Whether it is a number in several parts, such as `3+4i` or `(1, 2)`.
    is_compound: bool,
}

impl Draft {
    fn of(write: &dyn Fn(&mut dyn Write) -> fmt::Result) -> Result<Self, fmt::Error> {
        let mut draft = Self {
            bytes: [0; 48],
            len: 0,
            chars: 0,
            previous: None,
            is_compound: false,
        };
        write(&mut draft).map(|()| draft)
    }

    fn text(&self) -> Option<&str> {
        str::from_utf8(self.bytes.get(..self.len)?).ok()
    }

    fn needs_parentheses(&self) -> bool {
        self.is_compound && !matches!(self.previous, Some(')' | ']' | '}'))
    }
}

impl Write for Draft {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Some(room) = self.bytes.get_mut(self.len..self.len + text.len()) {
            room.copy_from_slice(text.as_bytes());
        }
        self.len += text.len();
        for letter in text.chars() {
            let is_inner = !matches!(self.previous, None | Some('e' | 'E'));
            self.is_compound |= is_inner && matches!(letter, '+' | '-' | '/' | '±' | ',');
            self.previous = Some(letter);
            self.chars += 1;
        }
        Ok(())
    }
}

/// Writes a number with the sign and the precision of `f`, and with `zeros` as its least width.
fn write_number(
    out: &mut dyn Write,
    number: &dyn fmt::Display,
    (plus, precision): (bool, Option<usize>),
    zeros: usize,
) -> fmt::Result {
    match (plus, precision) {
        (false, None) => write!(out, "{number:0zeros$}"),
        (true, None) => write!(out, "{number:+0zeros$}"),
        (false, Some(precision)) => write!(out, "{number:0zeros$.precision$}"),
        (true, Some(precision)) => write!(out, "{number:+0zeros$.precision$}"),
    }
}

/// Writes text of `chars` characters within the width of `f`.
fn pad(
    f: &mut Formatter<'_>,
    chars: usize,
    usual: Alignment,
    write: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let (fill, spare) = (f.fill(), f.width().unwrap_or(0).saturating_sub(chars));
    let before = match f.align().unwrap_or(usual) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// Writes text that is no number within the width of `f`.
pub(crate) fn write_padded(
    f: &mut Formatter<'_>,
    write: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    match f.width() {
        Some(_) => pad(f, Draft::of(write)?.chars, Alignment::Left, write),
        None => write(f),
    }
}

/// What stands around the number of a quantity.
#[derive(Clone, Copy)]
pub(crate) struct Layout<'a> {
    pub before: &'static str,
    pub unit: &'a dyn Terms,
    pub style: Style,
    /// The name of an origin that the unit does not imply.
    pub origin: Option<&'static str>,
}

impl<'a> Layout<'a> {
    pub(crate) fn symbols(unit: &'a dyn Terms, ascii: bool) -> Self {
        Self {
            before: "",
            unit,
            style: Style::symbols(ascii),
            origin: None,
        }
    }

    /// Where no type says so, `Δ` tells a difference in °C from a point.
    pub(crate) fn difference(unit: &'a DynUnit, ascii: bool) -> Self {
        Self {
            before: match (unit.has_offset(), ascii) {
                (false, _) => "",
                (true, false) => "Δ",
                (true, true) => "delta ",
            },
            ..Self::symbols(unit, ascii)
        }
    }

    pub(crate) fn write_after_number(&self, out: &mut dyn Write) -> fmt::Result {
        write_unit(out, self.unit, self.style, true)?;
        self.origin
            .map_or(Ok(()), |origin| write!(out, " from {origin}"))
    }

    /// Writes `number` in this layout, as the options of `f` ask.
    pub(crate) fn write(mut self, f: &mut Formatter<'_>, number: &dyn fmt::Display) -> fmt::Result {
        let options = (f.sign_plus(), f.precision());
        let draft = Draft::of(&|out| write_number(out, number, options, 0))?;
        self.style.plural = !matches!(draft.text(), Some("1" | "+1" | "-1"));
        let (open, close) = match draft.needs_parentheses() {
            true => ("(", ")"),
            false => ("", ""),
        };
        let write = |out: &mut dyn Write, zeros: usize| {
            out.write_str(self.before)?;
            out.write_str(open)?;
            match draft.text() {
                Some(text) if zeros == 0 => out.write_str(text)?,
                _ => write_number(out, number, options, zeros)?,
            }
            out.write_str(close)?;
            self.write_after_number(out)
        };
        let Some(width) = f.width() else {
            return write(f, 0);
        };
        let chars = Draft::of(&|out| write(out, 0))?.chars;
        if f.sign_aware_zero_pad() && !draft.is_compound {
            return write(f, (width + draft.chars).saturating_sub(chars));
        }
        pad(f, chars, Alignment::Right, &|out| write(out, 0))
    }
}

/// Shows a number through one of the formatting traits.
pub(crate) struct Through<'a, R>(pub &'a R, pub fn(&R, &mut Formatter<'_>) -> fmt::Result);

impl<R> fmt::Display for Through<'_, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.1)(self.0, f)
    }
}

/// Implements the formatting traits for a type with the field `value`, given its [`Layout`].
///
/// `Debug` is as `Display`, with the number's `Debug`; `{:#?}` asks for lines, not for ASCII.
/// `shown` leaves it out.
macro_rules! formats {
    ([$($parameters:tt)*] $($rest:tt)*) => {
        $crate::text::display::formats!(shown [$($parameters)*] $($rest)*);
        $crate::text::display::formats!(Debug false [$($parameters)*] $($rest)*);
    };
    (shown $($rest:tt)*) => {
        $crate::text::display::formats!(Display true $($rest)*);
        $crate::text::display::formats!(LowerExp true $($rest)*);
        $crate::text::display::formats!(UpperExp true $($rest)*);
    };
    ($format:ident $has_ascii:literal [$($parameters:tt)*] $type:ty, $number:ty, $layout:expr) => {
        impl<$($parameters)*> core::fmt::$format for $type
        where
            $number: core::fmt::$format,
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let layout: fn(&Self, bool) -> $crate::text::display::Layout<'_> = $layout;
                let number = $crate::text::display::Through(&self.value, core::fmt::$format::fmt);
                layout(self, $has_ascii && f.alternate()).write(f, &number)
            }
        }
    };
}
pub(crate) use formats;

formats! {
    [S, U: UnitData, R] Quantity<S, U, R>, R, |_, ascii| Layout::symbols(U::SPELLING, ascii)
}

/// Writes a unit with no number before it.
pub(crate) fn write_lone_unit(
    f: &mut Formatter<'_>,
    unit: &dyn Terms,
    style: Style,
) -> fmt::Result {
    write_padded(f, &|out| write_unit(out, unit, style, false))
}

impl<U: UnitData> fmt::Display for UnitValue<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_lone_unit(f, U::SPELLING, Style::symbols(f.alternate()))
    }
}

impl<U: UnitData> fmt::Debug for UnitValue<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_lone_unit(f, U::SPELLING, Style::symbols(false))
    }
}
