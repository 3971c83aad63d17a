//! The ISQ and the SI.
#![no_std]
