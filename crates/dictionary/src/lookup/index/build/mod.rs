//! Builds the two indexes of a dictionary. They are made from the finished transducer, so the order
//! of the list cannot reach them.
//!
//! 1. Each key and answer become one *line* of bytes, and the lines are sorted.
//! 2. `script_writer.rs` turns the answers of each key into a set of edit scripts.
//! 3. The builder's register makes the minimal automaton of the keys, with those sets as values.
//! 4. `placement.rs` lays that automaton out as a double array.
//!
//! A *key* is a word that can be looked up. An *edit script* turns a key into one of its answers,
//! and each script of a set is a *member*. A *unit* is an element of the double array.
//! `builder/register.rs` describes the register.

mod placement;
mod script_writer;

use ntvit_text::Spelling;
use ntvit_text::stem::common_prefix_of_bytes;

use self::placement::Placement;
use self::script_writer::ScriptWriter;
use super::double_array::{END, NARROW, WIDE, first_dead_state};
use super::keys::for_each_key;
use super::section::{IndexHeader, section_name};
use crate::builder::register::{Edge, LabelCoding, MarkedString, Register};
use crate::builder::sort::{KeyedString, sort_strings, split_strings};
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;
use crate::lookup::Direction;

/// A line is a key, [`END`], an answer and this byte. Neither byte occurs in UTF-8.
const END_OF_LINE: u8 = 0xFE;

impl Dictionary {
    /// The same dictionary with an index for each direction, built on rayon's threads. It gives the
    /// same answers several times as fast, and its file is several times as large.
    ///
    /// # Errors
    /// If the dictionary is damaged, or too large for an index.
    #[doc(alias("fastest", "determinize", "optimized_lookup"))]
    pub fn with_index(&self) -> Result<Self, DictionaryError> {
        let graph = self.graph()?;
        let spelling = self.spelling();
        let (form_index, lemma_index) = rayon::join(
            || build_section(&graph, spelling, Direction::Lemmatise, NARROW),
            || build_section(&graph, spelling, Direction::Generate, NARROW),
        );
        let form_index = form_index.ok_or(DictionaryError::TooLarge)?;
        let lemma_index = lemma_index.ok_or(DictionaryError::TooLarge)?;
        self.with_section(section_name(Direction::Lemmatise), Some(&form_index))?
            .with_section(section_name(Direction::Generate), Some(&lemma_index))
    }
}

/// Returns the bytes of one index, or `None` if a number is too large for the format. Its units
/// have `min_unit_width` bytes, unless they need to be wide.
fn build_section(
    graph: &Graph,
    spelling: Spelling,
    direction: Direction,
    min_unit_width: usize,
) -> Option<Vec<u8>> {
    let text = write_lines(graph, spelling, direction);
    let mut lines = Vec::new();
    split_strings(&text, END_OF_LINE, &mut lines);
    sort_strings(&mut lines);

    let mut scripts = ScriptWriter::default();
    let mut register = Register::default();
    let mut unread_lines = &lines[..];
    let keys = std::iter::from_fn(|| take_key(&mut unread_lines, &mut scripts));
    let start = register.add_sorted(LabelCoding::Bytes, keys).state;
    let placement = Placement::of(&register)?;

    // A target is the place of a unit or of a set member, and must stay below the numbers that
    // stand for a missing arc.
    let target_limit = placement.unit_count().max(scripts.member_count()) as u64;
    let unit_width = if target_limit < first_dead_state(NARROW) {
        min_unit_width
    } else {
        WIDE
    };
    let header = IndexHeader {
        unit_width,
        start_state: placement.base(start),
        unit_count: placement.unit_count(),
        member_count: scripts.member_count(),
        script_count: scripts.script_count(),
    };
    let mut section = Vec::new();
    header.write(&mut section)?;
    placement.write(&register, unit_width, &mut section);
    scripts.write(&mut section)?;
    Some(section)
}

fn write_lines(graph: &Graph, spelling: Spelling, direction: Direction) -> Vec<u8> {
    let mut text = Vec::new();
    for_each_key(graph, spelling, direction, |key, answer| {
        text.extend_from_slice(key);
        text.push(END);
        text.extend_from_slice(answer);
        text.push(END_OF_LINE);
    });
    text
}

/// Takes all the lines of the first key off the sorted `lines`. It returns that key, marked with
/// the set of scripts that make its answers.
#[inline]
fn take_key<'t>(
    lines: &mut &[KeyedString<'t>],
    scripts: &mut ScriptWriter<'t>,
) -> Option<MarkedString<'t>> {
    let (first_line, later_lines) = lines.split_first()?;
    let key_length = memchr::memchr(END, first_line.bytes)?;
    let key = &first_line.bytes[..key_length];
    let answer_start = key_length + 1;
    let further_answers = later_lines
        .iter()
        .take_while(|line| common_prefix_of_bytes(first_line.bytes, line.bytes) >= answer_start)
        .count();
    let lines_of_key = lines.split_off(..1 + further_answers)?;
    let answers = lines_of_key.iter().map(|line| &line.bytes[answer_start..]);
    let set = scripts.intern_set(key, answers);
    Some(MarkedString {
        bytes: key,
        end_mark: Edge {
            label: u32::from(END),
            target: set as u32,
        },
    })
}

#[cfg(test)]
mod tests {
    use align::{Aligner, EditModel, Filter, Options};

    use super::*;
    use crate::Builder;
    use crate::lookup::Answers;

    fn dictionary_of_numbers() -> Dictionary {
        let model = EditModel::default();
        let aligner = Aligner::new(&model, &Filter::default(), Options::default()).unwrap();
        let builder = Builder::new(&aligner);
        let mut part = builder.part();
        for number in 0..2000 {
            let form = format!("{}ж", number * 7);
            let lemma = (number / 3).to_string();
            part.add(&form, &lemma, []).unwrap();
        }
        builder.finish(vec![part]).unwrap()
    }

    /// A list that needs wide units would take minutes to build, so this asks for them.
    #[test]
    fn wide_units_give_the_same_answers() {
        let plain = dictionary_of_numbers();
        let graph = plain.graph().unwrap();
        let mut wide = plain.with_index().unwrap();
        for direction in Direction::BOTH {
            let section = build_section(&graph, plain.spelling(), direction, WIDE).unwrap();
            assert_eq!(section[0], WIDE as u8);
            let name = section_name(direction);
            wide = wide.with_section(name, Some(&section)).unwrap();
        }
        wide.check().unwrap();

        let words: Vec<String> = (0..3000).map(|number| format!("{number}ж")).collect();
        let mut answers = Answers::default();
        let mut wide_lookup = wide.lookup(Direction::Lemmatise);
        wide_lookup.find_many(&words, &mut answers).unwrap();
        let mut plain_lookup = plain.lookup(Direction::Lemmatise);
        for (index, word) in words.iter().enumerate() {
            let expected = plain_lookup.find(word).unwrap();
            assert!(answers.get(index).eq(expected), "{word}");
        }
    }
}
