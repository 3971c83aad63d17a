//! Finds the unit that a word means, among the systems that a text is read with.

use super::index::{Role, Split};
use crate::contract::list::{List, entries};
use crate::magnitude::Fraction;
use crate::reflect::dictionary::Dictionary;
use crate::reflect::factors::CAPACITY;
use crate::reflect::stems::UnitRef;
use crate::reflect::system::Sources;
use crate::reflect::unit::{Base, DynUnit};

/// What a word means.
#[derive(Clone, Copy)]
pub(super) enum Named {
    Unit(UnitRef),
    /// A product, and the place of the prefix of its [`leading`] factor.
    Product(List<Base>, u16),
}

/// The factor that a prefix goes to: the first that is printed, unless it has a prefix or a power.
fn leading(product: List<Base>) -> Option<UnitRef> {
    let mut first: Option<(UnitRef, Fraction)> = None;
    for (base, exponent) in entries(product) {
        if let Some(unit) = base.unit()
            && exponent.numerator > 0
            && first.is_none_or(|(known, _)| unit.text() < known.text())
        {
            first = Some((unit, exponent));
        }
    }
    let (unit, exponent) = first?;
    (unit.place == 0 && exponent == Fraction::ONE).then_some(unit)
}

/// Whether a `DynUnit` can hold the product.
fn fits(product: List<Base>) -> bool {
    let mut factors = entries(product).enumerate();
    factors.all(|(at, (_, exponent))| at < CAPACITY && exponent.denominator <= 16)
}

impl Named {
    pub fn unit(self) -> DynUnit {
        let (product, place) = match self {
            Self::Unit(unit) => return DynUnit::single(unit.base()),
            Self::Product(product, place) => (product, place),
        };
        let (mut unit, leading) = (DynUnit::ONE, leading(product));
        for (mut base, exponent) in entries(product) {
            if let Some(stem) = leading.filter(|stem| base == stem.base()) {
                base = stem.with_place(place).base();
            }
            // `unprefixed` has seen that it fits.
            let _ = unit.0.include(base, exponent);
        }
        unit
    }
}

impl Dictionary {
    /// The unit of `split`, without the prefix that stands before it.
    pub(super) fn unprefixed(&self, split: Split) -> Option<Named> {
        let owner = split.unit.owner();
        if !split.unit.is_product() {
            return Some(Named::Unit(self.stems.unit(owner, split.unit.place())));
        }
        let product = *self.products.get(usize::from(owner))?;
        fits(product).then_some(Named::Product(product, 0))
    }

    /// The unit of `split`, if it takes that prefix.
    pub(super) fn prefixed(&self, split: Split) -> Option<Named> {
        let named = self.unprefixed(split)?;
        let Some(prefix) = split.prefix else {
            return Some(named);
        };
        let prefix = (self.stems.prefixes)().get(usize::from(prefix.owner()))?;
        let stem = match named {
            Named::Unit(unit) => Some(unit).filter(|unit| unit.place == 0),
            Named::Product(product, _) => leading(product),
        };
        let unit = stem?.with_prefix(prefix)?;
        Some(match named {
            Named::Unit(_) => Named::Unit(unit),
            Named::Product(product, _) => Named::Product(product, unit.place),
        })
    }

    /// The same, if the prefix is written as that unit is: a name before a name, else a symbol.
    fn meaning(&self, split: Split) -> Option<Named> {
        let is_matched = split.prefix.is_none_or(|prefix| match prefix.is_name() {
            true => split.unit.role() == Role::Name,
            false => !split.unit.is_name(),
        });
        is_matched.then(|| self.prefixed(split))?
    }
}

/// Of two meanings, the later wins. What has no Rust name comes first, so a system can gain
/// spellings and prefixes without a change to any text that it read.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Rank {
    PrefixedInText,
    Spelling,
    PrefixedName,
    Name,
    PrefixedSymbol,
    Symbol,
}

impl Rank {
    /// `None` if a prefix makes `text`, but it belongs to another unit.
    fn of(split: Split, named: Named, text: &str) -> Option<Self> {
        let mut is_in_text = false;
        if let (Some(_), Named::Unit(unit)) = (split.prefix, named) {
            let stem = unit.stem_text();
            if stem.taken().any(|taken| taken == text) {
                return None;
            }
            is_in_text = unit.place > stem.multiples;
        }
        Some(match (split.unit.role(), split.prefix.is_some()) {
            (Role::Symbol, false) => Self::Symbol,
            (Role::Name, false) => Self::Name,
            (_, false) => Self::Spelling,
            (Role::Symbol, true) if !is_in_text => Self::PrefixedSymbol,
            (Role::Name, true) if !is_in_text => Self::PrefixedName,
            (_, true) => Self::PrefixedInText,
        })
    }
}

/// The units that a text is read with.
#[derive(Clone, Copy)]
pub(crate) struct Lexicon<'a> {
    /// The system that the caller names, then those of the unit and of the spec.
    pub sources: [Sources; 3],
    /// The unit that is asked for. Its symbols go before all others, so what it prints reads back.
    pub own: &'a DynUnit,
    /// The system that declares that unit and all others, if there is one. No two then have one symbol.
    pub only_system: Option<&'static Dictionary>,
}

/// What a [`Lexicon`] knows of a text.
#[derive(Default)]
pub(super) struct Meanings {
    /// The unit that it always means.
    pub plain: Option<Named>,
    /// How many meanings it has only in some places.
    pub others: usize,
    /// The one of those that was asked for, else the first.
    pub other: Option<(Named, Role)>,
    /// Whether a longer text may begin with it.
    pub goes_on: bool,
}

impl Lexicon<'_> {
    /// The unit that `text` always means.
    pub(super) fn find(&self, text: &str) -> Option<Named> {
        self.meanings(text, 0).plain
    }

    /// `choice` counts among the other meanings.
    pub(super) fn meanings(&self, text: &str, choice: usize) -> Meanings {
        let mut found = Meanings::default();
        // Among meanings of one rank, a system goes before its parents.
        let (mut best, mut is_confused) = (None, false);
        self.each(&mut |dictionary, depth| {
            found.goes_on |= dictionary.each_split(text, false, &mut |split| {
                let role = split.unit.role();
                is_confused |= role == Role::Confused && split.prefix.is_none();
                let Some(named) = dictionary.meaning(split) else {
                    return;
                };
                if role > Role::Spelling {
                    if found.others == 0 || found.others == choice {
                        found.other = Some((named, role));
                    }
                    found.others += 1;
                } else if let Some(rank) = Rank::of(split, named, text)
                    && best < Some((rank, depth, split.is_verbatim))
                {
                    (best, found.plain) = (Some((rank, depth, split.is_verbatim)), Some(named));
                }
            });
        });
        // `Calorie` is not `calorie` with a capital.
        if is_confused && matches!(best, Some((Rank::Name, _, false))) {
            found.plain = None;
        }
        // A lone system has found the unit's own symbol, unless it took that for a form of another.
        if self.only_system.is_none() || matches!(best, Some((Rank::Symbol, _, false))) {
            found.plain = self.own_symbol(text).or(found.plain);
        }
        found
    }

    fn own_symbol(&self, text: &str) -> Option<Named> {
        let mut units = self.own.stems().map(|(unit, _)| unit);
        units
            .find(|unit| unit.text().has_symbol(text))
            .map(Named::Unit)
    }

    /// Whether it knows no unit at all.
    pub(super) fn is_empty(&self) -> bool {
        let mut is_empty = true;
        self.each(&mut |dictionary, _| is_empty &= dictionary.stems.rows.is_empty());
        is_empty
    }

    /// Visits each system with its depth; never one twice in a row.
    pub(super) fn each(&self, visit: &mut dyn FnMut(&'static Dictionary, usize)) {
        let mut previous = 0;
        for mut sources in self.sources {
            while let Some(source) = sources {
                if core::mem::replace(&mut previous, source.home.id) != source.home.id {
                    source.home.each(visit);
                }
                sources = source.rest;
            }
        }
    }
}
