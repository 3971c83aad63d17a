//! Exclusive kinds as values.

use super::describe::{Label, Labels};
use super::spec::DynSpec;
use super::table::Key;
use crate::contract::list::{Keyed, Listed, entries};
use crate::contract::{ExclusiveKind, NamedSpec};

/// A root that is marked `#[exclusive]`.
pub struct ExclusiveFacts {
    label: &'static Label,
    dim: Labels,
    ratios: Option<&'static RatioFacts>,
}

/// The first of [`ExclusiveKind::Ratios`].
pub struct RatioFacts {
    name: &'static str,
    dim: Labels,
    exclusive: Labels,
    rest: Option<&'static RatioFacts>,
}

impl<N: ExclusiveKind<Dim: Listed<Label>, Ratios: Ratios>> Keyed<ExclusiveFacts> for N {
    const KEY: &'static ExclusiveFacts = &ExclusiveFacts {
        label: <N as Keyed<Label>>::KEY,
        dim: N::Dim::LIST,
        ratios: N::Ratios::FIRST,
    };
}

/// [`ExclusiveKind::Ratios`] as a list.
pub trait Ratios {
    const FIRST: Option<&'static RatioFacts>;
}

impl Ratios for () {
    const FIRST: Option<&'static RatioFacts> = None;
}

impl<R: NamedSpec<Dim: Listed<Label>, Exclusive: Listed<Label>>, Rest: Ratios> Ratios
    for (R, Rest)
{
    const FIRST: Option<&'static RatioFacts> = Some(&RatioFacts {
        name: R::NAME,
        dim: R::Dim::LIST,
        exclusive: R::Exclusive::LIST,
        rest: Rest::FIRST,
    });
}

impl Key for ExclusiveFacts {
    fn id(&self) -> u64 {
        self.label.id
    }
}

impl ExclusiveFacts {
    fn has_the_dimension_of(&self, other: &Self) -> bool {
        let ids = |kind: &Self| entries(kind.dim).map(|(base, exponent)| (base.id, exponent));
        ids(self).eq(ids(other))
    }

    /// The name of its ratio to `other`, if its own system declares one.
    fn ratio_to(&self, other: &Self) -> Option<&'static str> {
        let mut ratios = core::iter::successors(self.ratios, |ratio| ratio.rest);
        let found = ratios.find(|ratio| {
            let mut kinds = entries(ratio.exclusive);
            ratio.dim.is_none()
                && kinds.clone().count() == 2
                && kinds.any(|(kind, _)| kind.id == other.id())
        });
        found.map(|ratio| ratio.name)
    }
}

/// What rule 4 finds between two tables.
#[derive(Default)]
pub(super) struct Exchanges {
    /// Whether one kind stands in the source and another of its dimension in the target.
    pub crosses: bool,
    /// The named ratio of two kinds by which the tables differ.
    pub ratio: Option<&'static str>,
}

impl Exchanges {
    pub fn between(ours: &DynSpec, theirs: &DynSpec) -> Self {
        let rows = || ours.beside(theirs, |name| name.exclusive);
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
