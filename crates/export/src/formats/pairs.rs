//! A transducer's pairs as text, for the formats that list words and not arcs.

use ntvit_dictionary::{Graph, Label};
use ntvit_text::Side;

use crate::Transducer;
use crate::automaton::Strings;
use crate::tokens::{bare_tag, tokens_of};

/// One pair, with its words in the order of the tool's lookup.
#[derive(Clone, Copy)]
pub(super) struct ListedPair<'a> {
    pub(super) input: &'a str,
    pub(super) output: &'a str,
    /// The tags without their `+`, and with the chosen separator between them.
    pub(super) tags: &'a str,
    /// This is 0 if the transducer has no counts.
    pub(super) count: u64,
}

/// All the pairs of a transducer. Each is held as a line: its input, output and tags, separated by
/// tabs.
pub(super) struct PairList {
    lines: Strings<u8>,
}

impl PairList {
    pub(super) fn of(transducer: &Transducer, input: Side, tag_separator: u8) -> Self {
        let graph = &transducer.graph;
        let mut lines = Strings::default();
        transducer.for_each_counted_path(|path, count| {
            let line = &mut lines.labels;
            for side in [input, input.other()] {
                write_word(graph, path, side, line);
                line.push(b'\t');
            }
            write_tags(graph, path, tag_separator, line);
            lines.end(count);
        });
        Self { lines }
    }

    /// The pairs in code point order.
    pub(super) fn sorted(&mut self) -> impl Iterator<Item = ListedPair<'_>> {
        self.lines.sorted().map(|(bytes, count)| {
            let line = str::from_utf8(bytes).expect("tokens are text");
            let mut cells = line.splitn(3, '\t');
            ListedPair {
                input: cells.next().unwrap_or_default(),
                output: cells.next().unwrap_or_default(),
                tags: cells.next().unwrap_or_default(),
                count,
            }
        })
    }
}

fn write_word(graph: &Graph, path: &[Label], side: Side, line: &mut Vec<u8>) {
    for letter in tokens_of(graph, path, side).filter(|token| !token.is_tag) {
        line.extend_from_slice(letter.text.as_bytes());
    }
}

fn write_tags(graph: &Graph, path: &[Label], separator: u8, line: &mut Vec<u8>) {
    let tags = tokens_of(graph, path, Side::Lemma).filter(|token| token.is_tag);
    for (place, tag) in tags.enumerate() {
        if place > 0 {
            line.push(separator);
        }
        line.extend_from_slice(bare_tag(tag).as_bytes());
    }
}
