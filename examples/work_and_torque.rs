//! A force and a length make work or a moment, as they are multiplied. The types keep the two apart.

use isq_si::prelude::*;

type Spatial<S> = SiQuantity<S, Vector>;

fn work(force: Spatial<Force>, path: Spatial<Displacement>) -> Quantity<Work, Joule> {
    force.dot(path).convert()
}

fn moment(arm: Spatial<Displacement>, force: Spatial<Force>) -> Spatial<MomentOfForce> {
    arm.cross(force).convert()
}

fn main() {
    let force: Spatial<Force> = Newton.of(Vector([30.0, 40.0, 0.0])).convert();
    println!("force   {force}, of size {}", force.norm());

    let start = Metre.point(Vector([1.0, 1.0, 0.0]));
    let end = Metre.point(Vector([3.0, 2.0, 2.0]));
    let path: Spatial<Displacement> = (end - start).convert();
    println!("path    {path}, of length {}", path.norm());
    println!("work    {}", work(force, path));

    let spanner = Centimetre.of(Vector([25.0, 0.0, 50.0]));
    let moment = moment(spanner.convert(), force);
    println!("moment  {moment}, of size {:.2}", moment.norm());

    // A torque does work through an angle, which one explicit step takes out of the product.
    let turning: Quantity<Work, Joule> = Work::of(moment.z() * (90.0 * Degree)).convert();
    println!("a quarter turn about z takes {turning:.2}");
}
