//! Exclusive kinds as values.

use super::names::{Field, SpecFacts};
use super::spec::DynSpec;

impl SpecFacts {
    fn has_the_dimension_of(&'static self, other: &'static Self) -> bool {
        let (ours, theirs) = (DynSpec::named(self, true), DynSpec::named(other, true));
        ours.beside(&theirs, Field::Dim).are_equal()
    }

    /// The ratio of this exclusive kind to `other`, if its own system declares one.
    fn ratio_to(&self, other: &Self) -> Option<&'static Self> {
        let mut ratios = self.entries(Field::Ratios).map(|(ratio, _)| ratio);
        ratios.find(|ratio| {
            let (mut count, mut has_other) = (0, false);
            for (kind, _) in ratio.entries(Field::Exclusive) {
                (count, has_other) = (count + 1, has_other || kind == other);
            }
            count == 2 && has_other && ratio.entries(Field::Dim).next().is_none()
        })
    }
}

/// What rule 4 finds between two tables.
#[derive(Default)]
pub(super) struct Exchanges {
    /// Whether one kind stands in the source and another of its dimension in the target.
    pub crosses: bool,
    /// The named ratio of two kinds by which the tables differ.
    pub ratio: Option<&'static SpecFacts>,
}

impl Exchanges {
    pub fn between(ours: &DynSpec, theirs: &DynSpec) -> Self {
        let rows = || ours.beside(theirs, Field::Exclusive);
        let mut found = Self::default();
        for upper in rows().filter(|row| row.surplus() > 0) {
            for lower in rows() {
                if lower.surplus() < 0 && upper.key.has_the_dimension_of(lower.key) {
                    found.crosses |=
                        upper.ours > 0 && lower.theirs > 0 || lower.ours < 0 && upper.theirs < 0;
                    found.ratio = (found.ratio)
                        .or(upper.key.ratio_to(lower.key))
                        .or(lower.key.ratio_to(upper.key));
                }
            }
        }
        found
    }
}
