//! The keys of an index, and their answers.
//!
//! A form's answers are its lemmas with their tags. A lemma is a key alone and with each of its
//! strings of tags, and its answers are forms.

use ntvit_text::Spelling;

use crate::dictionary::graph::Graph;
use crate::dictionary::labels::EPSILON;
use crate::dictionary::lookup::direction::Direction;

/// Where spaces part the symbols, a lemma with tags has many spellings. The transducer takes those.
pub(super) fn has_tagged_keys(spelling: Spelling) -> bool {
    spelling.lemma.segmentation.separator().is_empty()
}

/// The text of a path so far.
#[derive(Clone, Copy, Default)]
struct Lengths {
    /// Of the form, and of the lemma with its tags.
    sides: [usize; 2],
    lemma: usize,
    /// A query's tags are split at each `+`, so it cannot name a tag that has one inside.
    has_unnameable_tag: bool,
}

/// Calls `visit` with each key and each of its answers, in no order and perhaps more than once.
pub(super) fn for_each_key(
    graph: &Graph,
    spelling: Spelling,
    direction: Direction,
    mut visit: impl FnMut(&[u8], &[u8]),
) {
    let separators = [spelling.inflected, spelling.lemma].map(|t| t.segmentation.separator());
    let mut sides = [Vec::new(), Vec::new()];
    let mut pending = vec![([EPSILON; 2], 0, Lengths::default())];
    while let Some((label, state, mut lengths)) = pending.pop() {
        for side in [0, 1] {
            let (token, text) = (&graph.tokens()[label[side] as usize], &mut sides[side]);
            text.truncate(lengths.sides[side]);
            if token.is_tag {
                lengths.has_unnameable_tag |= token.text.rfind('+') != Some(0);
            } else if !separators[side].is_empty() && label[side] != EPSILON && !text.is_empty() {
                text.extend(separators[side].as_bytes());
            }
            token.text.bytes().for_each(|byte| text.push(byte));
            lengths.sides[side] = text.len();
            if side == 1 && !token.is_tag && label[side] != EPSILON {
                lengths.lemma = text.len();
            }
        }
        let [form, analysis] = &sides;
        if graph.is_final(state) && direction == Direction::Lemmatise {
            visit(form, analysis);
        } else if graph.is_final(state) {
            visit(&analysis[..lengths.lemma], form);
            let has_tags = lengths.lemma < analysis.len();
            if has_tags && has_tagged_keys(spelling) && !lengths.has_unnameable_tag {
                visit(analysis, form);
            }
        }
        pending.extend(graph.arcs(state).iter().rev().map(|arc| (arc.label, arc.target, lengths)));
    }
}
