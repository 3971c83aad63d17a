//! Printing and parsing.

mod printing;
