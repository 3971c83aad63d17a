//! A type-level table as a linked list in read-only memory. Equal tails share their nodes.

use super::OriginFacts;
use crate::algebra::{Cons, Exponent, Nil};
use crate::magnitude::Fraction;

/// A product of keys.
pub type List<K> = Option<&'static Node<K>>;

/// The first entry of a [`List`].
pub struct Node<K: 'static> {
    pub(crate) key: K,
    pub(crate) exponent: Fraction,
    pub(crate) rest: List<K>,
}

impl<K> Node<K> {
    /// `key` to the power `numerator / denominator`, in lowest terms, before `rest`.
    pub const fn new(key: K, numerator: i16, denominator: u16, rest: List<K>) -> Self {
        Self {
            key,
            exponent: Fraction {
                numerator,
                denominator,
            },
            rest,
        }
    }
}

pub(crate) fn entries<K: Copy>(mut list: List<K>) -> impl Iterator<Item = (K, Fraction)> + Clone {
    core::iter::from_fn(move || {
        let node = list?;
        list = node.rest;
        Some((node.key, node.exponent))
    })
}

/// A form that a key takes at run time.
///
/// Bounds name the form and not its `Value`: the compiler works out a bound that has a lifetime in
/// it afresh at each use.
pub trait Form {
    /// What a [`Node`] holds.
    type Value: 'static;
}

/// The key of a type-level table, in the form `F`.
pub trait Keyed<F: Form> {
    /// The key.
    const KEY: F::Value;
}

/// A type-level table, with its keys in the form `F`.
pub trait Listed<F: Form> {
    /// The list.
    const LIST: List<F::Value>;
}

impl<F: Form> Listed<F> for Nil {
    const LIST: List<F::Value> = None;
}

// A constant cannot borrow a value of a generic type, which might be mutable within.
macro_rules! forms {
    ($($form:ty => $value:ty;)*) => {$(
        impl Form for $form {
            type Value = $value;
        }

        impl<D, N: Keyed<$form>, E: Exponent, T: Listed<$form>> Listed<$form> for Cons<D, N, E, T> {
            const LIST: List<$value> = Some(&Node {
                key: N::KEY,
                exponent: Fraction {
                    numerator: E::NUM as i16,
                    denominator: E::DEN as u16,
                },
                rest: T::LIST,
            });
        }
    )*};
}

pub(crate) use forms;

forms!(u64 => u64;);

impl<N: crate::algebra::Name> Keyed<u64> for N {
    const KEY: u64 = <N::Id as crate::algebra::IdValue>::VALUE;
}

impl Form for OriginFacts {
    type Value = &'static Self;
}
