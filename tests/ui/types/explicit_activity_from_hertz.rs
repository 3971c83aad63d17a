use isq_si::prelude::*;

fn main() {
    let _ = Activity::of((1.0 / Second).to(Hertz));
}
