//! Finds the named unit, such as the newton, that a product of units may be printed as.

use super::conversion::Conversion;
use super::names::{Field, SpecFacts};
use super::rules::Verdict;
use super::spec::DynSpec;
use super::system::SystemTable;
use super::table::Expanded;
use super::unit::DynUnit;
use crate::number::Factor;

impl DynUnit {
    /// The `#[coherent]` unit, or its multiple, that has the size of this one and the kind of `spec`.
    pub(crate) fn derived(
        &self,
        spec: &DynSpec,
        tables: impl Iterator<Item = &'static SystemTable> + Clone,
    ) -> Option<Self> {
        let kind = spec.kind().ok().filter(|_| self.0.lone().is_none())?;
        let stems = tables
            .clone()
            .flat_map(|table| table.stems.iter())
            .filter(|stem| stem.stem_text().coherent);
        let named_units = |kind: &'static SpecFacts| {
            stems
                .clone()
                .filter(move |stem| stem.kinds().all(|(own, _)| own == kind))
        };
        let settled = kind.names.lone().or_else(|| {
            let kinds = tables.flat_map(|table| table.kinds).copied();
            let mut rivals = kinds.clone().filter(|&rival| {
                let whole = DynSpec::named(rival, true);
                let is_recipe = || {
                    Expanded::new(&kind, Field::Kinds)
                        .beside(Expanded::new(&whole, Field::RecipeKinds))
                        .are_equal()
                };
                kind.verdict(&whole) == Verdict::Implicit
                    && (named_units(rival).next().is_some()
                        || is_recipe()
                        || !cancels(rival, kinds.clone()))
            });
            let leading = rivals.next()?;
            rivals.all(|rival| rival == leading).then_some(leading)
        })?;
        let mut units = named_units(settled)
            .flat_map(|stem| stem.family())
            .map(|unit| Self::single(unit.base()));
        units.find(|unit| {
            let is_same_size = |conversion: Conversion| conversion.to_ratio() == Some((1, 1));
            Conversion::new(self, unit).is_ok_and(is_same_size)
                && self.check_factor_to(unit).is_ok()
        })
    }
}

/// Whether a base dimension divides out within the recipe of `kind`, as length does in energy per
/// length. Such a kind is no reading of another product, so it leaves kg·m/s² to be a force.
fn cancels(kind: &SpecFacts, kinds: impl Iterator<Item = &'static SpecFacts> + Clone) -> bool {
    let signs = kind.entries(Field::RecipeKinds).flat_map(|(label, outer)| {
        let part = kinds.clone().find(|&part| part == label);
        let bases = part.into_iter().flat_map(|part| part.entries(Field::Dim));
        bases.map(move |(base, inner)| (base.id, (outer.numerator > 0) == (inner.numerator > 0)))
    });
    (signs.clone()).any(|(base, sign)| signs.clone().any(|other| other == (base, !sign)))
}
