//! Builds the indexes from the finished transducer, so the order of the list cannot reach them.

use ntvit_text::Spelling;

use super::double_array::{END, NARROW, WIDE, no_target};
use super::keys::for_each_key;
use super::placement::Placement;
use super::script_writer::ScriptWriter;
use super::section::section_name;
use crate::builder::register::{Labels, Register};
use crate::builder::sort::{sort, split};
use crate::bytes::common_prefix;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;
use crate::lookup::direction::Direction;

/// Follows an answer, as [`END`] follows its key. No UTF-8 has this byte either.
const END_OF_ANSWER: u8 = 0xFE;

impl Dictionary {
    /// The same dictionary with an index for each direction, built on rayon's threads. It gives the
    /// same answers several times as fast, and its file is several times as large.
    ///
    /// # Errors
    /// If the dictionary is damaged, or too large for an index.
    #[doc(alias("fastest", "determinize", "optimized_lookup"))]
    pub fn with_index(&self) -> Result<Self, DictionaryError> {
        let (graph, spelling) = (self.graph()?, self.spelling());
        let [forward, reverse] = Direction::BOTH;
        let build = |direction| build_section(&graph, spelling, direction, NARROW);
        let (Some(forms), Some(lemmas)) = rayon::join(|| build(forward), || build(reverse)) else {
            return Err(DictionaryError::TooLarge);
        };
        self.with_section(section_name(forward), Some(&forms))?
            .with_section(section_name(reverse), Some(&lemmas))
    }
}

/// `None` if a number is too large for the format.
fn build_section(
    graph: &Graph,
    spelling: Spelling,
    direction: Direction,
    min_width: usize,
) -> Option<Vec<u8>> {
    let mut text = Vec::new();
    for_each_key(graph, spelling, direction, |key, answer| {
        text.extend_from_slice(key);
        text.push(END);
        text.extend_from_slice(answer);
        text.push(END_OF_ANSWER);
    });
    let mut lines = Vec::new();
    split(&text, END_OF_ANSWER, &mut lines);
    sort(&mut lines);

    let (mut scripts, mut register) = (ScriptWriter::default(), Register::default());
    let mut rest = &lines[..];
    let keys = std::iter::from_fn(|| {
        let (_, first) = rest.first()?;
        let length = memchr::memchr(END, first)?;
        let has_key = |(_, line): &&(u64, &[u8])| common_prefix(first, line) > length;
        let own = rest.split_off(..1 + rest[1..].iter().take_while(has_key).count())?;
        let set = scripts.intern(
            &first[..length],
            own.iter().map(|(_, line)| &line[length + 1..]),
        );
        Some((&first[..length], (END.into(), set as u32)))
    });
    let (start, _) = register.add_sorted(Labels::Bytes, keys);
    let placement = Placement::of(&register)?;

    let [members, script_count] = scripts.counts();
    let is_narrow = (placement.len().max(members) as u64) < no_target(NARROW);
    let width = if is_narrow { min_width } else { WIDE };
    let mut section = Vec::new();
    for number in [
        width,
        placement.base(start),
        placement.len(),
        members,
        script_count,
    ] {
        section.extend(u32::try_from(number).ok()?.to_le_bytes());
    }
    placement.write(&register, width, &mut section);
    scripts.write(&mut section)?;
    Some(section)
}

#[cfg(test)]
mod tests {
    use align::{Aligner, EditModel, Filter, Options};

    use super::*;
    use crate::Builder;
    use crate::lookup::Answers;

    /// A list that needs them would take minutes.
    #[test]
    fn wide_units_give_the_same_answers() {
        let aligner = Aligner::new(
            &EditModel::default(),
            &Filter::default(),
            Options::default(),
        );
        let aligner = aligner.unwrap();
        let builder = Builder::new(&aligner);
        let mut part = builder.part();
        for number in 0..2000 {
            part.add(&format!("{}ж", number * 7), &(number / 3).to_string(), [])
                .unwrap();
        }
        let plain = builder.finish(vec![part]).unwrap();
        let mut wide = plain.with_index().unwrap();
        for direction in Direction::BOTH {
            let section = build_section(&plain.graph().unwrap(), plain.spelling(), direction, WIDE);
            assert_eq!(section.as_ref().unwrap()[0], WIDE as u8);
            wide = wide
                .with_section(section_name(direction), section.as_deref())
                .unwrap();
        }
        wide.check().unwrap();
        let words = Vec::from_iter((0..3000).map(|number| format!("{number}ж")));
        let (mut answers, mut expected) = (Answers::default(), plain.lookup(Direction::Lemmatise));
        wide.lookup(Direction::Lemmatise)
            .find_many(&words, &mut answers)
            .unwrap();
        for (index, word) in words.iter().enumerate() {
            assert!(
                answers.get(index).eq(expected.find(word).unwrap()),
                "{word}"
            );
        }
    }
}
