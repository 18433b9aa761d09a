//! A script's text, and places in it.

use std::ops::Range;
use std::sync::OnceLock;

/// The line index has an entry for every this many bytes, so a script of empty lines cannot swell it.
const INDEX_STRIDE: usize = 256;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    /// The first byte.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}

impl Span {
    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub(crate) fn of(range: Range<usize>) -> Span {
        Span { start: range.start as u32, end: range.end as u32 }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A script's text, with the name that diagnostics give it.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    line_feeds_before: OnceLock<Vec<usize>>,
}

impl Source {
    /// Takes text whose lines end in LF, as [`decode`](crate::decode) gives it.
    pub fn new(name: impl Into<String>, text: String) -> Source {
        Source { name: name.into(), text, line_feeds_before: OnceLock::new() }
    }

    /// The name, as it was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The whole text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text of `span`; empty if that is no span of this source.
    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or("")
    }

    /// The line on which `span` starts, counted from 1. Constant time after the first call.
    pub fn line_of(&self, span: Span) -> usize {
        let bytes = self.text.as_bytes();
        let index = self.line_feeds_before.get_or_init(|| {
            let totals = bytes.chunks(INDEX_STRIDE).scan(0, |total, chunk| {
                *total += line_feeds(chunk);
                Some(*total)
            });
            std::iter::once(0).chain(totals).collect()
        });
        let offset = bytes.len().min(span.start as usize);
        let entry = offset / INDEX_STRIDE;
        1 + index[entry] + line_feeds(&bytes[entry * INDEX_STRIDE..offset])
    }
}

fn line_feeds(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_counted_across_the_index() {
        let source = Source::new("a", "abc\n".repeat(192));
        for offset in 0..=768 {
            assert_eq!(source.line_of(Span::of(offset..offset)), offset / 4 + 1);
        }
        assert_eq!(source.line_of(Span::of(9999..9999)), 193);
    }
}
