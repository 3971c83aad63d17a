//! A spec as a value.

use core::fmt;

use super::describe::{DescribedSpec, PARTS};
use super::error::Cause;
use super::factors::{Factors, is_modest};
use super::names::{Field, SpecFacts};
use super::notation::padding::write_padded;
use super::notation::product::{Product, times};
use super::notation::written;
use super::table::Expanded;
use crate::contract::order::place;
use crate::contract::spelling::{NameText, Term, Terms};
use crate::magnitude::Fraction;

/// The order of the base dimensions in ISO 80000-1. Any other goes before these.
const DIMENSION_ORDER: [&str; 7] = ["L", "M", "T", "I", "Θ", "N", "J"];

/// What a quantity is, as a value: a name, a product of names, or the `KindOf` one of those.
///
/// It prints as `Width`, `Length/Time` or `KindOf<Length>`, in ASCII with `{:#}`.
#[derive(Clone, Copy, PartialEq)]
pub struct DynSpec {
    pub(crate) names: Factors<&'static SpecFacts>,
    pub(crate) is_kind_of: bool,
}

impl Eq for DynSpec {}

impl DynSpec {
    pub(crate) const PLAIN: Self = Self {
        names: Factors::EMPTY,
        is_kind_of: true,
    };

    /// The spec `S`.
    #[must_use]
    pub const fn of<S: DescribedSpec>() -> Self {
        *S::SPEC
    }

    /// Its dimension, which prints as `L²·M·T⁻²`, or as `1`.
    #[must_use]
    pub fn dimension(&self) -> impl fmt::Display + use<> {
        let spec = *self;
        written(move |f| {
            let ascii = f.alternate();
            write_padded(f, &|out| spec.write_dimension(out, ascii))
        })
    }

    /// The one name that it is, if any.
    pub(crate) fn named(name: &'static SpecFacts, is_kind_of: bool) -> Self {
        // `Dimensionless` has the id 0, and is the empty product.
        let names = match name.id {
            0 => Factors::EMPTY,
            _ => Factors::single(name),
        };
        Self { names, is_kind_of }
    }

    /// This spec times a power of `other`.
    pub(crate) fn times(&self, other: &Self, power: Fraction) -> Result<Self, Cause> {
        let mut product = *self;
        product.names.multiply(&other.names, power)?;
        product.is_kind_of &= other.is_kind_of;
        product.within_limits()
    }

    pub(crate) fn within_limits(self) -> Result<Self, Cause> {
        // Ten whole exponents of at most 16, each times one of at most 64, are far from the bound.
        let is_small = |power: Fraction| power.denominator == 1 && power.numerator.abs() <= 16;
        let is_simple = |(name, power): (&SpecFacts, _)| {
            is_small(power)
                && name
                    .entries(Field::Dim)
                    .all(|(_, own)| own.denominator == 1)
        };
        let is_sound = self.names.iter().all(is_simple)
            || self.names.iter().all(|(_, power)| is_modest(power))
                && Expanded::new(&self, Field::Dim)
                    .entries()
                    .all(|(_, parts)| exponent(parts).is_some());
        is_sound.then_some(self).ok_or(Cause::ExponentLimit)
    }

    /// Whether the two dimensions multiply to one.
    pub(crate) fn is_reciprocal_of(&self, other: &Self) -> bool {
        (self.beside(other, Field::Dim)).all(|row| row.ours == row.theirs.saturating_neg())
    }

    fn write_dimension(&self, out: &mut dyn fmt::Write, ascii: bool) -> fmt::Result {
        let bases = |visit: &mut dyn FnMut(Term, Fraction)| {
            for (base, parts) in Expanded::new(self, Field::Dim).entries() {
                let symbol = base.dimension();
                let name = NameText {
                    rank: place(symbol, &DIMENSION_ORDER),
                    key: symbol,
                    id: base.id,
                    text: if ascii && !symbol.is_ascii() {
                        base.name()
                    } else {
                        symbol
                    },
                };
                visit(Term::Name(name), exponent(parts).unwrap_or(Fraction::ZERO));
            }
        };
        let mut separator = "";
        for (base, exponent) in Product::new(&bases, false).factors() {
            if let Term::Name(base) = base {
                write!(out, "{separator}{}", base.text)?;
                exponent.write(out, ascii)?;
                separator = times(ascii);
            }
        }
        out.write_str(if separator.is_empty() { "1" } else { "" })
    }

    /// Writes only the product, with no `KindOf`.
    pub(crate) fn write_names(&self, out: &mut dyn fmt::Write, ascii: bool) -> fmt::Result {
        match self.names.lone() {
            _ if self.names.get(0).is_none() => out.write_str("Dimensionless"),
            Some(name) => out.write_str(name.name()),
            None => Product::new(self, false).write(out, ascii),
        }
    }
}

impl Terms for DynSpec {
    fn each(&self, visit: &mut dyn FnMut(Term, Fraction)) {
        for (name, exponent) in self.names.iter() {
            let (id, name) = (name.id, name.name());
            visit(
                Term::Name(NameText {
                    rank: 0,
                    key: name,
                    id,
                    text: name,
                }),
                exponent,
            );
        }
    }
}

fn exponent(parts: i64) -> Option<Fraction> {
    Fraction::new(parts, (PARTS * PARTS).unsigned_abs())
}

impl fmt::Display for DynSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ascii = f.alternate();
        write_padded(f, &|out| {
            out.write_str(if self.is_kind_of { "KindOf<" } else { "" })?;
            self.write_names(out, ascii)?;
            out.write_str(if self.is_kind_of { ">" } else { "" })
        })
    }
}

impl fmt::Debug for DynSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}
