//! What a guesser knows of its dictionary. It is gathered in one walk whenever a guesser is
//! unpacked, so it takes no room in the file, and guessers of every format have it.

use ntvit_text::Spelling;
use rustc_hash::{FxHashMap, FxHashSet};

use super::case::{Folding, Shape};
use crate::{Arc, Dictionary, DictionaryError, Graph};
use ntvit_wordlist::list::Sample;

/// About so many entries are enough for the statistics of a list.
const SAMPLE_SIZE: u64 = 20_000;

#[derive(Debug)]
pub(super) struct Inventory {
    pub(super) folding: Folding,
    /// Distinct forms with their lemmas, in random order.
    pub(super) sample: Vec<[String; 2]>,
    /// The spellings of each folded lemma, sorted, with tabs between them.
    lemmas: FxHashMap<Box<str>, Box<str>>,
    /// Whether the list has next to no form that equals its lemma.
    pub(super) omits_base_forms: bool,
    /// Lower case, unless nearly all forms have another shape.
    pub(super) usual_shape: Shape,
    /// Whether so many forms have a capital that it says something of the word, as in German.
    pub(super) capitals_matter: bool,
}

impl Inventory {
    /// Without a `folding`, the one that suits the list is found.
    pub(super) fn of(
        dictionary: &Dictionary,
        folding: Option<Folding>,
    ) -> Result<Self, DictionaryError> {
        let spelling = dictionary.spelling();
        let (mut listed, sample) = walk(&dictionary.graph()?, spelling, dictionary.pairs());
        let sides_are_alike = spelling.inflected == spelling.lemma;
        let folding = folding.unwrap_or_else(|| Folding::of(&sample, sides_are_alike));
        listed.retain(|_| sides_are_alike);
        let mut lemmas = FxHashMap::<Box<str>, Box<str>>::default();
        lemmas.reserve(listed.len());
        for lemma in listed {
            let add = |known: &mut Box<str>| {
                let mut all = Vec::from_iter(known.split('\t').chain([&*lemma]));
                all.sort_unstable();
                *known = all.join("\t").into();
            };
            lemmas
                .entry(folding.lemma(&lemma).into())
                .and_modify(add)
                .or_insert(lemma.into());
        }
        let unchanged = sample.iter().filter(|[form, lemma]| form == lemma).count();
        let capitalised = sample
            .iter()
            .filter(|[form, _]| folding.shape(form) == Shape::Title)
            .count();
        let is_usual = |&shape: &Shape| {
            10 * sample
                .iter()
                .filter(|[form, _]| folding.shape(form) == shape)
                .count()
                > 9 * sample.len()
        };
        let usual_shape = [Shape::Title, Shape::Upper]
            .into_iter()
            .find(is_usual)
            .unwrap_or(Shape::Lower);
        Ok(Self {
            folding,
            lemmas,
            omits_base_forms: sides_are_alike && 200 * unchanged < sample.len(),
            capitals_matter: usual_shape == Shape::Lower && 12 * capitalised > sample.len(),
            usual_shape,
            sample,
        })
    }

    /// The listed lemmas that fold to `lemma`.
    pub(super) fn spellings(&self, lemma: &str) -> impl Iterator<Item = &str> + use<'_> {
        self.lemmas
            .get(lemma)
            .into_iter()
            .flat_map(|all| all.split('\t'))
    }
}

/// The distinct lemmas and the sample. Paths are hashed as they grow, and few are ever spelled.
fn walk(graph: &Graph, spelling: Spelling, entries: u64) -> (Vec<String>, Vec<[String; 2]>) {
    let tokens = graph.tokens();
    let is_letter = |token: usize| !tokens[token].is_tag && !tokens[token].text.is_empty();
    let keys = Vec::from_iter(
        (0..tokens.len()).map(|t| is_letter(t).then(|| Sample::hash([&*tokens[t].text]))),
    );
    let extend =
        |hash: u64, key: u64| (hash.rotate_left(29) ^ key).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let spell = |path: &[&Arc], side: usize| {
        let own = path
            .iter()
            .map(|arc| arc.label[side] as usize)
            .filter(|&token| is_letter(token));
        let separator = spelling.separators()[side];
        Vec::from_iter(own.map(|token| &*tokens[token].text)).join(separator)
    };
    let highest = (u64::MAX / entries.max(1)).saturating_mul(SAMPLE_SIZE);
    let (mut lemmas, mut seen, mut sample, mut path) =
        (Vec::new(), FxHashSet::default(), Vec::new(), Vec::new());
    let mut pending = Vec::from_iter(graph.arcs(0).iter().map(|arc| (arc, 0, [0u64; 2])));
    while let Some((arc, depth, before)) = pending.pop() {
        path.truncate(depth);
        path.push(arc);
        let hashes = [0, 1].map(|side| {
            keys[arc.label[side] as usize].map_or(before[side], |key| extend(before[side], key))
        });
        if graph.is_final(arc.target) {
            if seen.insert(hashes[1]) {
                lemmas.push(spell(&path, 1));
            }
            let hash = extend(extend(hashes[0], 1), hashes[1]);
            if hash <= highest {
                sample.push((hash, [spell(&path, 0), spell(&path, 1)]));
            }
        }
        pending.extend(
            graph
                .arcs(arc.target)
                .iter()
                .map(|arc| (arc, depth + 1, hashes)),
        );
    }
    sample.sort_unstable();
    sample.dedup();
    (lemmas, sample.into_iter().map(|(_, pair)| pair).collect())
}
