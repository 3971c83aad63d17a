//! The text of points and azimuths.
//!
//! A number is on the scale of its unit if that has one, and otherwise from the origin of the type.
//! Where that would be wrong, the origin is printed: `20 K from IcePoint`.

use super::display::{Layout, formats};
use super::error::{Cause, QuantityError};
use super::number::ParseNumber;
use super::parse::{Parse, Targeted, from_str, lexicon_of};
use super::reading::Reading;
use super::spelling::{Spelling, Term, Terms};
use crate::algebra::IdValue;
use crate::azimuth::{Azimuth, AzimuthNumber, AzimuthUnit, Range};
use crate::declare::Name;
use crate::dynamic::origin::{OriginFacts, origin};
use crate::dynamic::system::Sources;
use crate::dynamic::{
    DescribedSpec, DescribedUnit, DynPoint, RuntimeCoordinate, RuntimePoint, RuntimeSpec,
    RuntimeUnit,
};
use crate::number::NumberOf;
use crate::point::{OriginData, OriginOf, Point};
use crate::quantity::QuantityIn;
use crate::rules::UnitOf;
use crate::spec::Coherent;
use crate::unit::UnitData;

/// The name of `O`, if the text of `U` might be read as measured from elsewhere.
pub(crate) fn stated_origin<U: UnitData, O: OriginData>() -> Option<&'static str> {
    let (own, origin) = (<U::Origin as Name>::Id::VALUE, O::Id::VALUE);
    let is_stated = match U::SPELLING {
        Spelling::Unit(_) | Spelling::One => own != 0 && own != origin,
        // A number times a unit is read on that unit's scale.
        product => {
            let mut has_factor = false;
            product.each(&mut |term, _| has_factor |= matches!(term, Term::Number(_)));
            has_factor || origin != 0
        }
    };
    is_stated.then_some(O::NAME)
}

impl Layout<'static> {
    pub(crate) fn point<U: UnitData, O: OriginData>(ascii: bool) -> Self {
        Self {
            origin: stated_origin::<U, O>(),
            ..Self::symbols(U::SPELLING, ascii)
        }
    }
}

formats! {
    shown [S, U: UnitData, O: OriginData, R] Point<S, U, O, R>, R, |_, ascii| Layout::point::<U, O>(ascii)
}

// `Debug` names every declared origin, so that a point does not look like a quantity.
formats! {
    Debug false [S, U: UnitData, O: OriginData, R] Point<S, U, O, R>, R, |_, ascii| Layout {
        origin: stated_origin::<U, O>().or((O::Id::VALUE != 0).then_some(O::NAME)),
        ..Layout::symbols(U::SPELLING, ascii)
    }
}

formats! {
    [U: UnitData, R, W] Azimuth<U, R, W>, R, |_, ascii| Layout::symbols(U::SPELLING, ascii)
}

impl Reading<'_> {
    /// The origin that the number is measured from, for a type whose origin is `expected`.
    fn origin_for(
        &self,
        expected: &'static OriginFacts,
    ) -> Result<&'static OriginFacts, QuantityError> {
        if let Some(delta) = &self.delta {
            return Err(Cause::NotAPoint.at(delta.clone()).explained(self.text));
        }
        match &self.origin {
            None => Ok(self.unit.origin().unwrap_or(expected)),
            Some((_, name)) if self.text[name.clone()] == *expected.name => Ok(expected),
            Some((_, name)) => Err(
                QuantityError::about(Cause::OtherOrigin, &expected.name, &"")
                    .at(self.text, name.clone()),
            ),
        }
    }

    /// The number in `unit`, measured from `end`.
    fn coordinate<R: ParseNumber>(
        &self,
        expected: &'static OriginFacts,
        unit: &crate::dynamic::DynUnit,
        end: &OriginFacts,
    ) -> Result<R, QuantityError> {
        let shift = self.origin_for(expected)?.shift_to(end, unit);
        R::parse_number(&self.number_in(unit, shift.map_err(|error| self.at_unit(error))?)?)
    }
}

impl<S, U, O, R> Parse for Point<S, U, O, R>
where
    S: DescribedSpec,
    U: DescribedUnit + UnitOf<S>,
    O: OriginOf<S>,
    R: ParseNumber + NumberOf<S>,
{
    fn parse_with(text: &str, named: Sources) -> Result<Self, QuantityError> {
        let reading = <(S, U)>::TARGET.read(text, named)?;
        reading
            .coordinate(origin::<O>(), U::UNIT, origin::<O>())
            .map(Self::unchecked)
    }
}

impl<S: RuntimeSpec, O: OriginOf<S>, R: ParseNumber + RuntimeCoordinate + NumberOf<S>> Parse
    for RuntimePoint<S, O, R>
{
    fn parse_with(text: &str, named: Sources) -> Result<Self, QuantityError> {
        let reading = Reading::of(
            text,
            &<(S, Coherent<S>)>::TARGET.lexicon(named),
            Some(S::SPEC),
        )?;
        let unit = RuntimeUnit::try_from(reading.unit).map_err(|error| reading.at_unit(error))?;
        Ok(unit.point(reading.coordinate(origin::<O>(), &reading.unit, Self::zero(&unit))?))
    }
}

impl Parse for DynPoint {
    fn parse_with(text: &str, named: Sources) -> Result<Self, QuantityError> {
        let reading = Reading::of(text, &lexicon_of(named), None)?;
        let no_scale = || reading.at_unit(QuantityError::about(Cause::NoScale, &reading.unit, &""));
        let own = reading.unit.origin().ok_or_else(no_scale)?;
        Self::new(reading.coordinate(own, &reading.unit, own)?, reading.unit)
    }
}

/// Reads an angle that `R` can hold, and wraps it.
impl<U, R, W> Parse for Azimuth<U, R, W>
where
    U: AzimuthUnit<R, W> + DescribedUnit,
    R: AzimuthNumber,
    W: Range,
    QuantityIn<U, R>: Parse,
{
    fn parse_with(text: &str, named: Sources) -> Result<Self, QuantityError> {
        QuantityIn::<U, R>::parse_with(text, named).map(|angle| Self::new(angle.value))
    }
}

from_str! {
    [S: DescribedSpec, U: DescribedUnit + UnitOf<S>, O: OriginOf<S>, R: ParseNumber + NumberOf<S>] Point<S, U, O, R>;
    [S: RuntimeSpec, O: OriginOf<S>, R: ParseNumber + RuntimeCoordinate + NumberOf<S>] RuntimePoint<S, O, R>;
}

impl<U, R, W> core::str::FromStr for Azimuth<U, R, W>
where
    Self: Parse,
{
    type Err = QuantityError;

    fn from_str(text: &str) -> Result<Self, QuantityError> {
        Self::parse_with(text, None)
    }
}
