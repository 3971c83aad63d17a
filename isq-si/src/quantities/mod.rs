//! The quantities, one file for each part of ISO/IEC 80000.

#[macro_use]
mod acoustics;
#[macro_use]
mod atomic;
#[macro_use]
mod characteristic_numbers;
#[macro_use]
mod chemistry;
#[macro_use]
mod electromagnetism;
#[macro_use]
mod fluids;
#[macro_use]
mod information;
#[macro_use]
mod light;
#[macro_use]
mod mechanics;
#[macro_use]
mod space_and_time;
#[macro_use]
mod thermodynamics;
