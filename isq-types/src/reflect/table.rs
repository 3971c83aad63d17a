//! The tables of a product of names, as values.

use super::describe::{Label, SpecFacts, parts};
use super::factors::Factors;
use super::spec::DynSpec;
use crate::contract::list::{List, entries};

/// The key of a table.
pub(crate) trait Key {
    fn id(&self) -> u64;
}

impl Key for Label {
    fn id(&self) -> u64 {
        self.id
    }
}

/// Picks one table of a name.
pub(crate) type Field<K = Label> = fn(&SpecFacts) -> List<&'static K>;

/// One table of a product. Its entries are summed on demand, so it has no size to outgrow.
pub(crate) struct Expanded<'a, K: 'static = Label> {
    names: &'a Factors<&'static SpecFacts>,
    field: Field<K>,
}

/// A key, with its exponents in two tables, in parts of parts.
pub(crate) struct Row<K: 'static = Label> {
    pub key: &'static K,
    pub ours: i64,
    pub theirs: i64,
}

impl<K> Row<K> {
    /// Its exponent in the quotient of the two.
    pub fn surplus(&self) -> i64 {
        self.ours.saturating_sub(self.theirs)
    }

    /// Whether theirs lacks the key, holds too few of it, or holds it with the other sign.
    pub fn is_uncovered(&self) -> bool {
        self.ours != 0 && self.surplus().signum() == self.ours.signum()
    }
}

/// The keys of either of two tables, by rising id.
pub(crate) struct Rows<'a, K: 'static> {
    tables: [Expanded<'a, K>; 2],
    last: Option<u64>,
}

impl<'a, K: Key> Expanded<'a, K> {
    pub fn new(spec: &'a DynSpec, field: Field<K>) -> Self {
        Self {
            names: &spec.names,
            field,
        }
    }

    pub fn beside(self, other: Self) -> Rows<'a, K> {
        Rows {
            tables: [self, other],
            last: None,
        }
    }

    /// Each key once, unless it cancels, with its exponent in parts of parts.
    pub fn entries(self) -> impl Iterator<Item = (&'static K, i64)> {
        let empty = Self {
            field: |_| None,
            ..self
        };
        self.beside(empty).map(|row| (row.key, row.ours))
    }
}

impl DynSpec {
    /// One table of this spec beside the same table of `other`.
    pub(crate) fn beside<'a, K: Key>(&'a self, other: &'a Self, field: Field<K>) -> Rows<'a, K> {
        Expanded::new(self, field).beside(Expanded::new(other, field))
    }
}

impl<K: Key> Rows<'_, K> {
    pub fn are_equal(mut self) -> bool {
        self.all(|row| row.ours == row.theirs)
    }

    /// The row after the last, even if its key cancels in both tables.
    fn least(&self) -> Option<Row<K>> {
        let mut least: Option<Row<K>> = None;
        for (side, table) in self.tables.iter().enumerate() {
            for (name, outer) in table.names.iter() {
                for (key, inner) in entries((table.field)(name)) {
                    let row = match &mut least {
                        _ if Some(key.id()) <= self.last => continue,
                        Some(row) if row.key.id() < key.id() => continue,
                        Some(row) if row.key.id() == key.id() => row,
                        _ => least.insert(Row {
                            key,
                            ours: 0,
                            theirs: 0,
                        }),
                    };
                    let sum = if side == 0 {
                        &mut row.ours
                    } else {
                        &mut row.theirs
                    };
                    *sum = sum.saturating_add(parts(outer, inner));
                }
            }
        }
        least
    }
}

impl<K: Key> Iterator for Rows<'_, K> {
    type Item = Row<K>;

    fn next(&mut self) -> Option<Row<K>> {
        loop {
            let row = self.least()?;
            self.last = Some(row.key.id());
            if row.ours != 0 || row.theirs != 0 {
                return Some(row);
            }
        }
    }
}
