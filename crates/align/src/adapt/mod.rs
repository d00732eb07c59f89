//! A built-in model adapted to a list, without labels.
//!
//! | file | job |
//! |---|---|
//! | `estimate` | from the list's alignments to what each letter adds to a step |
//! | `file` | that as text, and back |

mod estimate;
mod file;

use std::collections::BTreeMap;
use std::sync::Arc;

use ntvit_text::{Alphabet, Spelling};

pub use self::file::ParseAdaptedError;
use crate::factored::{ListedCosts, SoundCosts, SymbolCosts};
use crate::model::{EditModel, Model};
use crate::sounds;

/// The letters of a step in each word. `None` is a gap.
type Letters = [Option<String>; 2];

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
    pairs: usize,
    /// In hundredths. The model for sounds is symmetric, so there a gap or the higher letter is second.
    added: BTreeMap<Letters, i32>,
}

impl AdaptedCosts {
    /// The number of pairs that it has learned from.
    pub fn pairs(&self) -> usize {
        self.pairs
    }

    /// The model with these costs, which can align any pair.
    pub fn model(&self) -> EditModel {
        let mut model = EditModel::from(self.base);
        let costs = if self.base == Model::Sounds {
            let mut costs = SoundCosts::default();
            for (letters, &added) in &self.added {
                match letters.each_ref().map(|text| text.as_ref()?.chars().next()) {
                    [Some(a), Some(b)] => costs.pairs.insert([a, b], added),
                    [a, b] => a.or(b).and_then(|letter| costs.gaps.insert(letter, added)),
                };
            }
            SymbolCosts::Sounds(costs)
        } else {
            let mut symbol = |text: &Option<String>| match text {
                Some(text) => model.alphabet.intern(text),
                None => Alphabet::GAP,
            };
            let own = self
                .added
                .iter()
                .map(|(letters, &added)| (letters.each_ref().map(&mut symbol), added));
            SymbolCosts::Listed(ListedCosts::new(sounds::UNIT, own.collect(), [0; 4]))
        };
        EditModel {
            symbol_costs: Some(Arc::new(costs)),
            spelling: self.spelling,
            ..model
        }
    }
}
