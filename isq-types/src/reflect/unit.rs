//! A unit as a value.

use core::fmt;

use super::QuantityError;
use super::describe::{DescribedUnit, parts};
use super::error::Cause;
use super::factors::{Factors, is_modest};
use super::kinship::Gap;
use super::notation::product::write_word;
use super::notation::symbol::{Style, write_lone_unit, write_unit};
use super::notation::written;
use super::rules::Verdict;
use super::spec::DynSpec;
use super::stems::{StemTable, UnitRef};
use crate::contract::OriginFacts;
use crate::contract::list::entries;
use crate::contract::size::{Scale, include};
use crate::contract::spelling::{Term, Terms};
use crate::magnitude::{Fraction, Magnitude};
use crate::unit::UnitValue;

/// A factor of a [`DynUnit`].
#[derive(Clone, Copy)]
pub enum Base {
    /// The fields of a `UnitRef`, which would not leave room for the tag.
    Unit(&'static StemTable, u16, u16),
    /// A whole number from 2, or π.
    Number(u64),
}

impl Base {
    pub(crate) const fn unit(self) -> Option<UnitRef> {
        match self {
            Self::Unit(table, row, place) => Some(table.unit(row, place)),
            Self::Number(_) => None,
        }
    }
}

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(ours), Self::Number(theirs)) => ours == theirs,
            _ => self.unit() == other.unit(),
        }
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
        self.stems().any(|(unit, _)| unit.place > 0)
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
        written(move |f| write_lone_unit(f, &unit, Style::names(f.alternate())))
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

    /// Equal for two units only if they measure just the same. `None` if it has a root.
    pub(crate) fn class(&self) -> Option<u64> {
        self.stems().try_fold(0_u64, |class, (stem, power)| {
            let own = stem.measure().class_of_power(power.numerator);
            (power.denominator == 1).then(|| class.wrapping_add(own))
        })
    }

    /// False for most units of another dimension, at a fraction of the cost of [`fits`](Self::fits).
    pub(crate) fn may_measure(&self, spec: &DynSpec) -> bool {
        let mut sum = 0_i64;
        for (stem, power) in self.stems() {
            for (name, exponent) in stem.kinds() {
                match exponent.times(power) {
                    Some(power) if power.denominator == 1 => sum = name.add_checksum(sum, power),
                    _ => return true,
                }
            }
        }
        sum == (spec.names.iter()).fold(0, |sum, (name, power)| name.add_checksum(sum, power))
    }

    /// As it stands in a message: with no padding, and by its name only if it is one named unit.
    pub(crate) fn mention(&self, by_name: bool) -> impl fmt::Display {
        written(move |f| match self.0.lone().and_then(Base::unit) {
            Some(unit) => {
                let text = unit.text();
                let word = if by_name {
                    text.name(false)
                } else {
                    text.symbol(false)
                };
                write_word(f, word, Fraction::ONE, true)
            }
            None => write_unit(f, self, Style::symbols(false), false),
        })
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

    /// Its factors that are no numbers.
    pub(crate) fn stems(&self) -> impl Iterator<Item = (UnitRef, Fraction)> + Clone {
        (self.0.iter()).filter_map(|(base, exponent)| Some((base.unit()?, exponent)))
    }

    fn checked_kind(&self) -> Result<DynSpec, Cause> {
        let mut kind = DynSpec::PLAIN;
        for (stem, power) in self.stems() {
            for (name, exponent) in stem.kinds() {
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
            if let Some(stem) = base.unit() {
                found = if matches!(exponent, Fraction::ONE) {
                    stem.measure().origin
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
            scale = scale.times(match base {
                Base::Unit(table, row, place) => table.unit(row, place).scale().pow(exponent),
                Base::Number(number) => Scale::of_power(number, exponent),
            });
        }
        scale
    }

    /// Multiplies `magnitude` by the size of this unit to a power, if it can hold that.
    pub(crate) fn multiply(&self, magnitude: &mut Magnitude, power: Fraction) -> Option<()> {
        for (base, exponent) in self.0.iter() {
            let exponent = exponent.times(power)?;
            match base {
                Base::Number(number) => include(magnitude, number, exponent)?,
                Base::Unit(table, row, place) => {
                    let unit = table.unit(row, place);
                    if let Some(prefix) = unit.prefix() {
                        prefix.size.multiply(magnitude, exponent)?;
                    }
                    unit.stem_size().multiply(magnitude, exponent)?;
                }
            }
        }
        Some(())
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
                let mut error = QuantityError::about_specs(Cause::UnitAcrossRatio, &kind, spec);
                error.reword(Cause::UnitAcrossRatio, &name);
                return Err(error);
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
        Err(QuantityError::about(
            cause,
            &self.mention(false),
            &other.mention(false),
        ))
    }

    /// Whether `other` has each unit of this one's basis, to the same power.
    fn shares_its_basis_with(&self, other: &Self) -> bool {
        self.stems().all(|(stem, _)| {
            entries(stem.measure().basis)
                .all(|(id, _)| self.basis_power(id) == other.basis_power(id))
        })
    }

    /// The exponent, in [`parts`], of the unit `id` in its basis.
    fn basis_power(&self, id: u64) -> i64 {
        let mut total = 0;
        for (stem, power) in self.stems() {
            for (_, exponent) in entries(stem.measure().basis).filter(|&(own, _)| own == id) {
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
            let term = match base {
                Base::Unit(table, row, place) => Term::Unit(table.unit(row, place).text()),
                Base::Number(number) => Term::Number(number),
            };
            visit(term, exponent);
        }
    }
}

impl fmt::Display for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lone_unit(f, self, Style::symbols(f.alternate()))
    }
}

impl fmt::Debug for DynUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lone_unit(f, self, Style::symbols(false))
    }
}
