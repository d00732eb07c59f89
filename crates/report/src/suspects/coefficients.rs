//! Every coefficient that goes into the weight of a suspected mistake.
//!
//! A *weight* is the log-odds that a pair is a mistake, in a list that has a few hundred mistakes.
//! All checks use this one scale, so that their findings can be ranked together. A weight is a sum:
//! it starts at a `BASE`, and each other coefficient is multiplied by what its comment names. If
//! that is a condition, the coefficient is added when the condition holds. A positive coefficient
//! speaks for a mistake. All logarithms are natural ones.
//!
//! A *pattern* is an edit pattern such as `ge…t → …en`, a *cell* is a set of tags, and a *rule* is
//! a cell with the pattern that fills it. `odd_entry.rs` says when a pattern is rare or irregular.
//! A *regular* form is one whose pattern is not irregular.
//!
//! # Where the numbers come from
//!
//! They are kept by hand, and no program of this project makes them again.
//!
//! Those in [`typo`], [`recurring_edit`], [`wrong_lemma`] and [`wrong_tags`] began as logistic
//! regressions, and are given to one decimal. They were fitted to tell planted mistakes from the
//! other rows of 13 real lists. Among those were the English, Indonesian, Irish, German, Russian
//! and Turkish lists of `docs/accuracy.md`, and a tagged sample of Morfologik's Polish dictionary.
//! Neither the program that fitted them nor the names of the other six lists were kept.
//!
//! The features of a regression overlap, so the sign of a single coefficient need not make sense by
//! itself. The other modules, and the limits on the features, have round numbers that are set by
//! hand.
//!
//! # Changing them
//!
//! `scripts/accuracy/report.py` plants mistakes in lists, and counts how many of them the report
//! ranks near the top. Run it before and after a change. Planted mistakes are random edits, so also
//! read the first suspects of a real list. The terms are added as `f32`, and another order of
//! adding them can reorder pairs whose weights are nearly equal.

/// An explanation that weighs no more than this is not offered. These are odds of about 1 to 55.
pub(super) const MIN_WEIGHT: f32 = -4.0;

/// The weight of an oddity that is almost always a mistake, if the list has it only once.
const ALMOST_CERTAIN: f32 = 12.0;

/// This multiplies the logarithm of a finding's place among those with the same kind and lemma. One
/// lemma with the same oddity in all its forms must not fill the first screen.
pub(super) const REPEATED_FINDING: f32 = -2.0;

/// A lemma's regular forms are counted up to this many, for a typo and for a wrong lemma.
pub(super) const MAX_REGULAR_FORMS: u32 = 15;

/// The weight of a typo, such as *gemaxht* for *gemacht*.
///
/// The *written* word is the list's, and the *meant* word is the proposed correction. Each
/// coefficient has two values: the first for a typo in the form, and the second for one in the
/// lemma.
pub(super) mod typo {
    type BySide = [f32; 2];

    pub(crate) const BASE: BySide = [-7.9, -6.4];

    /// How common the corrected pair's pattern is, as a logarithm.
    pub(crate) const MEANT_PATTERN_COMMONNESS: BySide = [0.4, 0.5];
    /// No pair of the list has the corrected pair's pattern.
    pub(crate) const MEANT_PATTERN_IS_NEW: BySide = [-1.2, 0.0];
    /// How common the written pair's pattern is, as a logarithm.
    pub(crate) const WRITTEN_PATTERN_COMMONNESS: BySide = [-1.7, -2.9];
    /// The log-odds that similar lemmas give the corrected pair's pattern.
    pub(crate) const MEANT_PATTERN_EXPECTATION: BySide = [0.7, 0.5];
    /// The log-odds that similar lemmas give the written pair's pattern.
    pub(crate) const WRITTEN_PATTERN_EXPECTATION: BySide = [-0.2, 0.6];
    /// The list already has the corrected pair.
    pub(crate) const MEANT_PAIR_IS_LISTED: BySide = [-1.3, 0.0];

    /// The *gain*: how many nats likelier the meant word's letters are than the written word's.
    pub(crate) const GAIN: BySide = [0.5, 0.5];
    /// The gain counts up to this many nats.
    pub(crate) const MAX_GAIN: f32 = 12.0;
    /// The gain again, times the size of the list. That size is the logarithm of the number of
    /// words in units of [`WORDS_PER_SIZE_UNIT`], divided by [`SIZE_DIVISOR`].
    pub(crate) const GAIN_BY_LIST_SIZE: BySide = [-0.1, -0.2];
    pub(crate) const WORDS_PER_SIZE_UNIT: u32 = 1000;
    pub(crate) const SIZE_DIVISOR: f32 = 5.0;

    /// The logarithm of the number of the lemma's forms that have an irregular pattern.
    pub(crate) const IRREGULAR_FORMS: BySide = [-0.2, -1.7];
    /// The logarithm of one more than the number of the lemma's regular forms.
    pub(crate) const REGULAR_FORMS: BySide = [0.1, 0.0];
    /// Of the trigrams that the correction removes, the share that the paradigm's other words have.
    pub(crate) const REMOVED_TRIGRAMS_ATTESTED: BySide = [-4.4, -2.6];
    /// Of the trigrams that the correction brings in, the share that the paradigm's words have.
    pub(crate) const ADDED_TRIGRAMS_ATTESTED: BySide = [2.0, 1.4];

    /// The logarithm of the meant word's length.
    pub(crate) const LENGTH: BySide = [1.6, 0.8];
    /// That length counts up to this many characters.
    pub(crate) const MAX_LENGTH: usize = 8;
    /// The two words differ only in accents or capitals.
    pub(crate) const ONLY_MARKS_DIFFER: BySide = [-3.2, -1.5];
    /// The edit involves a character that is no letter, such as a hyphen.
    pub(crate) const EDIT_HAS_NON_LETTER: BySide = [-3.4, -2.6];
    /// The edit removes or replaces a written character, and does not add one or swap two.
    pub(crate) const EDIT_DISCARDS_CHARACTER: BySide = [-1.1, -1.6];
    /// The logarithm of one more than the rate at which the list's stems have this very change.
    pub(crate) const ALTERNATION_RATE: BySide = [-0.6, -0.3];

    /// The written word occurs elsewhere in the list too.
    pub(crate) const WRITTEN_WORD_RECURS: BySide = [-1.5, -1.0];
    /// The list has the meant word on the same side of some pair.
    pub(crate) const MEANT_WORD_IS_LISTED_ON_SIDE: BySide = [-0.9, 3.4];
    /// The correction makes the form and the lemma the same word.
    pub(crate) const MEANT_PAIR_IS_ONE_WORD: BySide = [-0.4, -2.1];
    /// The correction lengthens the stem that the form shares with the lemma.
    pub(crate) const MENDS_STEM: BySide = [-0.4, 0.1];
    /// If the correction lengthens that stem, the logarithm of one more than the number of the
    /// lemma's regular forms.
    pub(crate) const MENDS_STEM_BY_REGULAR_FORMS: BySide = [0.5, 0.2];
    /// For [`MENDS_STEM_BY_REGULAR_FORMS`], the regular forms are counted up to this many.
    pub(crate) const MAX_REGULAR_FORMS_FOR_STEM: u32 = 100;
    /// The list has the meant word on either side of some pair.
    pub(crate) const MEANT_WORD_IS_LISTED: BySide = [-0.6, 1.3];
}

/// What is added to a typo's weight once all typos are known. An edit that would correct many pairs
/// is more likely a habit of the language than a slip of the typist.
pub(super) mod recurring_edit {
    /// The logarithm of the number of lemmas that have a pair which the same edit would correct.
    pub(crate) const LEMMAS: f32 = -1.0;
    /// The logarithm of the number of such pairs that this lemma has.
    pub(crate) const FORMS: f32 = -2.3;
}

/// The weight of a form that stands beside the wrong lemma, such as *geholt* beside *machen*.
pub(super) mod wrong_lemma {
    pub(crate) const BASE: f32 = -11.3;
    /// The share of the shorter word that the list's alignment keeps.
    pub(crate) const KEPT_SHARE: f32 = -4.7;
    /// The share of the shorter word's letters that the other word has in the same order, when
    /// letter case and diacritics are left out.
    pub(crate) const SHARED_LETTERS: f32 = -1.9;
    /// The logarithm of the form's length.
    pub(crate) const FORM_LENGTH: f32 = 2.9;
    /// The logarithm of the lemma's length.
    pub(crate) const LEMMA_LENGTH: f32 = 2.6;
    /// Both lengths count up to this many characters.
    pub(crate) const MAX_LENGTH: usize = 10;
    /// The logarithm of the number of pairs that have this pair's pattern.
    pub(crate) const PATTERN_FREQUENCY: f32 = -1.5;
    /// The logarithm of the number of lemmas that have a rare pattern with this pair's *template*:
    /// its pattern without capitals, marks and the form's prefix.
    pub(crate) const TEMPLATE_FREQUENCY: f32 = -1.9;
    /// The logarithm of the number of the lemma's forms that are unlike it.
    pub(crate) const UNLIKE_FORMS: f32 = -1.2;
    /// The logarithm of one more than the number of the lemma's regular forms.
    pub(crate) const REGULAR_FORMS: f32 = 1.7;
    /// The share of the form's trigrams that the paradigm's other words have too.
    pub(crate) const TRIGRAMS_ATTESTED: f32 = -7.1;
    /// A common pattern leads from the form to another lemma of the list, the *rival*.
    pub(crate) const HAS_RIVAL: f32 = 2.9;
    /// The log-odds that lemmas like the rival give that pattern.
    pub(crate) const RIVAL_EXPECTATION: f32 = 0.6;
    /// The list already has the form with the rival.
    pub(crate) const RIVAL_PAIR_IS_LISTED: f32 = 0.2;
}

/// Corrections to the weight of a wrong lemma. A suppletive form such as *went*, or a broken plural
/// of Arabic, looks just like a form beside the wrong lemma. A regression on planted mistakes does
/// not learn to excuse such forms.
pub(super) mod suppletion {
    /// A positive weight is multiplied by this.
    pub(crate) const DAMPING: f32 = 0.8;
    /// The words share at least half their letters, and the form fits no other lemma.
    pub(crate) const RELATED_WITHOUT_RIVAL: f32 = -2.0;
}

/// The weight of a form of one part of a compound that stands beside the whole, such as *spun*
/// beside *spin-dry*.
pub(super) mod compound {
    pub(crate) const BASE: f32 = 1.0;
    /// The logarithm of one more than the number of the lemma's forms that have the *lost part*,
    /// which this form lacks: here *dry*.
    pub(crate) const WHOLE_FORMS: f32 = 1.0;
    /// Those are counted up to this many.
    pub(crate) const MAX_WHOLE_FORMS: u32 = 4;
    /// The logarithm of the number of the lemma's forms that lack the lost part.
    pub(crate) const PARTIAL_FORMS: f32 = -2.0;
    /// The logarithm of the number of pairs that have this pair's pattern.
    pub(crate) const PATTERN_FREQUENCY: f32 = -2.0;
}

/// The weight of wrong tags, such as `V+PTCP` on *machst*. The *written* tags are the list's, and
/// the *meant* tags are those proposed in their place.
pub(super) mod wrong_tags {
    pub(crate) const BASE: f32 = -6.4;
    /// The logarithm of one more than the number of entries with this pattern and the meant tags.
    pub(crate) const MEANT_RULE_FREQUENCY: f32 = 0.3;
    /// The logarithm of the number of entries with this pattern and the written tags.
    pub(crate) const WRITTEN_RULE_FREQUENCY: f32 = -4.1;
    /// The logarithm of the number of pairs with this pattern, whatever their tags.
    pub(crate) const PATTERN_FREQUENCY: f32 = 0.5;
    /// The log-odds that similar lemmas give this pattern with the meant tags.
    pub(crate) const MEANT_RULE_EXPECTATION: f32 = 3.6;
    /// The log-odds that similar lemmas give this pattern with the written tags.
    pub(crate) const WRITTEN_RULE_EXPECTATION: f32 = -0.2;
    /// If the lemma has no form with the meant tags, the log-odds that it should have one.
    pub(crate) const MEANT_CELL_EXPECTATION: f32 = 0.4;
    /// The log-odds that the lemma should have a form with the written tags, if they are negative.
    pub(crate) const WRITTEN_CELL_EXPECTATION: f32 = -0.5;
    /// The lemma has another form with the written tags.
    pub(crate) const WRITTEN_CELL_HAS_OTHER_FORM: f32 = 1.9;
    /// The lemma already has a form with the meant tags.
    pub(crate) const MEANT_CELL_IS_FILLED: f32 = -0.5;
    /// The logarithm of the number of entries with the written tags.
    pub(crate) const WRITTEN_CELL_FREQUENCY: f32 = -0.5;
    /// Those are counted up to this many.
    pub(crate) const MAX_CELL_FREQUENCY: u32 = 100;
    /// None of the lemma's other entries has the written part of speech.
    pub(crate) const WRITTEN_PART_OF_SPEECH_IS_FOREIGN: f32 = 5.6;
    /// None of the lemma's other entries has the meant part of speech.
    pub(crate) const MEANT_PART_OF_SPEECH_IS_FOREIGN: f32 = -0.3;
    /// The lemma has no other entry. The two coefficients for a foreign part of speech are not
    /// added then.
    pub(crate) const IS_ONLY_ENTRY: f32 = 2.6;
}

/// The weight of a pair that the list also has the other way round.
pub(super) mod reversed {
    pub(crate) const BASE: f32 = -4.0;
    /// This pair's lemma has no more forms than the other pair's.
    pub(crate) const HAS_SMALLER_PARADIGM: f32 = 4.0;
    /// The logarithm of the number of the lemma's forms.
    pub(crate) const FORMS: f32 = -3.0;
}

/// The weight of a word with letters of two scripts.
pub(super) mod mixed_scripts {
    pub(crate) const BASE: f32 = super::ALMOST_CERTAIN;
    /// The logarithm of the number of words that mix the same two scripts.
    pub(crate) const WORDS: f32 = -1.5;
    /// A hyphen, a space or the like separates the scripts.
    pub(crate) const HAS_SEAM: f32 = -13.0;
}

/// The weight of a word with a character that cannot be seen.
pub(super) mod invisible {
    pub(crate) const BASE: f32 = super::ALMOST_CERTAIN;
    /// The logarithm of the number of words that have the same character.
    pub(crate) const WORDS: f32 = -2.0;
    /// This takes the place of [`WORDS`] for a character that some scripts spell with.
    pub(crate) const WORDS_IF_ORTHOGRAPHIC: f32 = -4.0;
}

/// The weight of a lemma that is itself a form of another lemma.
pub(super) mod chained {
    pub(crate) const BASE: f32 = -5.0;
    /// The logarithm of the number of the lemma's forms.
    pub(crate) const FORMS: f32 = -1.0;
    /// The list has the lemma as a form of itself too, as it would a true headword.
    pub(crate) const IS_FORM_OF_ITSELF: f32 = -2.0;
}
