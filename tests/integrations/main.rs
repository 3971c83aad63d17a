//! Each integration against the real crate. The slow ones need `--features integrations`.

mod with_approx;
mod with_bytemuck;
#[cfg(feature = "integrations")]
mod with_glam;
#[cfg(feature = "integrations")]
mod with_nalgebra;
mod with_rand;
#[cfg(feature = "integrations")]
mod with_uom;
