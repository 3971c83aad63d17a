//! Writes a system and its rows as Rust.

use crate::model::{Named, Product, Row, Spec, System};

/// An exponent as a numerator and a denominator.
fn fraction(exponent: f64) -> (f64, f64) {
    let whole = |denominator: &f64| (exponent * denominator).fract() == 0.0;
    let denominator = [1.0, 2.0, 4.0, 8.0]
        .into_iter()
        .find(whole)
        .expect("a modest exponent");
    (exponent * denominator, denominator)
}

fn recipe(system: &System, product: &Product) -> String {
    let factor = |(&name, &exponent): (&usize, &f64)| {
        let (numerator, denominator) = fraction(exponent);
        format!(
            "{}^({numerator}/{denominator})",
            system.0[name].declared.name
        )
    };
    Vec::from_iter(product.iter().map(factor)).join(" * ")
}

fn entry(system: &System, named: &Named) -> String {
    let declared = &named.declared;
    let mut entry = declared.name.clone();
    if let Some(product) = &declared.recipe {
        entry += &format!(" = {}", recipe(system, product));
    }
    let kind = if declared.is_kind { "#[kind] " } else { "" };
    match declared.parent {
        Some(parent) => format!(
            "extend {} {{ {kind}{entry} }},\n",
            system.0[parent].declared.name
        ),
        None if declared.recipe.is_none() => format!("#[dimension = \"{entry}\"] {entry},\n"),
        None => format!("{entry},\n"),
    }
}

/// The spec as a type, seldom in its canonical spelling.
fn spec(system: &System, spec: &Spec) -> String {
    let product = spec
        .factors
        .iter()
        .fold(None, |left: Option<String>, (&name, &exponent)| {
            let name = &system.0[name].declared.name;
            Some(match (left, fraction(exponent)) {
                (None, (1.0, 1.0)) => name.clone(),
                (None, (n, d)) => format!("Pow<{name}, {n}, {d}>"),
                (Some(left), (1.0, 1.0)) => format!("Times<{left}, {name}>"),
                (Some(left), (-1.0, 1.0)) => format!("Per<{left}, {name}>"),
                (Some(left), (n, d)) => format!("Times<{left}, Pow<{name}, {n}, {d}>>"),
            })
        });
    let product = product.unwrap_or_else(|| "Dimensionless".into());
    if spec.is_kind_of {
        format!("KindOf<{product}>")
    } else {
        product
    }
}

/// Declares the quantities before `split` in one invocation and the rest in another, then hands
/// the rows to the macros `verdicts!` and `sums!`.
pub fn module(system: &System, split: usize, rows: &[Row]) -> String {
    let mut out = String::from("use isq_core::prelude::*;\n");
    for (header, part) in [
        ("Lower", &system.0[1..split]),
        ("Upper: Lower", &system.0[split..]),
    ] {
        let entries = String::from_iter(part.iter().map(|named| entry(system, named)));
        out += &format!(
            "isq_core::define_system! {{\npub system {header};\nquantities {{\n{entries}}}\n}}\n"
        );
    }
    let (mut verdicts, mut sums) = (String::new(), String::new());
    for row in rows {
        let pair = format!("{}, {}", spec(system, &row.from), spec(system, &row.to));
        verdicts += &format!("{pair} => \"{}\";\n", row.verdict);
        if let Some(common) = system.common(&row.from, &row.to) {
            sums += &format!("{pair} => {};\n", spec(system, &common));
        }
    }
    out + &format!("verdicts! {{\n{verdicts}}}\nsums! {{\n{sums}}}\n")
}
