mod amount;
mod markers;
mod shadowed;

// A system may declare these names too.
pub use core::option::Option;
pub use core::primitive::{self, i8, str};

pub use crate::__markers as markers;
pub use amount::{Amount, Constant, NotAboveZero, is_amount};
pub use isq_macros::{define_system, qty};
pub use isq_types::__private::*;
pub use isq_types::graph::{Drawable, Extension, Trees};
pub use shadowed::{NearQty, Symbol, any_known, first_known};
