//! Inflects one lemma as another is, by proportional analogy: *machen* is to *gemacht* as *tanzen*
//! is to *getanzt*.
//!
//! The lemma that is imitated, here *machen*, is the *model*. Its form is aligned with it, which
//! gives the edit pattern `ge…t → …en`, and that pattern is applied to the new lemma. Three other
//! ways are tried for the compounds and infixes that a pattern misses.

use std::sync::LazyLock;

use align::{Aligner, Model, Workspace};
use ntvit_dictionary::Source;
use ntvit_text::{Normalization, Side, Spelling};

use super::UnalignedForm;
use crate::pattern::{self, Pattern};

/// The aligner for the model's forms. Its symbols are code points and not whole letters with their
/// marks, so that an Arabic or Devanagari vowel sign can change after any consonant.
static ALIGNER: LazyLock<Aligner> =
    LazyLock::new(|| pattern::code_point_aligner(&Model::Stems.into()));

/// Inflects one lemma as another is, with no training.
///
/// ```
/// use ntvit_report::paradigm::Analogy;
///
/// let mut analogy = Analogy::new(Default::default());
/// assert_eq!(analogy.inflect("trinken", "singen", "gesungen")?, "getrunken");
/// assert!(analogy.inflect("tanzen", "singen", "gesungen").is_err());
/// # Ok::<(), ntvit_report::paradigm::Mismatch>(())
/// ```
#[derive(Debug)]
pub struct Analogy {
    spelling: Spelling,
    workspace: Workspace,
}

/// The cause of an error when a lemma lacks the letters that a form of its model changes.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "“{lemma}” cannot be inflected like “{model}”, whose form “{form}” needs a lemma of the shape “{shape}”"
)]
#[non_exhaustive]
pub struct Mismatch {
    /// The lemma to be inflected.
    pub lemma: String,
    /// The model's lemma.
    pub model: String,
    /// The model's form.
    pub form: String,
    /// What a lemma has to look like, with `…` for any letters.
    pub shape: String,
}

/// The three known words of an analogy. The fourth is to `lemma` as `model_form` is to `model`.
#[derive(Clone, Copy)]
struct Proportion<'w> {
    lemma: &'w str,
    model: &'w str,
    model_form: &'w str,
}

impl Analogy {
    /// An analogy for words that are spelled in this way.
    pub fn new(spelling: Spelling) -> Self {
        Self {
            spelling,
            workspace: ALIGNER.workspace(),
        }
    }

    /// A form of `lemma` for each of `model_forms`, with the same tags. A form counts as a guess
    /// unless it is among the lemma's `listed_forms`.
    ///
    /// # Errors
    /// [`Mismatch`] if `lemma` lacks the letters that any of the forms changes.
    pub fn inflect_all(
        &mut self,
        lemma: &str,
        listed_forms: &[UnalignedForm],
        model: &str,
        model_forms: Vec<UnalignedForm>,
    ) -> Result<Vec<UnalignedForm>, Mismatch> {
        let mut forms = Vec::new();
        for model_form in model_forms {
            let inflected = self.inflect(lemma, model, &model_form.inflected)?;
            let tags = model_form.tags;
            let is_listed = listed_forms
                .iter()
                .any(|listed| listed.inflected == inflected && listed.tags == tags);
            let source = if is_listed {
                Source::Exact
            } else {
                Source::Guess
            };
            forms.push(UnalignedForm {
                inflected,
                tags,
                source,
                cost: None,
            });
        }
        Ok(forms)
    }

    /// The word that is to `lemma` as `form` is to `model`.
    ///
    /// # Errors
    /// [`Mismatch`] if `lemma` lacks the letters that `form` changes.
    pub fn inflect(&mut self, lemma: &str, model: &str, form: &str) -> Result<String, Mismatch> {
        let lemma = self.spelling.lemma.normalization.apply(lemma);
        let normalization = self.normalization_of_result(model, form);
        // An accent that is a symbol of its own would be put on any letter, even a consonant. After
        // Hahn and Hähne, Kran would get its dots on the r. So the analogy is solved with composed
        // accents, and the result is decomposed again.
        let inflected = if normalization == Normalization::Nfd {
            self.solve(Proportion {
                lemma: &with_composed_accents(&lemma),
                model: &with_composed_accents(model),
                model_form: &with_composed_accents(form),
            })?
        } else {
            self.solve(Proportion {
                lemma: &lemma,
                model,
                model_form: form,
            })?
        };
        Ok(normalization.apply(&inflected).into_owned())
    }

    /// How the new form is to be normalised. If the spelling leaves words as they stand, and the
    /// model has decomposed accents, then the new form gets such accents too.
    fn normalization_of_result(&self, model: &str, form: &str) -> Normalization {
        let normalization = self.spelling.inflected.normalization;
        if normalization == Normalization::None && is_decomposed(&format!("{model} {form}")) {
            Normalization::Nfd
        } else {
            normalization
        }
    }

    /// Tries each way to find the fourth word, the most specific first.
    fn solve(&mut self, words: Proportion<'_>) -> Result<String, Mismatch> {
        if let Some(form) = words.as_compound_without_capital() {
            return Ok(form);
        }
        let encoded_pattern = self.encoded_pattern(words);
        let pattern = Pattern::decode(&encoded_pattern);
        if let Some(form) = words.by_pattern(&pattern) {
            return Ok(form);
        }
        if let Some(form) = words.as_compound() {
            return Ok(form);
        }
        if let Some(form) = self.solve_after_first_letter(words) {
            return Ok(form);
        }
        Err(words.mismatch(&pattern))
    }

    /// Sets the first letter of each word aside, and applies the pattern of the rest.
    ///
    /// The aligner does not take a lone first letter for a piece of the stem, though it is one
    /// before an infix. In the Tagalog *s-um-ulat*, from *sulat*, it would miss that the *s* is
    /// kept.
    fn solve_after_first_letter(&mut self, words: Proportion<'_>) -> Option<String> {
        let lemma_initial = words.lemma.chars().next()?;
        let model_initial = words.model.chars().next()?;
        let rests = Proportion {
            lemma: words.lemma.strip_prefix(lemma_initial)?,
            model: words.model.strip_prefix(model_initial)?,
            model_form: words.model_form.strip_prefix(model_initial)?,
        };
        let encoded_pattern = self.encoded_pattern(rests);
        let rest_of_form = rests.by_pattern(&Pattern::decode(&encoded_pattern))?;
        Some(format!("{lemma_initial}{rest_of_form}"))
    }

    /// The edit pattern of the model's form. If the two cannot be aligned, it is the empty pattern,
    /// which fits no lemma.
    fn encoded_pattern(&mut self, words: Proportion<'_>) -> String {
        let mut encoded = String::new();
        if let Ok(alignment) = ALIGNER.align(words.model_form, words.model, &mut self.workspace) {
            pattern::encode(&alignment, ALIGNER.options().spelling, &mut encoded);
        }
        encoded
    }
}

impl Proportion<'_> {
    /// Applies the model's `pattern` to the lemma.
    fn by_pattern(self, pattern: &Pattern<'_>) -> Option<String> {
        pattern.inflect(self.lemma, [self.model_form, self.model])
    }

    /// A compound that ends in the model takes the model's forms, however little of it they keep:
    /// *go*, *went*; *undergo*, *underwent*.
    fn as_compound(self) -> Option<String> {
        let first_part = self.lemma.strip_suffix(self.model)?;
        Some(format!("{first_part}{}", self.model_form))
    }

    /// Inflects a compound of a model whose form changes its capital: *Apfel*, *Äpfel*; *Augapfel*,
    /// *Augäpfel*. The compound has a small letter in place of the capital, so the pattern would
    /// not fit, or would change the wrong letter.
    fn as_compound_without_capital(self) -> Option<String> {
        let keeps_first_letter = self.model_form.chars().next() == self.model.chars().next();
        if keeps_first_letter {
            return None;
        }
        let without_capitals = Proportion {
            lemma: self.lemma,
            model: &without_capital(self.model)?,
            model_form: &without_capital(self.model_form)?,
        };
        without_capitals.as_compound()
    }

    /// The error that says what the model's `pattern` needs of a lemma.
    fn mismatch(self, pattern: &Pattern<'_>) -> Mismatch {
        // A form that keeps nothing of its lemma can only be carried over to a compound.
        let shape = match pattern.affixes(Side::Lemma) {
            [_whole_lemma] => format!("…{}", self.model),
            affixes => affixes.join("…"),
        };
        Mismatch {
            lemma: self.lemma.to_owned(),
            model: self.model.to_owned(),
            form: self.model_form.to_owned(),
            shape,
        }
    }
}

/// `word` with a small first letter, if it starts with a capital.
fn without_capital(word: &str) -> Option<String> {
    let mut letters = word.chars();
    let initial = letters.next()?;
    if !initial.is_uppercase() {
        return None;
    }
    Some(initial.to_lowercase().chain(letters).collect())
}

/// Whether `text` has accents that could be composed with their letters, and none that is.
fn is_decomposed(text: &str) -> bool {
    Normalization::Nfd.apply(text) == text && with_composed_accents(text) != text
}

/// `word` in NFC, except that Hangul stays in its letters. Korean endings change single letters,
/// and not whole syllables.
fn with_composed_accents(word: &str) -> String {
    // Each Hangul letter ends a piece, and so has nothing to be composed with.
    word.split_inclusive(is_hangul_letter)
        .map(|piece| Normalization::Nfc.apply(piece))
        .collect()
}

/// Whether `character` is in Unicode's block of conjoining jamo.
fn is_hangul_letter(character: char) -> bool {
    matches!(character, '\u{1100}'..='\u{11ff}')
}

#[cfg(test)]
mod tests {
    use ntvit_text::{Normalization, Segmentation, Spelling};

    use super::Analogy;

    fn decomposed(word: &str) -> String {
        Normalization::Nfd.apply(word).into_owned()
    }

    #[test]
    fn a_decomposed_accent_stays_with_its_letter() {
        let cases = [
            ("Hahn", "Hähne", "Kran", Some("Kräne")),
            ("Hahn", "Hähne", "Stift", None),
            ("Frau", "Frauen", "Tür", Some("Türen")),
            ("가다", "갔다", "자다", Some("잤다")),
        ];
        for normalization in [Normalization::Nfd, Normalization::None] {
            let symbols = Segmentation::Graphemes;
            let mut analogy = Analogy::new(Spelling::new(normalization, symbols, symbols));
            for (model, form, lemma, expected) in cases {
                let result =
                    analogy.inflect(&decomposed(lemma), &decomposed(model), &decomposed(form));
                assert_eq!(result.ok(), expected.map(decomposed), "{lemma}");
            }
        }
    }

    #[test]
    fn changes_land_where_the_model_has_them() {
        let cases = [
            ("Haus", "Häuser", "Rathaus", "Rathäuser"),
            ("Stadt", "Städte", "Hauptstadt", "Hauptstädte"),
            ("Apfel", "Äpfel", "Augapfel", "Augäpfel"),
            ("Ofen", "Öfen", "Backofen", "Backöfen"),
            ("Apfel", "Äpfel", "Acker", "Äcker"),
            ("singen", "sang", "misslingen", "misslang"),
            ("sulat", "sumulat", "takbuhan", "tumakbuhan"),
            ("buku", "buku-bukunya", "rumah", "rumah-rumahnya"),
            ("go", "went", "undergo", "underwent"),
            ("eat", "ate", "overeat", "overate"),
            ("كَتَبَ", "يَكْتُبُ", "دَرَسَ", "يَدْرُسُ"),
            ("लड़का", "लड़के", "कमरा", "कमरे"),
        ];
        let mut analogy = Analogy::new(Spelling::default());
        for (model, form, lemma, expected) in cases {
            assert_eq!(analogy.inflect(lemma, model, form).as_deref(), Ok(expected));
        }
    }

    #[test]
    fn a_suppletive_form_needs_a_compound_of_its_lemma() {
        let mut analogy = Analogy::new(Spelling::default());
        let mismatch = analogy.inflect("walk", "go", "went").unwrap_err();
        assert_eq!(mismatch.shape, "…go");
    }
}
