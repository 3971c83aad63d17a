//! A short product, held by value.

use super::error::Cause;
use crate::algebra::{Cons, Int, Nil, Ratio};
use crate::contract::list::List;
use crate::magnitude::Fraction;

/// The most distinct factors in a unit or a spec at run time.
pub(crate) const CAPACITY: usize = 10;

/// [`CAPACITY`], as a depth of tuples.
type Room = (((((((((((),),),),),),),),),),);

/// The tables that [`Factors`] can hold.
pub trait Short<Left = Room> {}

impl<Left> Short<Left> for Nil {}
impl<D, K, E: LowRoot, T: Short<Left>, Left> Short<(Left,)> for Cons<D, K, E, T> {}

/// The exponents whose denominator is at most 16.
pub trait LowRoot {}

impl<const N: i32> LowRoot for Int<N> {}

macro_rules! low_roots {
    ($($root:ident)*) => {$(impl<N> LowRoot for Ratio<N, typenum::$root> {})*};
}
low_roots!(U2 U3 U4 U5 U6 U7 U8 U9 U10 U11 U12 U13 U14 U15 U16);

/// Keys with exponents other than zero, in no order. The unused places are at the end.
#[derive(Clone, Copy)]
pub(crate) struct Factors<K> {
    keys: [Option<K>; CAPACITY],
    exponents: [Fraction; CAPACITY],
}

impl<K: Copy> Factors<K> {
    pub const EMPTY: Self = Self {
        keys: [None; CAPACITY],
        exponents: [Fraction::ZERO; CAPACITY],
    };

    pub const fn single(key: K) -> Self {
        let mut single = Self::EMPTY;
        (single.keys[0], single.exponents[0]) = (Some(key), Fraction::ONE);
        single
    }

    /// For the list of a table that is [`Short`].
    pub const fn of_list(mut list: List<K>) -> Self {
        let (mut factors, mut at) = (Self::EMPTY, 0);
        while let Some(node) = list {
            (factors.keys[at], factors.exponents[at]) = (Some(node.key), node.exponent);
            (list, at) = (node.rest, at + 1);
        }
        factors
    }

    pub const fn get(&self, at: usize) -> Option<(K, Fraction)> {
        if at < CAPACITY
            && let Some(key) = self.keys[at]
        {
            return Some((key, self.exponents[at]));
        }
        None
    }

    pub fn iter(&self) -> impl Iterator<Item = (K, Fraction)> + Clone {
        (self.keys.iter().zip(&self.exponents))
            .map_while(|(&key, &exponent)| Some((key?, exponent)))
    }

    /// The key, if the product is one key to the power 1.
    pub const fn lone(&self) -> Option<K> {
        match (self.exponents[0], &self.keys[1]) {
            (Fraction::ONE, None) => self.keys[0],
            _ => None,
        }
    }
}

impl<K: Copy + PartialEq> Factors<K> {
    /// Multiplies by a power of `key`.
    pub fn include(&mut self, key: K, exponent: Fraction) -> Result<(), Cause> {
        let is_place = |known: &Option<K>| known.is_none_or(|known| known == key);
        let at = self
            .keys
            .iter()
            .position(is_place)
            .ok_or(Cause::TooManyFactors)?;
        let sum = self.exponents[at].plus(exponent);
        let sum = sum
            .filter(|sum| sum.denominator <= 16)
            .ok_or(Cause::ExponentLimit)?;
        (self.keys[at], self.exponents[at]) = (Some(key), sum);
        if sum == Fraction::ZERO {
            self.keys.copy_within(at + 1.., at);
            self.exponents.copy_within(at + 1.., at);
            (self.keys[CAPACITY - 1], self.exponents[CAPACITY - 1]) = (None, Fraction::ZERO);
        }
        Ok(())
    }

    /// Multiplies by a power of `other`.
    pub fn multiply(&mut self, other: &Self, power: Fraction) -> Result<(), Cause> {
        other.iter().try_for_each(|(key, exponent)| {
            self.include(key, exponent.times(power).ok_or(Cause::ExponentLimit)?)
        })
    }
}

impl<K: Copy + PartialEq> PartialEq for Factors<K> {
    fn eq(&self, other: &Self) -> bool {
        let mut count = 0;
        let is_shared = |factor| {
            count += 1;
            other.iter().any(|theirs| theirs == factor)
        };
        self.iter().all(is_shared) && other.get(count).is_none()
    }
}

/// Whether `Pow` takes this exponent. The rules' arithmetic counts on that.
pub(crate) fn is_modest(exponent: Fraction) -> bool {
    exponent.numerator.abs() <= 64
}
