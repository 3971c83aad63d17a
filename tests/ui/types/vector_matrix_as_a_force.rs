use isq_si::prelude::*;

struct Matrix;

impl Number for Matrix {
    type Character = isq_si::TensorNumber;
    type ConvertsLike = f64;

    fn scale(self, _: impl isq_si::Factor) -> Option<Self> {
        Some(self)
    }
}

fn main() {
    let _ = Quantity::<Force, Newton, _>::new(Matrix);
}
