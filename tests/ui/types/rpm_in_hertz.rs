use isq_si::prelude::*;

fn main() {
    let _ = (60.0 * RevolutionPerMinute).value_in(Hertz);
}
