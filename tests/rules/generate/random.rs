//! Seeded random systems, and pairs of specs that mostly share a dimension.

use crate::model::{DIMENSIONLESS, Declaration, Product, Row, Spec, System, multiply, single};

const BASES: usize = 3;
const QUANTITIES: usize = 45;
const PAIRS: usize = 80;
const FORMULAS: usize = 30;

/// SplitMix64, so that the build script needs no dependency.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) % bound as u64) as usize
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    fn product(&mut self, system: &System) -> Product {
        (0..=self.below(3)).fold(Product::new(), |sum, _| {
            let power = self.pick(&[1.0, 1.0, 1.0, 1.0, -1.0, -1.0, 2.0, -2.0, 0.5]);
            multiply(&sum, &single(self.below(system.len())), power)
        })
    }

    /// A product with the dimension of `like`: each factor gives way to a name of its dimension,
    /// or to its recipe.
    fn variation(&mut self, system: &System, like: &Product) -> Product {
        like.iter().fold(Product::new(), |sum, (&name, &power)| {
            let alike = |&other: &usize| system.0[other].dim == system.0[name].dim;
            let other = self.pick(&Vec::from_iter((0..system.len()).filter(alike)));
            let factor = match (&system.0[other].declared.recipe, self.below(3)) {
                (Some(recipe), 0) => recipe.clone(),
                (_, 1) => single(name),
                _ => single(other),
            };
            multiply(&sum, &factor, power)
        })
    }

    /// A pair from a formula to a name, whose factors are often the recipe's or stand in for them.
    /// One in five has a factor too many.
    fn formula(&mut self, system: &System) -> (Product, Product) {
        let name = self.below(system.len());
        let root = &system.0[system.0[name].path[0]];
        let like = root.declared.recipe.clone().unwrap_or_else(|| single(name));
        let detour = single(self.below(system.len()));
        let way_back = if self.below(5) == 0 { 0.0 } else { -1.0 };
        let rest = multiply(&self.variation(system, &detour), &detour, way_back);
        (
            multiply(&self.variation(system, &like), &rest, 1.0),
            single(name),
        )
    }

    fn pair(&mut self, system: &System) -> (Product, Product) {
        let like = match self.below(2) {
            0 => single(self.below(system.len())),
            _ => self.product(system),
        };
        let from = self.variation(system, &like);
        match self.below(12) {
            0 => (from, self.product(system)),
            _ => (from, self.variation(system, &like)),
        }
    }

    fn declaration(&mut self, system: &System) -> Declaration {
        let name = format!("Q{}", system.len());
        let other = if self.below(6) == 0 {
            DIMENSIONLESS
        } else {
            self.below(system.len())
        };
        let root = &system.0[system.0[other].path[0]];
        let like = root
            .declared
            .recipe
            .clone()
            .unwrap_or_else(|| single(other));
        let (parent, recipe) = match self.below(10) {
            _ if system.len() <= BASES => (None, None),
            0..=1 => (None, Some(self.product(system))),
            2 => (None, Some(self.variation(system, &like))),
            3..=4 => (Some(other), Some(self.variation(system, &like))),
            _ => (Some(other), None),
        };
        Declaration {
            name,
            parent,
            recipe,
            is_kind: parent.is_some() && self.below(6) == 0,
        }
    }

    fn spec(&mut self, system: &System, factors: Product) -> Spec {
        let is_kind_of = self.below(4) == 0;
        Spec {
            factors: if is_kind_of {
                system.kinds(&factors)
            } else {
                factors
            },
            is_kind_of,
        }
    }
}

/// Keeps exponents well inside the stated limits.
fn is_modest(product: &Product) -> bool {
    product
        .values()
        .all(|power| power.abs() <= 8.0 && (power * 2.0).fract() == 0.0)
}

pub fn generate(seed: u64) -> (System, Vec<Row>) {
    let mut random = Random(seed);
    let mut system = System::new();
    while system.len() < QUANTITIES {
        let declaration = random.declaration(&system);
        let usable = |r: &Product| !r.is_empty() && is_modest(r) && is_modest(&system.dim(r));
        if declaration.recipe.as_ref().is_none_or(usable) {
            system.declare(declaration);
        }
    }
    let mut rows = Vec::new();
    while rows.len() < PAIRS + FORMULAS {
        let (from, to) = if rows.len() < PAIRS {
            random.pair(&system)
        } else {
            random.formula(&system)
        };
        if is_modest(&from) && is_modest(&to) {
            let (from, to) = (random.spec(&system, from), random.spec(&system, to));
            rows.push(Row {
                verdict: system.verdict(&from, &to),
                from,
                to,
            });
        }
    }
    (system, rows)
}
