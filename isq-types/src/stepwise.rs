//! Keeps a chain of iterator adapters from being compiled again for each way in which it is used.

/// The same items, by `next` alone.
pub(crate) fn stepwise<I: Iterator + Clone>(mut items: I) -> impl Iterator<Item = I::Item> + Clone {
    core::iter::from_fn(move || items.next())
}
