//! Which cells a lemma's table should have, going by the other lemmas of a dictionary.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::Cells;
use super::gaps::{MIN_FULLNESS, fullness};
use super::groups::Groups;
use ntvit_dictionary::{Dictionary, DictionaryError};
use ntvit_text::intern::Interner;

/// A new lemma takes after at least this many that end as it does.
const MIN_MODELS: usize = 5;

/// The cells of each lemma of a dictionary. A cell is a set of tags.
#[derive(Debug)]
pub struct Inventory {
    lemmas: Interner,
    cells: Cells,
    /// For each lemma, its cells in ascending order.
    filled: Groups,
    /// Whether most lemmas have only a few of their cells.
    is_sample: bool,
}

impl Inventory {
    /// Reads the entries whose tags, written as in `+V+PST`, are wanted.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn of(
        dictionary: &Dictionary,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Result<Self, DictionaryError> {
        let (mut lemmas, mut cells, mut pairs) =
            (Interner::default(), Cells::default(), Vec::new());
        dictionary.for_each_entry(|entry| {
            if !entry.tags.is_empty() && is_wanted(entry.tags) {
                pairs.push((lemmas.intern(entry.lemma), cells.intern(entry.tags)));
            }
        })?;
        pairs.sort_unstable();
        pairs.dedup();
        let filled = Groups::new(lemmas.len(), pairs.into_iter());
        let is_sample = fullness(&filled, cells.len()).is_some_and(|share| share < MIN_FULLNESS);
        Ok(Self {
            lemmas,
            cells,
            filled,
            is_sample,
        })
    }

    /// The bare tags of each cell that most lemmas like `lemma` have, and it does not. A new lemma
    /// is like those that end as it does.
    pub fn empty_cells(&self, lemma: &str) -> Vec<Vec<String>> {
        let listed = self.lemmas.find(lemma);
        let models = listed.map_or_else(|| self.rhyming(lemma), |lemma| vec![lemma]);
        let mut cells = if self.is_sample {
            self.word_class(&models)
        } else {
            self.table(&models)
        };
        let own = listed.map_or(&[][..], |lemma| self.filled.get(lemma));
        cells.retain(|cell| !own.contains(cell));
        cells
            .into_iter()
            .map(|cell| self.cells.tags(cell))
            .collect()
    }

    fn all(&self) -> impl Iterator<Item = u32> + Clone {
        0..self.lemmas.len() as u32
    }

    /// The lemmas with the longest ending of `word`, and with a capital first if it has one.
    fn rhyming(&self, word: &str) -> Vec<u32> {
        let is_capital = |word: &str| word.starts_with(char::is_uppercase);
        let closeness = |lemma: u32| {
            let other = self.lemmas.get(lemma);
            let shared = word
                .chars()
                .rev()
                .zip(other.chars().rev())
                .take_while(|(a, b)| a == b);
            (is_capital(word) == is_capital(other), shared.count())
        };
        let mut ranked = Vec::from_iter(self.all().map(|lemma| (Reverse(closeness(lemma)), lemma)));
        ranked.sort_unstable();
        let Some(&(Reverse((is_same_case, _)), _)) = ranked.first() else {
            return Vec::new();
        };
        ranked.retain(|(Reverse((same, _)), _)| *same == is_same_case);
        // Lemmas that share no letter with it must not outvote a few that do.
        let sharing = ranked
            .iter()
            .take_while(|(Reverse((_, shared)), _)| *shared > 0)
            .count();
        let wanted = if sharing > 0 { sharing } else { ranked.len() }.min(MIN_MODELS);
        let farthest = ranked[wanted - 1].0;
        ranked
            .into_iter()
            .take_while(|(own, _)| *own <= farthest)
            .map(|(_, lemma)| lemma)
            .collect()
    }

    /// The commonest table among `models`, with the cells that most have who have all of those.
    fn table(&self, models: &[u32]) -> Vec<u32> {
        let Some(table) = commonest(models.iter().map(|&lemma| self.filled.get(lemma))) else {
            return Vec::new();
        };
        let shared = |lemma: u32| {
            self.filled
                .get(lemma)
                .iter()
                .filter(|cell| table.binary_search(cell).is_ok())
                .count()
        };
        let others = self
            .all()
            .filter(|&lemma| models != [lemma])
            .map(|lemma| (shared(lemma), lemma));
        let others = Vec::from_iter(others);
        // A lemma with a cell of its own is like those that have most of the rest.
        let most = others
            .iter()
            .map(|&(shared, _)| shared)
            .max()
            .filter(|&most| 2 * most >= table.len());
        let alike = Vec::from_iter(others.iter().filter(|&&(shared, _)| Some(shared) == most));
        let mut counts = vec![0; self.cells.len()];
        for &cell in alike.iter().flat_map(|&&(_, lemma)| self.filled.get(lemma)) {
            counts[cell as usize] += 1;
        }
        let is_usual =
            |cell: &u32| 2 * counts[*cell as usize] > alike.len() || table.contains(cell);
        (0..self.cells.len() as u32).filter(is_usual).collect()
    }

    /// In a sample, all cells whose first tag goes with the commonest among `models`, as `V.PTCP`
    /// goes with `V`: most lemmas that have the one beside other cells have the other.
    fn word_class(&self, models: &[u32]) -> Vec<u32> {
        let first_tag = |&cell: &u32| self.cells.name(cell).split('+').next().unwrap_or("");
        let mut together = FxHashMap::<[&str; 2], u32>::default();
        for cells in self
            .all()
            .map(|lemma| self.filled.get(lemma))
            .filter(|cells| cells.len() > 1)
        {
            let tags = FxHashSet::from_iter(cells.iter().map(first_tag));
            for pair in tags.iter().flat_map(|&a| tags.iter().map(move |&b| [a, b])) {
                *together.entry(pair).or_default() += 1;
            }
        }
        let links = together
            .iter()
            .filter(|&(&[tag, _], &count)| 2 * count > together[&[tag; 2]]);
        let links = Vec::from_iter(links.map(|(pair, _)| *pair));
        let tags = models
            .iter()
            .flat_map(|&lemma| self.filled.get(lemma))
            .map(first_tag);
        let mut class = FxHashSet::from_iter(commonest(tags));
        while let Some(link) = links
            .iter()
            .find(|[a, b]| class.contains(a) != class.contains(b))
        {
            class.extend(link);
        }
        (0..self.cells.len() as u32)
            .filter(|cell| class.contains(first_tag(cell)))
            .collect()
    }
}

/// Of equally common ones, the first.
fn commonest<T: Copy + Eq + std::hash::Hash>(items: impl Iterator<Item = T> + Clone) -> Option<T> {
    let mut counts = FxHashMap::<T, u32>::default();
    items
        .clone()
        .for_each(|item| *counts.entry(item).or_default() += 1);
    items.min_by_key(|item| Reverse(counts[item]))
}
