//! The text of points and azimuths.
//!
//! A number is on the scale of its unit if that has one, and otherwise from the origin of the type.
//! An origin that the unit does not imply is printed: `20 K from IcePoint`, `9 m from SeaLevel`.

use core::fmt;

use super::display::{Layout, formats};
use super::error::{Cause, QuantityError};
use super::lookup::Lexicon;
use super::number::ParseNumber;
use super::parse::{Parse, Targeted, from_str, lexicon_of, read_in_any_unit};
use super::reading::Reading;
use super::spelling::{Spelling, Term, Terms};
use crate::algebra::IdValue;
use crate::azimuth::{Azimuth, AzimuthNumber, AzimuthUnit, Range};
use crate::declare::Name;
use crate::dynamic::origin::{OriginFacts, origin};
use crate::dynamic::system::Sources;
use crate::dynamic::{
    DescribedSpec, DescribedUnit, DynPoint, RuntimeCoordinate, RuntimePoint, RuntimeSpec,
};
use crate::number::NumberOf;
use crate::point::{OriginData, OriginOf, Point, UnnamedOrigin};
use crate::quantity::QuantityIn;
use crate::rules::UnitOf;
use crate::spec::Coherent;
use crate::unit::UnitData;

/// The name of `O`, if the text of `U` might be read as measured from elsewhere.
pub(crate) fn stated_origin<U: UnitData, O: OriginData>() -> Option<&'static str> {
    let (own, origin) = (<U::Origin as Name>::Id::VALUE, O::Id::VALUE);
    let is_stated = match U::SPELLING {
        Spelling::Unit(_) | Spelling::One => own != origin,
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

/// Finds an origin by a test, among those that are declared with some origin or above it.
type FindOrigin = fn(&dyn Fn(&OriginFacts) -> bool) -> Option<&'static OriginFacts>;

impl Reading<'_> {
    /// The origin that the number is measured from, for a type whose origin is `expected`.
    fn origin_for(
        &self,
        expected: &'static OriginFacts,
        find: FindOrigin,
        lexicon: &Lexicon,
    ) -> Result<&'static OriginFacts, QuantityError> {
        if let Some(delta) = &self.delta {
            return Err(Cause::NotAPoint.at(delta.clone()).explained(self.text));
        }
        let Some((_, name)) = &self.origin else {
            return Ok(self.unit.origin().unwrap_or(expected));
        };
        let is_it = |origin: &OriginFacts| {
            origin.root == expected.root && *origin.name == self.text[name.clone()]
        };
        let mut listed = lexicon.tables().flat_map(|table| table.origins).copied();
        (is_it(expected).then_some(expected))
            .or_else(|| find(&is_it))
            .or_else(|| listed.find(|origin| is_it(origin)))
            .ok_or_else(|| {
                QuantityError::about(Cause::OtherOrigin, &expected.name, &"")
                    .at(self.text, name.clone())
            })
    }

    /// The number in `unit`, measured from `end`.
    fn coordinate<R: ParseNumber>(
        &self,
        start: &OriginFacts,
        unit: &crate::dynamic::DynUnit,
        end: &OriginFacts,
    ) -> Result<R, QuantityError> {
        let shift = start.shift_to(end, unit);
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
        let start = reading.origin_for(origin::<O>(), O::find, &<(S, U)>::TARGET.lexicon(named))?;
        reading
            .coordinate(start, U::UNIT, origin::<O>())
            .map(Self::unchecked)
    }

    fn example(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Layout::point::<U, O>(false).write(f, &5)
    }
}

impl<S: RuntimeSpec, O: OriginOf<S>, R: ParseNumber + RuntimeCoordinate + NumberOf<S>> Parse
    for RuntimePoint<S, O, R>
{
    fn parse_with(text: &str, named: Sources) -> Result<Self, QuantityError> {
        let (reading, unit) = read_in_any_unit::<S>(text, named)?;
        let lexicon = <(S, Coherent<S>)>::TARGET.lexicon(named);
        let start = reading.origin_for(origin::<O>(), O::find, &lexicon)?;
        Ok(unit.point(reading.coordinate(start, &reading.unit, Self::zero(&unit))?))
    }

    fn example(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Layout::point::<Coherent<S>, O>(false).write(f, &5)
    }
}

impl Parse for DynPoint {
    fn parse_with(text: &str, named: Sources) -> Result<Self, QuantityError> {
        let reading = Reading::of(text, &lexicon_of(named), None)?;
        let no_scale = || reading.at_unit(QuantityError::about(Cause::NoScale, &reading.unit, &""));
        let own = reading.unit.origin().ok_or_else(no_scale)?;
        let start = reading.origin_for(own, UnnamedOrigin::find, &lexicon_of(named))?;
        Self::new(reading.coordinate(start, &reading.unit, own)?, reading.unit)
    }

    fn example(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("5 K")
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

    fn example(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        QuantityIn::<U, R>::example(f)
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
