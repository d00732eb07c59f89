//! A built-in model, adapted to a list that nobody has aligned.
//!
//! A *column* of an alignment holds a symbol of each word, or a symbol and a gap. The built-in
//! costs stay, and the list adds a little to some of them or takes a little away. If one dialect
//! always has *ʔ* where another has *s*, pairing those two becomes cheaper. The changes are kept by
//! *letter*. Under the model for sounds, that is a sound without its diacritics, so that *sʲ*
//! opposite *ʔ* becomes cheaper too. Under any other model it is the symbol itself.
//!
//! | file | job |
//! |---|---|
//! | `count` | aligning the list, and counting its columns by their letters |
//! | `estimate` | from those counts to what is added to each column |
//! | `file` | the result as text, and back |

mod count;
mod estimate;
mod file;

use std::collections::BTreeMap;
use std::sync::Arc;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling};
use rustc_hash::FxHashMap;

pub use self::file::ParseAdaptedError;
use crate::cost::HUNDREDTH;
use crate::factored::{ListedCosts, SoundCosts, SymbolCosts};
use crate::model::{EditModel, Model};
use crate::sounds::Sound;
use crate::step::ByStep;

/// How often the list is aligned. The second round counts the alignments under the first round's
/// costs, and further rounds change next to nothing.
const ROUNDS: usize = 2;

/// The letter of the inflected form and that of the lemma in one column. `None` is a gap.
type ColumnLetters = [Option<String>; 2];

/// A built-in model, and what a list adds to the costs of its steps.
///
/// Its [`Display`](std::fmt::Display) is a file that [`str::parse`] reads.
///
/// ```
/// use align::{AdaptedCosts, Aligner, Model, Options};
///
/// let pairs = [("tʰɔxtər", "dɔːtə"), ("tʰiːr", "dɪə"), ("tʰaːk", "deɪ")];
/// let mut options = Options::default();
/// options.spelling = Model::Sounds.spelling();
/// let model = AdaptedCosts::estimate(Model::Sounds, pairs, options.spelling).model();
/// let aligner = Aligner::new(&model, &model.filter(), options)?;
/// assert_eq!(aligner.align("tʰyːr", "dɔː", &mut aligner.workspace())?.ops(), "SSD");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AdaptedCosts {
    base: Model,
    spelling: Spelling,
    /// The number of pairs that it has learned from.
    pairs: usize,
    /// What is added to each column, in hundredths. The model for sounds is symmetric, so each of
    /// its columns is stored in one order only, with the gap or the higher code point second.
    added: BTreeMap<ColumnLetters, i32>,
}

impl AdaptedCosts {
    /// Adapts `base` to ⟨inflected, lemma⟩ pairs, on rayon's threads. The result depends neither on
    /// their order nor on the number of threads. A pair with a word of more symbols than
    /// [`LearnedCosts::LONGEST_WORD`](crate::LearnedCosts::LONGEST_WORD) is left out.
    pub fn estimate<'p>(
        base: Model,
        pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
        spelling: Spelling,
    ) -> Self {
        let pairs: Vec<(&str, &str)> = pairs.into_iter().collect();
        let mut costs = Self::unchanged(base, spelling);
        for _ in 0..ROUNDS {
            let counts = count::count_columns(&costs, &pairs);
            costs.pairs = counts.aligned_pairs;
            costs.added = estimate::cost_changes(base, &counts.columns);
        }
        costs
    }

    /// The number of pairs that it has learned from.
    pub fn pairs(&self) -> usize {
        self.pairs
    }

    /// The model with these costs, which can align any pair.
    pub fn model(&self) -> EditModel {
        let mut model = EditModel::from(self.base);
        let symbol_costs = if self.base == Model::Sounds {
            SymbolCosts::Sounds(self.sound_costs())
        } else {
            SymbolCosts::Listed(self.listed_costs(&mut model.alphabet))
        };
        model.symbol_costs = Some(Arc::new(symbol_costs));
        model.spelling = self.spelling;
        model
    }

    /// The model `base` with nothing added yet.
    fn unchanged(base: Model, spelling: Spelling) -> Self {
        Self {
            base,
            spelling,
            pairs: 0,
            added: BTreeMap::new(),
        }
    }

    /// The letter under which the costs of a symbol with this text are kept.
    fn letter_of(&self, symbol: String) -> String {
        if self.base == Model::Sounds {
            Sound::of(&symbol).letter.to_string()
        } else {
            symbol
        }
    }

    fn sound_costs(&self) -> SoundCosts {
        let mut costs = SoundCosts::default();
        for ([first, second], &added) in &self.added {
            match (first_character(first), first_character(second)) {
                (Some(first), Some(second)) => {
                    costs.added_to_pairs.insert([first, second], added);
                }
                (Some(letter), None) | (None, Some(letter)) => {
                    costs.added_to_gaps.insert(letter, added);
                }
                (None, None) => {}
            }
        }
        costs
    }

    /// The changes as a table of symbols, for any model but the one for sounds. Those symbols are
    /// added to `alphabet`.
    fn listed_costs(&self, alphabet: &mut Alphabet) -> ListedCosts {
        let mut listed = FxHashMap::default();
        for ([inflected, lemma], &added) in &self.added {
            let inflected = symbol_or_gap(inflected, alphabet);
            let lemma = symbol_or_gap(lemma, alphabet);
            listed.insert([inflected, lemma], added);
        }
        let added_to_unlisted = ByStep::from_fn(|_| 0);
        ListedCosts::new(HUNDREDTH, listed, added_to_unlisted)
    }
}

/// The letter of a sound, which is always one character, or `None` for a gap.
fn first_character(letter: &Option<String>) -> Option<char> {
    letter.as_ref()?.chars().next()
}

fn symbol_or_gap(letter: &Option<String>, alphabet: &mut Alphabet) -> Symbol {
    match letter {
        Some(letter) => alphabet.intern(letter),
        None => Alphabet::GAP,
    }
}
