//! The contract between `define_system!` and this crate: the traits that generated code implements,
//! and the aliases it uses where a table depends on a name from another invocation.
//!
//! All of it is reached through `__private`. A *table* is a sorted list,
//! `Cons<Digit, Key, Exponent, Tail>` ending in `Nil`:
//!
//! - `Key` is a declared type, or in a magnitude `Pi`, `Prime<P>` (below 128) or `LargePrime<..>`.
//! - `Digit` is `D0` to `D15`: four bits of a hash of the key's name alone, which decide most
//!   comparisons. Entries ascend by digit, then by [`Name::Id`].
//! - `Exponent` is `Int<N>` for a whole number from -6 to 6, else `Ratio<P30, U1>` or
//!   `Ratio<N1, U2>` in lowest terms, from `__private::typenum`. It is never zero.
//!
//! The *canonical spelling* of a table puts the positive exponents, in order, in a left-nested
//! `Times<Times<A, B>, C>`, and the negative ones likewise below a `Per`. An exponent other than 1
//! is `Pow<A, N>` or `Pow<A, N, D>`, and an empty numerator is `Dimensionless` or `One`.

use crate::algebra::{Cons, Factored, Int, Nil, Overlay, Zipped};
use crate::point::OriginData;
use crate::spec::{Compound, Shape};

/// A type that can be the key of a table.
#[doc(hidden)]
pub trait Name: Factored + 'static {
    /// `Bytes<X3f, X00, ..>` of eight bytes, the most significant leading.
    ///
    /// Four come from the name alone, so that canonical spellings stay the same from one
    /// version of a system to the next. The other four identify the invocation.
    /// A prime `p` has the digit `p % 16` and the id `p`; π counts as 1 and `Dimensionless` as 0.
    type Id: crate::algebra::IdValue;
}

/// A declared quantity. The tables are keyed by declared quantities.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a declared quantity",
    label = "expected the name of a quantity, such as `Length`"
)]
#[doc(hidden)]
pub trait NamedSpec: Name {
    /// The quantity above it. A root is its own parent.
    type Parent: NamedSpec;
    /// The root of its tree.
    type Root: NamedSpec;
    /// The nearest `#[kind]` at or above it, else the root of its tree.
    type Kind: NamedSpec;
    /// `Yes` for a root, else `No`.
    type IsRoot;
    /// `Yes` for a root or a `#[kind]`, else `No`.
    type IsKind;
    /// The base quantities of its dimension.
    type Dim;
    /// Its kind; empty in the kind `Dimensionless`.
    type Kinds;
    /// Each `#[kind]` at or above it, or in its root's recipe.
    type Sealed;
    /// The marks that a product must hold to become it. A mark is the child that adds it.
    type Needs;
    /// The marks that it holds.
    type Has;
    /// The kinds of its root's recipe; empty if that has none, or is a single kind.
    type RecipeKinds;
    /// `ScalarCharacter`, `ComplexCharacter`, `VectorCharacter` or `TensorCharacter`.
    type Character;
    /// Its coherent unit in any spelling, or `NoUnit`.
    type Coherent;
    /// The system that declares it.
    type System;
    /// The Rust name.
    const NAME: &'static str;
    /// The symbol of a base dimension, else empty.
    const DIMENSION: &'static str = "";
}

/// A declared unit, or one made by a prefix.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a declared unit",
    label = "expected the name of a unit, such as `Metre`"
)]
#[doc(hidden)]
pub trait NamedUnit: Name {
    /// The kinds that it measures.
    type Kinds;
    /// The `Sealed` table of those kinds.
    type Sealed;
    /// Its size in the units without a definition, as a table of primes and π.
    type Magnitude: crate::algebra::MagnitudeList;
    /// The units without a definition that it is made of; two units convert if these are equal.
    ///
    /// To keep the table empty in the usual case, it leaves out the leading such unit of each base
    /// quantity, if the same invocation declares both.
    type Basis;
    /// The zero of its scale, or `NoOrigin`.
    type Origin: OriginData;
    /// The system that declares it.
    type System;
    /// How it is written: `Affixed<Stem, P>`.
    type Text: crate::text::spelling::Spelled;
}

/// A unit that a prefix makes. Most units are such, and this spares each the rest of [`NamedUnit`].
#[doc(hidden)]
pub trait Multiple: Name {
    /// The unit without the prefix.
    type Stem: NamedUnit;
    /// As [`NamedUnit::Magnitude`].
    type Magnitude: crate::algebra::MagnitudeList;
    /// As [`NamedUnit::Text`].
    type Text: crate::text::spelling::Spelled;
}

#[diagnostic::do_not_recommend]
impl<M: Multiple> NamedUnit for M {
    type Kinds = <M::Stem as NamedUnit>::Kinds;
    type Sealed = <M::Stem as NamedUnit>::Sealed;
    type Magnitude = <M as Multiple>::Magnitude;
    type Basis = <M::Stem as NamedUnit>::Basis;
    type Origin = <M::Stem as NamedUnit>::Origin;
    type System = <M::Stem as NamedUnit>::System;
    type Text = <M as Multiple>::Text;
}

/// A unit that was written with a symbol. Its prefixed units share its text.
#[doc(hidden)]
pub trait Stem {
    /// How it is written.
    const TEXT: &'static StemText;
    /// The prefixes that make units of it.
    const PREFIXES: &'static [&'static Prefix] = &[];
}

/// How a [`Stem`] is written.
pub struct StemText {
    /// Its symbols; the leading one is printed.
    pub symbols: &'static [&'static str],
    /// Its long names, each singular followed by its plural; the leading pair is printed.
    pub names: &'static [&'static str],
    /// The symbols that its prefixes would make, but that belong to other units.
    pub taken: &'static [&'static str],
    /// Whether a space stands between a number and the symbol.
    pub spaced: bool,
    /// Whether it is marked `#[coherent]`.
    pub coherent: bool,
}

/// A prefix.
pub struct Prefix {
    /// Its symbols; the leading one is printed.
    pub symbols: &'static [&'static str],
    /// Its long names, in lower case.
    pub names: &'static [&'static str],
    /// Its factor.
    pub size: crate::dynamic::size::Size,
}

/// A declared origin.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a declared origin",
    label = "expected the name of an origin"
)]
#[doc(hidden)]
pub trait NamedOrigin: Name {
    /// The quantity that is measured from it.
    type Spec;
    /// The absolute origin that it hangs from, which may be itself.
    type Root: NamedOrigin;
    /// The origin that it is defined from. An absolute origin is its own parent.
    type Parent: NamedOrigin;
    /// The same, but `NoOrigin` for an absolute origin.
    type Above: OriginData;
    /// `Yes` for an absolute origin, else `No`.
    type IsRoot: crate::algebra::Bool;
    /// `Yes` if its offset from the parent is not zero, else `No`.
    type IsApart;
    /// Every origin of its `define_system!`, which a text may name.
    const DECLARED_WITH: &'static [&'static crate::dynamic::origin::OriginFacts] = &[];
    /// The unit in which the offset from the parent was written; `One` if absolute.
    type OffsetUnit: crate::unit::UnitData;
    /// The size of that offset in that unit, as a magnitude table; empty if the offset is zero.
    type Offset: crate::algebra::MagnitudeList;
    /// The Rust name.
    const NAME: &'static str;
    /// The sign of that offset: -1, 0 or 1.
    const SIGN: i8;
}

/// Implemented for each kind in which the same invocation declares a quantity of the character
/// `C`, which is `VectorCharacter` or `TensorCharacter`.
#[doc(hidden)]
pub trait KindHolds<C> {}

/// Implemented for the kind marked `#[angle]`, whose unit of magnitude 1 is the radian.
#[doc(hidden)]
pub trait AngleKind {}

/// Implemented for the kind of the unit marked `#[duration]`, which is the second.
#[doc(hidden)]
pub trait DurationKind {
    /// The unit that `core::time::Duration` counts.
    type Second;
}

/// The [`NamedUnit::Origin`] of a unit whose scale has no declared zero.
pub type NoOrigin = crate::point::UnnamedOrigin;

/// The [`NamedSpec::Coherent`] of a quantity whose system declares no unit for it.
pub struct NoUnit;

/// The [`NamedSpec::System`] of the names that this crate declares.
pub struct NoSystem;

/// The character of a quantity that holds real numbers.
pub struct ScalarCharacter;
/// The character of a quantity that holds real or complex numbers.
pub struct ComplexCharacter;
/// The character of a quantity that holds real numbers or vectors.
pub struct VectorCharacter;
/// The character of a quantity that holds real numbers or tensors.
pub struct TensorCharacter;

// For names from another invocation, generated code uses these projections:
//
// - `TableOf<Expr, F>`, where `Expr` is any product of specs and `F` is `field::Dim`, `Kinds`,
//   `Sealed`, `Needs` or `Has`; or of units, and `field::UnitKinds`, `UnitSealed`, `Magnitude`
//   or `Basis`.
// - `Merged<A, B>`, the product of two tables.
// - `<Parent as NamedSpec>::Root` and the like.
// - The aliases below.

/// The marks of a child with a recipe: the recipe's, and those of the parent that it lacks.
pub type Overlaid<Parent, Own> = Zipped<Parent, Own, Overlay>;

/// The table `L`, or the empty one if `L` is a single name.
pub type UnlessSingle<L> = <<L as Shape>::Out as Compound>::Only<L>;

/// The table that is the one key `K`, whose digit is `D`.
pub type Single<D, K> = Cons<D, K, Int<1>, Nil>;
