//! The text that a path has written so far, in a form that each of its branches can copy cheaply.
//!
//! While a search reads `Häuser`, one of its paths writes `Haus+N+PL`. Such an *output* nearly always
//! fits an inline string. When that is full, it moves into an arena as a *chunk*, and the output
//! goes on with an empty string and a link to the chunk. So a long text is a list of chunks that is
//! linked from its end, and paths that start alike share their chunks.
//!
//! A *token* is a symbol of the dictionary, such as a letter or a tag. `inline_string.rs` describes
//! inline strings and the *fragments* that are appended to them.

use super::inline_string::{Fragment, InlineString};
use crate::labels::Token;

/// The link of an output that has nothing before its inline string.
const NO_CHUNK: u32 = u32::MAX;

/// With [`TagOutput::Marked`], this stands before each tag. No token has a tab.
pub(super) const TAG_MARKER: char = '\t';
/// The same marker as a string.
const TAG_MARKER_TEXT: &str = "\t";

/// The text of one path. Only the [`OutputArena`] that wrote it can read it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Output {
    /// The end of the text, which is usually all of it.
    end: InlineString,
    /// The place in the arena of the chunk that comes before `end`.
    previous_chunk: u32,
}

/// An output in a quarter of the room, for a cache. Cached prefixes are short, and so are most of
/// their outputs.
#[derive(Clone, Copy, Debug)]
pub(super) enum StoredOutput {
    /// This is the whole text.
    Short(Fragment),
    /// The output lies at this place among the arena's chunks.
    Long(u32),
}

impl StoredOutput {
    /// The output of a path that has written nothing.
    pub(super) fn empty() -> Self {
        Self::Short(Fragment::default())
    }
}

/// How a search writes tags.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum TagOutput {
    /// Tags follow a lemma as a user sees them, and do not follow a form.
    Plain,
    /// Tags follow a lemma or a form, each after a [`TAG_MARKER`]. Unlike a `+`, the marker shows
    /// for certain where the word ends.
    Marked,
}

/// Spells tokens into outputs, and keeps the chunks of long ones.
#[derive(Debug)]
pub(super) struct OutputArena<'d> {
    tokens: &'d [Token],
    /// What stands between the symbols of a written word. It is usually empty.
    separator: &'static str,
    tag_output: TagOutput,
    /// What each token appends to an output, if that fits a fragment.
    fragments: Vec<Option<Fragment>>,
    chunks: Vec<Output>,
}

impl<'d> OutputArena<'d> {
    pub(super) fn new(tokens: &'d [Token], separator: &'static str, tag_output: TagOutput) -> Self {
        let mut arena = Self {
            tokens,
            separator,
            tag_output,
            fragments: Vec::with_capacity(tokens.len()),
            chunks: Vec::new(),
        };
        for token in tokens {
            let text = [arena.text_before(token), &token.text].concat();
            arena.fragments.push(Fragment::new(&text));
        }
        arena
    }

    /// The separator or marker that is written before the text of `token`.
    fn text_before(&self, token: &Token) -> &'static str {
        if token.is_tag && self.tag_output == TagOutput::Marked {
            TAG_MARKER_TEXT
        } else {
            token.leading_separator(self.separator)
        }
    }

    /// How many chunks it holds. None is ever freed, so the owner starts a new arena when there are
    /// too many.
    pub(super) fn chunk_count(&self) -> usize {
        self.chunks.len()
    }

    /// Appends the token at the place `token` to `output`.
    #[inline(always)]
    pub(super) fn append(&mut self, output: &mut Output, token: u32) {
        if let Some(fragment) = self.fragments[token as usize]
            && output.end.try_push(fragment)
        {
            return;
        }
        self.append_by_characters(output, token);
    }

    /// Appends a token that is very long, or that finds the inline string full.
    #[cold]
    fn append_by_characters(&mut self, output: &mut Output, token: u32) {
        let token = &self.tokens[token as usize];
        let characters = self.text_before(token).chars().chain(token.text.chars());
        for character in characters {
            let fragment = Fragment::new(character.encode_utf8(&mut [0; 4]));
            let fragment = fragment.expect("a fragment has room for a character");
            if !output.end.try_push(fragment) {
                *output = Output {
                    end: InlineString::from(fragment),
                    previous_chunk: self.add_chunk(output),
                };
            }
        }
    }

    fn add_chunk(&mut self, output: &Output) -> u32 {
        let place = self.chunks.len() as u32;
        self.chunks.push(*output);
        place
    }

    /// Shrinks `output` for a cache.
    pub(super) fn store(&mut self, output: &Output) -> StoredOutput {
        match Fragment::new(output.end.as_str()) {
            Some(whole) if output.previous_chunk == NO_CHUNK => StoredOutput::Short(whole),
            _ => StoredOutput::Long(self.add_chunk(output)),
        }
    }

    /// Gives back the output that [`store`](Self::store) shrank.
    #[inline(always)]
    pub(super) fn restore(&self, stored: StoredOutput) -> Output {
        match stored {
            StoredOutput::Short(whole) => Output {
                end: InlineString::from(whole),
                previous_chunk: NO_CHUNK,
            },
            StoredOutput::Long(place) => self.chunks[place as usize],
        }
    }

    /// Calls `visit` with the whole text of `output`, without the separator before its first symbol.
    #[inline(always)]
    pub(super) fn read(&self, output: &Output, visit: impl FnOnce(&str)) {
        let joined_chunks: String;
        let mut text = output.end.as_str();
        if output.previous_chunk != NO_CHUNK {
            joined_chunks = self.join_chunks(output);
            text = &joined_chunks;
        }
        if !self.separator.is_empty() {
            text = text.strip_prefix(self.separator).unwrap_or(text);
        }
        visit(text);
    }

    fn join_chunks(&self, output: &Output) -> String {
        let mut pieces = vec![output.end.as_str()];
        let mut link = output.previous_chunk;
        while link != NO_CHUNK {
            let chunk = &self.chunks[link as usize];
            pieces.push(chunk.end.as_str());
            link = chunk.previous_chunk;
        }
        pieces.reverse();
        pieces.concat()
    }
}
