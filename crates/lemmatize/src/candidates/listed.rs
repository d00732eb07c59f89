//! What the dictionary itself says about a word, as a form or as a lemma.

use ntvit_dictionary::{DictionaryError, Direction, Entry, Folding};

use crate::{Dictionary, Result, Source};
use ntvit_dictionary::STAGES;
use ntvit_dictionary::split_tags;

/// Added to every count, so that an entry that has never been seen has a share.
const PSEUDO_COUNT: f32 = 0.1;
/// Inside a sentence, the weight of an entry in another letter case beside one that is spelled alike.
const OTHER_CASE_WEIGHT: f32 = 0.02;
const MIN_LETTERS_WITHOUT_ACCENTS: usize = 3;

/// An entry of the dictionary.
#[derive(Clone, Debug)]
pub(crate) struct Analysis {
    pub(crate) inflected: String,
    pub(crate) lemma: String,
    /// Such as `+N+PL`, or empty.
    pub(crate) tags: String,
    /// Zero until [`add_counts`] is called.
    pub(crate) count: u64,
    pub(crate) source: Source,
}

pub(crate) struct Listed {
    pub(crate) analyses: Vec<Analysis>,
    /// Whether the word is the form of these entries, and not their lemma.
    pub(crate) are_forms: bool,
}

impl Analysis {
    fn of(entry: Entry<'_>, source: Source) -> Self {
        let [inflected, lemma, tags] =
            [entry.inflected, entry.lemma, entry.tags].map(str::to_owned);
        Self {
            inflected,
            lemma,
            tags,
            count: 0,
            source,
        }
    }

    /// The part of speech, or empty.
    pub(crate) fn first_tag(&self) -> &str {
        split_tags(&self.tags).next().unwrap_or("")
    }
}

/// The lemma of a form that has just one. This is quicker than gathering its entries.
pub(crate) fn sole_lemma(dictionary: &Dictionary, word: &str) -> Result<Option<String>> {
    let (mut first, mut has_rival) = (None::<String>, false);
    let searched = dictionary.with_lookup(Direction::Lemmatise, |lookup| {
        lookup.for_each_entry(word, Folding::None, |entry| {
            has_rival |= first.get_or_insert_with(|| entry.lemma.to_owned()) != entry.lemma;
        })
    });
    searched?;
    Ok(first.filter(|_| !has_rival))
}

/// The entries of the listed words that are closest to `word`. A form is closer than a lemma.
pub(crate) fn closest(dictionary: &Dictionary, word: &str) -> Result<Listed> {
    let analyses = entries(dictionary, word, Direction::Lemmatise, Folding::None)?;
    if !analyses.is_empty() {
        return Ok(Listed {
            analyses,
            are_forms: true,
        });
    }
    // The widest folding finds all that the others do, and for an unknown word nothing.
    let forms = entries(dictionary, word, Direction::Lemmatise, Folding::Marks)?;
    let lemmas = entries(dictionary, word, Direction::Generate, Folding::Marks)?;
    let word = dictionary.spelling().lemma.normalization.apply(word);
    for (folding, source) in STAGES
        .into_iter()
        .filter(|_| forms.len() + lemmas.len() > 0)
    {
        let wanted = folding.fold(&word);
        for (all, are_forms) in [(&forms, true), (&lemmas, false)] {
            let close = all.iter().filter(|own| {
                let listed = if are_forms {
                    &own.inflected
                } else {
                    &own.lemma
                };
                folding.fold(listed) == wanted
                    && (folding < Folding::Marks || may_be_misspelled(&word, listed, dictionary))
            });
            let analyses = Vec::from_iter(close.map(|own| Analysis {
                source,
                ..own.clone()
            }));
            if !analyses.is_empty() {
                return Ok(Listed {
                    analyses,
                    are_forms,
                });
            }
        }
    }
    Ok(Listed {
        analyses,
        are_forms: true,
    })
}

/// In the Latin script, accents often tell two words apart: most of all in short words, and where a
/// writer has chosen one that the language uses.
fn may_be_misspelled(word: &str, listed: &str, dictionary: &Dictionary) -> bool {
    let is_latin = |own: char| matches!(own, ..'\u{300}' | '\u{1e00}'..'\u{1f00}');
    let is_accent = |own: char| matches!(own, '\u{300}'..='\u{36f}');
    let (word, listed) = (word.to_lowercase(), listed.to_lowercase());
    let is_chosen = |own: char| {
        let mut alphabet = dictionary.alphabet();
        !own.is_ascii()
            && (own.is_alphabetic() || is_accent(own))
            && !listed.contains(own)
            && alphabet.any(|symbol| symbol.contains(own))
    };
    let length = word.chars().filter(|&own| !is_accent(own)).count();
    word.chars()
        .any(|own| own.is_alphabetic() && !is_latin(own))
        || (length >= MIN_LETTERS_WITHOUT_ACCENTS && !word.chars().any(is_chosen))
}

/// The entries whose form differs from `word`, but only in letter case.
pub(crate) fn in_other_cases(dictionary: &Dictionary, word: &str) -> Result<Vec<Analysis>> {
    let mut analyses = entries(dictionary, word, Direction::Lemmatise, Folding::Case)?;
    analyses.retain(|own| own.inflected != word);
    Ok(analyses)
}

/// The entries that have `lemma`, in any letter case.
pub(crate) fn with_lemma(dictionary: &Dictionary, lemma: &str) -> Result<Vec<Analysis>> {
    entries(dictionary, lemma, Direction::Generate, Folding::Case)
}

pub(crate) fn add_counts(dictionary: &Dictionary, analyses: &mut [Analysis]) -> Result<()> {
    for own in analyses {
        let count = dictionary.count(Entry::new(&own.inflected, &own.lemma, &own.tags));
        own.count = count?.unwrap_or(0);
    }
    Ok(())
}

/// The closest analysis of each group that `is_alike`, with the group's share of the counts.
pub(crate) fn shares(
    analyses: &[Analysis],
    is_initial: bool,
    is_alike: impl Fn(&Analysis, &Analysis) -> bool,
) -> Vec<(&Analysis, f32)> {
    let weight = |own: &Analysis| {
        let factor = if is_initial || own.source == Source::Exact {
            1.0
        } else {
            OTHER_CASE_WEIGHT
        };
        factor * (own.count as f32 + PSEUDO_COUNT)
    };
    let (total, mut groups) = (
        analyses.iter().map(weight).sum::<f32>(),
        Vec::<(&Analysis, f32)>::new(),
    );
    for own in analyses {
        match groups.iter_mut().find(|(first, _)| is_alike(first, own)) {
            Some((first, share)) => {
                *share += weight(own) / total;
                *first = std::cmp::min_by_key(*first, own, |own| own.source);
            }
            None => groups.push((own, weight(own) / total)),
        }
    }
    groups
}

/// Their source is `Exact` without a folding, and else `Case`.
fn entries(
    dictionary: &Dictionary,
    word: &str,
    direction: Direction,
    folding: Folding,
) -> Result<Vec<Analysis>> {
    let source = if folding == Folding::None {
        Source::Exact
    } else {
        Source::Case
    };
    let found = dictionary.with_lookup(direction, |lookup| {
        let entries = lookup.find_entries(word, folding)?;
        Ok::<_, DictionaryError>(entries.map(|entry| Analysis::of(entry, source)).collect())
    });
    Ok(found?)
}
