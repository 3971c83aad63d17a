//! Each form that `define_system!` and `qty!` accept.

mod conditions;
mod forms;
mod limits;
mod shorthands;
mod surroundings;
// Saved with CRLF line ends.
mod windows;
