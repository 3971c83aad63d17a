//! The tables of a product of names, as values.

use super::describe::parts;
use super::factors::Factors;
use super::names::{Field, SpecFacts};
use super::spec::DynSpec;

/// One table of a product. Its entries are summed on demand, so it has no size to outgrow.
pub(crate) struct Expanded<'a> {
    names: &'a Factors<&'static SpecFacts>,
    field: Field,
}

/// A key, with its exponents in two tables, in parts of parts.
pub(crate) struct Row {
    pub key: &'static SpecFacts,
    pub ours: i64,
    pub theirs: i64,
}

impl Row {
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
pub(crate) struct Rows<'a> {
    tables: [Expanded<'a>; 2],
    last: Option<u64>,
}

impl<'a> Expanded<'a> {
    pub fn new(spec: &'a DynSpec, field: Field) -> Self {
        Self {
            names: &spec.names,
            field,
        }
    }

    pub fn beside(self, other: Self) -> Rows<'a> {
        Rows {
            tables: [self, other],
            last: None,
        }
    }

    /// Each key once, unless it cancels, with its exponent in parts of parts.
    pub fn entries(self) -> impl Iterator<Item = (&'static SpecFacts, i64)> {
        let empty = Self {
            names: &DynSpec::PLAIN.names,
            ..self
        };
        self.beside(empty).map(|row| (row.key, row.ours))
    }
}

impl DynSpec {
    /// One table of this spec beside the same table of `other`.
    pub(crate) fn beside<'a>(&'a self, other: &'a Self, field: Field) -> Rows<'a> {
        Expanded::new(self, field).beside(Expanded::new(other, field))
    }
}

impl Rows<'_> {
    pub fn are_equal(mut self) -> bool {
        self.all(|row| row.ours == row.theirs)
    }

    /// The row after the last, even if its key cancels in both tables.
    fn least(&self) -> Option<Row> {
        let mut least: Option<Row> = None;
        for (side, table) in self.tables.iter().enumerate() {
            for (name, outer) in table.names.iter() {
                for (key, inner) in name.entries(table.field) {
                    let row = match &mut least {
                        _ if Some(key.id) <= self.last => continue,
                        Some(row) if row.key.id < key.id => continue,
                        Some(row) if row.key.id == key.id => row,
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

impl Iterator for Rows<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        loop {
            let row = self.least()?;
            self.last = Some(row.key.id);
            if row.ours != 0 || row.theirs != 0 {
                return Some(row);
            }
        }
    }
}
