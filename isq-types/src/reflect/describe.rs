//! What the compiler knows of a declared name, as a constant.
//!
//! All of it is derived from the tables that the type-level rules read, so the two cannot differ.
//! Constants have no fixed address, so names are told apart by their ids.

use super::exclusive::ExclusiveFacts;
use super::factors::{Factors, Short};
use super::spec::DynSpec;
use super::stems::StemTable;
use super::system::{Homes, OfSpecs, OfUnits, Sources, SystemTable};
use super::unit::{Base, DynUnit};
use crate::algebra;
use crate::algebra::{Bool, Cons, Exponent, IdValue, ListOf, Name, No, PrimeKey, Table, Yes};
use crate::contract::SealSort;
use crate::contract::list::{Form, Keyed, List, Listed, Node, forms};
use crate::contract::size::{Scale, Scaled};
use crate::contract::spelling::{Affixed, Numeral};
use crate::contract::{NamedSpec, NamedUnit};
use crate::magnitude::Fraction;
use crate::quantity::Spec;
use crate::spec::SpecData;
use crate::unit::Unit;

forms! {
    Base => Base;
    Label => &'static Label;
    SpecFacts => &'static SpecFacts;
    ExclusiveFacts => &'static ExclusiveFacts;
}

/// A declared quantity, as the key of a table.
pub struct Label {
    pub(crate) id: u64,
    /// The id of the root of its tree.
    pub(crate) tree: u64,
    /// The id of the root of its kind.
    pub(crate) kind: u64,
    pub(crate) seal: SealSort,
    /// Whether a `#[kind]` in its place takes the units of its parent.
    pub(crate) borrows_units: bool,
    pub(crate) name: &'static str,
    pub(crate) dimension: &'static str,
}

impl<N: NamedSpec> Keyed<Label> for N {
    const KEY: &'static Label = &Label {
        id: N::Id::VALUE,
        tree: <N::Root as Name>::Id::VALUE,
        kind: <N::Kind as Name>::Id::VALUE,
        seal: N::SEAL,
        // `Dimensionless` has the id 0.
        borrows_units: <<N::Parent as NamedSpec>::Kind as Name>::Id::VALUE != 0,
        name: N::NAME,
        dimension: N::DIMENSION,
    };
}

pub(crate) type Labels = List<&'static Label>;

/// A declared quantity, with the tables of [`NamedSpec`].
pub struct SpecFacts {
    pub(crate) label: &'static Label,
    pub(crate) parent: Option<&'static SpecFacts>,
    pub(crate) is_kind: bool,
    pub(crate) dim: Labels,
    pub(crate) kinds: Labels,
    pub(crate) sealed: Labels,
    pub(crate) needs: Labels,
    pub(crate) has: Labels,
    pub(crate) recipe_kinds: Labels,
    pub(crate) exclusive: List<&'static ExclusiveFacts>,
}

impl PartialEq for SpecFacts {
    fn eq(&self, other: &Self) -> bool {
        self.label.id == other.label.id
    }
}

impl<N> Keyed<SpecFacts> for N
where
    N: NamedSpec<IsRoot: Above<N>, IsKind: Bool>,
    N::Dim: Listed<Label>,
    N::Kinds: Listed<Label>,
    N::Sealed: Listed<Label>,
    N::Needs: Listed<Label>,
    N::Has: Listed<Label>,
    N::RecipeKinds: Listed<Label>,
    N::Exclusive: Listed<ExclusiveFacts>,
{
    const KEY: &'static SpecFacts = &SpecFacts {
        label: <N as Keyed<Label>>::KEY,
        parent: N::IsRoot::PARENT,
        is_kind: N::IsKind::VALUE,
        dim: N::Dim::LIST,
        kinds: N::Kinds::LIST,
        sealed: N::Sealed::LIST,
        needs: N::Needs::LIST,
        has: N::Has::LIST,
        recipe_kinds: N::RecipeKinds::LIST,
        exclusive: N::Exclusive::LIST,
    };
}

/// The parent of `N`, given whether `N` is a root.
pub trait Above<N> {
    const PARENT: Option<&'static SpecFacts>;
}

impl<N> Above<N> for Yes {
    const PARENT: Option<&'static SpecFacts> = None;
}

impl<N: NamedSpec<Parent: Keyed<SpecFacts>>> Above<N> for No {
    const PARENT: Option<&'static SpecFacts> = Some(<N::Parent as Keyed<SpecFacts>>::KEY);
}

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
