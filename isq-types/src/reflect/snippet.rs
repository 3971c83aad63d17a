//! A few words of a message, held by value.

use core::fmt::{self, Write};

/// Text of up to `N` bytes. What is longer ends in an ellipsis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Snippet<const N: usize> {
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> Snippet<N> {
    pub const EMPTY: Self = Self {
        bytes: [0; N],
        len: 0,
    };

    pub fn set(&mut self, text: &dyn fmt::Display) {
        self.len = fill(&mut self.bytes, text) as u8;
    }

    pub fn as_str(&self) -> &str {
        let bytes = self.bytes.get(..self.len.into()).unwrap_or_default();
        str::from_utf8(bytes).unwrap_or_default()
    }
}

/// Writes as much of `text` as fits over what was there, and gives its length.
#[inline(never)]
fn fill(bytes: &mut [u8], text: &dyn fmt::Display) -> usize {
    bytes.fill(0);
    let mut room = Room { bytes, len: 0 };
    if write!(room, "{text}").is_err() {
        room.len = room.bytes.len() - "…".len();
        // The bytes from 0x80 to 0xbf continue a character.
        while matches!(room.bytes.get(room.len), Some(0x80..0xc0)) {
            room.len -= 1;
        }
        let _ = room.write_str("…");
    }
    room.len
}

/// Bytes to write text into. A text that does not fit fills them, perhaps to within a character.
struct Room<'a> {
    bytes: &'a mut [u8],
    len: usize,
}

impl Write for Room<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            *self.bytes.get_mut(self.len).ok_or(fmt::Error)? = byte;
            self.len += 1;
        }
        Ok(())
    }
}
