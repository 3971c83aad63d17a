//! Comparison of two quantities of one kind.

use core::cmp::Ordering;

use super::{Compatible, Quantity};
use crate::number::Align;
use crate::rules::refusal::Allowed;

impl<S, U, T, V, R: Align<U, V> + Clone + PartialEq> PartialEq<Quantity<T, V, R>>
    for Quantity<S, U, R>
where
    Self: Compatible<Quantity<T, V, R>, Out: Allowed>,
{
    #[inline(always)]
    fn eq(&self, right: &Quantity<T, V, R>) -> bool {
        self.value.clone().left() == right.value.clone().right()
    }
}

impl<S, U, T, V, R: Align<U, V> + Clone + PartialOrd> PartialOrd<Quantity<T, V, R>>
    for Quantity<S, U, R>
where
    Self: Compatible<Quantity<T, V, R>, Out: Allowed>,
{
    #[inline(always)]
    fn partial_cmp(&self, right: &Quantity<T, V, R>) -> Option<Ordering> {
        let right = right.value.clone().right();
        self.value.clone().left().partial_cmp(&right)
    }
}
