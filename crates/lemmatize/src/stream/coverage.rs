//! How much of a text a dictionary knows.

use crate::Source;

/// The tokens of a text, and its words by where their lemmas came from. A word is a token that has
/// a letter and is no web or mail address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Coverage {
    /// Words, numbers and punctuation.
    pub tokens: u64,
    /// The words that the dictionary has as they are written, as forms or as lemmas.
    pub exact: u64,
    /// Those that it has in another letter case.
    pub case: u64,
    /// Those that it has with other accents, apostrophes or the like.
    pub marks: u64,
    /// Those that it lacks, and has guessed at.
    pub guessed: u64,
    /// Those that it lacks, and that are left as they were.
    pub unchanged: u64,
}

impl Coverage {
    /// The number of words.
    pub fn words(&self) -> u64 {
        self.known() + self.guessed + self.unchanged
    }

    /// The number of words that the dictionary has.
    pub fn known(&self) -> u64 {
        self.exact + self.case + self.marks
    }

    #[inline]
    pub(super) fn add_word(&mut self, source: Option<Source>) {
        *match source {
            Some(Source::Exact) => &mut self.exact,
            Some(Source::Case) => &mut self.case,
            Some(Source::Marks) => &mut self.marks,
            Some(Source::Guess) => &mut self.guessed,
            _ => &mut self.unchanged,
        } += 1;
    }

    pub(super) fn add(&mut self, other: Self) {
        self.tokens += other.tokens;
        self.exact += other.exact;
        self.case += other.case;
        self.marks += other.marks;
        self.guessed += other.guessed;
        self.unchanged += other.unchanged;
    }
}
