use isq_si::prelude::*;

fn is_over<U: Unit>(used: Quantity<Mass, U>, limit: Quantity<Mass, U>) -> bool {
    used > limit
}

fn main() {}
