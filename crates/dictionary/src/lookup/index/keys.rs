//! The keys of an index, and their answers.
//!
//! A form's answers are its lemmas with their tags. A lemma is a key alone and with each of its
//! strings of tags, and its answers are forms.

use ntvit_text::{Spelling, Tokenizer};

use crate::graph::{Arc, Graph};
use crate::labels::{EPSILON, Token};
use crate::lookup::direction::Direction;

/// Where spaces part the symbols, a lemma with tags has many spellings. The transducer takes those.
pub(super) fn has_tagged_keys(spelling: Spelling) -> bool {
    spelling.lemma.segmentation.separator().is_empty()
}

/// How much of the two sides a path has spelled.
#[derive(Clone, Copy, Default)]
struct Lengths {
    form: usize,
    /// With the tags.
    analysis: usize,
    lemma: usize,
    /// A query's tags are split at each `+`, so it cannot name a tag that has one inside.
    unnameable_tags: usize,
}

/// One side of the paths, with a separator before each symbol.
struct Side {
    separator: &'static str,
    /// Each token's length, and its bytes followed by zeros up to a whole number of chunks.
    tokens: Vec<(usize, Box<[[u8; Self::CHUNK]]>)>,
    text: Vec<u8>,
}

impl Side {
    const CHUNK: usize = 16;

    fn new(graph: &Graph, tokenizer: Tokenizer) -> Self {
        let separator = tokenizer.segmentation.separator();
        let tokens = graph.tokens().iter().map(|token| {
            let mut bytes = token.parts(separator).concat().into_bytes();
            let length = bytes.len();
            bytes.resize(length.max(1).next_multiple_of(Self::CHUNK), 0);
            (length, bytes.as_chunks().0.into())
        });
        Self {
            separator,
            tokens: tokens.collect(),
            text: Vec::new(),
        }
    }

    /// Writes `token` after the first `length` bytes, and returns the new length.
    #[inline(always)]
    fn write(&mut self, length: usize, token: u32) -> usize {
        let (added, chunks) = &self.tokens[token as usize];
        self.text.truncate(length);
        chunks
            .iter()
            .for_each(|chunk| self.text.extend_from_slice(chunk));
        length + added
    }

    #[inline(always)]
    fn up_to(&self, length: usize) -> &[u8] {
        let text = &self.text[..length];
        match self.separator {
            "" => text,
            separator => text.strip_prefix(separator.as_bytes()).unwrap_or(text),
        }
    }
}

/// Calls `visit` with each key and each of its answers, in no order and perhaps more than once.
pub(super) fn for_each_key(
    graph: &Graph,
    spelling: Spelling,
    direction: Direction,
    mut visit: impl FnMut(&[u8], &[u8]),
) {
    let mut form = Side::new(graph, spelling.inflected);
    let mut analysis = Side::new(graph, spelling.lemma);
    let start = [Arc {
        label: [EPSILON; 2],
        target: 0,
    }];
    let (mut arcs, mut lengths, mut pending) = (&start[..], Lengths::default(), Vec::new());
    loop {
        let Some((&Arc { label, target }, siblings)) = arcs.split_first() else {
            let Some(branch) = pending.pop() else { return };
            (arcs, lengths) = branch;
            continue;
        };
        if !siblings.is_empty() {
            pending.push((siblings, lengths));
        }
        lengths.form = form.write(lengths.form, label[0]);
        lengths.analysis = analysis.write(lengths.analysis, label[1]);
        match &graph.tokens()[label[1] as usize] {
            Token { is_tag: true, text } => {
                lengths.unnameable_tags += usize::from(text.rfind('+') != Some(0))
            }
            _ => lengths.lemma = lengths.analysis,
        }
        arcs = graph.arcs(target);
        if !graph.is_final(target) {
            continue;
        }
        let (form, tagged) = (form.up_to(lengths.form), analysis.up_to(lengths.analysis));
        if direction == Direction::Lemmatise {
            visit(form, tagged);
        } else {
            visit(analysis.up_to(lengths.lemma), form);
            let has_tags = lengths.lemma < lengths.analysis;
            if has_tags && has_tagged_keys(spelling) && lengths.unnameable_tags == 0 {
                visit(tagged, form);
            }
        }
    }
}
