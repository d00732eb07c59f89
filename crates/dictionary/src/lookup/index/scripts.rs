//! The edit scripts of an index, read in place.
//!
//! A *script* turns a word into an answer: it cuts some bytes from each end, and adds a prefix and a
//! suffix. One script makes `machen` of `gemacht`, and `sagen` of `gesagt`. A word has a *set* of
//! scripts, one for each answer. Words that inflect alike have the same set, and so can share states.
//!
//! | bytes | content |
//! |---|---|
//! | 4 for each set member | twice the number of a script, plus one for the last of its set |
//! | 16 for each script | the bytes cut from the start and from the end, and where its prefix and its suffix start in the text |
//! | the rest | the text, in UTF-8; a suffix ends where the next script's prefix starts |
//!
//! A set is known by the place of its first member. Its members are in the order of their answers.

use crate::lookup::Answers;

/// A little-endian number as the file has it.
type StoredNumber = [u8; 4];
/// A script as the file has it.
type StoredScript = [StoredNumber; 4];

/// All the sets and scripts of one index.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scripts<'d> {
    members: &'d [StoredNumber],
    scripts: &'d [StoredScript],
    text: &'d str,
}

impl<'d> Scripts<'d> {
    /// Cuts `bytes` into the three parts. `None` means that there are too few bytes, or that the
    /// text is not UTF-8.
    pub(super) fn new(
        mut bytes: &'d [u8],
        member_count: usize,
        script_count: usize,
    ) -> Option<Self> {
        let members_length = member_count.checked_mul(size_of::<StoredNumber>())?;
        let scripts_length = script_count.checked_mul(size_of::<StoredScript>())?;
        let (members, _) = bytes.split_off(..members_length)?.as_chunks();
        let (script_numbers, _) = bytes.split_off(..scripts_length)?.as_chunks();
        let (scripts, _) = script_numbers.as_chunks();
        Some(Self {
            members,
            scripts,
            text: str::from_utf8(bytes).ok()?,
        })
    }

    /// Adds what each script of `set` makes of `word`. `None` means that the file is malformed.
    #[inline(always)]
    pub(super) fn apply(&self, set: u32, word: &str, answers: &mut Answers) -> Option<()> {
        for &member in self.members.get(set as usize..)? {
            let script = number(member) / 2;
            let is_last_of_set = number(member) % 2 == 1;
            answers.add(self.answer_parts(script, word)?);
            if is_last_of_set {
                return Some(());
            }
        }
        None
    }

    /// Returns the prefix of a script, what it keeps of `word`, and its suffix.
    #[inline(always)]
    fn answer_parts<'a>(&'a self, script: usize, word: &'a str) -> Option<[&'a str; 3]> {
        let &[start_cut, end_cut, prefix_start, suffix_start] = self.scripts.get(script)?;
        let suffix_end = match self.scripts.get(script + 1) {
            Some(&[_, _, next_prefix_start, _]) => number(next_prefix_start),
            None => self.text.len(),
        };
        let stem_end = word.len().checked_sub(number(end_cut))?;
        let stem = word.get(number(start_cut)..stem_end)?;
        let prefix = self.text.get(number(prefix_start)..number(suffix_start))?;
        let suffix = self.text.get(number(suffix_start)..suffix_end)?;
        Some([prefix, stem, suffix])
    }
}

#[inline(always)]
fn number(stored: StoredNumber) -> usize {
    u32::from_le_bytes(stored) as usize
}
