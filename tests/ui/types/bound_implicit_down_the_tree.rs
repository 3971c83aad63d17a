use isq_si::prelude::*;

fn check<A: ImplicitlyConvertible<B>, B>() {}

fn main() {
    check::<Length, Radius>();
}
