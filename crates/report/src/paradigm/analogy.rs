//! Proportional analogy: *machen* is to *gemacht* as *tanzen* is to *getanzt*.

use std::sync::LazyLock;

use align::{Aligner, Model, Workspace};
use ntvit_text::{Normalization, Spelling};

use super::pattern::{self, LEMMA, Pattern};

/// Inflects one lemma as another is, with no trained model.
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

/// By code points, so that a vowel sign can change after any consonant.
static ALIGNER: LazyLock<Aligner> =
    LazyLock::new(|| pattern::code_point_aligner(&Model::Stems.into()));

impl Analogy {
    /// For words that are spelled in this way.
    pub fn new(spelling: Spelling) -> Self {
        Self {
            spelling,
            workspace: ALIGNER.workspace(),
        }
    }

    /// The word that is to `lemma` as `form` is to `model`.
    ///
    /// # Errors
    /// [`Mismatch`] if `lemma` lacks the letters that `form` changes.
    pub fn inflect(&mut self, lemma: &str, model: &str, form: &str) -> Result<String, Mismatch> {
        let lemma = self.spelling.lemma.normalization.apply(lemma);
        // An accent of its own would land on any letter, even a consonant: Hahn, Hähne; Kran, Kr̈ane.
        let normalization = match self.spelling.inflected.normalization {
            Normalization::None if is_decomposed(&[model, form].join(" ")) => Normalization::Nfd,
            other => other,
        };
        let words = [&*lemma, model, form].map(|word| match normalization {
            Normalization::Nfd => with_composed_accents(word),
            _ => word.to_owned(),
        });
        let word = self.transfer(words.each_ref().map(String::as_str))?;
        Ok(normalization.apply(&word).into_owned())
    }

    fn transfer(&mut self, [lemma, model, form]: [&str; 3]) -> Result<String, Mismatch> {
        let text = self.pattern(form, model);
        let pattern = Pattern::read(&text);
        // A compound takes its last part's forms, however little they keep: underwent.
        let compound = || Some(lemma.strip_suffix(model)?.to_owned() + form);
        compound_without_capital([lemma, model, form])
            .or_else(|| pattern.inflect(lemma, [form, model]))
            .or_else(compound)
            .or_else(|| self.after_first_letter([lemma, model, form]))
            .ok_or_else(|| Mismatch {
                lemma: lemma.to_owned(),
                model: model.to_owned(),
                form: form.to_owned(),
                shape: match &pattern.0[LEMMA][..] {
                    [_] => format!("…{model}"),
                    parts => parts.join("…"),
                },
            })
    }

    /// The `stems` model does not keep a lone first letter, as the one before an infix is: s-um-ulat.
    fn after_first_letter(&mut self, [lemma, model, form]: [&str; 3]) -> Option<String> {
        let (first, lemma) = lemma.split_at(lemma.chars().next()?.len_utf8());
        let kept = model.chars().next()?;
        let (model, form) = (model.strip_prefix(kept)?, form.strip_prefix(kept)?);
        let text = self.pattern(form, model);
        Some(first.to_owned() + &Pattern::read(&text).inflect(lemma, [form, model])?)
    }

    fn pattern(&mut self, form: &str, model: &str) -> String {
        let mut text = String::new();
        if let Ok(alignment) = ALIGNER.align(form, model, &mut self.workspace) {
            pattern::write(&alignment, ALIGNER.options().spelling, &mut text);
        }
        text
    }
}

/// Whether it has accents that could be composed, and none that is.
fn is_decomposed(text: &str) -> bool {
    Normalization::Nfd.apply(text) == text && with_composed_accents(text) != text
}

/// NFC, except that Hangul stays in its letters, since endings change those and not whole syllables.
fn with_composed_accents(word: &str) -> String {
    let is_jamo = |letter| matches!(letter, '\u{1100}'..='\u{11ff}');
    word.split_inclusive(is_jamo)
        .map(|part| Normalization::Nfc.apply(part))
        .collect()
}

/// A compound has its last part without the capital. If the form changes that letter, the pattern
/// would miss it or find another: Apfel, Äpfel; Augapfel, Augäpfel.
fn compound_without_capital([lemma, model, form]: [&str; 3]) -> Option<String> {
    let small = |word: &str| {
        let mut letters = word.chars();
        let capital = letters.next().filter(|letter| letter.is_uppercase())?;
        Some(String::from_iter(capital.to_lowercase().chain(letters)))
    };
    let start = lemma.strip_suffix(&small(model)?)?;
    let changes_capital = form.chars().next() != model.chars().next();
    changes_capital.then_some(start.to_owned() + &small(form)?)
}

#[cfg(test)]
mod tests {
    use ntvit_text::{Normalization, Segmentation, Spelling};

    use super::Analogy;

    #[test]
    fn a_decomposed_accent_stays_with_its_letter() {
        let nfd = |word: &str| Normalization::Nfd.apply(word).into_owned();
        for normalization in [Normalization::Nfd, Normalization::None] {
            let symbols = Segmentation::Graphemes;
            let mut analogy = Analogy::new(Spelling::new(normalization, symbols, symbols));
            let mut inflect =
                |lemma, model, form| analogy.inflect(&nfd(lemma), &nfd(model), &nfd(form)).ok();
            assert_eq!(inflect("Kran", "Hahn", "Hähne"), Some(nfd("Kräne")));
            assert_eq!(inflect("Stift", "Hahn", "Hähne"), None);
            assert_eq!(inflect("Tür", "Frau", "Frauen"), Some(nfd("Türen")));
            assert_eq!(inflect("자다", "가다", "갔다"), Some(nfd("잤다")));
        }
    }

    #[test]
    fn changes_land_where_the_model_has_them() {
        let mut analogy = Analogy::new(Default::default());
        for [model, form, lemma, expected] in [
            ["Haus", "Häuser", "Rathaus", "Rathäuser"],
            ["Stadt", "Städte", "Hauptstadt", "Hauptstädte"],
            ["Apfel", "Äpfel", "Augapfel", "Augäpfel"],
            ["Ofen", "Öfen", "Backofen", "Backöfen"],
            ["Apfel", "Äpfel", "Acker", "Äcker"],
            ["singen", "sang", "misslingen", "misslang"],
            ["sulat", "sumulat", "takbuhan", "tumakbuhan"],
            ["buku", "buku-bukunya", "rumah", "rumah-rumahnya"],
            ["go", "went", "undergo", "underwent"],
            ["eat", "ate", "overeat", "overate"],
            ["كَتَبَ", "يَكْتُبُ", "دَرَسَ", "يَدْرُسُ"],
            ["लड़का", "लड़के", "कमरा", "कमरे"],
        ] {
            assert_eq!(analogy.inflect(lemma, model, form).as_deref(), Ok(expected));
        }
        assert_eq!(
            analogy.inflect("walk", "go", "went").unwrap_err().shape,
            "…go"
        );
    }
}
