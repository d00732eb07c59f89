//! A Morfologik dictionary: the automaton of the byte strings `form⇥edit⇥tags`, in the format CFSA2
//! (Daciuk and Weiss, 2011). The edit turns the form into its lemma.

use std::cmp::Reverse;
use std::io::{self, Write};

use super::automaton::{State, Strings};
use super::entries::{Row, Rows};
use super::labels::Side;
use super::transducer::Transducer;
use ntvit_dictionary::write_varint;

/// No word holds it, unlike the usual `+` and `;`.
const SEPARATOR: u8 = b'\t';
/// LanguageTool's. Lucene would take `+` or `|` to part two analyses.
const TAG_SEPARATOR: u8 = b':';
/// For a pair without tags among others with them, where Morfologik would repeat an earlier tag.
const NO_TAGS: &str = "_";

/// A length `n` is the byte `A + n`. This far it does not wrap round to the separator.
const MAX_TRIM: usize = 190;
const TRIM_ALL: u8 = b'A' - 1;

/// The magic number, the version, and the flags FLEXIBLE, STOPBIT and NEXTBIT.
const HEADER: &[u8] = b"\\fsa\xc6\x00\x07";
const TARGET_IS_NEXT: u8 = 0x80;
const LAST_ARC: u8 = 0x40;
const FINAL_ARC: u8 = 0x20;
/// The rest of an arc's first byte is its label's place in a table, where 0 means none.
const TABLE_LABELS: usize = 31;

#[derive(Clone, Copy)]
enum Encoder {
    /// How many bytes to trim from the end, and what to append.
    Suffix,
    /// How many to trim from the start, and then the same.
    Prefix,
}

pub(super) struct Morfologik {
    encoder: Encoder,
    pub(super) bytes: Vec<u8>,
}

impl Morfologik {
    /// With the encoder that gives the smaller file. From lemmas to forms, the key is `lemma|tags`,
    /// as LanguageTool's synthesiser asks for it.
    pub(super) fn of(transducer: &Transducer, input: Side) -> Self {
        let mut rows = Rows::of(transducer, input, TAG_SEPARATOR);
        let has_tags = transducer.graph.tokens().iter().any(|token| token.is_tag);
        let no_tags = if has_tags && input == Side::Inflected {
            NO_TAGS
        } else {
            ""
        };
        let [suffix, prefix] = [Encoder::Suffix, Encoder::Prefix].map(|encoder| {
            let mut entries = Strings::default();
            for Row {
                input: word,
                output,
                tags,
                ..
            } in rows.sorted()
            {
                if input == Side::Lemma && !tags.is_empty() {
                    encoder.entry(&format!("{word}|{tags}"), output, "", &mut entries.labels);
                } else {
                    let tags = if tags.is_empty() { no_tags } else { tags };
                    encoder.entry(word, output, tags, &mut entries.labels);
                }
                entries.end(0);
            }
            Self {
                encoder,
                bytes: serialise(&entries.into_automaton()),
            }
        });
        if prefix.bytes.len() < suffix.bytes.len() {
            prefix
        } else {
            suffix
        }
    }

    pub(super) fn write_info(&self, out: &mut impl Write) -> io::Result<()> {
        let encoder = ["SUFFIX", "PREFIX"][self.encoder as usize];
        writeln!(
            out,
            "fsa.dict.separator=\\t\nfsa.dict.encoding=UTF-8\nfsa.dict.encoder={encoder}"
        )
    }
}

impl Encoder {
    fn entry(self, word: &str, stem: &str, tags: &str, out: &mut Vec<u8>) {
        let (word, stem) = (word.as_bytes(), stem.as_bytes());
        let last_start = if matches!(self, Self::Prefix) {
            word.len().min(MAX_TRIM)
        } else {
            0
        };
        let shared = |start: usize| {
            word[start..]
                .iter()
                .zip(stem)
                .take_while(|(a, b)| a == b)
                .count()
        };
        let edits = (0..=last_start).map(|start| (start, shared(start)));
        let best = edits
            .filter(|(start, kept)| word.len() - start - kept <= MAX_TRIM)
            .min_by_key(|&(_, kept)| Reverse(kept));
        let (trims, kept) = best.map_or(([TRIM_ALL; 2], 0), |(start, kept)| {
            (
                [start, word.len() - start - kept].map(|length| b'A' + length as u8),
                kept,
            )
        });
        let trims = if matches!(self, Self::Prefix) {
            &trims[..]
        } else {
            &trims[1..]
        };
        for part in [word, &[SEPARATOR], trims, &stem[kept..]] {
            out.extend_from_slice(part);
        }
        if !tags.is_empty() {
            out.push(SEPARATOR);
            out.extend_from_slice(tags.as_bytes());
        }
    }
}

/// Addresses have a variable length and so depend on each other. Starting from the shortest, they
/// only grow, so laying the states out again and again settles them.
fn serialise(states: &[State<u8>]) -> Vec<u8> {
    let mut uses = [0usize; 256];
    states
        .iter()
        .flat_map(|state| &state.arcs)
        .for_each(|arc| uses[usize::from(arc.0)] += 1);
    let mut table = Vec::from_iter(0..=u8::MAX);
    table.sort_by_key(|&label| Reverse(uses[usize::from(label)]));
    table.truncate(TABLE_LABELS);
    let mut places = [0; 256];
    (1..)
        .zip(&table)
        .for_each(|(place, &label)| places[usize::from(label)] = place);

    let order = layout(states);
    // The file starts with an arc to the start state. The state without arcs has the address 0.
    let mut addresses = vec![0; states.len()];
    loop {
        let mut body = vec![LAST_ARC, b'^'];
        write_varint(addresses[0] as u64, &mut body);
        let mut placed = vec![0; states.len()];
        for (position, &number) in order.iter().enumerate() {
            let state = &states[number];
            placed[number] = body.len();
            for (place, &(label, target)) in state.arcs.iter().enumerate() {
                let (target, in_table) = (target as usize, places[usize::from(label)]);
                let is_next = order.get(position + 1) == Some(&target);
                let bits = [
                    (is_next, TARGET_IS_NEXT),
                    (place + 1 == state.arcs.len(), LAST_ARC),
                    (states[target].value.is_some(), FINAL_ARC),
                ];
                body.push(
                    bits.iter()
                        .filter(|bit| bit.0)
                        .fold(in_table, |all, bit| all | bit.1),
                );
                body.extend((in_table == 0).then_some(label));
                if !is_next {
                    write_varint(addresses[target] as u64, &mut body);
                }
            }
        }
        if placed == addresses {
            return [HEADER, &[TABLE_LABELS as u8 + 1, 0], &table, &body].concat();
        }
        addresses = placed;
    }
}

/// The states that have arcs. Those with the most ways in come first, where addresses are short.
/// The others keep their order, in which most are followed by a target of theirs.
fn layout(states: &[State<u8>]) -> Vec<usize> {
    /// About so many arcs have an address of two bytes.
    const NEAR_ARCS: usize = 6000;
    let mut ways_in = vec![0; states.len()];
    states
        .iter()
        .flat_map(|state| &state.arcs)
        .for_each(|arc| ways_in[arc.1 as usize] += 1);
    let mut order =
        Vec::from_iter((0..states.len()).filter(|&state| !states[state].arcs.is_empty()));
    order.sort_by_key(|&state| Reverse((ways_in[state] << 8) / states[state].arcs.len()));
    let mut arcs = 0;
    let near = order.iter().take_while(|&&state| {
        arcs += states[state].arcs.len();
        arcs <= NEAR_ARCS && ways_in[state] > 2
    });
    let near = near.count();
    order[near..].sort_unstable();
    order
}
