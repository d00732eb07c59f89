//! Counts how much of a text a dictionary knows.
//!
//! In *Geese swam off.* there are four tokens and three words. If the dictionary has *geese* and
//! *swam*, one word is exact, one is in another letter case, and one is left unchanged.

use ntvit_dictionary::Source;

/// The tokens of a text, and its words by where their lemmas came from. A word is a token that has
/// a letter and is no web or mail address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Coverage {
    /// All tokens: words, numbers and punctuation.
    pub tokens: u64,
    /// The words that the dictionary has as they are written, as forms or as lemmas.
    pub exact: u64,
    /// The words that it has in another letter case.
    pub case: u64,
    /// The words that it has with other accents, apostrophes or the like.
    pub marks: u64,
    /// The words that it lacks, and has guessed at.
    pub guessed: u64,
    /// The words that it lacks, and that are left as they were.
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

    /// Counts a word whose lemma came from `source`.
    #[inline]
    pub(super) fn add_word(&mut self, source: Option<Source>) {
        let counter = match source {
            Some(Source::Exact) => &mut self.exact,
            Some(Source::Case) => &mut self.case,
            Some(Source::Marks) => &mut self.marks,
            Some(Source::Guess) => &mut self.guessed,
            _ => &mut self.unchanged,
        };
        *counter += 1;
    }

    /// Adds the counts of another part of the text.
    pub(super) fn add(&mut self, other: Self) {
        self.tokens += other.tokens;
        self.exact += other.exact;
        self.case += other.case;
        self.marks += other.marks;
        self.guessed += other.guessed;
        self.unchanged += other.unchanged;
    }
}
