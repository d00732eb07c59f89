//! Finds the whole entries that have a word on one side, up to letter case or marks such as
//! accents.
//!
//! The word is folded, so that `HÄUSER` may become `hauser`. The search then builds every
//! *spelling* from the dictionary's tokens that folds to the same text: `h` or `H`, then `a`, `A`
//! or `ä`, and so on, depth first. It gives up a spelling as soon as the exact search finds that no
//! path starts with it. So it tries few of the exponentially many spellings.
//!
//! A *token* is a symbol of the dictionary, such as a letter or a tag, and is known by its place
//! among the sorted tokens. The *given* side of an entry is the one that is looked up.

use ntvit_text::Tokenizer;
use ntvit_text::tags::MARK;

use super::Direction;
use super::exact::ExactSearch;
use super::folded_alphabet::FoldedAlphabet;
use super::output::{TAG_MARKER, TagOutput};
use super::walk::Given;
use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::folding::Folding;
use crate::graph::LONG_SEARCH;
use crate::labels::{EPSILON, spell, with_leading_separators};

/// The folded search of a transducer in one direction.
#[derive(Debug)]
pub(super) struct FoldedSearch<'d> {
    dictionary: &'d Dictionary,
    direction: Direction,
    tokenizer: Tokenizer,
    exact: ExactSearch<'d>,
    /// There is an alphabet for each folding that has been used.
    alphabets: Vec<FoldedAlphabet<'d>>,
    /// The stack of the depth-first search.
    choices: Vec<TokenChoice>,
    /// The tokens of the spelling that is being tried.
    spelling: Vec<u32>,
    /// Working memory for the given word of an entry that is handed out.
    given_text: String,
    /// Working memory for its tags.
    tags_text: String,
}

/// A token that has yet to be tried as the next of a spelling.
#[derive(Debug)]
struct TokenChoice {
    token: u32,
    /// How many tokens of the spelling come before it.
    depth: usize,
    /// How many bytes of the folded word the spelling covers with this token.
    covered: usize,
    /// Whether to ask at once if any path starts with that spelling.
    needs_test: bool,
}

impl TokenChoice {
    /// The choice that starts a search with the empty spelling.
    const START: Self = Self {
        token: EPSILON,
        depth: 0,
        covered: 0,
        needs_test: false,
    };
}

impl<'d> FoldedSearch<'d> {
    pub(super) fn new(dictionary: &'d Dictionary, direction: Direction) -> Self {
        Self {
            dictionary,
            direction,
            tokenizer: direction.tokenizer(dictionary.spelling()),
            exact: ExactSearch::new(dictionary, Given::from(direction), TagOutput::Marked),
            alphabets: Vec::new(),
            choices: Vec::new(),
            spelling: Vec::new(),
            given_text: String::new(),
            tags_text: String::new(),
        }
    }

    /// Calls `visit` with each entry whose given side is `word` up to `folding`, perhaps twice. An
    /// entry matches a lemma that is given with all its tags or with none.
    pub(super) fn search(
        &mut self,
        word: &str,
        folding: Folding,
        mut visit: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        let folded_word = folding.fold(&with_leading_separators(word, self.tokenizer));
        // Without this, an empty line would find every word that is nothing but marks.
        if folded_word.is_empty() && (folding > Folding::Case || !word.is_empty()) {
            return Ok(());
        }
        let alphabet = self.alphabet_for(folding);
        self.choices.clear();
        self.choices.push(TokenChoice::START);
        let mut steps = 0;
        while let Some(choice) = self.choices.pop() {
            steps += 1;
            // So long a search may be lost in a malformed file, so the file is checked.
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return Err(DictionaryError::Damaged);
            }
            self.spelling.truncate(choice.depth);
            if choice.token != EPSILON {
                self.spelling.push(choice.token);
            }
            if choice.needs_test && !self.exact.has_prefix(&self.spelling)? {
                continue;
            }

            let (covered, rest) = folded_word.split_at(choice.covered);
            let rest_may_be_tags = self.direction == Direction::Generate && rest.starts_with(MARK);
            if rest.is_empty() || rest_may_be_tags {
                self.for_each_entry_of_spelling(|entry| {
                    if rest.is_empty() || folding.fold(entry.tags) == rest {
                        visit(entry);
                    }
                })?;
            }
            // Even a whole word may go on, with a mark that folds to nothing.
            self.push_next_choices(alphabet, covered, rest);
        }
        Ok(())
    }

    /// Returns the place of the alphabet for `folding`, which is made if it is new.
    fn alphabet_for(&mut self, folding: Folding) -> usize {
        let mut alphabets = self.alphabets.iter();
        if let Some(place) = alphabets.position(|alphabet| alphabet.folding() == folding) {
            return place;
        }
        let separator = self.tokenizer.segmentation.separator();
        let alphabet = FoldedAlphabet::new(self.dictionary, folding, separator);
        self.alphabets.push(alphabet);
        self.alphabets.len() - 1
    }

    /// Pushes each token that can follow the spelling, which covers the folded word up to `rest`.
    #[inline]
    fn push_next_choices(&mut self, alphabet: usize, covered: &str, rest: &str) {
        let first_new_choice = self.choices.len();
        let depth = self.spelling.len();
        self.alphabets[alphabet].for_each_next_token(covered, rest, |token, folded_length| {
            self.choices.push(TokenChoice {
                token,
                depth,
                covered: covered.len() + folded_length,
                needs_test: true,
            });
        });
        // With only one choice the search does not branch, so the test can wait. There are two
        // exceptions. A token that covers nothing could repeat for ever. And a + may start tags,
        // which costs a search for entries.
        if let [only] = &mut self.choices[first_new_choice..] {
            let covers_nothing = only.covered == covered.len();
            only.needs_test = covers_nothing || rest.starts_with(MARK);
        }
    }

    /// Calls `visit` with each entry whose given word is exactly the spelling.
    fn for_each_entry_of_spelling(
        &mut self,
        mut visit: impl FnMut(Entry<'_>),
    ) -> Result<(), DictionaryError> {
        let all_tokens = self.dictionary.tokens();
        let tokens = self
            .spelling
            .iter()
            .map(|&token| &all_tokens[token as usize]);
        let separator = self.tokenizer.segmentation.separator();
        self.given_text.clear();
        spell(tokens, separator, &mut self.given_text);

        self.exact.search(&self.spelling, |output| {
            // An output is the other word and then its marked tags, as in Haus⇥+N⇥+PL.
            let mut pieces = output.split(TAG_MARKER);
            let other_word = pieces.next().unwrap_or("");
            self.tags_text.clear();
            self.tags_text.extend(pieces);
            let entry = self
                .direction
                .entry(&self.given_text, other_word, &self.tags_text);
            visit(entry);
        })
    }
}
