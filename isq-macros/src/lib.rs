//! The procedural macros behind `isq-core`.
