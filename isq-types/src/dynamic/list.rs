//! A type-level table as a linked list in read-only memory. Equal tails share their nodes.

use crate::algebra::{Cons, Exponent, Nil};
use crate::text::exponent::Fraction;

/// A product of keys.
pub type List<K> = Option<&'static Node<K>>;

/// The leading entry of a [`List`].
pub struct Node<K: 'static> {
    pub(crate) key: K,
    pub(crate) exponent: Fraction,
    pub(crate) rest: List<K>,
}

pub(crate) fn entries<K: Copy>(list: List<K>) -> impl Iterator<Item = (K, Fraction)> + Clone {
    core::iter::successors(list, |node| node.rest).map(|node| (node.key, node.exponent))
}

/// The key of a type-level table, as a `K`.
pub trait Keyed<K> {
    /// The key.
    const KEY: K;
}

/// A type-level table, as a list of `K`.
pub trait Listed<K: 'static> {
    /// The list.
    const LIST: List<K>;
}

impl<K: 'static> Listed<K> for Nil {
    const LIST: List<K> = None;
}

// A constant cannot borrow a value of a generic type, which might be mutable within.
macro_rules! lists {
    ($($key:ty),*) => {$(
        impl<D, N: Keyed<$key>, E: Exponent, T: Listed<$key>> Listed<$key> for Cons<D, N, E, T> {
            const LIST: List<$key> = Some(&Node {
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
lists!(
    u64,
    &'static super::describe::Label,
    &'static super::describe::SpecFacts,
    super::unit::Base
);
