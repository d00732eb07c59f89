//! What a guesser knows of its dictionary: the listed lemmas, and how the list uses capitals.
//!
//! This is gathered in one walk over the transducer whenever a guesser is unpacked. So it takes no
//! room in the file, and guessers of every format version have it.
//!
//! A *folded* word is one in lower case, as `case.rs` describes. A *pattern* says where a word has
//! capitals: nowhere, at its start, throughout, or mixed.

use ntvit_core::hash::scatter;
use ntvit_text::case::Pattern;
use ntvit_text::{Side, Spelling};
use ntvit_wordlist::list::Sample;
use rustc_hash::{FxHashMap, FxHashSet};

use super::case::CaseFolding;
use crate::{Arc, Dictionary, DictionaryError, Graph, Label, Token};

/// About this many entries are enough for the statistics of a list.
const SAMPLE_SIZE: u64 = 20_000;

// These shares are set by hand.
/// A list leaves out base forms if fewer than one form in this many equals its lemma. A list that
/// has them has about one in each paradigm.
const BASE_FORMS_ONE_IN: usize = 200;
/// A pattern of capitals is the list's usual one if fewer than one form in this many lacks it.
const EXCEPTIONS_ONE_IN: usize = 10;
/// Capitals matter if more than one form in this many starts with one. A few names are not enough,
/// but German's nouns are.
const CAPITALISED_ONE_IN: usize = 12;

/// What separates the spellings of one folded lemma. No lemma contains it.
const SPELLING_SEPARATOR: &str = "\t";

/// A pair of the list, without its tags.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct FormAndLemma {
    pub(super) form: String,
    pub(super) lemma: String,
}

/// The lemmas and the statistics of a dictionary.
#[derive(Debug)]
pub(super) struct Inventory {
    pub(super) folding: CaseFolding,
    /// Some distinct pairs, in random order.
    pub(super) sample: Vec<FormAndLemma>,
    /// The sorted spellings of each folded lemma, such as *Essen* and *essen* for *essen*. They are
    /// joined into one string, since nearly every lemma has only one.
    spellings_by_lemma: FxHashMap<Box<str>, Box<str>>,
    /// Whether the list has next to no *base form*, which is a form that equals its lemma.
    pub(super) omits_base_forms: bool,
    /// This is lower case, unless nearly all forms have another pattern.
    pub(super) usual_pattern: Pattern,
    /// Whether so many forms start with a capital that a capital says something about a word, as in
    /// German.
    pub(super) capitals_matter: bool,
}

impl Inventory {
    /// Gathers the inventory. Without a stored `folding`, it finds the one that suits the list.
    ///
    /// # Errors
    /// If the transducer is damaged.
    pub(super) fn gather(
        dictionary: &Dictionary,
        folding: Option<CaseFolding>,
    ) -> Result<Self, DictionaryError> {
        let spelling = dictionary.spelling();
        let graph = dictionary.graph()?;
        let (lemmas, sample) = lemmas_and_sample(&graph, spelling, dictionary.pairs());
        drop(graph);

        let sides_are_alike = spelling.inflected == spelling.lemma;
        let folding = folding.unwrap_or_else(|| CaseFolding::suited_to(&sample, sides_are_alike));
        // If the lemmas are transcriptions, being listed makes a guess no likelier, so none are
        // kept.
        let spellings_by_lemma = if sides_are_alike {
            group_spellings(lemmas, folding)
        } else {
            FxHashMap::default()
        };
        let base_forms = sample.iter().filter(|pair| pair.form == pair.lemma).count();
        let usual_pattern = usual_pattern(&sample, folding);
        let capitalised = count_forms(&sample, Pattern::Title, folding);
        let has_many_capitals = CAPITALISED_ONE_IN * capitalised > sample.len();
        Ok(Self {
            folding,
            spellings_by_lemma,
            omits_base_forms: sides_are_alike && BASE_FORMS_ONE_IN * base_forms < sample.len(),
            usual_pattern,
            capitals_matter: usual_pattern == Pattern::Lower && has_many_capitals,
            sample,
        })
    }

    /// Whether some listed lemma folds to `folded`.
    pub(super) fn has_lemma(&self, folded: &str) -> bool {
        self.spellings_by_lemma.contains_key(folded)
    }

    /// The listed lemmas that fold to `folded`.
    pub(super) fn spellings(&self, folded: &str) -> impl Iterator<Item = &str> + use<'_> {
        let joined = self.spellings_by_lemma.get(folded).into_iter();
        joined.flat_map(|spellings| spellings.split(SPELLING_SEPARATOR))
    }
}

/// Groups distinct lemmas by their folded spelling.
fn group_spellings(lemmas: Vec<String>, folding: CaseFolding) -> FxHashMap<Box<str>, Box<str>> {
    let mut groups: FxHashMap<Box<str>, Box<str>> = FxHashMap::default();
    groups.reserve(lemmas.len());
    for lemma in lemmas {
        let group = groups.entry(folding.fold_lemma(&lemma).into());
        group
            .and_modify(|joined| *joined = with_spelling(joined, &lemma))
            .or_insert(lemma.into());
    }
    groups
}

/// Adds a spelling to those that are `joined`, and keeps them sorted.
fn with_spelling(joined: &str, spelling: &str) -> Box<str> {
    let mut spellings: Vec<&str> = joined.split(SPELLING_SEPARATOR).collect();
    spellings.push(spelling);
    spellings.sort_unstable();
    spellings.join(SPELLING_SEPARATOR).into()
}

fn usual_pattern(sample: &[FormAndLemma], folding: CaseFolding) -> Pattern {
    for pattern in [Pattern::Title, Pattern::Upper] {
        let exceptions = sample.len() - count_forms(sample, pattern, folding);
        if EXCEPTIONS_ONE_IN * exceptions < sample.len() {
            return pattern;
        }
    }
    Pattern::Lower
}

/// How many forms of `sample` have this pattern of capitals.
fn count_forms(sample: &[FormAndLemma], pattern: Pattern, folding: CaseFolding) -> usize {
    let patterns = sample.iter().map(|pair| folding.pattern_of(&pair.form));
    patterns.filter(|&other| other == pattern).count()
}

/// An arc that the walk has yet to follow.
struct PendingArc<'g> {
    arc: &'g Arc,
    /// How many arcs come before it on its path.
    depth: usize,
    /// The hashes of the form and of the lemma that those arcs spell.
    hashes_before: [u64; 2],
}

/// Walks all paths of `graph`, which has `entry_count` of them. It gives the distinct lemmas, and a
/// sample of the distinct pairs.
///
/// Spelling millions of paths would be slow. So both words are hashed as a path grows, and only a
/// new lemma or a sampled pair is spelled. The sample is the pairs with the lowest hashes, so it
/// does not depend on how the transducer is laid out.
fn lemmas_and_sample(
    graph: &Graph,
    spelling: Spelling,
    entry_count: u64,
) -> (Vec<String>, Vec<FormAndLemma>) {
    let token_hashes: Vec<Option<u64>> = graph.tokens().iter().map(hash_of_letter).collect();
    let highest_sampled_hash = (u64::MAX / entry_count.max(1)).saturating_mul(SAMPLE_SIZE);
    let mut lemmas = Vec::new();
    let mut lemma_hashes = FxHashSet::default();
    let mut hashed_sample = Vec::new();

    let mut path = Vec::new();
    let mut pending = Vec::new();
    push_arcs(graph.arcs(Graph::START), 0, [0; 2], &mut pending);
    while let Some(next) = pending.pop() {
        let arc = next.arc;
        path.truncate(next.depth);
        path.push(arc.label);
        let mut hashes = next.hashes_before;
        for side in Side::BOTH {
            if let Some(token_hash) = token_hashes[arc.label[side] as usize] {
                hashes[side] = extend_hash(hashes[side], token_hash);
            }
        }
        if graph.is_final(arc.target) {
            if lemma_hashes.insert(hashes[Side::Lemma]) {
                lemmas.push(spell_word(graph, &path, Side::Lemma, spelling));
            }
            let pair_hash = hash_of_pair(hashes);
            if pair_hash <= highest_sampled_hash {
                let form = spell_word(graph, &path, Side::Form, spelling);
                let lemma = spell_word(graph, &path, Side::Lemma, spelling);
                hashed_sample.push((pair_hash, FormAndLemma { form, lemma }));
            }
        }
        push_arcs(graph.arcs(arc.target), path.len(), hashes, &mut pending);
    }

    // A pair has a path for each of its sets of tags, and so may have been sampled several times.
    hashed_sample.sort_unstable();
    hashed_sample.dedup();
    let sample = hashed_sample.into_iter().map(|(_, pair)| pair).collect();
    (lemmas, sample)
}

#[inline]
fn push_arcs<'g>(
    arcs: &'g [Arc],
    depth: usize,
    hashes_before: [u64; 2],
    pending: &mut Vec<PendingArc<'g>>,
) {
    pending.extend(arcs.iter().map(|arc| PendingArc {
        arc,
        depth,
        hashes_before,
    }));
}

fn hash_of_letter(token: &Token) -> Option<u64> {
    token
        .is_word_symbol()
        .then(|| Sample::hash([token.text.as_str()]))
}

/// Mixes `value` into `hash`. Guesses depend on the sample, and so on this function.
#[inline]
fn extend_hash(hash: u64, value: u64) -> u64 {
    // The rotation brings the well-mixed high bits down, where the multiplication spreads them.
    const ROTATION: u32 = 29;
    scatter(hash.rotate_left(ROTATION) ^ value)
}

#[inline]
fn hash_of_pair(word_hashes: [u64; 2]) -> u64 {
    const END_OF_FORM: u64 = 1;
    let form_hash = extend_hash(word_hashes[Side::Form], END_OF_FORM);
    extend_hash(form_hash, word_hashes[Side::Lemma])
}

/// The word that `path` spells on one side, without tags.
fn spell_word(graph: &Graph, path: &[Label], side: Side, spelling: Spelling) -> String {
    let tokens = path
        .iter()
        .map(|label| &graph.tokens()[label[side] as usize]);
    let letters = tokens.filter(|token| token.is_word_symbol());
    let texts: Vec<&str> = letters.map(|token| token.text.as_str()).collect();
    texts.join(spelling.separators()[side])
}
