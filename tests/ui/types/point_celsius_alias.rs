use isq_si::aliases::degC;

fn main() {
    let _ = degC(5.0);
}
