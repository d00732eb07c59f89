//! Lists what an index must hold: each word that can be looked up, which is a *key*, with its answers.
//!
//! An *analysis* is a lemma with its tags. The entry `Häuser`, `Haus+N+PL` gives these:
//!
//! | direction | key | answer |
//! |---|---|---|
//! | lemmatise | `Häuser` | `Haus+N+PL` |
//! | generate | `Haus` | `Häuser` |
//! | generate | `Haus+N+PL` | `Häuser` |

use ntvit_text::tags::MARK;
use ntvit_text::{Side, Spelling};

use crate::graph::{Arc, Graph};
use crate::labels::{EPSILON, Label, Token};
use crate::lookup::Direction;

/// Tokens, such as letters and tags, are copied in blocks of this many bytes. A copy of a fixed
/// size is a single move, and nearly every token fits one block.
const TOKEN_BLOCK: usize = 16;

/// Whether analyses are keys. Where spaces separate a lemma's symbols, a lemma with tags has many
/// spellings, so the transducer answers such queries instead.
pub(super) fn has_tagged_keys(spelling: Spelling) -> bool {
    spelling.lemma.segmentation.separator().is_empty()
}

/// Calls `visit` with each key and each of its answers, in no order and perhaps more than once.
pub(super) fn for_each_key(
    graph: &Graph,
    spelling: Spelling,
    direction: Direction,
    mut visit: impl FnMut(&[u8], &[u8]),
) {
    let mut speller = PathSpeller::new(graph.tokens(), spelling);
    // An arc into the start state lets the loop treat the empty path like any other.
    let into_start = [Arc {
        label: [EPSILON; 2],
        target: Graph::START,
    }];
    // The stack has the arcs of a state that are yet to be followed, and how far the path to that
    // state had got. Most states have one arc, and never come onto it.
    let mut branches = vec![(&into_start[..], Spelled::default())];
    while let Some((mut arcs, mut spelled)) = branches.pop() {
        while let [arc, siblings @ ..] = arcs {
            if !siblings.is_empty() {
                branches.push((siblings, spelled));
            }
            speller.append(arc.label, &mut spelled);
            if graph.is_final(arc.target) {
                speller.visit_keys(spelled, direction, &mut visit);
            }
            arcs = graph.arcs(arc.target);
        }
    }
}

/// How far a path has got in the texts of a [`PathSpeller`]. Lengths are in bytes.
#[derive(Clone, Copy, Default)]
struct Spelled {
    form_length: usize,
    lemma_length: usize,
    analysis_length: usize,
    /// Whether a tag has a `+` inside. A query's tags are split at each `+`, so no query can name
    /// such a tag.
    has_unnameable_tag: bool,
}

/// Spells both sides of one path after another. A path overwrites the one before it from where
/// they part, so the prefix that they share is spelled only once.
struct PathSpeller<'g> {
    tokens: &'g [Token],
    has_tagged_keys: bool,
    form: SideText,
    analysis: SideText,
}

impl<'g> PathSpeller<'g> {
    fn new(tokens: &'g [Token], spelling: Spelling) -> Self {
        let separators = spelling.separators();
        Self {
            tokens,
            has_tagged_keys: has_tagged_keys(spelling),
            form: SideText::new(tokens, separators[Side::Form]),
            analysis: SideText::new(tokens, separators[Side::Lemma]),
        }
    }

    /// Extends the path that has got as far as `spelled` by `label`.
    #[inline(always)]
    fn append(&mut self, label: Label, spelled: &mut Spelled) {
        let [form_token, lemma_token] = label;
        spelled.form_length = self.form.write(spelled.form_length, form_token);
        spelled.analysis_length = self.analysis.write(spelled.analysis_length, lemma_token);
        let token = &self.tokens[lemma_token as usize];
        if !token.is_tag {
            spelled.lemma_length = spelled.analysis_length;
        } else if token.text.rfind(MARK) != Some(0) {
            spelled.has_unnameable_tag = true;
        }
    }

    /// Calls `visit` with each key of a finished path, and with its answer.
    #[inline(always)]
    fn visit_keys(
        &self,
        spelled: Spelled,
        direction: Direction,
        visit: &mut impl FnMut(&[u8], &[u8]),
    ) {
        let form = self.form.up_to(spelled.form_length);
        let analysis = self.analysis.up_to(spelled.analysis_length);
        if direction == Direction::Lemmatise {
            visit(form, analysis);
            return;
        }
        let lemma = self.analysis.up_to(spelled.lemma_length);
        visit(lemma, form);
        let has_tags = spelled.lemma_length < spelled.analysis_length;
        if has_tags && self.has_tagged_keys && !spelled.has_unnameable_tag {
            visit(analysis, form);
        }
    }
}

/// The text of one side of a path, with a separator before each symbol.
struct SideText {
    separator: &'static str,
    /// What the token at each place writes.
    tokens: Vec<PaddedToken>,
    /// The text so far, followed by the padding of its last token.
    text: Vec<u8>,
}

/// The bytes of a token with its separator, followed by zeros up to a whole number of blocks.
struct PaddedToken {
    /// How many bytes it has without the zeros.
    length: usize,
    blocks: Box<[[u8; TOKEN_BLOCK]]>,
}

impl PaddedToken {
    fn new(token: &Token, separator: &str) -> Self {
        let text = [token.leading_separator(separator), &token.text].concat();
        let length = text.len();
        let mut bytes = text.into_bytes();
        // Even ε gets a block, so that the loop over blocks nearly always runs just once.
        bytes.resize(length.max(1).next_multiple_of(TOKEN_BLOCK), 0);
        let (blocks, _) = bytes.as_chunks();
        Self {
            length,
            blocks: blocks.into(),
        }
    }
}

impl SideText {
    fn new(tokens: &[Token], separator: &'static str) -> Self {
        let padded_tokens = tokens
            .iter()
            .map(|token| PaddedToken::new(token, separator));
        Self {
            separator,
            tokens: padded_tokens.collect(),
            text: Vec::new(),
        }
    }

    /// Writes `token` after the first `length` bytes, and returns the new length.
    #[inline(always)]
    fn write(&mut self, length: usize, token: u32) -> usize {
        let token = &self.tokens[token as usize];
        self.text.truncate(length);
        for block in &token.blocks {
            self.text.extend_from_slice(block);
        }
        length + token.length
    }

    /// The first `length` bytes, without the separator before the first symbol.
    #[inline(always)]
    fn up_to(&self, length: usize) -> &[u8] {
        let text = &self.text[..length];
        if self.separator.is_empty() {
            return text;
        }
        text.strip_prefix(self.separator.as_bytes()).unwrap_or(text)
    }
}
