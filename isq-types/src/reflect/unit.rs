//! A unit as a value.

use core::fmt;

use super::QuantityError;
use super::describe::{DescribedUnit, StemFacts, parts};
use super::error::Cause;
use super::factors::{Factors, is_modest};
use super::kinship::Gap;
use super::notation::symbol::{Style, write_lone_unit};
use super::notation::written;
use super::rules::Verdict;
use super::spec::DynSpec;
use crate::contract::list::entries;
use crate::contract::size::{Scale, Size, times_number};
use crate::contract::spelling::{PI, Term, Terms, UnitText};
use crate::contract::{OriginFacts, Prefix};
use crate::magnitude::{Fraction, Magnitude};
use crate::unit::UnitValue;

/// A factor of a [`DynUnit`].
#[derive(Clone, Copy)]
pub enum Base {
    /// A stem and the place of its prefix, from 1; 0 for none.
    Unit(&'static StemFacts, u16),
    /// A whole number from 2, or π.
    Number(u64),
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unit(a, p), Self::Unit(b, q)) => a.id == b.id && p == q,
            (Self::Number(a), Self::Number(b)) => a == b,
            _ => false,
        }
    }
}

impl StemFacts {
    #[inline]
    pub(crate) fn with_prefix(&'static self, prefix: u16) -> UnitText {
        UnitText {
            rank: self.rank,
            id: self.id,
            stem: &self.text,
            prefix: self.prefix(prefix),
        }
    }

    /// The prefix in this place, from 1.
    #[inline]
    fn prefix(&self, place: u16) -> Option<&'static Prefix> {
        let index = usize::from(place).checked_sub(1)?;
        self.prefixes_in_text().get(index).copied()
    }

    #[inline]
    pub(crate) fn scale(&self, prefix: u16) -> Scale {
        match self.prefix(prefix) {
            Some(prefix) => self.size.scale.times(prefix.size.scale),
            None => self.size.scale,
        }
    }

    /// Whether the zero of its scale is not an absolute one.
    #[inline]
    pub(crate) const fn has_offset(&self) -> bool {
        matches!(self.origin, Some(origin) if origin.id != origin.root)
    }

    /// Itself, and each unit that a prefix makes of it.
    pub(crate) fn family(&'static self) -> impl Iterator<Item = Base> + Clone {
        (0..=self.prefixes().len() as u16).map(move |prefix| Base::Unit(self, prefix))
    }
}

/// Any unit, as a value: a product of up to 10 named units and numbers.
///
/// Two are equal if they have the same factors, so `N·m` is not `J`. It prints as a unit type does.
#[derive(Clone, Copy, PartialEq)]
pub struct DynUnit(pub(crate) Factors<Base>);

impl Eq for DynUnit {}

impl DynUnit {
    /// The unit of a plain number.
    pub const ONE: Self = Self(Factors::EMPTY);

    /// The unit `U`.
    #[must_use]
    pub const fn of<U: DescribedUnit>() -> Self {
        *U::UNIT
    }

    /// What it measures: `KindOf<Length>` for the metre.
    #[must_use]
    pub fn kind(&self) -> DynSpec {
        // Each way to make a unit has seen this succeed.
        self.checked_kind().unwrap_or(DynSpec::PLAIN)
    }

    /// Whether a quantity of `spec` may be in this unit, as `UnitOf` tells of types.
    #[must_use]
    pub fn fits(&self, spec: &DynSpec) -> bool {
        let kinship = self.kind().kinship_of_unit(spec);
        kinship.foreign.is_none() && kinship.gap.is_none()
    }

    /// Whether a prefix made any of its factors. A menu may want to leave such units out.
    #[must_use]
    pub fn has_prefix(&self) -> bool {
        self.0
            .iter()
            .any(|(base, _)| matches!(base, Base::Unit(_, 1..)))
    }

    /// Whether its scale has an offset zero, as that of the degree Celsius has.
    #[must_use]
    pub const fn has_offset(&self) -> bool {
        matches!(self.origin(), Some(origin) if origin.id != origin.root)
    }

    /// Its long name, in the singular: `kilometre per hour`.
    #[must_use]
    pub fn name(&self) -> impl fmt::Display + use<> {
        let unit = *self;
        written(move |f| unit.write(f, Style::names(f.alternate())))
    }

    /// The product.
    ///
    /// # Errors
    /// If it has more than 10 factors, or an exponent that `Pow` does not take.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, QuantityError> {
        Ok(self.times(other, Fraction::ONE)?)
    }

    /// The quotient.
    ///
    /// # Errors
    /// As for [`checked_mul`](Self::checked_mul).
    pub fn checked_div(&self, other: &Self) -> Result<Self, QuantityError> {
        Ok(self.times(other, Fraction::MINUS_ONE)?)
    }

    /// This unit to the power `numerator / denominator`.
    ///
    /// # Errors
    /// As for [`checked_mul`](Self::checked_mul), and if `denominator` is zero.
    pub fn checked_pow(&self, numerator: i32, denominator: u32) -> Result<Self, QuantityError> {
        let power = Fraction::new(numerator.into(), denominator.into());
        Ok(Self::ONE.times(self, power.ok_or(Cause::ExponentLimit)?)?)
    }

    pub(crate) fn single(base: Base) -> Self {
        Self(Factors::single(base))
    }

    pub(crate) fn times(&self, other: &Self, power: Fraction) -> Result<Self, Cause> {
        let mut product = *self;
        product.0.multiply(&other.0, power)?;
        product.check_limits().map(|()| product)
    }

    pub(crate) fn check_limits(&self) -> Result<(), Cause> {
        if self.0.lone().is_some() {
            return Ok(());
        }
        if !self.stems().all(|(_, exponent)| is_modest(exponent)) {
            return Err(Cause::ExponentLimit);
        }
        self.checked_kind()?.within_limits().map(drop)
    }

    pub(crate) fn stems(&self) -> impl Iterator<Item = (&'static StemFacts, Fraction)> + Clone {
        self.0.iter().filter_map(|(base, exponent)| match base {
            Base::Unit(stem, _) => Some((stem, exponent)),
            Base::Number(_) => None,
        })
    }

    /// Writes it with no number. One named unit, as most are, needs no sorting.
    fn write(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let (Some(Base::Unit(stem, prefix)), None) = (self.0.lone(), f.width()) else {
            return write_lone_unit(f, self, style);
        };
        let unit = stem.with_prefix(prefix);
        let word = if style.long {
            unit.name(false)
        } else {
            unit.symbol(style.ascii)
        };
        word.iter().try_for_each(|part| f.write_str(part))
    }

    fn checked_kind(&self) -> Result<DynSpec, Cause> {
        let mut kind = DynSpec::PLAIN;
        for (stem, power) in self.stems() {
            for (name, exponent) in entries(stem.kinds) {
                kind.names
                    .include(name, exponent.times(power).ok_or(Cause::ExponentLimit)?)?;
            }
        }
        Ok(kind)
    }

    /// The zero of its scale, if it is one named unit, perhaps times a number.
    pub(crate) const fn origin(&self) -> Option<&'static OriginFacts> {
        let (mut found, mut count, mut at) = (None, 0, 0);
        while let Some((base, exponent)) = self.0.get(at) {
            if let Base::Unit(stem, _) = base {
                found = if matches!(exponent, Fraction::ONE) {
                    stem.origin
                } else {
                    None
                };
                count += 1;
            }
            at += 1;
        }
        if count == 1 { found } else { None }
    }

    pub(crate) fn scale(&self) -> Scale {
        let mut scale = Scale::ONE;
        for (base, exponent) in self.0.iter() {
            let factor = match base {
                Base::Unit(stem, prefix) => stem.scale(prefix),
                Base::Number(PI) => Scale::NONE,
                Base::Number(number) => Scale::whole(number),
            };
            scale = scale.times(factor.pow(exponent));
        }
        scale
    }

    /// `magnitude` times the size of this unit to a power, if a magnitude can hold that.
    pub(crate) fn multiply(&self, magnitude: Magnitude, power: Fraction) -> Option<Magnitude> {
        self.0
            .iter()
            .try_fold(magnitude, |product, (base, exponent)| {
                let exponent = exponent.times(power)?;
                match base {
                    Base::Number(number) => times_number(&product, number, exponent),
                    Base::Unit(stem, prefix) => {
                        let prefix = stem.prefix(prefix).map(|prefix| &prefix.size);
                        let mut sizes = prefix.into_iter().chain([&stem.size]);
                        sizes.try_fold(product, |product, size: &Size| {
                            size.multiply(product, exponent)
                        })
                    }
                }
            })
    }

    /// Refuses a unit that does not fit `spec`.
    pub(crate) fn check_fit(&self, spec: &DynSpec) -> Result<(), QuantityError> {
        (self.check_fit_unnamed(spec)).map_err(|error| error.with_subject(self))
    }

    /// The same, with an error that has no subject yet.
    pub(crate) fn check_fit_unnamed(&self, spec: &DynSpec) -> Result<(), QuantityError> {
        let kind = self.kind();
        let kinship = kind.kinship_of_unit(spec);
        let cause = match (kinship.foreign, kinship.gap) {
            (None, None) => return Ok(()),
            _ if self.stems().next().is_none() => Cause::MissingUnit,
            (Some(Verdict::DifferentDimensions), _) if kind.is_reciprocal_of(spec) => {
                Cause::UnitOfReciprocal
            }
            (Some(Verdict::DifferentDimensions), _) => Cause::UnitOfOtherDimension,
            (Some(_), _) => Cause::UnitOfOtherKind,
            (None, Some(Gap::Seal(_))) => Cause::UnitOfOtherSealedKind,
            (None, Some(Gap::Ratio(name))) => {
                let error = QuantityError::about_specs(Cause::UnitAcrossRatio, &kind, spec);
                return Err(error.reworded(Cause::UnitAcrossRatio, &name));
            }
        };
        Err(QuantityError::about_specs(cause, &kind, spec))
    }

    /// Refuses two units of one dimension that do not convert, as `Commensurable` does.
    pub(crate) fn check_factor_to(&self, other: &Self) -> Result<(), QuantityError> {
        let cause = if self.kind().kinship(&other.kind()).foreign.is_some() {
            Cause::UnitsOfDifferentKinds
        } else if !self.shares_its_basis_with(other) || !other.shares_its_basis_with(self) {
            Cause::NoFactor
        } else {
            return Ok(());
        };
        Err(QuantityError::about(cause, self, other))
    }

    /// Whether `other` has each unit of this one's basis, to the same power.
    fn shares_its_basis_with(&self, other: &Self) -> bool {
        self.stems().all(|(stem, _)| {
            entries(stem.basis).all(|(id, _)| self.basis_power(id) == other.basis_power(id))
        })
    }

    /// The exponent, in [`parts`], of the unit `id` in its basis.
    fn basis_power(&self, id: u64) -> i64 {
        let mut total = 0;
        for (stem, power) in self.stems() {
            for (_, exponent) in entries(stem.basis).filter(|&(own, _)| own == id) {
                total += parts(power, exponent);
            }
        }
        total
    }
}

impl<U: DescribedUnit> From<UnitValue<U>> for DynUnit {
    fn from(_: UnitValue<U>) -> Self {
        Self::of::<U>()
    }
}

impl Terms for DynUnit {
    fn each(&self, visit: &mut dyn FnMut(Term, Fraction)) {
        for (base, exponent) in self.0.iter() {
            match base {
                Base::Unit(stem, prefix) => visit(Term::Unit(stem.with_prefix(prefix)), exponent),
                Base::Number(number) => visit(Term::Number(number), exponent),
            }
        }
    }
}

impl fmt::Display for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::symbols(f.alternate()))
    }
}

impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, Style::symbols(false))
    }
}
