//! What the compiler knows of a spec or of a unit, as constants.

use super::factors::{Factors, Short};
use super::names::SpecFacts;
use super::spec::DynSpec;
use super::stems::StemTable;
use super::system::{Homes, OfSpecs, OfUnits, Sources, SystemTable};
use super::unit::{Base, DynUnit};
use crate::algebra;
use crate::algebra::{Bool, Cons, Exponent, IdValue, ListOf, Name, PrimeKey, Table};
use crate::contract::NamedUnit;
use crate::contract::list::{Form, Keyed, List, Listed, Node, forms};
use crate::contract::size::{Scale, Scaled};
use crate::contract::spelling::{Affixed, Numeral};
use crate::magnitude::Fraction;
use crate::quantity::Spec;
use crate::spec::SpecData;
use crate::unit::Unit;

forms!(Base => Base;);

/// A table as a hash, so that one comparison shows two units to measure the same thing.
pub trait Classed {
    const CLASS: u64;
}

impl Classed for algebra::Nil {
    const CLASS: u64 = 0;
}

impl<D, K: Name, E: algebra::Exponent, T: Classed> Classed for algebra::Cons<D, K, E, T> {
    const CLASS: u64 = T::CLASS.wrapping_add(class(K::Id::VALUE, E::NUM, E::DEN));
}

/// That of one entry, by the finaliser of SplitMix64. It is linear in the numerator, so the class
/// of a product is the sum of its factors' classes.
const fn class(id: u64, numerator: i32, denominator: u32) -> u64 {
    let mut hash = id ^ (denominator as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    hash = (hash ^ hash >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    hash = (hash ^ hash >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    (hash ^ hash >> 31).wrapping_mul(numerator as u64)
}

impl<N: NamedUnit<Text: Keyed<Base>>> Keyed<Base> for N {
    const KEY: Base = N::Text::KEY;
}

impl<S: Keyed<StemTable>, const P: u16> Keyed<Base> for Affixed<S, P> {
    const KEY: Base = Base::Unit(S::KEY, 0, P);
}

impl<K: PrimeKey> Keyed<Base> for Numeral<K> {
    const KEY: Base = Base::Number(K::Id::VALUE);
}

/// The specs that have a [`DynSpec`]: those of up to 10 factors. Generic code names this bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity, or has too many factors",
    label = "expected a quantity such as `Length` or `Per<Length, Time>`",
    note = "to be parsed or used at run time, it can have up to 10 different factors, and roots up to the 16th"
)]
pub trait DescribedSpec: Spec {
    #[doc(hidden)]
    const SPEC: &'static DynSpec;
    #[doc(hidden)]
    const SOURCES: Sources<SystemTable>;
    #[doc(hidden)]
    const DICTIONARIES: Sources;
    /// The class of its kinds, unless its factors hide that it is of one kind.
    #[doc(hidden)]
    const CLASS: Option<u64>;
}

#[diagnostic::do_not_recommend]
impl<S> DescribedSpec for S
where
    S: Spec + Table<algebra::Factors, Out: Listed<SpecFacts> + Homes<OfSpecs> + Short>,
    S: Table<crate::contract::field::Kinds, Out: Classed>,
{
    const SPEC: &'static DynSpec = &DynSpec {
        names: Factors::of_list(ListOf::<S>::LIST),
        is_kind_of: <S as SpecData>::IsKindOf::VALUE,
    };
    const SOURCES: Sources<SystemTable> = ListOf::<S>::SOURCES;
    const DICTIONARIES: Sources = ListOf::<S>::DICTIONARIES;
    const CLASS: Option<u64> = match Self::SPEC.is_kind_of || Self::SPEC.names.lone().is_some() {
        true => Some(algebra::TableOf::<S, crate::contract::field::Kinds>::CLASS),
        false => None,
    };
}

/// The units that have a [`DynUnit`]: those of up to 10 factors. Generic code names this bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit, or has too many factors",
    label = "expected a unit such as `Metre` or `Per<Metre, Second>`",
    note = "to be parsed or used at run time, it can have up to 10 different factors, and roots up to the 16th"
)]
pub trait DescribedUnit: Unit {
    #[doc(hidden)]
    const UNIT: &'static DynUnit;
    #[doc(hidden)]
    const SOURCES: Sources<SystemTable>;
    #[doc(hidden)]
    const DICTIONARIES: Sources;
    /// The classes of its kinds and of its basis.
    #[doc(hidden)]
    const CLASSES: [u64; 2];
    #[doc(hidden)]
    const SCALE: Scale;
}

#[diagnostic::do_not_recommend]
impl<U> DescribedUnit for U
where
    U: Unit + Table<algebra::Factors, Out: Listed<Base> + Homes<OfUnits> + Scaled + Short>,
    // So that the kind of every `DynUnit` fits a `DynSpec`.
    U: Table<crate::contract::field::UnitKinds, Out: Classed + Short>,
    U: Table<crate::contract::field::Basis, Out: Classed>,
{
    const UNIT: &'static DynUnit = &DynUnit(Factors::of_list(ListOf::<U>::LIST));
    const SOURCES: Sources<SystemTable> = ListOf::<U>::SOURCES;
    const DICTIONARIES: Sources = ListOf::<U>::DICTIONARIES;
    const CLASSES: [u64; 2] = [
        algebra::TableOf::<U, crate::contract::field::UnitKinds>::CLASS,
        algebra::TableOf::<U, crate::contract::field::Basis>::CLASS,
    ];
    const SCALE: Scale = ListOf::<U>::SCALE;
}

/// Every exponent is a whole number of these parts, since its denominator is at most 16.
pub(crate) const PARTS: i64 = 720_720;

/// The product of two exponents, in parts of parts.
pub(crate) fn parts(outer: Fraction, inner: Fraction) -> i64 {
    let each = |exponent: Fraction| {
        i64::from(exponent.numerator) * (PARTS / i64::from(exponent.denominator))
    };
    match (outer.denominator, inner.denominator) {
        (1, 1) => {
            (i64::from(outer.numerator) * i64::from(inner.numerator)).saturating_mul(PARTS * PARTS)
        }
        _ => each(outer).saturating_mul(each(inner)),
    }
}
