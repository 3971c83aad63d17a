//! Units, as types.

pub mod literal;
mod offset;
mod value;

pub use offset::WithoutOffset;
pub use value::UnitValue;

use crate::algebra::{
    ByDigits, Canonical, Factored, Int, Joined, MagnitudeList, Nil, Per, Pow, Spell, Table,
    TableOf, Times, numbered_name,
};
use crate::declare::{NamedUnit, NoOrigin, NoSystem};
use crate::field::UnitKinds;
use crate::magnitude::Magnitude;
use crate::spec::KindSpelling;
use crate::text::exponent::Fraction;
use crate::text::spelling::{Spelled, Spelling, Unwritten};

/// A unit: a declared name such as `Metre`, or a product such as `Per<Metre, Second>`.
///
/// `define_system!` makes new units; this trait cannot be implemented by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    label = "expected a unit such as `Metre` or `Per<Metre, Second>`",
    note = "`Quantity<S, U>` takes what is measured, then its unit"
)]
pub trait Unit: UnitData {
    /// What it measures: `KindOf<Length>` for `Metre`.
    type Kind;
}

#[diagnostic::do_not_recommend]
impl<U: UnitData + Table<UnitKinds, Out: KindSpelling>> Unit for U {
    type Kind = <TableOf<U, UnitKinds> as KindSpelling>::Out;
}

/// What is known of a unit as values, which cost `cargo check` nothing.
pub trait UnitData: 'static {
    /// The zero of its scale, or `NoOrigin`. A product has none.
    type Origin: crate::point::OriginData;
    /// Its size.
    const MAGNITUDE: Magnitude;
    /// How it is written.
    const SPELLING: &'static Spelling;
}

impl<N: NamedUnit> UnitData for N {
    type Origin = N::Origin;
    const MAGNITUDE: Magnitude = N::Magnitude::VALUE;
    const SPELLING: &'static Spelling = N::Text::SPELLING;
}

impl<A: UnitData, B: UnitData> UnitData for Times<A, B> {
    type Origin = NoOrigin;
    const MAGNITUDE: Magnitude = A::MAGNITUDE.times(&B::MAGNITUDE);
    const SPELLING: &'static Spelling = &Spelling::Times(A::SPELLING, B::SPELLING);
}

impl<A: UnitData, B: UnitData> UnitData for Per<A, B> {
    type Origin = NoOrigin;
    const MAGNITUDE: Magnitude = A::MAGNITUDE.per(&B::MAGNITUDE);
    const SPELLING: &'static Spelling = &Spelling::Per(A::SPELLING, B::SPELLING);
}

impl<A: UnitData, const N: i32, const D: u32> UnitData for Pow<A, N, D> {
    type Origin = NoOrigin;
    const MAGNITUDE: Magnitude = A::MAGNITUDE.pow(N, D);
    const SPELLING: &'static Spelling = &Spelling::Pow(A::SPELLING, Fraction::declared(N, D));
}

/// Gives a product of units its canonical spelling.
pub trait SpellUnit {
    /// That spelling.
    type Out;
}

impl<X: Factored> SpellUnit for X
where
    ByDigits<X>: Spell,
{
    type Out = Canonical<ByDigits<X>, One>;
}

/// [`SpellUnit`] for a product or a quotient of two units, in fewer steps.
pub trait JoinUnits {
    /// Its canonical spelling.
    type Out;
}

macro_rules! joins {
    ($($product:ident $power:literal)*) => {$(
        impl<A: Factored, B: Factored> JoinUnits for $product<A, B>
        where
            Joined<A, B, Int<$power>>: Spell,
        {
            type Out = Canonical<Joined<A, B, Int<$power>>, One>;
        }
    )*};
}
joins!(Times 1 Per -1);

/// The unit of dimension one. A product in which every unit cancels is this unit.
pub struct One {}

/// The unit of dimension one, as a value.
#[allow(non_upper_case_globals)]
pub const One: UnitValue<One> = UnitValue::new();

numbered_name!(One);

impl NamedUnit for One {
    type Kinds = Nil;
    type Sealed = Nil;
    type Magnitude = Nil;
    type Basis = Nil;
    type Origin = NoOrigin;
    type System = NoSystem;
    type Text = Unwritten;
}
