//! Rules 1 to 4 on values: whether two specs are of one kind, and what lies between them.

use super::error::{Cause, QuantityError};
use super::exclusive::Exchanges;
use super::names::{Field, SpecFacts};
use super::rules::Verdict;
use super::spec::DynSpec;
use super::table::{Expanded, Rows};
use crate::contract::SealSort;

/// What those rules find out about two specs.
pub(crate) struct Kinship {
    /// The verdict, if no conversion exists.
    pub foreign: Option<Verdict>,
    /// Whether a sealed key is dropped, or a named ratio is left over.
    pub drops: bool,
    pub gap: Option<Gap>,
}

/// The sealed kind or the named ratio by which two specs differ.
#[derive(Clone, Copy)]
pub(crate) enum Gap {
    Seal(SealSort),
    Ratio(&'static str),
}

/// Whether the second table is the first with one kind put in the place of a kind from another tree.
fn is_swap(kinds: Rows) -> bool {
    let (mut changes, mut count, mut more_keys) = ([(0, 0); 2], 0, 0);
    for row in kinds.filter(|row| row.surplus() != 0) {
        let Some(change) = changes.get_mut(count) else {
            return false;
        };
        (*change, count) = ((row.key.tree, row.surplus()), count + 1);
        more_keys += i32::from(row.ours != 0) - i32::from(row.theirs != 0);
    }
    let [(old_tree, lost), (new_tree, gained)] = changes;
    count == 2 && more_keys == 0 && old_tree != new_tree && lost == gained.saturating_neg()
}

impl DynSpec {
    pub(crate) fn kinship(&self, other: &Self) -> Kinship {
        self.kinship_without(other, |_| false)
    }

    /// The same for the kind of a unit, which may lack the sealed kinds that borrow it.
    pub(crate) fn kinship_of_unit(&self, spec: &Self) -> Kinship {
        self.kinship_without(spec, |key| key.borrows_units)
    }

    fn kinship_without(&self, other: &Self, may_lack: fn(&SpecFacts) -> bool) -> Kinship {
        if !self.beside(other, Field::Dim).are_equal() {
            return Kinship {
                foreign: Some(Verdict::DifferentDimensions),
                drops: false,
                gap: None,
            };
        }

        let (mut drops, mut gains, mut keys, mut seal) = (false, false, 0, None);
        for row in self.beside(other, Field::Sealed) {
            let sign = row.surplus().signum();
            if sign != 0 && (row.ours != 0 || !may_lack(row.key)) {
                drops |= row.ours.signum() == sign;
                gains |= row.theirs.signum() == -sign;
                (keys, seal) = (keys + 1, seal.max(Some(row.key.seal)));
            }
        }
        let is_gain = seal == Some(SealSort::Gain);
        let trades = drops && gains && keys > 1;

        let exchanges = Exchanges::between(self, other);
        let has_dimension = |_: &&SpecFacts| self.beside(other, Field::Dim).next().is_some();
        let ratio = exchanges.ratio.filter(has_dimension);

        let is_foreign = is_gain || trades || exchanges.crosses || self.swaps(other);
        Kinship {
            foreign: is_foreign.then_some(Verdict::DifferentKinds),
            drops: drops || ratio.is_some(),
            gap: match ratio {
                Some(name) if !is_gain => Some(Gap::Ratio(name.name())),
                _ if trades && !is_gain => Some(Gap::Seal(SealSort::Plain)),
                _ => seal.map(Gap::Seal),
            },
        }
    }

    /// Rule 3, which reads a name both as its kinds and as those of its root's recipe.
    fn swaps(&self, other: &Self) -> bool {
        let readings = |spec: &Self| -> &[Field] {
            match spec.names.lone() {
                Some(_) => &[Field::Kinds, Field::RecipeKinds],
                None => &[Field::Kinds],
            }
        };
        readings(self).iter().any(|&ours| {
            let rows = |&theirs| Expanded::new(self, ours).beside(Expanded::new(other, theirs));
            readings(other).iter().map(rows).any(is_swap)
        })
    }

    /// The error for `cause` between two specs. It names an angle, a gain or a ratio that is the reason.
    #[cold]
    pub(crate) fn refusal(&self, other: &Self, cause: Cause) -> QuantityError {
        let error = |cause| QuantityError::about_specs(cause, self, other);
        match (self.kinship(other).gap, cause) {
            (Some(Gap::Seal(SealSort::Gain)), _) => error(Cause::AcrossGain),
            (Some(Gap::Seal(SealSort::Angle)), Cause::NeedsExplicitConversion) => {
                error(Cause::AcrossAngle)
            }
            (Some(Gap::Ratio(name)), Cause::NeedsExplicitConversion) => {
                error(Cause::LeftOverRatio).with_subject(&name)
            }
            (Some(Gap::Ratio(name)), Cause::DifferentKinds | Cause::DifferentSealedKinds) => {
                error(Cause::KindAcrossRatio).with_subject(&name)
            }
            _ => error(cause),
        }
    }
}
