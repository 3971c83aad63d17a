//! The root package's build script: turns systems and pairs of specs into Rust for `tests/rules`.

mod conformance;
mod model;
mod random;
mod rust;

use std::{env, fs, io, path::PathBuf};

const RANDOM_SYSTEMS: u64 = 6;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=tests/rules/generate");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));

    let (system, rows) = conformance::read();
    fs::write(
        out.join("conformance.rs"),
        rust::module(&system, system.len(), &rows),
    )?;

    let mut modules = String::new();
    for seed in 0..RANDOM_SYSTEMS {
        let (system, rows) = random::generate(seed);
        // Every other system is declared in two parts, so that the second builds on foreign names.
        let split = if seed % 2 == 0 {
            system.len()
        } else {
            system.len() / 3
        };
        let module = rust::module(&system, split, &rows);
        modules += &format!("mod seed_{seed} {{\n{module}}}\n");
    }
    fs::write(out.join("random.rs"), modules)
}
