//! What the dictionary itself says about a word, as a form or as a lemma.

use ntvit_lexicon::dictionary::{DictionaryError, Direction, Entry, Folding};

use crate::{Dictionary, Result, Source};

/// A lemma with one set of tags, listed or guessed.
#[derive(Clone, Debug)]
pub(super) struct Analysis {
    pub(super) inflected: String,
    pub(super) lemma: String,
    /// Such as `+N+PL`, or empty.
    pub(super) tags: String,
    pub(super) source: Source,
}

impl Analysis {
    fn of(entry: Entry<'_>, source: Source) -> Self {
        let [inflected, lemma, tags] =
            [entry.inflected, entry.lemma, entry.tags].map(str::to_owned);
        Self { inflected, lemma, tags, source }
    }

    pub(super) fn entry(&self) -> Entry<'_> {
        Entry::new(&self.inflected, &self.lemma, &self.tags)
    }
}

/// The analyses of the listed words that are closest to `word`. A form is closer than a lemma.
pub(super) fn closest(dictionary: &Dictionary, word: &str) -> Result<Vec<Analysis>> {
    let mut found = exact(dictionary, word, Source::Exact)?;
    if !found.is_empty() {
        return Ok(found);
    }
    // The widest folding finds all that the others do, and for an unknown word nothing.
    let forms = folded(dictionary, word, Direction::Lemmatise)?;
    let mut lemmas = folded(dictionary, word, Direction::Generate)?;
    for own in &mut lemmas {
        own.inflected.clone_from(&own.lemma);
    }
    let word = dictionary.spelling().lemma.normalization.apply(word);
    let stages = [
        (Folding::None, Source::Exact),
        (Folding::Case, Source::Case),
        (Folding::Punctuation, Source::Marks),
        (Folding::Marks, Source::Marks),
    ];
    for (folding, source) in stages.into_iter().filter(|_| forms.len() + lemmas.len() > 0) {
        let wanted = folding.fold(&word);
        for all in [&forms, &lemmas] {
            let close = all.iter().filter(|own| folding.fold(&own.inflected) == wanted);
            found.extend(close.map(|own| Analysis { source, ..own.clone() }));
            if !found.is_empty() {
                return Ok(found);
            }
        }
    }
    Ok(found)
}

/// The analyses of a form that is spelled just so.
pub(super) fn exact(dictionary: &Dictionary, word: &str, source: Source) -> Result<Vec<Analysis>> {
    let found = dictionary.with_lookup(Direction::Lemmatise, |lookup| {
        let has_plus_in_words = dictionary.as_raw().has_plus_in_words();
        let mut found = Vec::from_iter(lookup.find(word)?.map(|answer| {
            let (lemma, tags) = answer.split_at(answer.find('+').unwrap_or(answer.len()));
            Analysis::of(Entry::new(word, lemma, tags), source)
        }));
        if has_plus_in_words && found.iter().any(|own| !own.tags.is_empty()) {
            let entries = lookup.find_entries(word, Folding::None)?;
            found = entries.map(|entry| Analysis::of(entry, source)).collect();
        }
        Ok(found)
    });
    found.map_err(|error: DictionaryError| dictionary.blame(error))
}

fn folded(dictionary: &Dictionary, word: &str, direction: Direction) -> Result<Vec<Analysis>> {
    let found = dictionary.with_lookup(direction, |lookup| {
        let entries = lookup.find_entries(word, Folding::Marks)?;
        Ok(entries.map(|entry| Analysis::of(entry, Source::Marks)).collect())
    });
    found.map_err(|error: DictionaryError| dictionary.blame(error))
}
