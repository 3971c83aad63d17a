//! Shows a point or an azimuth as it is stored.

use core::fmt::{self, Debug, Formatter};

use super::{OriginData, Point};
use crate::azimuth::Azimuth;
use crate::quantity::Quantity;
use crate::unit::UnitData;

impl<S, U: UnitData, O: OriginData, R: Clone> Debug for Point<S, U, O, R>
where
    Quantity<S, U, R>: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().offset().fmt(f)?;
        write!(f, " from {}", O::NAME)
    }
}

impl<U: crate::Unit, R: Copy, W> Debug for Azimuth<U, R, W>
where
    crate::QuantityIn<U, R>: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.angle().fmt(f)
    }
}
