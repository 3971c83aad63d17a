//! The summaries that let `isq-core` pass a usual conversion without multiplying whole tables.

use super::Expander;
use crate::algebra::{Key, Table};
use crate::ast::Sort;
use crate::model::Measure;

/// The base quantities of one system that have a position in a dense dimension.
const SLOTS: usize = 8;
/// The size of the greatest exponent that is written in unary.
const GREATEST: i64 = 6;

impl Expander<'_, '_> {
    pub(super) fn outlines(&self) -> String {
        let quantities = || self.model.quantities.iter().enumerate();
        let is_base = |facts: &Measure, index| facts.dim.single() == Some(Key::Quantity(index));
        let bases = quantities().filter(|(index, entry)| {
            entry
                .facts
                .as_ref()
                .is_some_and(|facts| is_base(&facts.measure, *index))
        });
        let bases: Vec<Key> = bases
            .map(|(index, _)| Key::Quantity(index))
            .take(SLOTS)
            .collect();
        let mut code = String::new();
        for (index, quantity) in quantities() {
            let Some(facts) = &quantity.facts else {
                continue;
            };
            let dense = self
                .dense(&facts.measure.dim, &bases)
                .map(|dense| self.aliases.share(dense));
            code += &self.outline(
                Key::Quantity(index),
                "Spec",
                &facts.measure,
                dense.as_deref(),
            );
        }
        for (index, unit) in self
            .model
            .units
            .iter()
            .enumerate()
            .filter(|(_, unit)| !unit.is_product())
        {
            let Some(facts) = &unit.facts else { continue };
            code += &self.outline(
                Key::Unit(index),
                "Unit",
                &facts.measure,
                facts.basis.is_empty().then_some("__::Blank"),
            );
        }
        code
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

    fn dense(&self, dimension: &Table, bases: &[Key]) -> Option<String> {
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
