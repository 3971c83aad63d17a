//! The summaries that let `isq-core` pass a usual conversion without multiplying whole tables.

use super::Expander;
use crate::algebra::{Key, Table};
use crate::ast::Sort;
use crate::model::{Measure, Model, UnitFacts};

/// The base quantities of one system that have a position in a dense dimension.
const SLOTS: usize = 8;
/// The size of the greatest exponent that is written in unary.
const GREATEST: i64 = 6;

/// The base quantities that have a position in a dense dimension, in that order.
pub fn dense_bases(model: &Model) -> Vec<Key> {
    let is_base = |&index: &usize| {
        let facts = model.quantities[index].facts.as_ref();
        facts.is_some_and(|facts| facts.measure.dim.single() == Some(Key::Quantity(index)))
    };
    let bases = (0..model.quantities.len()).filter(is_base);
    bases.map(Key::Quantity).take(SLOTS).collect()
}

impl Expander<'_, '_> {
    pub(super) fn quantity_outline(&self, index: usize, measure: &Measure) -> String {
        let dense = self
            .dense(&measure.dim)
            .map(|dense| self.aliases.share(dense));
        self.outline(Key::Quantity(index), "Spec", measure, dense.as_deref())
    }

    pub(super) fn unit_outline(&self, index: usize, facts: &UnitFacts) -> String {
        let dense = facts.basis.is_empty().then_some("__::Blank");
        self.outline(Key::Unit(index), "Unit", &facts.measure, dense)
    }

    fn outline(&self, name: Key, sort: &str, measure: &Measure, dense: Option<&str>) -> String {
        let (kinds, dense) = match dense {
            Some(dense) if measure.sealed.is_empty() && measure.kinds.is_known() => (
                self.aliases
                    .share(self.product(&measure.kinds, Sort::Quantity)),
                dense,
            ),
            _ => ("__::Nil".to_owned(), "__::Sparse"),
        };
        format!(
            "impl __::Outline<__::Of{sort}> for {} {{ type Kinds = {kinds}; type Dense = {dense}; }}",
            self.model.name(name)
        )
    }

    fn dense(&self, dimension: &Table) -> Option<String> {
        let bases = &self.dense_bases;
        if dimension.is_empty() {
            return Some("__::Blank".to_owned());
        }
        let mut slots = [0; SLOTS];
        for (key, exponent) in dimension.entries() {
            let is_small = exponent.denominator == 1 && exponent.numerator.abs() <= GREATEST;
            slots[bases
                .iter()
                .position(|base| base == key)
                .filter(|_| is_small)?] = exponent.numerator;
        }
        let unary = |count: i64| {
            let (step, size) = (
                if count < 0 { "__::Down<" } else { "__::Up<" },
                count.unsigned_abs() as usize,
            );
            format!("{}__::Zero{}", step.repeat(size), ">".repeat(size))
        };
        Some(format!(
            "__::Slots<__::Family<{}>, {}>",
            self.model.name(*bases.first()?),
            slots.map(unary).join(", ")
        ))
    }
}
