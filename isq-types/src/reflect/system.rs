//! A system of units at run time.

use super::dictionary::Dictionary;
use super::factors::Factors;
use super::names::SpecFacts;
use super::stems::{StemTable, UnitRef};
use super::unit::{Base, DynUnit};
use crate::algebra::{Cons, Nil};
use crate::contract::list::{List, entries};
use crate::contract::{NamedSpec, NamedUnit, NoSystem};

/// The name that `define_system!` gives to a whole declaration.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a system")]
#[doc(hidden)]
pub trait DeclaredSystem {
    /// Where its lists are.
    const HOME: Home<SystemTable>;
    /// Where its texts are looked up.
    const DICTIONARY: Home<Dictionary>;
}

/// The system `S` as a list of one.
pub(crate) const fn named<S: DeclaredSystem + ?Sized>() -> Sources {
    const {
        Some(&Source {
            home: S::DICTIONARY,
            rest: None,
        })
    }
}

#[diagnostic::do_not_recommend]
impl DeclaredSystem for NoSystem {
    const HOME: Home<SystemTable> = Home::new(
        || &SystemTable {
            id: 0,
            parents: &[],
            stems: StemTable::EMPTY,
            products: &[],
            kinds: &[],
        },
        0,
        &[],
    );
    const DICTIONARY: Home<Dictionary> = Home::new(|| &Dictionary::EMPTY, 0, &[]);
}

/// What one `define_system!` declares. Only a program that lists units links it.
pub struct SystemTable {
    /// Tells it from every other.
    pub id: u64,
    /// The systems that it builds on.
    pub parents: &'static [Home<Self>],
    /// The units that were written with a symbol.
    pub stems: &'static StemTable,
    /// The products that have a name, such as `MetrePerSecond`.
    pub products: &'static [List<Base>],
    /// The roots of its kinds.
    pub kinds: &'static [&'static SpecFacts],
}

impl SystemTable {
    /// This system, then each that it builds on, once.
    pub(crate) fn lineage(&'static self) -> impl Iterator<Item = &'static Self> + Clone {
        let all = (0..).map_while(move |mut skip| self.ancestor(&mut skip));
        let earlier = all.clone();
        let is_new = move |at, id| earlier.clone().take(at).all(|other| other.id != id);
        (all.enumerate()).filter_map(move |(at, table)| is_new(at, table.id).then_some(table))
    }

    /// The system after `skip` others, going depth first.
    fn ancestor(&'static self, skip: &mut usize) -> Option<&'static Self> {
        let Some(fewer) = skip.checked_sub(1) else {
            return Some(self);
        };
        *skip = fewer;
        self.parents
            .iter()
            .find_map(|parent| parent.table().ancestor(skip))
    }

    pub(crate) fn units(&'static self) -> impl Iterator<Item = DynUnit> {
        let named = self
            .stems
            .iter()
            .flat_map(UnitRef::family)
            .map(|unit| DynUnit::single(unit.base()));
        let products = self.products.iter().filter_map(|&product| {
            let mut unit = DynUnit(Factors::EMPTY);
            let built =
                entries(product).try_for_each(|(base, exponent)| unit.0.include(base, exponent));
            built.and_then(|()| unit.check_limits()).ok().map(|()| unit)
        });
        named.chain(products)
    }
}

/// A system's table, and what constants need to know of it.
pub struct Home<T: 'static> {
    /// Behind a function, or the compiler would check the whole table again for each constant that
    /// holds a `Home`.
    table: fn() -> &'static T,
    pub(crate) id: u64,
    /// The number of systems in the longest line of parents above it.
    pub(crate) depth: usize,
}

impl<T> Clone for Home<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Home<T> {}

impl<T> Home<T> {
    /// That of a system with these parents.
    #[must_use]
    pub const fn new(table: fn() -> &'static T, id: u64, mut parents: &[Self]) -> Self {
        let mut depth = 0;
        while let [parent, rest @ ..] = parents {
            if parent.depth >= depth {
                depth = parent.depth + 1;
            }
            parents = rest;
        }
        Self { table, id, depth }
    }

    #[inline]
    pub(crate) fn table(&self) -> &'static T {
        (self.table)()
    }
}

/// The systems that declare the names of a spec or of a unit.
pub type Sources<T = Dictionary> = Option<&'static Source<T>>;

/// The first one of some [`Sources`].
pub struct Source<T: 'static> {
    pub(crate) home: Home<T>,
    pub(crate) rest: Sources<T>,
}

/// Whether `sources` has no need of the system with this id.
const fn covers<T>(mut sources: Sources<T>, id: u64) -> bool {
    while let Some(source) = sources {
        if source.home.id == id {
            return true;
        }
        sources = source.rest;
    }
    id == 0
}

/// Selects [`NamedSpec::System`].
pub struct OfSpecs;
/// Selects [`NamedUnit::System`].
pub struct OfUnits;

/// A table of names of one sort.
pub trait Homes<Sort> {
    /// The systems that declare them.
    const SOURCES: Sources<SystemTable>;
    /// Their dictionaries.
    const DICTIONARIES: Sources;
}

impl<Sort> Homes<Sort> for Nil {
    const SOURCES: Sources<SystemTable> = None;
    const DICTIONARIES: Sources = None;
}

macro_rules! homes {
    ($($sort:ident $declaration:ident;)*) => {$(
        impl<D, K: $declaration<System: DeclaredSystem>, E, T: Homes<$sort>> Homes<$sort> for Cons<D, K, E, T> {
            const SOURCES: Sources<SystemTable> = match covers(T::SOURCES, K::System::HOME.id) {
                true => T::SOURCES,
                false => Some(&Source { home: K::System::HOME, rest: T::SOURCES }),
            };
            const DICTIONARIES: Sources = match covers(T::DICTIONARIES, K::System::DICTIONARY.id) {
                true => T::DICTIONARIES,
                false => Some(&Source { home: K::System::DICTIONARY, rest: T::DICTIONARIES }),
            };
        }
    )*};
}

homes! {
    OfSpecs NamedSpec;
    OfUnits NamedUnit;
}

/// Each of these systems and each of its parents; perhaps more than once.
pub(crate) fn tables<const N: usize>(
    sources: [Sources<SystemTable>; N],
) -> impl Iterator<Item = &'static SystemTable> + Clone {
    let sources =
        (sources.into_iter()).flat_map(|list| core::iter::successors(list, |source| source.rest));
    sources.flat_map(|source| source.home.table().lineage())
}
