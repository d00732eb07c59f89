//! Letter case: taking it off a word, and putting it back on a lemma.

/// Which letters of a word are capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Lower,
    /// The first letter alone.
    Title,
    Upper,
    Mixed,
}

impl Shape {
    pub(super) const ALL: [Self; 4] = [Self::Lower, Self::Title, Self::Upper, Self::Mixed];

    pub(super) fn of(word: &str) -> Self {
        // ß has no capital in most text.
        let mut cased = word
            .chars()
            .filter(|&c| is_capital(c) || c.is_lowercase() && c != 'ß');
        let starts_high = cased.next().is_some_and(is_capital);
        let goes_on = [true, false].map(|high| cased.clone().any(|c| is_capital(c) == high));
        match (starts_high, goes_on) {
            (false, [false, _]) => Self::Lower,
            (true, [false, _]) => Self::Title,
            (true, [true, false]) => Self::Upper,
            _ => Self::Mixed,
        }
    }

    pub(super) fn name(self) -> &'static str {
        ["lower", "title", "upper", "mixed"][self as usize]
    }
}

fn is_capital(letter: char) -> bool {
    !letter.is_lowercase() && letter.to_lowercase().ne([letter])
}

/// `lemma` with the letters that are not among the sorted `known` ones in their case from `word`,
/// unless that is a word in capitals with some known letter.
pub(super) fn with_foreign_letters(lemma: String, word: &str, known: &[char]) -> String {
    let is_known = |letter: char| {
        let mut cases = letter
            .to_lowercase()
            .chain(letter.to_uppercase())
            .chain([letter]);
        cases.any(|own| known.binary_search(&own).is_ok())
    };
    let shape = Shape::of(word);
    if shape == Shape::Lower
        || known.is_empty()
        || shape == Shape::Upper && word.chars().any(|c| is_capital(c) && is_known(c))
    {
        return lemma;
    }
    let mut foreign = word.chars().filter(|&letter| !is_known(letter)).peekable();
    // Σ becomes ς at the end of a word, and σ by itself.
    let lower = |letter: char| {
        letter
            .to_lowercase()
            .map(|own| if own == 'ς' { 'σ' } else { own })
    };
    let restore = |letter: char| {
        foreign
            .next_if(|&own| lower(own).eq(lower(letter)))
            .unwrap_or(letter)
    };
    lemma.chars().map(restore).collect()
}

/// How a list's words lose their case.
#[derive(Clone, Copy, Debug)]
pub(super) struct Folding {
    /// Not where capitals are letters of their own, as in Buckwalter's Arabic or in SAMPA.
    pub(super) folds_forms: bool,
    /// Nor where the lemmas are phones.
    pub(super) folds_lemmas: bool,
    /// `I` is the capital of `ı`, and `İ` that of `i`.
    pub(super) is_turkic: bool,
}

impl Folding {
    /// `pairs` are a sample of forms with their lemmas.
    pub(super) fn of(pairs: &[[String; 2]], sides_are_alike: bool) -> Self {
        let has_inner_capital = |word: &str| {
            let mut neighbours = word.chars().zip(word.chars().skip(1));
            neighbours.any(|(a, b)| a.is_lowercase() && is_capital(b))
        };
        let count = |side: usize, test: &dyn Fn(&str) -> bool| {
            pairs.iter().filter(|pair| test(&pair[side])).count()
        };
        let [forms, lemmas] =
            [0, 1].map(|side| 5 * count(side, &has_inner_capital) <= pairs.len().max(10));
        Self {
            folds_forms: forms,
            folds_lemmas: forms && lemmas && sides_are_alike,
            is_turkic: 100 * count(0, &|form| form.contains('ı')) > pairs.len(),
        }
    }

    pub(super) fn form(self, word: &str) -> String {
        if self.folds_forms {
            self.lower(word)
        } else {
            word.to_owned()
        }
    }

    pub(super) fn lemma(self, word: &str) -> String {
        if self.folds_lemmas {
            self.lower(word)
        } else {
            word.to_owned()
        }
    }

    pub(super) fn shape(self, form: &str) -> Shape {
        if self.folds_forms {
            Shape::of(form)
        } else {
            Shape::Lower
        }
    }

    fn lower(self, word: &str) -> String {
        if word.is_ascii() && !self.is_turkic {
            return word.to_ascii_lowercase();
        }
        let dotted = word.replace('İ', "i").replace("I\u{307}", "i");
        if self.is_turkic {
            dotted.replace('I', "ı")
        } else {
            dotted
        }
        .to_lowercase()
    }

    /// `lemma` in a shape. A mixed one takes the capitals of the letters that it shares with `form`.
    pub(super) fn recase(self, lemma: &str, shape: Shape, form: &str) -> String {
        let letters = Vec::from_iter(lemma.chars());
        let first = letters.iter().position(|letter| letter.is_lowercase());
        let capitals = if shape == Shape::Mixed {
            self.shared_capitals(&letters, form)
        } else {
            Vec::new()
        };
        let mut out = String::with_capacity(lemma.len());
        for (at, &letter) in letters.iter().enumerate() {
            let is_raised = match shape {
                Shape::Lower => false,
                Shape::Title => Some(at) == first,
                Shape::Upper => true,
                Shape::Mixed => capitals[at],
            };
            match letter.to_uppercase() {
                _ if is_raised && self.is_turkic && letter == 'i' => out.push('İ'),
                capital if is_raised && capital.len() == 1 => out.extend(capital),
                _ => out.push(letter),
            }
        }
        out
    }

    /// The form is shifted to where most letters agree. A word's first letter may lie elsewhere,
    /// as in *an Bhantúigh*, *Bantúch*.
    fn shared_capitals(self, lemma: &[char], form: &str) -> Vec<bool> {
        const MAX_SHIFT: isize = 16;
        let folded = |letter: char| self.lower(letter.encode_utf8(&mut [0; 4])).chars().next();
        let form = Vec::from_iter(
            form.chars()
                .map(|letter| (folded(letter), is_capital(letter))),
        );
        let shared = |at: usize, shift| {
            form.get(at.wrapping_add_signed(shift))
                .filter(|own| own.0 == Some(lemma[at]))
        };
        let agreement = |shift| (0..lemma.len()).filter_map(|at| shared(at, shift)).count();
        let shift = (-MAX_SHIFT..MAX_SHIFT)
            .max_by_key(|&shift| (agreement(shift), -shift.abs()))
            .unwrap_or(0);
        let starts_word = |at: usize| at == 0 || lemma[at - 1] == ' ';
        let is_raised = |at: usize| {
            shared(at, shift).is_some_and(|own| own.1)
                || starts_word(at) && form.contains(&(Some(lemma[at]), true))
        };
        (0..lemma.len()).map(is_raised).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn foreign_letters_keep_their_case_past_a_final_sigma() {
        let word = "ΟΔΟΣ ΤΗΣ";
        assert_eq!(
            with_foreign_letters(word.to_lowercase(), word, &[' ', 'a']),
            word
        );
    }

    #[test]
    fn a_mixed_lemma_takes_its_capitals_from_the_form() {
        let folding = Folding {
            folds_forms: true,
            folds_lemmas: true,
            is_turkic: false,
        };
        for (form, lemma) in [("an Bhantúigh", "Bantúch"), ("EU-länderna", "EU-land")] {
            assert_eq!(
                folding.recase(&folding.lemma(lemma), Shape::Mixed, form),
                lemma
            );
        }
    }
}
