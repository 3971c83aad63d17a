//! Adds advice to an error about a unit.
//!
//! A wrong suggestion is worse than none. So a suggestion is the same unit spelt another way, it
//! suits the type, and the word has no other reading that would suit it: not even one with a prefix
//! that its unit does not take.

use core::fmt::{self, Display};
use core::ops::Range;

use super::context::{Alternatives, Few, Mode, Site};
use super::index::{Role, Split};
use super::lookup::Named;
use super::slips;
use crate::magnitude::Fraction;
use crate::reflect::dictionary::Dictionary;
use crate::reflect::error::Cause;
use crate::reflect::notation::written;
use crate::reflect::{DynUnit, QuantityError};
use crate::text::digits::cursor::is_in_word;

/// Longer words get no suggestion.
const LONGEST: usize = 40;
/// Longer words are not taken for two symbols, nor for the plural of one.
const LONGEST_PAIR: usize = 8;
/// The most characters in the first of two symbols.
const LONGEST_FIRST: usize = 3;

/// A search for what was meant by one word of a unit.
struct Search<'a> {
    site: &'a Site<'a>,
    /// The unit without the word.
    rest: DynUnit,
    /// The exponent of the word.
    power: Fraction,
    /// Whether the word is all of the unit.
    is_whole: bool,
    found: Few,
    /// A unit that the word names with a prefix that it does not take.
    unprefixed: Option<DynUnit>,
}

impl<'a> Search<'a> {
    fn new(site: &'a Site<'a>, word: Range<usize>, is_unknown: bool) -> Option<Self> {
        let is_whole = !is_unknown || word == (site.start.after_spaces().at..site.start.text.len());
        let (mut rest, mut power) = (DynUnit::ONE, Fraction::ONE);
        if !is_whole {
            (rest, _) = site.read(&mut Mode::Gap(word.start)).ok()?;
            (_, power) = rest.0.iter().find(|&(base, _)| base == Mode::GAP)?;
            rest.0.include(Mode::GAP, power.negated()).ok()?;
        }
        Some(Self {
            site,
            rest,
            power,
            is_whole,
            found: Few::default(),
            unprefixed: None,
        })
    }

    fn suits(&self, unit: &DynUnit) -> bool {
        match self.is_whole {
            true => self.site.takes(unit),
            false => (self.rest.times(unit, self.power)).is_ok_and(|whole| self.site.takes(&whole)),
        }
    }

    fn is_settled(&self) -> bool {
        self.found.units[0].is_some() || self.unprefixed.is_some()
    }

    fn offer(&mut self, unit: &DynUnit) {
        if !self.found.has_more && self.suits(unit) {
            self.found.add(unit);
        }
    }

    /// Tries `word` as a prefix and a unit, each as a symbol or as a name.
    fn respell(&mut self, word: &str, any_case: bool) {
        let last_read = self
            .site
            .target
            .map_or(Role::Spelling, |_| Role::Contextual);
        let consider = |search: &mut Self, dictionary: &Dictionary, split: Split| {
            // `B` is no other case of the `b` that may mean the bit.
            if split.unit.role() > Role::Spelling && !split.is_verbatim {
                return;
            }
            match dictionary.prefixed(split) {
                Some(named) if any_case => search.offer(&named.unit()),
                None if search.unprefixed.is_none() && split.unit.role() <= last_read => {
                    let unit = dictionary.unprefixed(split).map(Named::unit);
                    search.unprefixed = unit.filter(|unit| search.suits(unit));
                }
                _ => {}
            }
        };
        self.site.lexicon.each(&mut |dictionary, _| {
            dictionary.each_split(word, any_case, &mut |split| {
                consider(self, dictionary, split)
            });
        });
    }

    /// Tries `word` as two units: `Ws`, `mps`.
    fn split(&mut self, word: &str, is_unknown: bool) {
        let lexicon = self.site.lexicon;
        let find = |text: &str| lexicon.find(text).map(Named::unit);
        if word.len() > LONGEST_PAIR || !word.chars().all(is_in_word) {
            return;
        }
        for (at, _) in word.char_indices().skip(1).take(LONGEST_FIRST) {
            let (left, rest) = word.split_at(at);
            let Some(above) = find(left) else { continue };
            // `mps` is not m/ps.
            let after_per = rest.strip_prefix('p');
            // `mN` for a torque may lack its metre, so it is not m·N.
            let product = Some(rest).filter(|_| is_unknown);
            let readings = [(product, 1), (after_per.or(Some(rest)), -1)];
            for (right, power) in readings {
                // `min` is not m/in.
                if let Some(below) = right.and_then(find)
                    && above.kind() != below.kind()
                    && let Ok(pair) = above.times(&below, Fraction::whole(power))
                {
                    self.offer(&pair);
                }
            }
        }
    }

    /// Whether `unit`, as it is printed, means that unit in the place of the word.
    fn reads_back(&self, unit: &DynUnit, text: &str) -> bool {
        match self.site.lexicon.find(text) {
            Some(named) => named.unit() == *unit && (self.is_whole || !text.contains('/')),
            None => self.is_whole,
        }
    }
}

/// One unit, or two with `or` between them.
fn either(units: &Few, long: bool) -> impl Display {
    written(move |f: &mut fmt::Formatter<'_>| {
        for (at, unit) in units.units.iter().flatten().enumerate() {
            f.write_str(if at == 0 { "" } else { "` or `" })?;
            unit.mention(long).fmt(f)?;
        }
        Ok(())
    })
}

impl Site<'_> {
    /// Gives `error` a suggestion, or the unit that is asked for as an example.
    #[cold]
    pub fn advise(&self, error: &mut QuantityError, others: &Alternatives) {
        let own = self.lexicon.own;
        let cause = match error.cause {
            Cause::UnknownUnit if self.lexicon.is_empty() => Cause::NoSystem,
            Cause::UnknownUnit | Cause::UnitOfOtherDimension | Cause::UnitOfReciprocal => {
                if self.suggest(error, others).is_some() || error.cause != Cause::UnknownUnit {
                    return;
                }
                Cause::UnknownWithExample
            }
            Cause::MissingUnit => Cause::MissingWithExample,
            _ => return,
        };
        if cause == Cause::NoSystem || own.stems().next().is_some() {
            error.reword(cause, &own.mention(false));
        }
    }

    /// `None` if it leaves `error` as it is.
    fn suggest(&self, error: &mut QuantityError, others: &Alternatives) -> Option<()> {
        let span = (error.span()).filter(|span| span.len() <= LONGEST && self.is_short())?;
        let word = self.start.text.get(span.clone())?;
        let is_unknown = error.cause == Cause::UnknownUnit;
        let mistaken = if is_unknown {
            Cause::Misspelt
        } else {
            Cause::Mistaken
        };
        // Known units with an operator or an exponent were hardly meant as one.
        let is_phrase = word
            .chars()
            .all(|letter| is_in_word(letter) || letter == ' ');
        let mut search = match is_unknown || is_phrase || others.found.units[0].is_some() {
            true => Search::new(self, span, is_unknown),
            false => None,
        };
        let mut is_hopeless = false;
        if let Some(search) = &mut search {
            if self.target.is_none() {
                // With no type to go by, `c` may not be `C`, nor `mAs` be `mas`.
                search.split(word, is_unknown);
                is_hopeless = word.len() < 3 || search.is_settled();
            }
            search.respell(word, true);
            if (is_unknown || others.found.units[0].is_some())
                && let Some(in_any_case) = search.unprefixed.take()
            {
                search.respell(word, false);
                if let Some(unit) = &search.unprefixed {
                    let unit = unit.mention(false);
                    return is_unknown.then(|| error.reword(Cause::TakesNoPrefix, &unit));
                }
                search.unprefixed = Some(in_any_case);
            }
        }
        if let [Some(_), other] = others.found.units {
            let cause = match other {
                Some(_) => Cause::TwoMeanings,
                None if others.is_confused => mistaken,
                None => Cause::NeedsType,
            };
            let whole = self.start.after_spaces().at..others.end;
            error.place(self.start.text, whole);
            error.reword(cause, &either(&others.found, false));
            return Some(());
        }
        let search = search.as_mut().filter(|_| !is_hopeless)?;
        let is_slip = self.search(search, word, is_unknown);
        let first = search.found.units[0].as_ref()?;
        let mut advised = error.clone();
        advised.reword(mistaken, &either(&search.found, is_slip));
        let is_sound = match advised.suggestion() {
            Some(text) => search.unprefixed.is_none() && search.reads_back(first, text),
            None => !search.found.has_more,
        };
        is_sound.then(|| *error = advised)
    }

    /// Tries each further way in which `word` may differ from what was meant, until one settles it. Tells
    /// whether that was a slip in a name.
    fn search(&self, search: &mut Search, word: &str, is_unknown: bool) -> bool {
        if self.target.is_some() {
            // `ms` is no plural, and an `s` after a long word counts as a slip.
            let singular = word
                .strip_suffix(['s', 'S'])
                .filter(|_| (3..=LONGEST_PAIR).contains(&word.len()));
            if let Some(singular) = singular.filter(|_| !search.is_settled()) {
                search.respell(singular, true);
            }
            if !search.is_settled() {
                search.split(word, is_unknown);
                search.found.has_more |= search.found.units[1].is_some();
            }
        }
        // A unit that exists was hardly meant as something far from it.
        let may_be_slip = is_unknown && !search.is_settled();
        if may_be_slip {
            self.lexicon.each(&mut |dictionary, _| {
                slips::each(dictionary, word, &mut |unit| {
                    search.offer(&Named::Unit(unit).unit())
                });
            });
        }
        may_be_slip
    }
}
