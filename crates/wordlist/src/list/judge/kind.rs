//! What kind of text a single cell holds, told from its characters.
//!
//! `walked` is a word, `V;PST` a code, `12` a number and `/wɔːkt/` phones. One cell can mislead, as
//! the word `NATO` looks like a code, so `profile` gives a column the kind that most of its cells
//! have.

use ntvit_text::characters::is_combining_mark;

use crate::list::plan::first_variant;

/// The characters that stand between or inside tags, as in `V;PST`, `Case=Nom|Acc` and `n:pl`.
const TAG_PUNCTUATION: [char; 4] = [';', '|', '=', ':'];

/// The letters of the IPA that ordinary alphabets have borrowed, such as those of West Africa.
/// They are no sign of a transcription.
const BORROWED_IPA_LETTERS: &str = "əɛɔɓɗɖɣɨʉɩʊʋɲ";

/// A phone between spaces has up to so many letters, as `AE` and `tʃ` do.
const MAX_LETTERS_PER_PHONE: usize = 2;

/// A cell with so many words is a sentence. Shorter phrases may be forms: `will have been walking`.
const MIN_SENTENCE_WORDS: usize = 5;

/// A cell with so many words is a sentence if it ends in `.`, `!` or `?`. Two words may be an
/// abbreviation: `et al.`
const MIN_PUNCTUATED_SENTENCE_WORDS: usize = 3;

/// A cell that has small letters too needs so many capitals to be a code, as `NPl` has. With one
/// capital it is just a name.
const MIN_CAPITALS_IN_MIXED_CODE: usize = 2;

/// The kind of text in a cell, or in most cells of a column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CellKind {
    /// It has no letter or digit. A dash is empty too.
    Empty,
    /// It has digits and no letter, as counts and dates do.
    Number,
    /// It is a transcription: `K AE1 T`, `/kæt/` or `ˈkæt`.
    Phones,
    /// It is running text, such as an example or a definition.
    Sentence,
    /// It is written as tags are: `PST`, `V;PRS` or `subst:sg`. So is a word in capitals.
    Code,
    /// It is an identifier: `walk_1`, `v12` or a web address.
    Key,
    /// It is none of the others.
    Word,
}

impl CellKind {
    /// The kind of `cell`.
    pub(crate) fn of(cell: &str) -> Self {
        let counts = CharacterCounts::of(cell);
        if counts.letters() + counts.digits == 0 {
            Self::Empty
        } else if counts.letters() == 0 {
            Self::Number
        } else if counts.has_ipa || counts.is_cut_into_phones() || is_in_phonetic_brackets(cell) {
            Self::Phones
        } else if is_sentence(cell, counts.spaces) {
            Self::Sentence
        } else if counts.is_in_capitals() {
            Self::Code
        } else if cell.contains("://") {
            Self::Key
        } else if counts.spaces == 0 && has_tag_punctuation(cell) {
            Self::Code
        } else if counts.digits > 0 || cell.contains('_') {
            Self::Key
        } else {
            Self::Word
        }
    }

    /// Whether a column of this kind may hold words or tags. Words in capitals look like codes, and
    /// words or tags with digits like keys.
    pub(crate) fn may_be_words_or_tags(self) -> bool {
        matches!(self, Self::Word | Self::Code | Self::Key)
    }
}

/// Whether `cell` has the punctuation of tags, as `n:pl` does.
pub(super) fn has_tag_punctuation(cell: &str) -> bool {
    cell.contains(TAG_PUNCTUATION)
}

/// Whether `cell` is mostly in capitals, as `PST` and `NPl` are.
pub(super) fn is_in_capitals(cell: &str) -> bool {
    CharacterCounts::of(cell).is_in_capitals()
}

/// Whether `cell` has a letter of the ordinary Latin alphabets or the IPA.
///
/// This is narrower than Unicode's Latin script. It leaves out the full-width letters, so that a
/// column of Japanese words with a `Ｔシャツ` among them is still all in one script.
pub(super) fn has_latin_letter(cell: &str) -> bool {
    cell.chars().any(|character| {
        let is_in_latin_block = matches!(character, '\0'..'\u{2b0}' | '\u{1e00}'..'\u{1f00}');
        is_in_latin_block && character.is_alphabetic()
    })
}

/// Whether `cell` has something between slashes or square brackets.
fn is_in_phonetic_brackets(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'/', _, .., b'/'] | [b'[', _, .., b']'])
}

fn is_sentence(cell: &str, spaces: usize) -> bool {
    let words = spaces + 1;
    if words >= MIN_PUNCTUATED_SENTENCE_WORDS && cell.ends_with(['.', '!', '?']) {
        return true;
    }
    // `am, are, is, was, were` has as many words, but they are a list of forms.
    words >= MIN_SENTENCE_WORDS && first_variant(cell).split(' ').count() >= MIN_SENTENCE_WORDS
}

/// How many characters of each sort a cell has.
#[derive(Default)]
struct CharacterCounts {
    capitals: usize,
    small_letters: usize,
    /// The letters of scripts without case, such as Arabic or Chinese.
    caseless_letters: usize,
    digits: usize,
    spaces: usize,
    /// Some character is used in phonetic transcriptions alone.
    has_ipa: bool,
    /// Some character is of a script in which nobody writes phones.
    has_unphonetic_script: bool,
}

impl CharacterCounts {
    fn of(cell: &str) -> Self {
        let mut counts = Self::default();
        for character in cell.chars() {
            match character {
                'a'..='z' => counts.small_letters += 1,
                'A'..='Z' => counts.capitals += 1,
                '0'..='9' => counts.digits += 1,
                ' ' => counts.spaces += 1,
                _ if character.is_ascii() => {}
                _ => counts.add_beyond_ascii(character),
            }
        }
        counts
    }

    fn add_beyond_ascii(&mut self, character: char) {
        self.has_ipa |= is_ipa_only(character);
        self.has_unphonetic_script |= !may_write_phones(character);
        if is_combining_mark(character) {
            return;
        }
        if character.is_lowercase() {
            self.small_letters += 1;
        } else if character.is_uppercase() {
            self.capitals += 1;
        } else if character.is_alphabetic() {
            self.caseless_letters += 1;
        }
    }

    fn letters(&self) -> usize {
        self.capitals + self.small_letters + self.caseless_letters
    }

    fn is_in_capitals(&self) -> bool {
        let has_only_capitals = self.capitals > 0 && self.capitals == self.letters();
        has_only_capitals || self.capitals >= self.small_letters.max(MIN_CAPITALS_IN_MIXED_CODE)
    }

    /// Whether spaces cut the cell into pieces as short as phones, as in `k a t`.
    fn is_cut_into_phones(&self) -> bool {
        if self.spaces == 0 || self.has_unphonetic_script {
            return false;
        }
        let max_letters = MAX_LETTERS_PER_PHONE * (self.spaces + 1);
        if self.capitals > 0 {
            self.letters() <= max_letters
        } else {
            // In small letters, some piece must be shorter: `go on` is two words, whereas `AH NG`
            // is two phones.
            self.letters() < max_letters
        }
    }
}

/// Whether `character` is a letter of the IPA that no alphabet has borrowed, or a mark of stress or
/// length.
fn is_ipa_only(character: char) -> bool {
    matches!(character, 'ɐ'..='ʯ' | 'ˈ' | 'ˌ' | 'ː') && !BORROWED_IPA_LETTERS.contains(character)
}

/// Whether phones may be written with `character`. The ranges are Unicode's blocks from Latin to
/// Greek, and from the phonetic extensions to the supplemental punctuation. Other scripts are left
/// out, because two Chinese or Korean characters between spaces are a word.
fn may_write_phones(character: char) -> bool {
    matches!(character, '\0'..='\u{3ff}' | '\u{1d00}'..='\u{2e7f}')
}
