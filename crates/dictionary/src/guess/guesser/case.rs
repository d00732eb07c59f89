//! Takes the capitals off a word, and puts them back on its lemma.
//!
//! To *fold* a word is to write it in lower case, so that a model learns the same from *Walked* as
//! from *walked*. To *recase* a lemma is to give it the capitals of some [`Pattern`]. Which pattern
//! that should be is decided in `truecaser.rs`.

use ntvit_text::case::{Pattern, is_capital};

use super::inventory::FormAndLemma;

/// Capitals count as letters of their own if more than one word in this many has a capital after a
/// small letter. This number and the next three are set by hand.
const INNER_CAPITALS_ONE_IN: usize = 5;
/// A shorter list is judged as if it had this many words, so that one or two names cannot decide.
const MIN_WORDS_TO_JUDGE: usize = 10;
/// A list is Turkic if more than one form in this many has a dotless *ı*.
const DOTLESS_I_ONE_IN: usize = 100;
/// To find its letters in its form, a lemma is slid along the form by up to about this many letters
/// either way.
const MAX_SHIFT: isize = 16;

/// How the words of one list lose their capitals.
#[derive(Clone, Copy, Debug)]
pub(super) struct CaseFolding {
    /// Forms are folded unless capitals are letters of their own, as in Buckwalter's Arabic
    /// *kataB*.
    pub(super) folds_forms: bool,
    /// Lemmas are folded with the forms, unless they have such capitals or are written in phones.
    pub(super) folds_lemmas: bool,
    /// Whether *I* is the capital of *ı*, and *İ* that of *i*.
    pub(super) is_turkic: bool,
}

impl CaseFolding {
    /// The folding that suits the list of which `sample` is a part. `sides_are_alike` says whether
    /// its forms and its lemmas are cut into symbols in the same way.
    pub(super) fn suited_to(sample: &[FormAndLemma], sides_are_alike: bool) -> Self {
        let forms = sample.iter().map(|pair| pair.form.as_str());
        let lemmas = sample.iter().map(|pair| pair.lemma.as_str());
        let folds_forms = !are_capitals_letters(forms.clone());
        let dotless_count = forms.filter(|form| form.contains('ı')).count();
        Self {
            folds_forms,
            folds_lemmas: folds_forms && sides_are_alike && !are_capitals_letters(lemmas),
            is_turkic: DOTLESS_I_ONE_IN * dotless_count > sample.len(),
        }
    }

    pub(super) fn fold_form(self, form: &str) -> String {
        if self.folds_forms {
            self.to_lower_case(form)
        } else {
            form.to_owned()
        }
    }

    pub(super) fn fold_lemma(self, lemma: &str) -> String {
        if self.folds_lemmas {
            self.to_lower_case(lemma)
        } else {
            lemma.to_owned()
        }
    }

    /// The pattern of the capitals that folding takes off `form`.
    pub(super) fn pattern_of(self, form: &str) -> Pattern {
        if self.folds_forms {
            Pattern::of(form)
        } else {
            Pattern::Lower
        }
    }

    /// Gives a folded lemma the capitals of `pattern`. A mixed pattern takes them from `form`, so
    /// the lemma of *EU-länderna* becomes *EU-land*.
    pub(super) fn recase(self, lemma: &str, pattern: Pattern, form: &str) -> String {
        match pattern {
            Pattern::Lower => lemma.to_owned(),
            Pattern::Upper => self.raise_letters(lemma, |_| true),
            Pattern::Title => {
                let first_small_letter = lemma.chars().position(char::is_lowercase);
                self.raise_letters(lemma, |index| Some(index) == first_small_letter)
            }
            Pattern::Mixed => {
                let capitals = self.capitals_from_form(lemma, form);
                self.raise_letters(lemma, |index| capitals[index])
            }
        }
    }

    fn to_lower_case(self, word: &str) -> String {
        if word.is_ascii() && !self.is_turkic {
            return word.to_ascii_lowercase();
        }
        // Unicode would lower İ to an i with a second dot, which no list has.
        let mut word = word.replace('İ', "i").replace("I\u{307}", "i");
        if self.is_turkic {
            word = word.replace('I', "ı");
        }
        word.to_lowercase()
    }

    /// Writes a capital for each letter of `word` whose index `is_raised` accepts.
    fn raise_letters(self, word: &str, is_raised: impl Fn(usize) -> bool) -> String {
        let mut raised = String::with_capacity(word.len());
        for (index, letter) in word.chars().enumerate() {
            if is_raised(index) {
                raised.push(self.capital_of(letter));
            } else {
                raised.push(letter);
            }
        }
        raised
    }

    /// A letter whose capital would be two letters stays as it is, as *ß* does.
    fn capital_of(self, letter: char) -> char {
        if self.is_turkic && letter == 'i' {
            return 'İ';
        }
        let mut capitals = letter.to_uppercase();
        match capitals.next() {
            Some(capital) if capitals.next().is_none() => capital,
            _ => letter,
        }
    }

    /// Says for each letter of the folded `lemma` whether it is a capital in `form`.
    fn capitals_from_form(self, lemma: &str, form: &str) -> Vec<bool> {
        let lemma: Vec<char> = lemma.chars().collect();
        let form: Vec<FormLetter> = form.chars().map(|letter| self.analyse(letter)).collect();
        let shift = best_shift(&lemma, &form);
        let mut capitals = Vec::with_capacity(lemma.len());
        for (index, &letter) in lemma.iter().enumerate() {
            let counterpart = counterpart(&lemma, index, &form, shift);
            let is_capital_there = counterpart.is_some_and(|other| other.is_capital);
            // A word's first letter may lie elsewhere in the form. Irish *an Bhantúigh* has an *h*
            // between the *B* and the rest of its lemma *Bantúch*.
            let starts_word = index == 0 || lemma[index - 1] == ' ';
            let is_initial = starts_word && form.iter().any(|other| other.is_capital_of(letter));
            capitals.push(is_capital_there || is_initial);
        }
        capitals
    }

    fn analyse(self, letter: char) -> FormLetter {
        let folded = self.to_lower_case(letter.encode_utf8(&mut [0; 4]));
        FormLetter {
            folded: folded.chars().next(),
            is_capital: is_capital(letter),
        }
    }
}

/// A letter of a form whose capitals are to be copied.
struct FormLetter {
    folded: Option<char>,
    is_capital: bool,
}

impl FormLetter {
    fn is_capital_of(&self, small_letter: char) -> bool {
        self.is_capital && self.folded == Some(small_letter)
    }
}

/// The shift at which most letters of the lemma meet the same letter of the form. Of equally good
/// ones it is the shortest.
fn best_shift(lemma: &[char], form: &[FormLetter]) -> isize {
    let best = (-MAX_SHIFT..MAX_SHIFT).max_by_key(|&shift| {
        let indexes = 0..lemma.len();
        let shared = indexes.filter_map(|index| counterpart(lemma, index, form, shift));
        (shared.count(), -shift.abs())
    });
    best.unwrap_or(0)
}

/// The form's letter at `index + shift`, if it is the same as the lemma's letter at `index`.
fn counterpart<'f>(
    lemma: &[char],
    index: usize,
    form: &'f [FormLetter],
    shift: isize,
) -> Option<&'f FormLetter> {
    let shifted = form.get(index.checked_add_signed(shift)?);
    shifted.filter(|letter| letter.folded == Some(lemma[index]))
}

/// Whether so many words have a capital inside them that capitals must be letters of their own.
fn are_capitals_letters<'w>(words: impl ExactSizeIterator<Item = &'w str>) -> bool {
    let word_count = words.len().max(MIN_WORDS_TO_JUDGE);
    let with_inner_capital = words.filter(|word| has_inner_capital(word)).count();
    INNER_CAPITALS_ONE_IN * with_inner_capital > word_count
}

fn has_inner_capital(word: &str) -> bool {
    let mut neighbours = word.chars().zip(word.chars().skip(1));
    neighbours.any(|(first, second)| first.is_lowercase() && is_capital(second))
}

/// Gives each *foreign* letter of `lemma` the case that it has in `word`. A letter is foreign if
/// the sorted `known` letters lack it, and then the list can say nothing about its case.
///
/// If `word` is all in capitals and one of them is known, `lemma` keeps the case that
/// `truecaser.rs` gave it, since such capitals are only for emphasis.
pub(super) fn restore_foreign_letters(lemma: String, word: &str, known: &[char]) -> String {
    let pattern = Pattern::of(word);
    if pattern == Pattern::Lower || known.is_empty() {
        return lemma;
    }
    let mut capitals = word.chars().filter(|&letter| is_capital(letter));
    if pattern == Pattern::Upper && capitals.any(|capital| is_known(capital, known)) {
        return lemma;
    }
    // A guess keeps every foreign letter, so the lemma has them in the same order as the word.
    let foreign_letters = word.chars().filter(|&letter| !is_known(letter, known));
    let mut foreign_letters = foreign_letters.peekable();
    let mut restored = String::with_capacity(lemma.len());
    for letter in lemma.chars() {
        let original = foreign_letters.next_if(|&foreign| is_same_letter(foreign, letter));
        restored.push(original.unwrap_or(letter));
    }
    restored
}

/// Whether the sorted `known` letters have `letter` in any case.
fn is_known(letter: char, known: &[char]) -> bool {
    let other_cases = letter.to_lowercase().chain(letter.to_uppercase());
    let mut variants = other_cases.chain([letter]);
    variants.any(|variant| known.binary_search(&variant).is_ok())
}

/// Whether two letters differ at most in case.
fn is_same_letter(first: char, second: char) -> bool {
    let first = first.to_lowercase().map(with_plain_sigma);
    let second = second.to_lowercase().map(with_plain_sigma);
    first.eq(second)
}

/// *Σ* is lowered to *ς* at the end of a word, but to *σ* by itself.
fn with_plain_sigma(letter: char) -> char {
    if letter == 'ς' { 'σ' } else { letter }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn foreign_letters_keep_their_case_past_a_final_sigma() {
        let word = "ΟΔΟΣ ΤΗΣ";
        let restored = restore_foreign_letters(word.to_lowercase(), word, &[' ', 'a']);
        assert_eq!(restored, word);
    }

    #[test]
    fn a_mixed_lemma_takes_its_capitals_from_the_form() {
        let folding = CaseFolding {
            folds_forms: true,
            folds_lemmas: true,
            is_turkic: false,
        };
        for (form, lemma) in [("an Bhantúigh", "Bantúch"), ("EU-länderna", "EU-land")] {
            let folded = folding.fold_lemma(lemma);
            assert_eq!(folding.recase(&folded, Pattern::Mixed, form), lemma);
        }
    }
}
