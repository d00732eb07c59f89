//! Guesses the lemmas of words that a dictionary lacks.
//!
//! A guess has four steps. The word is *folded* to lower case, the model ranks its lemmas, the
//! tagger chooses tags for each lemma, and the truecaser gives each lemma its capitals back. So
//! *BLORFUNGEN* is guessed at as *blorfungen*, and comes back as *Blorfung* with `+N+PL`.
//!
//! | file | job |
//! |---|---|
//! | `case.rs` | taking capitals off a word, and putting them on a lemma |
//! | `inventory.rs` | the lemmas and the statistics that are gathered from the dictionary |
//! | `tagger.rs` | a classifier that labels a form and its lemma |
//! | `truecaser.rs` | choosing which capitals a lemma gets |
//! | `search.rs` | the guesses for one word |
//! | `training.rs`, `store.rs` | learning a guesser from a dictionary, and a guesser as bytes |
//! | `version_2/` | what differs for a guesser of format version 2 |

mod case;
mod inventory;
mod search;
mod store;
mod tagger;
mod training;
mod truecaser;
mod version_2;

use self::inventory::Inventory;
use self::search::{Widening, search};
pub(crate) use self::store::read_guesser;
use self::tagger::Tagger;
pub(crate) use self::training::train_guesser;
use self::truecaser::Truecaser;
pub(crate) use self::version_2::read_version_2_guesser;
use crate::guess::model::WordModel;

/// Guesses lemmas. [`Dictionary::guesser`](crate::Dictionary::guesser) gives one, and
/// threads can share it.
#[derive(Debug)]
#[doc(alias("lemmatizer", "lemmatiser", "OOV"))]
pub struct Guesser {
    /// The model from folded forms to folded lemmas.
    model: WordModel,
    /// The classifier of a guess's tags, if the list has tags.
    tagger: Option<Tagger>,
    inventory: Inventory,
    truecaser: Truecaser,
    /// Whether it was stored in format version 2, whose models were trained differently.
    is_version_2: bool,
}

/// A lemma that a word may have.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Guess {
    /// The lemma, which is never empty.
    pub lemma: String,
    /// The likeliest tags for that lemma, such as `+N+PL`, if the list has tags.
    pub tags: String,
    /// The negative natural logarithm of the chance that the lemma is right.
    pub cost: f32,
}

impl Guesser {
    fn new(model: WordModel, tagger: Option<Tagger>, inventory: Inventory) -> Self {
        Self {
            model,
            tagger,
            truecaser: Truecaser::new(&inventory),
            inventory,
            is_version_2: false,
        }
    }

    /// Gives up to `count` guesses, the best first, and at least one unless `word` is empty. Asking
    /// for more does not change the first ones.
    pub fn guess(&self, word: &str, count: usize) -> Vec<Guess> {
        self.guess_with_tags(word, &[], count)
    }

    /// Like [`guess`](Self::guess), for a word that is known to have `tags`, such as a part of
    /// speech. They may be written with or without their `+`. There is no guess if no row of the
    /// list has them all.
    pub fn guess_with_tags(&self, word: &str, tags: &[&str], count: usize) -> Vec<Guess> {
        search(self, word, tags, count, Widening::Allowed)
    }

    /// Like [`guess_with_tags`](Self::guess_with_tags), but gives only the guesses that have a real
    /// chance. This takes hardly longer than one guess, since it needs no wider search.
    pub fn likely_guesses(&self, word: &str, tags: &[&str], count: usize) -> Vec<Guess> {
        search(self, word, tags, count, Widening::Forbidden)
    }
}
