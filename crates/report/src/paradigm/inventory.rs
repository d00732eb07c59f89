//! Tells which forms a lemma should have, going by the other lemmas of a dictionary.
//!
//! A *cell* is a set of tags, such as `V+PTCP`, and a lemma's *table* is the cells that it has
//! forms for. A generator can guess the form for any cell, but it cannot know that *Zeitung* needs
//! no participle. So the cells are chosen here. A lemma that the dictionary lists gets the cells
//! that usually go with the ones it has. A new lemma takes after its *models*: the listed lemmas
//! that end as it does.

use std::cmp::Reverse;
use std::hash::Hash;

use ntvit_dictionary::guess::Generator;
use ntvit_dictionary::{Dictionary, DictionaryError, Source};
use ntvit_text::stem::common_suffix;
use ntvit_text::{Tags, tags};
use rustc_hash::{FxHashMap, FxHashSet};

use super::UnalignedForm;
use crate::cells::Cells;
use crate::gaps::{MIN_FULLNESS, fullness};
use crate::groups::Groups;
use crate::ids::{CellId, NumberedTexts, WordId};

/// How many models a new lemma gets, if so many share its last letter. It is set by hand: one model
/// may be an exception, and many would share too little of the ending.
const MIN_MODELS: usize = 5;

/// The cells that each lemma of a dictionary has.
#[derive(Debug)]
pub struct CellInventory {
    lemmas: NumberedTexts<WordId>,
    cells: Cells,
    /// Each lemma's cells, in ascending order.
    tables: Groups<WordId, CellId>,
    /// Whether most lemmas have only a few of their cells, as in a list that was gathered from
    /// texts.
    is_sample: bool,
}

/// How well a listed lemma would serve as the model of a new one. The earlier field counts more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Resemblance {
    /// Whether both or neither start with a capital. In German, that tells the noun *Kuchen* from
    /// the verb *suchen*.
    has_same_case: bool,
    /// How many letters they share at their ends.
    shared_letters: usize,
}

impl CellInventory {
    /// Reads the entries of `dictionary` that have tags. An entry that lacks one of the
    /// `required_tags` is passed over.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn of(dictionary: &Dictionary, required_tags: &[String]) -> Result<Self, DictionaryError> {
        let mut lemmas = NumberedTexts::default();
        let mut cells = Cells::default();
        let mut filled_cells = Vec::new();
        dictionary.for_each_entry(|entry| {
            let entry_tags = Tags::attached(entry.tags);
            let has_required_tags = required_tags.iter().all(|tag| entry_tags.contains(tag));
            if has_required_tags && !entry.tags.is_empty() {
                filled_cells.push((lemmas.intern(entry.lemma), cells.intern(entry.tags)));
            }
        })?;
        let tables = Groups::of_sets(lemmas.len(), filled_cells.iter().copied());
        let is_sample = fullness(&tables, cells.len()).is_some_and(|share| share < MIN_FULLNESS);
        Ok(Self {
            lemmas,
            cells,
            tables,
            is_sample,
        })
    }

    /// The generator's best guess for each of the lemma's [empty cells](Self::empty_cells).
    pub fn guess_missing_forms(&self, lemma: &str, generator: &Generator) -> Vec<UnalignedForm> {
        let mut forms = Vec::new();
        for cell_tags in self.empty_cells(lemma) {
            let mut guesses = generator.generate(lemma, &tags::attach(&cell_tags), 1);
            let Some(best) = guesses.pop() else {
                continue;
            };
            forms.push(UnalignedForm {
                inflected: best.form,
                tags: cell_tags,
                source: Source::Guess,
                // The cost of a certain guess can be a negative zero, which would print as `-0`.
                cost: Some(best.cost.abs()),
            });
        }
        forms
    }

    /// The bare tags of each cell that most lemmas like `lemma` have, and that it lacks.
    pub fn empty_cells(&self, lemma: &str) -> Vec<Vec<String>> {
        let expected_cells = match self.lemmas.find(lemma) {
            Some(listed) => {
                let mut cells = self.expected_cells(&[listed]);
                cells.retain(|cell| !self.tables.get(listed).contains(cell));
                cells
            }
            None => self.expected_cells(&self.models_of_new_lemma(lemma)),
        };
        expected_cells
            .into_iter()
            .map(|cell| self.cells.owned_tags(cell))
            .collect()
    }

    /// The cells that a lemma like `models` should have.
    fn expected_cells(&self, models: &[WordId]) -> Vec<CellId> {
        // In a sample no lemma has a whole table that could be copied.
        if self.is_sample {
            self.cells_of_word_class(models)
        } else {
            self.usual_table(models)
        }
    }

    /// Up to [`MIN_MODELS`] listed lemmas that resemble `new_lemma` most, and any further ones that
    /// tie with the last of them.
    fn models_of_new_lemma(&self, new_lemma: &str) -> Vec<WordId> {
        let mut ranked = self.lemmas_by_resemblance(new_lemma);
        let Some(&(best, _)) = ranked.first() else {
            return Vec::new();
        };
        ranked.retain(|(resemblance, _)| resemblance.has_same_case == best.has_same_case);
        // Lemmas that share no letter with the new one must not outvote a few that do.
        if best.shared_letters > 0 {
            ranked.retain(|(resemblance, _)| resemblance.shared_letters > 0);
        }
        let (least_resemblance, _) = ranked[MIN_MODELS.min(ranked.len()) - 1];
        ranked.retain(|&(resemblance, _)| resemblance >= least_resemblance);
        ranked.into_iter().map(|(_, lemma)| lemma).collect()
    }

    /// All listed lemmas, starting with the one that resembles `new_lemma` most.
    fn lemmas_by_resemblance(&self, new_lemma: &str) -> Vec<(Resemblance, WordId)> {
        let new_letters: Vec<char> = new_lemma.chars().collect();
        let mut listed_letters = Vec::new();
        let mut ranked = Vec::with_capacity(self.lemmas.len());
        for id in self.lemmas.ids() {
            let listed = self.lemmas.text(id);
            listed_letters.clear();
            listed_letters.extend(listed.chars());
            let resemblance = Resemblance {
                has_same_case: starts_with_capital(listed) == starts_with_capital(new_lemma),
                shared_letters: common_suffix(&new_letters, &listed_letters),
            };
            ranked.push((resemblance, id));
        }
        ranked.sort_unstable_by_key(|&(resemblance, id)| (Reverse(resemblance), id));
        ranked
    }

    /// The commonest table among `models`, and the further cells that most lemmas with such a table
    /// have.
    fn usual_table(&self, models: &[WordId]) -> Vec<CellId> {
        let model_tables = models.iter().map(|&model| self.tables.get(model));
        let Some(table) = commonest(model_tables) else {
            return Vec::new();
        };
        let similar_lemmas = self.lemmas_with_most_of(table, models);
        let mut lemma_counts: Vec<usize> = vec![0; self.cells.len()];
        for &lemma in &similar_lemmas {
            for &cell in self.tables.get(lemma) {
                lemma_counts[cell] += 1;
            }
        }
        let cells = self.cells.ids();
        cells
            .filter(|&cell| {
                is_majority(lemma_counts[cell], similar_lemmas.len()) || table.contains(&cell)
            })
            .collect()
    }

    /// The lemmas that share the most cells with `table`, if they share at least half of its cells.
    /// They need not share all, because the table may have a cell that no other lemma has.
    fn lemmas_with_most_of(&self, table: &[CellId], models: &[WordId]) -> Vec<WordId> {
        let mut best_lemmas = Vec::new();
        let mut most_shared = 0;
        for lemma in self.lemmas.ids() {
            // A single model would be its own best match, and could then add nothing.
            if models == [lemma] {
                continue;
            }
            let cells = self.tables.get(lemma).iter();
            let shared = cells
                .filter(|cell| table.binary_search(cell).is_ok())
                .count();
            if shared > most_shared {
                most_shared = shared;
                best_lemmas.clear();
            }
            if shared == most_shared {
                best_lemmas.push(lemma);
            }
        }
        if 2 * most_shared < table.len() {
            best_lemmas.clear();
        }
        best_lemmas
    }

    /// All cells of the models' *word class*. That is their commonest part of speech, with every
    /// other that is linked to it, as `V.PTCP` is to `V`.
    fn cells_of_word_class(&self, models: &[WordId]) -> Vec<CellId> {
        let model_cells = models.iter().flat_map(|&model| self.tables.get(model));
        let model_parts = model_cells.map(|&cell| self.cells.part_of_speech(cell));
        let Some(commonest_part) = commonest(model_parts) else {
            return Vec::new();
        };

        // The class grows for as long as some link has only one of its ends in it.
        let links = self.linked_parts_of_speech();
        let mut word_class = FxHashSet::default();
        word_class.insert(commonest_part);
        while let Some(&(first, second)) = links
            .iter()
            .find(|(first, second)| word_class.contains(first) != word_class.contains(second))
        {
            word_class.insert(first);
            word_class.insert(second);
        }

        let cells = self.cells.ids();
        cells
            .filter(|&cell| word_class.contains(self.cells.part_of_speech(cell)))
            .collect()
    }

    /// The *links* between parts of speech: the pairs in which most lemmas with the first have the
    /// second too. Lemmas with only one cell cannot show that, and do not count.
    fn linked_parts_of_speech(&self) -> Vec<(&str, &str)> {
        // A part of speech is also counted with itself, which gives the number of its lemmas.
        let mut lemmas_with_both: FxHashMap<(&str, &str), usize> = FxHashMap::default();
        for lemma in self.lemmas.ids() {
            let table = self.tables.get(lemma);
            if table.len() < 2 {
                continue;
            }
            let parts: FxHashSet<&str> = table
                .iter()
                .map(|&cell| self.cells.part_of_speech(cell))
                .collect();
            for &first in &parts {
                for &second in &parts {
                    *lemmas_with_both.entry((first, second)).or_default() += 1;
                }
            }
        }

        let mut links = Vec::new();
        for (&(first, second), &count) in &lemmas_with_both {
            let lemmas_with_first = lemmas_with_both[&(first, first)];
            if is_majority(count, lemmas_with_first) {
                links.push((first, second));
            }
        }
        links
    }
}

fn starts_with_capital(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}

fn is_majority(part: usize, whole: usize) -> bool {
    2 * part > whole
}

/// The item that occurs most often. Of equally common ones, it is the first.
fn commonest<T: Copy + Eq + Hash>(items: impl Iterator<Item = T> + Clone) -> Option<T> {
    let mut counts: FxHashMap<T, u32> = FxHashMap::default();
    for item in items.clone() {
        *counts.entry(item).or_default() += 1;
    }
    items.min_by_key(|item| Reverse(counts[item]))
}
