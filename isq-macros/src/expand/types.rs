//! Tables and products as Rust types.

use std::cell::RefCell;

use super::Expander;
use super::identity::{Identity, byte_type};
use crate::algebra::{Field, Key, Ratio, Table, fixed_log2};
use crate::ast::Sort;
use crate::gather::Directory;
use crate::model::Target;

/// Short names for the types that recur, so that the compiler reads each once.
#[derive(Default)]
pub struct Aliases(RefCell<(Directory, String)>);

impl Aliases {
    /// A name for `written`, valid in the block that holds the impls.
    pub fn share(&self, written: String) -> String {
        let (indices, definitions) = &mut *self.0.borrow_mut();
        if let Some(index) = indices.get(written.as_str()) {
            return format!("__T{index}");
        }
        let index = indices.len();
        *definitions += &format!("type __T{index} = {written};\n");
        indices.insert(written, index);
        format!("__T{index}")
    }

    pub fn definitions(&self) -> String {
        self.0.take().1
    }
}

impl Expander<'_, '_> {
    /// A table, for the block that holds the impls.
    pub(super) fn table(&self, table: &Table) -> String {
        // Each literal in a type is a constant that the compiler checks, so those are shared too.
        let share = |written| self.aliases.share(written);
        share(self.table_with(table, &share))
    }

    /// A flat list of the known entries, merged with those that the compiler must look up.
    pub(super) fn table_with(&self, table: &Table, part: &dyn Fn(String) -> String) -> String {
        let (known, deferred) = self.in_order(table);
        let mut written = String::from("__::Nil");
        for &(key, exponent) in known.iter().rev() {
            let digit = self.identity(key).map_or(0, |identity| identity.digit);
            written = format!(
                "__::Cons<__::D{digit}, {}, {}, {written}>",
                if let Key::Prime(_) = key {
                    part(self.key(key))
                } else {
                    self.key(key)
                },
                part(exponent_type(exponent))
            );
        }
        for (position, &(key, exponent)) in deferred.iter().enumerate() {
            let looked_up = match exponent {
                Ratio::ONE => self.deferred_table(key),
                _ => format!(
                    "__::Raised<{}, {}>",
                    self.deferred_table(key),
                    exponent_type(exponent)
                ),
            };
            written = match position {
                0 if known.is_empty() => looked_up,
                _ => format!("__::Merged<{written}, {looked_up}>"),
            };
        }
        written
    }

    fn deferred_table(&self, key: Key) -> String {
        let name = self.key(key);
        match key {
            Key::Foreign(_, Field::Factors) => format!("__::ListOf<{name}>"),
            Key::Foreign(_, Field::RecipeKinds) => {
                format!("<{name} as __::NamedSpec>::RecipeKinds")
            }
            Key::Foreign(_, field) => format!("__::TableOf<{name}, __::field::{field:?}>"),
            _ => format!("<{name} as __::NamedSpec>::Has"),
        }
    }

    /// A product of quantities or of units, in canonical spelling where every name is declared.
    pub(super) fn product(&self, product: &Table, sort: Sort) -> String {
        self.product_under("", product, sort)
    }

    /// The same, with `path` in front of each name.
    pub(super) fn product_under(&self, path: &str, product: &Table, sort: Sort) -> String {
        let (mut factors, mut deferred) = self.in_order(product);
        factors.append(&mut deferred);
        let (mut above, mut below) = (None, None);
        for &(key, exponent) in &factors {
            let name = self.key(key);
            let power = match (exponent.numerator.abs(), exponent.denominator) {
                (1, 1) => format!("{path}{name}"),
                (numerator, 1) => format!("__::Pow<{path}{name}, {numerator}>"),
                (numerator, denominator) => {
                    format!("__::Pow<{path}{name}, {numerator}, {denominator}>")
                }
            };
            let side = if exponent.numerator > 0 {
                &mut above
            } else {
                &mut below
            };
            *side = Some(match side {
                Some(earlier) => format!("__::Times<{earlier}, {power}>"),
                None => power,
            });
        }
        let above = above.unwrap_or_else(|| self.target(Target::Unity, sort));
        match below {
            Some(below) => format!("__::Per<{above}, {below}>"),
            None => above,
        }
    }

    /// A product in the spelling that the operators give it.
    pub(super) fn canonical(&self, product: &Table, sort: Sort) -> String {
        let written = self.product(product, sort);
        if product.is_known() || product.single().is_some() {
            return written;
        }
        format!(
            "__::Canonical<__::ListOf<{written}>, {}>",
            self.target(Target::Unity, sort)
        )
    }

    pub(super) fn target(&self, target: Target, sort: Sort) -> String {
        match (target, sort) {
            (Target::Foreign(index), _) => format!("__F{index}"),
            (Target::Unity, Sort::Unit) => "__::One".to_owned(),
            (Target::Unity, _) => "__::Dimensionless".to_owned(),
            (Target::Declared(index), Sort::Unit) => self.key(Key::Unit(index)),
            (Target::Declared(index), Sort::Origin) => {
                self.model.origins[index].written.item.name.text.clone()
            }
            (Target::Declared(index), _) => self.key(Key::Quantity(index)),
        }
    }

    fn key(&self, key: Key) -> String {
        match key {
            Key::Quantity(_) | Key::MarksOf(_) | Key::Unit(_) => self.model.name(key),
            Key::Foreign(index, Field::Coherent) => {
                format!("<__F{index} as __::NamedSpec>::Coherent")
            }
            Key::Foreign(index, _) => format!("__F{index}"),
            Key::Pi => "__::Pi".to_owned(),
            Key::Prime(prime @ ..128) => format!("__::Prime<{prime}>"),
            Key::Prime(prime) => {
                let (identity, log) = (Identity::numbered(prime), fixed_log2(prime));
                let (whole, high, low) = (log >> 20, log >> 10 & 1023, log & 1023);
                format!(
                    "__::LargePrime<{prime}, __::D{}, {}, __::Log2<__::typenum::U{whole}, __::typenum::U{high}, __::typenum::U{low}>>",
                    identity.digit,
                    identity.id_type(&byte_type)
                )
            }
        }
    }

    fn identity(&self, key: Key) -> Option<Identity> {
        match key {
            Key::Quantity(index) => Some(
                self.invocation
                    .identity(self.model.quantities[index].written.item.name.bare()),
            ),
            Key::Unit(index) => Some(
                self.invocation
                    .identity(self.model.units[index].item.name.bare()),
            ),
            Key::Prime(prime) => Some(Identity::numbered(prime)),
            Key::Pi => Some(Identity::numbered(1)),
            Key::Foreign(..) | Key::MarksOf(_) => None,
        }
    }

    /// The known entries in the order of the type-level lists, and the deferred ones.
    fn in_order(&self, table: &Table) -> (Entries, Entries) {
        let (mut known, mut deferred, mut places) = (Entries::new(), Entries::new(), Vec::new());
        for &(key, exponent) in table.entries() {
            let Some(identity) = self.identity(key) else {
                deferred.push((key, exponent));
                continue;
            };
            let at = places.partition_point(|place| *place < identity);
            places.insert(at, identity);
            known.insert(at, (key, exponent));
        }
        (known, deferred)
    }
}

type Entries = Vec<(Key, Ratio)>;

fn exponent_type(exponent: Ratio) -> String {
    match (exponent.numerator, exponent.denominator) {
        (whole @ -6..=6, 1) => format!("__::Int<{whole}>"),
        (numerator, denominator) => {
            let sign = if numerator < 0 { 'N' } else { 'P' };
            format!(
                "__::Ratio<__::typenum::{sign}{}, __::typenum::U{denominator}>",
                numerator.abs()
            )
        }
    }
}
