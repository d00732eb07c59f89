//! A dictionary's models, and its accuracy on a word list.
//!
//! The *guesser* guesses the lemma of a form that is not listed. The *generator* guesses the form
//! for a lemma and tags.

use ntvit_dictionary::guess::Generator;

use super::{Dictionary, Score};
use crate::{Result, WordList};

impl Dictionary {
    /// Whether it can guess the lemmas of words that it lacks.
    pub fn has_guesser(&self) -> bool {
        self.shared.has_guesser()
    }

    /// Whether it can guess the forms that it lacks, from a lemma and tags.
    pub fn has_generator(&self) -> bool {
        self.shared.has_generator()
    }

    /// Its generator, or an error if it has none.
    pub(crate) fn generator(&self) -> Result<&Generator> {
        let generator = self.shared.required_generator();
        generator.map_err(|error| self.blame_query(error))
    }

    /// How many distinct forms of `list` get one of their lemmas as the first answer or guess.
    ///
    /// # Errors
    /// Those of reading the list, and of [`check`](Self::check).
    #[doc(alias("eval", "accuracy"))]
    pub fn score(&self, list: &mut WordList) -> Result<Score> {
        let sets = self.read_entries(list)?;
        list.job_progress().begin("looking up")?;
        let score = self.shared.score(&sets);
        score.map_err(|error| self.blame(error))
    }

    /// How many distinct analyses in `list`, such as `swim+V+PST`, get one of their forms as the
    /// first answer or guess.
    ///
    /// # Errors
    /// As for [`score`](Self::score).
    pub fn score_reverse(&self, list: &mut WordList) -> Result<Score> {
        let sets = self.read_entries(list)?;
        list.job_progress().begin("generating")?;
        let score = self.shared.score_reverse(&sets);
        score.map_err(|error| self.blame(error))
    }
}
