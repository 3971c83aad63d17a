//! Small whole exponents of up to eight keys, by position.
//!
//! Adding two of these compares no keys, so it takes generic associated types alone and is far
//! quicker than merging two lists. Whatever does not fit is [`Sparse`].

use core::marker::PhantomData;

use super::logic::{Bool, No, Same, Yes};

/// A product whose exponents are kept by position.
pub trait Dense {
    /// Its product with `V`.
    type Plus<V: Dense>: Dense;
    /// Its reciprocal.
    type Negated: Dense;
    /// Its product with these [`Slots`].
    type PlusSlots<Of, A: Count, B: Count, C: Count, D: Count, E: Count, F: Count, G: Count, H: Count>: Dense;
}

/// The empty product.
pub struct Blank;

/// A product that has no dense form.
pub struct Sparse;

/// The exponents of eight keys. `Of` says which eight: a [`Family`], or a pair of `Of`s.
#[allow(clippy::type_complexity)]
pub struct Slots<Of, A, B, C, D, E, F, G, H>(PhantomData<(Of, A, B, C, D, E, F, G, H)>);

/// The keys that were declared together with `Leader`.
pub struct Family<Leader>(PhantomData<Leader>);

/// Is this product known to be empty?
pub trait IsBlank {
    /// The answer.
    type Out: Bool;
}

impl IsBlank for Blank {
    type Out = Yes;
}

impl IsBlank for Sparse {
    type Out = No;
}

macro_rules! dense {
    ($($own:ident $other:ident)*) => {
        impl Dense for Blank {
            type Plus<V: Dense> = V;
            type Negated = Self;
            type PlusSlots<Of, $($other: Count),*> = Slots<Of, $($other),*>;
        }

        impl Dense for Sparse {
            type Plus<V: Dense> = Self;
            type Negated = Self;
            type PlusSlots<Of, $($other: Count),*> = Self;
        }

        impl<Own, $($own: Count),*> Dense for Slots<Own, $($own),*> {
            type Plus<V: Dense> = V::PlusSlots<Own, $($own),*>;
            type Negated = Slots<Own, $($own::Negated),*>;
            type PlusSlots<Of, $($other: Count),*> = Slots<(Of, Own), $($own::Plus<$other>),*>;
        }

        impl<Own: OneFamily, $($own: Count),*> IsBlank for Slots<Own, $($own),*> {
            type Out = dense!(@all_zero Own::Out, $($own)*);
        }
    };
    (@all_zero $otherwise:ty,) => { $otherwise };
    (@all_zero $otherwise:ty, $count:ident $($rest:ident)*) => {
        $count::IfZero<dense!(@all_zero $otherwise, $($rest)*)>
    };
}
dense!(A0 A A1 B A2 C A3 D A4 E A5 F A6 G A7 H);

/// Do all these positions mean the same keys?
pub trait OneFamily {
    type Leader;
    type Out: Bool;
}

impl<Leader> OneFamily for Family<Leader> {
    type Leader = Leader;
    type Out = Yes;
}

impl<A: OneFamily<Leader: Same<B::Leader>>, B: OneFamily> OneFamily for (A, B) {
    type Leader = A::Leader;
    type Out = <<A::Out as Bool>::And<B::Out> as Bool>::And<<A::Leader as Same<B::Leader>>::Out>;
}

/// A whole number in unary: [`Zero`] inside any number of [`Up`]s, or of [`Down`]s.
pub trait Count {
    /// One more.
    type Next: Count;
    /// One less.
    type Previous: Count;
    /// With the other sign.
    type Negated: Count;
    /// Its sum with `N`.
    type Plus<N: Count>: Count;
    /// `Then` if it is zero, else `No`.
    type IfZero<Then: Bool>: Bool;
}

/// The count 0.
pub struct Zero;
/// One more than `N`, which is not negative.
pub struct Up<N>(PhantomData<N>);
/// One less than `N`, which is not positive.
pub struct Down<N>(PhantomData<N>);

impl Count for Zero {
    type Next = Up<Self>;
    type Previous = Down<Self>;
    type Negated = Self;
    type Plus<N: Count> = N;
    type IfZero<Then: Bool> = Then;
}

impl<M: Count> Count for Up<M> {
    type Next = Up<Self>;
    type Previous = M;
    type Negated = Down<M::Negated>;
    type Plus<N: Count> = M::Plus<N::Next>;
    type IfZero<Then: Bool> = No;
}

impl<M: Count> Count for Down<M> {
    type Next = M;
    type Previous = Down<Self>;
    type Negated = Up<M::Negated>;
    type Plus<N: Count> = M::Plus<N::Previous>;
    type IfZero<Then: Bool> = No;
}
