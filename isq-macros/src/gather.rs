//! Stand-ins for `collect` and `HashMap` that compile to little code.
//!
//! Every user's cold build waits for this crate, and most of that time goes to the copies that the
//! compiler makes of generic functions: a dozen for each `collect`, and fifty for each type of map.

use std::collections::HashMap;

use proc_macro2::TokenStream;

/// The one type of `HashMap` in this crate: from a text to a position in some list.
pub type Directory = HashMap<String, usize>;

/// A map from texts to values of any type, on top of a [`Directory`].
pub struct Map<V> {
    positions: Directory,
    values: Vec<V>,
}

impl<V> Default for Map<V> {
    fn default() -> Self {
        Map {
            positions: Directory::new(),
            values: Vec::new(),
        }
    }
}

impl<V> Map<V> {
    /// Whether the key is new. If not, this value takes the place of the earlier one.
    pub fn insert(&mut self, key: &str, value: V) -> bool {
        let earlier = self.positions.insert(key.to_owned(), self.values.len());
        self.values.push(value);
        earlier.is_none()
    }

    pub fn get(&self, key: &str) -> Option<&V> {
        Some(&self.values[*self.positions.get(key)?])
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut V> {
        Some(&mut self.values[*self.positions.get(key)?])
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.positions.keys().map(String::as_str)
    }
}

/// Plain loops over an iterator.
pub trait Gather: Iterator + Sized {
    fn gather(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }

    fn joined(self, separator: &str) -> String
    where
        Self: Iterator<Item = String>,
    {
        self.gather().join(separator)
    }

    fn into_stream(self) -> TokenStream
    where
        TokenStream: FromIterator<Self::Item>,
    {
        TokenStream::from_iter(self.gather())
    }
}

impl<I: Iterator> Gather for I {}
