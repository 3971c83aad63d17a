//! The statically sized vectors and matrices of `nalgebra`, as numbers.

use nalgebra::{SMatrix, SVector, Scalar};

use crate::number::{Factor, Number, RealNumber, TensorNumber, VectorNumber};
use crate::vector::{Components, Coordinates};

macro_rules! matrices {
    ($($columns:literal $character:ident,)*) => {$(
        impl<T, const ROWS: usize> Number for SMatrix<T, ROWS, $columns>
        where
            T: Scalar + Number<Character = RealNumber>,
        {
            type Character = $character;
            type ConvertsLike = T::ConvertsLike;

            #[inline]
            fn scale(mut self, factor: impl Factor) -> Option<Self> {
                for element in self.as_mut_slice() {
                    *element = element.clone().scale(factor)?;
                }
                Some(self)
            }
        }
    )*};
}

// Six columns hold the Voigt form of a stiffness, and a spatial inertia.
matrices! {
    1 VectorNumber,
    2 TensorNumber,
    3 TensorNumber,
    4 TensorNumber,
    5 TensorNumber,
    6 TensorNumber,
}

impl<T: Scalar + Number<Character = RealNumber>, const N: usize> Components for SVector<T, N>
where
    [T; N]: Coordinates,
{
    type Array = [T; N];

    #[inline(always)]
    fn into_array(self) -> [T; N] {
        let [column] = self.data.0;
        column
    }

    #[inline(always)]
    fn from_array(components: [T; N]) -> Self {
        Self::from(components)
    }
}
