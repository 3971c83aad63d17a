//! The units, one file for each family.

#[macro_use]
mod cgs;
#[macro_use]
mod customary_mechanics;
#[macro_use]
mod customary_size;
#[macro_use]
mod customary_trades;
#[macro_use]
mod iec;
#[macro_use]
mod si_accepted;
#[macro_use]
mod si_base;
#[macro_use]
mod si_derived;
#[macro_use]
mod si_products;
