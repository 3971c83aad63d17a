//! One form for each character that people write in several.
//!
//! `isq-macros` folds a name in the same way, to hash it.

use crate::text::digits::cursor::{Cursor, is_minus, is_space};

/// The characters of a text, each in its one form, with single spaces and none after `°`.
pub(super) struct Folded<'a> {
    cursor: Cursor<'a>,
    /// For a name, the capitals beyond ASCII with their small letters.
    cases: Option<&'a [(char, char)]>,
    previous: char,
    /// The second half of `℃`.
    waiting: Option<char>,
}

impl<'a> Folded<'a> {
    /// With `cases`, it is in small letters, and a hyphen or an underscore is a space.
    pub fn new(text: &'a str, cases: Option<&'a [(char, char)]>) -> Self {
        Self {
            cursor: Cursor { text, at: 0 },
            cases,
            previous: ' ',
            waiting: None,
        }
    }

    fn next_form(&mut self) -> Option<char> {
        Some(match self.cursor.take(Some)? {
            // A ring that is a character of its own joins the letter before it.
            'A' if self.cursor.eat_str("\u{30a}") => '\u{c5}',
            'a' if self.cursor.eat_str("\u{30a}") => '\u{e5}',
            letter if letter.is_ascii_alphabetic() => letter,
            '\u{212b}' => '\u{c5}',
            '\u{3bc}' => '\u{b5}',
            '\u{2126}' => '\u{3a9}',
            '\u{212a}' => 'K',
            'º' | '˚' => '°',
            '\'' | '’' | '‘' | '´' => '′',
            '"' | '”' | '“' => '″',
            degree @ ('℃' | '℉') => {
                self.waiting = Some(if degree == '℃' { 'C' } else { 'F' });
                '°'
            }
            sign if is_space(sign) || self.cases.is_some() && (is_minus(sign) || sign == '_') => {
                ' '
            }
            other => other,
        })
    }
}

impl Iterator for Folded<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let letter = loop {
            let letter = self.waiting.take().or_else(|| self.next_form())?;
            if letter != ' ' || !matches!(self.previous, ' ' | '°') {
                break letter;
            }
        };
        self.previous = letter;
        Some(match self.cases {
            None => letter,
            Some(_) if letter.is_ascii() => letter.to_ascii_lowercase(),
            Some(cases) => (cases.iter().find(|&&(capital, _)| capital == letter))
                .map_or(letter, |&(_, small)| small),
        })
    }
}
