isq_core::define_system! {
    system Demo;
    quantities {
        #[dimension = "L"] Length,
    }
    units {
        Metre("m"): Length,
        Point("pt") = 0 * Metre,
    }
}

fn main() {
    // The uses of a faulty unit raise no further errors.
    let sum = 2.0 * Point + 1.0 * Metre;
    println!("{} {}", sum / Point, (1.0 * Metre).to(Point));
}
