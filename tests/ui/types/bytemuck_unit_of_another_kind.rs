use isq_si::prelude::*;

fn main() {
    let _: &[Quantity<Activity, Hertz>] = bytemuck::cast_slice(&[1_f64]);
}
