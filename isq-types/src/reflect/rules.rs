//! The rules of `docs/conversions.md` on values. `crate::rules` has the same on types.

use super::error::Cause;
use super::kinship::Kinship;
use super::names::{Field, SpecFacts};
use super::spec::DynSpec;
use super::table::{Expanded, Row};

/// What it takes to convert one spec to another. A later verdict is stricter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(
    clippy::exhaustive_enums,
    reason = "the rules have just these verdicts"
)]
pub enum Verdict {
    /// Nothing: `convert` does it.
    Implicit,
    /// `of`: down the tree, or into or out of a sealed kind.
    Explicit,
    /// `cast`: across the branches of a tree.
    Cast,
    /// No conversion exists, though the dimensions agree.
    DifferentKinds,
    /// No conversion exists.
    DifferentDimensions,
}

fn is_exclusive(name: &SpecFacts) -> bool {
    name.entries(Field::Exclusive).any(|(kind, _)| kind == name)
}

fn lineage(name: &'static SpecFacts) -> impl Iterator<Item = &'static SpecFacts> {
    core::iter::successors(Some(name), |name| {
        Some(name.entries(Field::Parent).next()?.0)
    })
}

impl DynSpec {
    /// What it takes to convert this spec to `target`: the compiler's verdict on the same two types.
    #[must_use]
    pub fn verdict(&self, target: &Self) -> Verdict {
        let kinship = self.kinship(target);
        if let Some(verdict) = kinship.foreign {
            return verdict;
        }
        let (by_shape, needs_of) = if self.is_kind_of || target.is_kind_of {
            (Verdict::Implicit, kinship.gap.is_some())
        } else {
            (self.by_shape(target), kinship.drops)
        };
        by_shape.max(if needs_of {
            Verdict::Explicit
        } else {
            Verdict::Implicit
        })
    }

    /// The spec of a sum with `other`, as `Common` gives it; `None` if the two do not add.
    #[must_use]
    pub fn common(&self, other: &Self) -> Option<Self> {
        self.sum_with(other).ok()
    }

    pub(crate) fn sum_with(&self, other: &Self) -> Result<Self, Cause> {
        match self.kinship(other) {
            Kinship {
                foreign: Some(verdict),
                ..
            } => return Err(Cause::between_specs(verdict)),
            Kinship { gap: Some(_), .. } => return Err(Cause::DifferentSealedKinds),
            _ => {}
        }
        let is_kind_of = self.is_kind_of && other.is_kind_of;
        Ok(match (self.is_name(), other.is_name()) {
            (true, true) => self.common_name(other),
            (true, false) => self.absorb(other),
            (false, true) => other.absorb(self),
            _ if self.names == other.names => Self {
                is_kind_of,
                ..*self
            },
            _ => Self {
                is_kind_of,
                ..match other.kind() {
                    Ok(kind) if kind.names.lone().is_some_and(is_exclusive) => kind,
                    _ => self.kind()?,
                }
            },
        })
    }

    /// Its whole kind.
    pub(crate) fn kind(&self) -> Result<Self, Cause> {
        let mut kind = Self::PLAIN;
        for (name, exponent) in self.names.iter() {
            let root = lineage(name)
                .find(|name| name.id == name.kind)
                .unwrap_or(name);
            kind.names
                .multiply(&Self::named(root, true).names, exponent)?;
        }
        Ok(kind)
    }

    /// Whether it is one name, where the empty product is `Dimensionless`.
    fn is_name(&self) -> bool {
        self.names.get(0).is_none() || self.names.lone().is_some()
    }

    /// This name and those above it.
    fn ancestors(&self) -> impl Iterator<Item = Self> {
        let above = self.names.lone().into_iter().flat_map(lineage).skip(1);
        let itself = Self {
            is_kind_of: false,
            ..*self
        };
        core::iter::once(itself).chain(above.map(|name| Self::named(name, false)))
    }

    fn is_within(&self, other: &Self) -> bool {
        self.ancestors().any(|name| name.names == other.names)
    }

    /// Rules 6 and 7, apart from sealed keys.
    fn by_shape(&self, target: &Self) -> Verdict {
        if self.is_name() && target.is_name() {
            return match (self.is_within(target), target.is_within(self)) {
                (true, _) => Verdict::Implicit,
                (false, true) => Verdict::Explicit,
                (false, false) => Verdict::Cast,
            };
        }
        let has_rival = |mark: &Row| {
            let mut surplus = self.beside(target, Field::Has).filter(Row::is_uncovered);
            surplus
                .any(|rival| rival.key.kind == mark.key.kind && (rival.ours > 0) == (mark.ours > 0))
        };
        let needed = Expanded::new(target, Field::Needs);
        let marks = needed.beside(Expanded::new(self, Field::Has));
        let verdicts = marks
            .filter(Row::is_uncovered)
            .map(|mark| match has_rival(&mark) {
                true => Verdict::Cast,
                false => Verdict::Explicit,
            });
        verdicts.max().unwrap_or(Verdict::Implicit)
    }

    fn common_name(&self, other: &Self) -> Self {
        match (self.is_kind_of, other.is_kind_of) {
            (false, false) => {
                let shared = self.ancestors().find(|name| other.is_within(name));
                shared.unwrap_or(Self {
                    is_kind_of: false,
                    ..Self::PLAIN
                })
            }
            (true, false) => *other,
            (true, true) if self.names.lone().is_none() => *other,
            _ => *self,
        }
    }

    /// The nearest of this name and its ancestors that `product` becomes, else the root of its kind.
    fn absorb(&self, product: &Self) -> Self {
        let stops = |name: &Self| {
            name.names.lone().is_none_or(|name| name.id == name.kind)
                || product.verdict(name) == Verdict::Implicit
        };
        Self {
            is_kind_of: self.is_kind_of && product.is_kind_of,
            ..self.ancestors().find(stops).unwrap_or(*self)
        }
    }
}
