//! Declared quantities as values.
//!
//! A quantity type has its tables as linked lists, which constants derive from the tables that the
//! type-level rules read, so naming it links no others than those it is made from. The kinds that a
//! system's units measure stand again in one table with few pointers, which parsing links.
//!
//! Constants have no fixed address, so names are told apart by their ids.

use super::describe::parts;
use crate::algebra::{Cons, Exponent, IdValue, Name, No, Yes};
use crate::contract::list::{Form, Keyed, List, Listed, Node, forms};
use crate::contract::stem::Words;
use crate::contract::{ExclusiveKind, NamedSpec, SealSort};
use crate::magnitude::Fraction;

/// One of the tables of a quantity. `isq-macros` has the same order.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Field {
    Dim,
    Exclusive,
    /// [`ExclusiveKind::Ratios`].
    Ratios,
    Kinds,
    Sealed,
    Needs,
    Has,
    RecipeKinds,
    /// Empty for a root.
    Parent,
}

pub(crate) type Names = List<&'static SpecFacts>;

/// Where the texts and the tables of some quantities are.
pub struct SpecTable {
    /// Each Rust name, followed by the symbol of its base dimension, if any, and a line feed.
    pub names: &'static str,
    /// That symbol, for a quantity that has this to itself, and then has no more in `names` than its name.
    pub dimension: &'static str,
    /// The first few tables of a quantity that has this to itself.
    pub lists: &'static [Names],
    /// The quantities that `terms` refers to.
    pub rows: &'static [SpecFacts],
    /// The entries of their tables, in order: the `Field`, the row of the key, and the exponent's numerator
    /// and denominator. A row of zeros comes first, and after those of each quantity.
    pub terms: &'static [[u8; 4]],
}

impl SpecTable {
    pub(crate) const EMPTY: Self = Self {
        names: "",
        dimension: "",
        lists: &[],
        rows: &[],
        terms: &[],
    };

    /// The entries of `list`, and those of `field` among the terms from `start` on.
    pub(crate) fn entries(&self, list: Names, start: u16, field: Field) -> Entries {
        Entries {
            list,
            terms: self.terms.get(start.into()..).unwrap_or_default(),
            rows: self.rows,
            field,
        }
    }
}

/// A declared quantity.
pub struct SpecFacts {
    pub(crate) id: u64,
    /// The id of the root of its tree.
    pub(crate) tree: u64,
    /// The id of the root of its kind.
    pub(crate) kind: u64,
    pub(crate) seal: SealSort,
    /// Whether a `#[kind]` in its place takes the units of its parent.
    pub(crate) borrows_units: bool,
    table: &'static SpecTable,
    name_at: u16,
    name_len: u16,
    terms_at: u16,
}

impl PartialEq for SpecFacts {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl SpecFacts {
    /// That of `N`, given where its name and its terms are in `table`.
    #[must_use]
    pub const fn of<N: NamedSpec>(table: &'static SpecTable, name_at: u16, terms_at: u16) -> Self {
        Self {
            id: N::Id::VALUE,
            tree: <N::Root as Name>::Id::VALUE,
            kind: <N::Kind as Name>::Id::VALUE,
            seal: N::SEAL,
            // `Dimensionless` has the id 0.
            borrows_units: <<N::Parent as NamedSpec>::Kind as Name>::Id::VALUE != 0,
            table,
            name_at,
            name_len: N::NAME.len() as u16,
            terms_at,
        }
    }

    pub(crate) fn name(&self) -> &'static str {
        let start = usize::from(self.name_at);
        let name = self
            .table
            .names
            .get(start..start + usize::from(self.name_len));
        name.unwrap_or_default()
    }

    /// The symbol of a base dimension, else empty.
    pub(crate) fn dimension(&self) -> &'static str {
        let start = usize::from(self.name_at) + usize::from(self.name_len);
        let listed = Words::from(self.table.names, start).next();
        listed.unwrap_or(self.table.dimension)
    }

    /// `sum` plus a number that is linear in the dimension of this power of it.
    pub(crate) fn add_checksum(&self, sum: i64, power: Fraction) -> i64 {
        self.entries(Field::Dim).fold(sum, |sum, (base, own)| {
            sum.wrapping_add(base.id.cast_signed().wrapping_mul(parts(power, own)))
        })
    }

    pub(crate) fn entries(&self, field: Field) -> Entries {
        let list = self.table.lists.get(field as usize).copied().flatten();
        self.table.entries(list, self.terms_at, field)
    }
}

/// The keys of a table, each with its exponent.
#[derive(Clone)]
pub(crate) struct Entries {
    list: Names,
    terms: &'static [[u8; 4]],
    rows: &'static [SpecFacts],
    field: Field,
}

impl Iterator for Entries {
    type Item = (&'static SpecFacts, Fraction);

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(node) = self.list {
            self.list = node.rest;
            return Some((node.key, node.exponent));
        }
        while let [
            [field, row, numerator, denominator @ 1..=u8::MAX],
            rest @ ..,
        ] = self.terms
        {
            if *field > self.field as u8 {
                break;
            }
            self.terms = rest;
            if *field == self.field as u8 {
                let exponent = Fraction {
                    numerator: numerator.cast_signed().into(),
                    denominator: (*denominator).into(),
                };
                return Some((self.rows.get(usize::from(*row))?, exponent));
            }
        }
        None
    }
}

/// A quantity with none of its tables, as the key of a table.
pub struct Label;
/// One with what rule 4 asks of a ratio of exclusive kinds.
pub struct Ratio;
/// One with what rule 4 asks of an exclusive kind.
pub struct Exclusive;

// A table may hold its own quantity, so the keys of each form are of a form before it.
forms! {
    Label => &'static SpecFacts;
    Ratio => &'static SpecFacts;
    Exclusive => &'static SpecFacts;
    SpecFacts => &'static SpecFacts;
}

/// The facts of the quantity `$name`, with these tables.
macro_rules! with_lists {
    ($name:ident; $($list:expr),*) => {
        &SpecFacts::of::<$name>(
            &SpecTable {
                names: $name::NAME,
                dimension: $name::DIMENSION,
                lists: &[$($list),*],
                rows: &[],
                terms: &[],
            },
            0,
            0,
        )
    };
}

impl<N: NamedSpec> Keyed<Label> for N {
    const KEY: &'static SpecFacts = with_lists!(N;);
}

impl<N: NamedSpec<Dim: Listed<Label>, Exclusive: Listed<Label>>> Keyed<Ratio> for N {
    const KEY: &'static SpecFacts = with_lists!(N; N::Dim::LIST, N::Exclusive::LIST);
}

impl<N: ExclusiveKind<Dim: Listed<Label>, Ratios: Ratios>> Keyed<Exclusive> for N {
    const KEY: &'static SpecFacts = with_lists!(N; N::Dim::LIST, None, N::Ratios::LIST);
}

impl<N> Keyed<SpecFacts> for N
where
    N: NamedSpec<IsRoot: Above<N>>,
    N::Dim: Listed<Label>,
    N::Kinds: Listed<Label>,
    N::Sealed: Listed<Label>,
    N::Needs: Listed<Label>,
    N::Has: Listed<Label>,
    N::RecipeKinds: Listed<Label>,
    N::Exclusive: Listed<Exclusive>,
{
    const KEY: &'static SpecFacts = with_lists!(N;
        N::Dim::LIST, N::Exclusive::LIST, None, N::Kinds::LIST, N::Sealed::LIST, N::Needs::LIST,
        N::Has::LIST, N::RecipeKinds::LIST, N::IsRoot::PARENT
    );
}

/// The parent of `N`, given whether `N` is a root.
pub trait Above<N> {
    const PARENT: Names;
}

impl<N> Above<N> for Yes {
    const PARENT: Names = None;
}

impl<N: NamedSpec<Parent: Keyed<SpecFacts>>> Above<N> for No {
    const PARENT: Names = Some(&Node::new(<N::Parent as Keyed<SpecFacts>>::KEY, 1, 1, None));
}

/// [`ExclusiveKind::Ratios`] as a list.
pub trait Ratios {
    const LIST: Names;
}

impl Ratios for () {
    const LIST: Names = None;
}

impl<R: Keyed<Ratio>, Rest: Ratios> Ratios for (R, Rest) {
    const LIST: Names = Some(&Node::new(R::KEY, 1, 1, Rest::LIST));
}
