//! Edit scripts, which turn a word into an answer: cut some bytes from each end, and add a prefix
//! and a suffix. Words that inflect alike have the same set of scripts, and so can share states.
//!
//! | bytes | content |
//! |---|---|
//! | 4 for each set member | twice the number of a script, plus one for the last of its set |
//! | 16 for each script | the bytes cut from the start and from the end, and where its prefix and its suffix start in the text |
//! | the rest | the text, in UTF-8; a suffix ends where the next prefix starts |
//!
//! A final state's value is the place of its set's first member. A set is in the order of its answers.

use crate::lookup::answers::Answers;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scripts<'d> {
    members: &'d [[u8; 4]],
    scripts: &'d [[[u8; 4]; 4]],
    text: &'d str,
}

impl<'d> Scripts<'d> {
    pub(super) fn new(mut bytes: &'d [u8], members: usize, scripts: usize) -> Option<Self> {
        let members = bytes.split_off(..members.checked_mul(4)?)?.as_chunks().0;
        let scripts = bytes
            .split_off(..scripts.checked_mul(16)?)?
            .as_chunks()
            .0
            .as_chunks()
            .0;
        Some(Self {
            members,
            scripts,
            text: str::from_utf8(bytes).ok()?,
        })
    }

    /// Adds what each script of `set` makes of `word`. `None` means that the file is malformed.
    #[inline(always)]
    pub(super) fn apply(&self, set: u32, word: &str, answers: &mut Answers) -> Option<()> {
        let number = |bytes| u32::from_le_bytes(bytes) as usize;
        for &member in self.members.get(set as usize..)? {
            let (script, is_last) = (number(member) / 2, number(member) % 2 == 1);
            let &[cut_start, cut_end, prefix, suffix] = self.scripts.get(script)?;
            let (prefix, suffix) = (number(prefix), number(suffix));
            let end = self
                .scripts
                .get(script + 1)
                .map_or(self.text.len(), |next| number(next[2]));
            let kept = word.get(number(cut_start)..word.len().checked_sub(number(cut_end))?)?;
            answers.add([
                self.text.get(prefix..suffix)?,
                kept,
                self.text.get(suffix..end)?,
            ]);
            if is_last {
                return Some(());
            }
        }
        None
    }
}
