//! Quantities that know their kind.
#![no_std]
