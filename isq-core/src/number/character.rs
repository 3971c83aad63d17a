//! Which numbers a spec may hold.

use super::Number;

/// The number types that a quantity of the spec `S` may hold.
pub trait NumberOf<S>: Number {}

impl<R: Number<Character: Inhabits<S>>, S> NumberOf<S> for R {}

/// Whether a number of this character may stand in an `S`.
pub trait Inhabits<S> {}

/// The character of a real number, which every spec may hold.
pub struct RealNumber;

impl<S> Inhabits<S> for RealNumber {}
