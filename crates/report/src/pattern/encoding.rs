//! Reads an edit pattern off an alignment, and encodes it as one string.
//!
//! An *edit pattern* is what changes between a form and its lemma; `mod.rs` has its terms. As a
//! string, a pattern can be hashed and stored like a word. It has the form's side and then the
//! lemma's, with three control characters that no word of a list contains. The pattern of *gemacht*
//! and *machen*, which a reader sees as `ge…t → …en`, is encoded as `"ge\tt\n\ten"`.

use align::{Aligner, Alignment, Column, EditModel, Filter, Options, Step};
use ntvit_core::Symbol;
use ntvit_text::{Normalization, Segmentation, Side, Spelling};

/// The character that stands for a stretch of letters which both words have.
pub(super) const STEM_MARK: char = '\t';

/// The character that ends the form's side and starts the lemma's.
pub(super) const SIDE_MARK: char = '\n';

/// The character that stands for a second copy of the stem. With it the Indonesian plurals
/// *buku-buku* and *rumah-rumah* have one pattern.
pub(super) const COPY_MARK: &str = "\r";

/// How many symbols a stem needs before its recurrence counts as a copy. It is set by hand: a
/// shorter stem too often recurs in an affix by chance.
const MIN_COPIED_SYMBOLS: usize = 3;

/// An aligner that takes words as they stand, and each of their code points for a symbol.
pub(crate) fn code_point_aligner(model: &EditModel) -> Aligner {
    let mut options = Options::default();
    options.spelling = Spelling::new(
        Normalization::None,
        Segmentation::Chars,
        Segmentation::Chars,
    );
    Aligner::new(model, &Filter::none(), options).expect("a built-in model compiles")
}

/// The symbol that the word on `side` has in this column of an alignment, or `None` for a gap.
#[inline]
pub(crate) fn symbol_on(side: Side, column: &Column) -> Option<Symbol> {
    match side {
        Side::Form => column.inflected,
        Side::Lemma => column.lemma,
    }
}

/// Appends the encoded pattern of `alignment` to `out`. `spelling` must be the aligner's.
pub(crate) fn encode(alignment: &Alignment<'_>, spelling: Spelling, out: &mut String) {
    let form_start = out.len();
    encode_side(alignment, spelling, Side::Form, out);
    if let Some(stem) = copyable_stem(alignment, spelling)
        && let Some(offset) = out[form_start..].find(&stem)
    {
        let copy_start = form_start + offset;
        out.replace_range(copy_start..copy_start + stem.len(), COPY_MARK);
    }
    out.push(SIDE_MARK);
    encode_side(alignment, spelling, Side::Lemma, out);
}

/// Appends one word of the pair, with a [`STEM_MARK`] in place of each stretch that is kept.
#[inline]
fn encode_side(alignment: &Alignment<'_>, spelling: Spelling, side: Side, out: &mut String) {
    // Symbols such as phones are written with a space between them, and letters with nothing.
    let separator = spelling.separators()[side];
    let mut is_inside_stem = false;
    let mut has_word_begun = false;
    for column in alignment.columns() {
        let is_kept = column.step == Step::Keep;
        if let Some(symbol) = symbol_on(side, &column) {
            if !is_kept {
                if has_word_begun {
                    out.push_str(separator);
                }
                alignment.alphabet().write(symbol, out);
            } else if !is_inside_stem {
                out.push(STEM_MARK);
            }
            has_word_begun = true;
        }
        is_inside_stem = is_kept;
    }
}

/// The stem, if it is in one piece, is not too short, and fits into the form twice.
fn copyable_stem(alignment: &Alignment<'_>, spelling: Spelling) -> Option<String> {
    let runs = alignment.steps().chunk_by(|left, right| left == right);
    let mut kept_runs = runs.filter(|run| run[0] == Step::Keep);
    let stem_length = kept_runs.next()?.len();
    let fits_twice = 2 * stem_length <= alignment.inflected().len();
    if stem_length < MIN_COPIED_SYMBOLS || !fits_twice || kept_runs.next().is_some() {
        return None;
    }
    let symbols: Vec<Symbol> = alignment
        .columns()
        .filter(|column| column.step == Step::Keep)
        .filter_map(|column| column.inflected)
        .collect();
    Some(spelling.inflected.join(&symbols, alignment.alphabet()))
}
