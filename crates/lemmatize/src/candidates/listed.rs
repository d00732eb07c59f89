//! Looks a word of running text up in the dictionary.
//!
//! A word is *listed* if some entry has it as its form, or else as its lemma: a list may have
//! *geese* with the lemma *goose*, and no row for *goose* itself. If the word is not listed as it
//! is written, ever wider *foldings* are tried, which ignore letter case, then kinds of apostrophe
//! and the like, and then accents.

use ntvit_dictionary::{
    DictionaryError, Direction, Entry, Folding, STAGES, SharedDictionary, Source,
};
use ntvit_text::characters::{is_accent, is_non_latin_letter};
use ntvit_text::{Side, Tags};

use crate::Result;

/// In a word of the Latin script with fewer letters than this, accents are never ignored. They
/// often tell short words apart, as in the French *a* and *à*. The value is set by hand.
const MIN_LETTERS_TO_IGNORE_ACCENTS: usize = 3;

/// An entry of the dictionary that was found for a word.
#[derive(Clone, Debug)]
pub(crate) struct ListedEntry {
    pub(crate) inflected: String,
    pub(crate) lemma: String,
    /// The tags as they are attached to a lemma, such as `+N+PL`. They may be empty.
    pub(crate) tags: String,
    /// How often the entry occurs. It is zero until [`add_counts`] is called.
    pub(crate) count: u64,
    /// How closely the entry's spelling matches the word.
    pub(crate) source: Source,
}

impl ListedEntry {
    fn new(entry: Entry<'_>, source: Source) -> Self {
        Self {
            inflected: entry.inflected.to_owned(),
            lemma: entry.lemma.to_owned(),
            tags: entry.tags.to_owned(),
            count: 0,
            source,
        }
    }

    /// The first tag, which is empty if the entry has none.
    pub(crate) fn part_of_speech(&self) -> &str {
        Tags::attached(&self.tags).part_of_speech()
    }

    fn word_on(&self, side: Side) -> &str {
        match side {
            Side::Form => &self.inflected,
            Side::Lemma => &self.lemma,
        }
    }
}

/// The entries that were found for a word. There is at least one.
pub(crate) struct Listing {
    pub(crate) entries: Vec<ListedEntry>,
    /// Whether the word is the form of these entries, or their lemma.
    pub(crate) side: Side,
}

impl Listing {
    /// The listing of `entries`, unless there are none.
    pub(crate) fn of(entries: Vec<ListedEntry>, side: Side) -> Option<Self> {
        if entries.is_empty() {
            return None;
        }
        Some(Self { entries, side })
    }

    /// Whether the word is spelled exactly as it is listed.
    pub(crate) fn is_exact(&self) -> bool {
        self.entries[0].source == Source::Exact
    }
}

/// The lemma of `word`, if it is a listed form and all its entries have the same one. This is
/// quicker than gathering the entries.
pub(crate) fn sole_lemma(dictionary: &SharedDictionary, word: &str) -> Result<Option<String>> {
    let mut first_lemma: Option<String> = None;
    let mut has_rival = false;
    dictionary.with_lookup(Direction::Lemmatise, |lookup| {
        lookup.for_each_entry(word, Folding::None, |entry| match &first_lemma {
            Some(lemma) => has_rival |= lemma != entry.lemma,
            None => first_lemma = Some(entry.lemma.to_owned()),
        })
    })?;
    Ok(if has_rival { None } else { first_lemma })
}

/// The entries that match `word` under the narrowest folding that finds any. Under one folding,
/// forms come before lemmas.
pub(crate) fn closest(dictionary: &SharedDictionary, word: &str) -> Result<Option<Listing>> {
    let exact_forms = find_entries(dictionary, word, Side::Form, Folding::None)?;
    if !exact_forms.is_empty() {
        return Ok(Listing::of(exact_forms, Side::Form));
    }

    // The widest folding finds all that the narrower ones do. Searching with it alone, and sifting
    // the results afterwards, spares an unknown word most searches.
    let near_entries = [
        find_entries(dictionary, word, Side::Form, Folding::Marks)?,
        find_entries(dictionary, word, Side::Lemma, Folding::Marks)?,
    ];
    if near_entries.iter().all(Vec::is_empty) {
        return Ok(None);
    }

    let word = dictionary.spelling().lemma.normalization.apply(word);
    for (folding, source) in STAGES {
        let folded_word = folding.fold(&word);
        for side in Side::BOTH {
            let mut matches = Vec::new();
            for entry in &near_entries[side] {
                let listed_word = entry.word_on(side);
                if folding.fold(listed_word) != folded_word {
                    continue;
                }
                if folding < Folding::Marks || may_ignore_accents(&word, listed_word, dictionary) {
                    matches.push(ListedEntry {
                        source,
                        ..entry.clone()
                    });
                }
            }
            if !matches.is_empty() {
                return Ok(Listing::of(matches, side));
            }
        }
    }
    Ok(None)
}

/// Whether `word` may be a spelling of `listed_word`, from which it differs in its accents.
///
/// Outside the Latin script, marks such as vowel points and stress accents are optional. In the
/// Latin script, an accent often makes another word: with a Swedish dictionary, *svåra* is not
/// *svara*. But *svàra* is taken for *svara*, since Swedish has no *à* that the writer could have
/// meant.
fn may_ignore_accents(word: &str, listed_word: &str, dictionary: &SharedDictionary) -> bool {
    let word = word.to_lowercase();
    if word.chars().any(is_non_latin_letter) {
        return true;
    }
    let letter_count = word.chars().filter(|&letter| !is_accent(letter)).count();
    if letter_count < MIN_LETTERS_TO_IGNORE_ACCENTS {
        return false;
    }
    let listed_word = listed_word.to_lowercase();
    let has_deliberate_accent = word.chars().any(|character| {
        may_be_accented(character)
            && !listed_word.contains(character)
            && is_in_alphabet(character, dictionary)
    });
    !has_deliberate_accent
}

/// Whether `character` is a combining accent, or a letter beyond the plain ones of ASCII.
fn may_be_accented(character: char) -> bool {
    !character.is_ascii() && (character.is_alphabetic() || is_accent(character))
}

fn is_in_alphabet(character: char, dictionary: &SharedDictionary) -> bool {
    let mut symbols = dictionary.alphabet();
    symbols.any(|symbol| symbol.contains(character))
}

/// The entries whose form differs from `word`, but only in letter case.
pub(crate) fn in_other_cases(
    dictionary: &SharedDictionary,
    word: &str,
) -> Result<Vec<ListedEntry>> {
    let mut entries = find_entries(dictionary, word, Side::Form, Folding::Case)?;
    entries.retain(|entry| entry.inflected != word);
    Ok(entries)
}

/// The entries that have `lemma`, in any letter case.
pub(crate) fn with_lemma(dictionary: &SharedDictionary, lemma: &str) -> Result<Vec<ListedEntry>> {
    Ok(find_entries(dictionary, lemma, Side::Lemma, Folding::Case)?)
}

/// Looks up the count of each of `entries`. It stays zero if the dictionary has none.
pub(crate) fn add_counts(dictionary: &SharedDictionary, entries: &mut [ListedEntry]) -> Result<()> {
    for entry in entries {
        let count = dictionary.count(Entry::new(&entry.inflected, &entry.lemma, &entry.tags))?;
        entry.count = count.unwrap_or(0);
    }
    Ok(())
}

/// The entries that have `word` on `side`, under `folding`. Their source is [`Source::Exact`]
/// without a folding, and [`Source::Case`] with any.
fn find_entries(
    dictionary: &SharedDictionary,
    word: &str,
    side: Side,
    folding: Folding,
) -> Result<Vec<ListedEntry>, DictionaryError> {
    let direction = match side {
        Side::Form => Direction::Lemmatise,
        Side::Lemma => Direction::Generate,
    };
    let source = match folding {
        Folding::None => Source::Exact,
        _ => Source::Case,
    };
    dictionary.with_lookup(direction, |lookup| {
        let entries = lookup.find_entries(word, folding)?;
        Ok(entries
            .map(|entry| ListedEntry::new(entry, source))
            .collect())
    })
}
