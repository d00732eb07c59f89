//! Finds the edit scripts of an index, and stores them as `scripts.rs` describes.
//!
//! A *script* keeps a stem of a word, and replaces what stands before and after it. From `gemacht`
//! to `machen`, it cuts two bytes from the start and one from the end, and adds `en`. A word has a
//! *set* of scripts, one for each answer. Each distinct script and set is stored once.
//!
//! The bytes of a dictionary with an index depend on which stem is chosen.

use ntvit_text::stem::{SharedStem, common_prefix_of_utf8, starts_character};
use rustc_hash::FxHashMap;

use crate::lookup::index::section::write_number;

/// A stem starts within this many bytes of the start of both words. The number is set by hand: a
/// greater one would find stems after longer prefixes, and take longer for every word.
const MAX_PREFIX_BYTES: usize = 12;

/// A stem further inside the words must be more than this many times as long as their common start
/// to be kept instead. So the script from `Häuser` to `Haus` keeps `H` and not `us`, and is the same
/// as that from `Rathäuser` to `Rathaus`.
const COMMON_START_ADVANTAGE: usize = 2;

/// A set member has 32 bits: the number of its script, and a lowest bit that marks the last member
/// of a set.
const MAX_SCRIPTS: usize = (u32::MAX / 2) as usize;

/// How to turn a word into one answer, whose text it borrows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct EditScript<'t> {
    /// How many bytes it cuts from the start of the word.
    start_cut: usize,
    /// How many bytes it cuts from the end.
    end_cut: usize,
    prefix: &'t [u8],
    suffix: &'t [u8],
}

impl<'t> EditScript<'t> {
    fn between(word: &[u8], answer: &'t [u8]) -> Self {
        let stem = choose_stem(word, answer);
        Self {
            start_cut: stem.first_start,
            end_cut: word.len() - stem.first_start - stem.length,
            prefix: &answer[..stem.second_start],
            suffix: &answer[stem.second_start + stem.length..],
        }
    }
}

/// Chooses what a script keeps: the common start of the two words, unless a stem inside them is
/// much longer. That bias is why [`SharedStem::longest`] does not serve here.
fn choose_stem(word: &[u8], answer: &[u8]) -> SharedStem {
    let mut stem = SharedStem {
        first_start: 0,
        second_start: 0,
        length: common_prefix_of_utf8(word, answer),
    };
    let mut length_to_beat = COMMON_START_ADVANTAGE * stem.length;
    for first_start in 0..MAX_PREFIX_BYTES {
        // Most pairs share a long start, and leave here at once.
        if first_start + length_to_beat >= word.len() || length_to_beat >= answer.len() {
            break;
        }
        if !starts_character(word, first_start) {
            continue;
        }
        let second_limit = MAX_PREFIX_BYTES.min(answer.len() - length_to_beat);
        for second_start in 0..second_limit {
            if word[first_start] != answer[second_start] {
                continue;
            }
            let length = common_prefix_of_utf8(&word[first_start..], &answer[second_start..]);
            if length > length_to_beat {
                length_to_beat = length;
                stem = SharedStem {
                    first_start,
                    second_start,
                    length,
                };
            }
        }
    }
    stem
}

/// Numbers scripts and sets as they come, and writes them all at the end.
#[derive(Default)]
pub(super) struct ScriptWriter<'t> {
    /// The distinct scripts, in the order of their numbers.
    scripts: Vec<EditScript<'t>>,
    script_numbers: FxHashMap<EditScript<'t>, u32>,
    /// The members of all distinct sets as they are stored, one set after the other.
    members: Vec<u32>,
    /// For each script, the place of the set that has only it. Most words have one answer, and
    /// this spares them a second hash.
    lone_set_places: Vec<Option<usize>>,
    /// The places of the sets with several members.
    larger_set_places: FxHashMap<Box<[u32]>, usize>,
    /// The members of the set that is being made.
    new_set: Vec<u32>,
}

impl<'t> ScriptWriter<'t> {
    /// Returns the place of the set that turns `word` into `answers`. There is at least one answer,
    /// and they are sorted but may repeat.
    pub(super) fn intern_set(
        &mut self,
        word: &[u8],
        answers: impl Iterator<Item = &'t [u8]>,
    ) -> usize {
        self.new_set.clear();
        for answer in answers {
            let number = self.intern_script(EditScript::between(word, answer));
            // This wraps only if there are too many scripts, which `write` refuses.
            self.new_set.push(number.wrapping_mul(2));
        }
        self.new_set.dedup();
        // The lowest bit marks the last member of the set.
        if let Some(last_member) = self.new_set.last_mut() {
            *last_member += 1;
        }

        let new_place = self.members.len();
        let place = if let [only] = self.new_set[..] {
            *self.lone_set_places[only as usize / 2].get_or_insert(new_place)
        } else if let Some(&known_place) = self.larger_set_places.get(&*self.new_set) {
            known_place
        } else {
            let members = Box::from(&*self.new_set);
            self.larger_set_places.insert(members, new_place);
            new_place
        };
        if place == new_place {
            self.members.extend(&self.new_set);
        }
        place
    }

    #[inline]
    fn intern_script(&mut self, script: EditScript<'t>) -> u32 {
        *self.script_numbers.entry(script).or_insert_with(|| {
            let number = self.scripts.len() as u32;
            self.scripts.push(script);
            self.lone_set_places.push(None);
            number
        })
    }

    /// How many members all sets have together.
    pub(super) fn member_count(&self) -> usize {
        self.members.len()
    }

    pub(super) fn script_count(&self) -> usize {
        self.scripts.len()
    }

    /// Appends the sets, the scripts and their text. `None` means that a number is too large for
    /// the format.
    pub(super) fn write(&self, out: &mut Vec<u8>) -> Option<()> {
        if self.scripts.len() > MAX_SCRIPTS {
            return None;
        }
        for member in &self.members {
            out.extend(member.to_le_bytes());
        }
        let mut text: Vec<u8> = Vec::new();
        for script in &self.scripts {
            write_number(script.start_cut, out)?;
            write_number(script.end_cut, out)?;
            write_number(text.len(), out)?;
            text.extend(script.prefix);
            write_number(text.len(), out)?;
            text.extend(script.suffix);
        }
        out.extend(text);
        Some(())
    }
}
