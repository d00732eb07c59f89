//! Collects one thread's alignments as strings of label numbers, grouped by their first label.
//!
//! Each column of an alignment, such as `u:ε`, is a label, and so is each tag. All threads share
//! one numbering of labels, which takes a lock. So each thread keeps a copy of the numbers that it
//! has met, and first tries to write a pair from that copy alone. That is the hot path of a build.
//! Only if the pair has a new label does it ask the shared table, and then it tries again.

use std::hint::select_unpredictable;

use align::{AlignError, Alignment, Column, Step};
use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Normalization, Side, tags};
use rustc_hash::FxHashMap;

use super::minimal::END_OF_STRING;
use super::shared_labels::{NO_LABEL, SharedLabels, TokenPair};
use crate::bytes::write_varint;
use crate::labels::{COMMON_CHARACTERS, Token};

/// No word or tag may have these, since they separate the cells and lines of a dictionary's
/// listing.
const FORBIDDEN_CHARACTERS: [char; 3] = ['\t', '\n', '\r'];

/// The pairs that one thread has added.
#[derive(Debug)]
pub(super) struct LabelStrings<'b> {
    shared_labels: &'b SharedLabels<TokenPair>,
    tag_normalization: Normalization,
    known_labels: KnownLabels,
    /// For each label number, the strings that start with it. Each is its other labels as varints,
    /// and then [`END_OF_STRING`].
    by_first_label: Vec<Vec<u8>>,
}

impl<'b> LabelStrings<'b> {
    pub(super) fn new(
        shared_labels: &'b SharedLabels<TokenPair>,
        tag_normalization: Normalization,
    ) -> Self {
        Self {
            shared_labels,
            tag_normalization,
            known_labels: KnownLabels::default(),
            by_first_label: Vec::new(),
        }
    }

    /// Whether its label numbers come from this very table.
    pub(super) fn is_numbered_by(&self, labels: &SharedLabels<TokenPair>) -> bool {
        std::ptr::eq(self.shared_labels, labels)
    }

    /// Returns the strings for each first label.
    pub(super) fn into_groups(self) -> Vec<Vec<u8>> {
        self.by_first_label
    }

    /// Adds an aligned pair with its *bare* tags, such as `PL` for `+PL`, unless a word or tag has
    /// a tab or a line break.
    #[inline]
    pub(super) fn add<'t>(
        &mut self,
        alignment: &Alignment<'_>,
        tags: impl Iterator<Item = &'t str> + Clone,
    ) -> Result<(), AlignError> {
        // The second try always works. With a loop, `try_add` is inlined here only once.
        while self.try_add(alignment, tags.clone()).is_none() {
            let tags: Vec<&str> = tags.clone().collect();
            self.learn_labels(alignment, &tags)?;
        }
        Ok(())
    }

    /// Adds a pair if this thread has met all its labels. Otherwise it adds nothing and gives
    /// `None`.
    #[inline(always)]
    fn try_add<'t>(
        &mut self,
        alignment: &Alignment<'_>,
        mut tags: impl Iterator<Item = &'t str>,
    ) -> Option<()> {
        let known_labels = &self.known_labels;
        let first_label = if let Some(column) = alignment.columns().next() {
            known_labels.of_column(column.step, symbols_of(column))?
        } else if let Some(tag) = tags.next() {
            known_labels.of_tag(tag)?
        } else {
            NO_LABEL
        };
        let group = first_label as usize;
        if self.by_first_label.len() <= group {
            self.by_first_label.resize(group + 1, Vec::new());
        }

        let strings = &mut self.by_first_label[group];
        let old_length = strings.len();
        if known_labels
            .write_later_columns(alignment, strings)
            .is_none()
            || known_labels.write_tags(tags, strings).is_none()
        {
            strings.truncate(old_length);
            return None;
        }
        strings.push(END_OF_STRING);
        Some(())
    }

    /// Gets the numbers of a pair's new labels from the shared table.
    ///
    /// This is also where forbidden characters are found. No label with one ever gets a number, so
    /// each pair that has one comes here, and the hot path need not look for them.
    #[cold]
    fn learn_labels(&mut self, alignment: &Alignment<'_>, tags: &[&str]) -> Result<(), AlignError> {
        let mut new_columns = Vec::new();
        for column in alignment.columns() {
            let number = self.known_labels.of_column(column.step, symbols_of(column));
            if number.is_none() {
                let form_token = word_token(column.inflected, alignment.alphabet())?;
                let lemma_token = word_token(column.lemma, alignment.alphabet())?;
                new_columns.push((column, [form_token, lemma_token]));
            }
        }
        for tag in tags {
            check_characters(tag)?;
        }

        // Nothing is numbered before all is checked, so that a refused pair leaves no token behind.
        for (column, tokens) in new_columns {
            let number = self.shared_labels.number(tokens);
            self.known_labels
                .set_column(column.step, symbols_of(column), number);
        }
        for &tag in tags {
            let tag_token = Token {
                is_tag: true,
                text: tags::attach([self.tag_normalization.apply(tag)]),
            };
            let number = self.shared_labels.number([Token::default(), tag_token]);
            self.known_labels.tags.insert(tag.to_owned(), number);
        }
        Ok(())
    }
}

/// The token for one side of a column, which is ε if that has no symbol.
fn word_token(symbol: Option<Symbol>, alphabet: &Alphabet) -> Result<Token, AlignError> {
    let Some(symbol) = symbol else {
        return Ok(Token::default());
    };
    let text = alphabet.text(symbol);
    check_characters(&text)?;
    Ok(Token {
        is_tag: false,
        text,
    })
}

fn check_characters(text: &str) -> Result<(), AlignError> {
    if text.contains(FORBIDDEN_CHARACTERS) {
        return Err(AlignError::LineBreak);
    }
    Ok(())
}

/// The symbols of a column on each [`Side`], with [`Alphabet::GAP`] for a missing one.
type ColumnSymbols = [Symbol; 2];

#[inline(always)]
fn symbols_of(column: Column) -> ColumnSymbols {
    [
        column.inflected.unwrap_or(Alphabet::GAP),
        column.lemma.unwrap_or(Alphabet::GAP),
    ]
}

/// One thread's copy of the shared label numbers. Its methods give `None` for a label that the
/// thread has not met.
#[derive(Debug, Default)]
struct KnownLabels {
    /// The columns that have a [`dense_place`], by that place and by their step. It holds
    /// [`NO_LABEL`] where no number is known.
    dense_columns: Vec<[u32; Step::ALL.len()]>,
    other_columns: FxHashMap<ColumnSymbols, u32>,
    /// The bare tags, as the list spells them.
    tags: FxHashMap<String, u32>,
}

impl KnownLabels {
    #[inline(always)]
    fn of_column(&self, step: Step, symbols: ColumnSymbols) -> Option<u32> {
        let Some(place) = dense_place(step, symbols) else {
            return self.other_columns.get(&symbols).copied();
        };
        match self.dense_columns.get(place)?[step as usize] {
            NO_LABEL => None,
            number => Some(number),
        }
    }

    fn set_column(&mut self, step: Step, symbols: ColumnSymbols, number: u32) {
        let Some(place) = dense_place(step, symbols) else {
            self.other_columns.insert(symbols, number);
            return;
        };
        if self.dense_columns.len() <= place {
            let unknown = [NO_LABEL; Step::ALL.len()];
            self.dense_columns.resize(place + 1, unknown);
        }
        self.dense_columns[place][step as usize] = number;
    }

    #[inline(always)]
    fn of_tag(&self, tag: &str) -> Option<u32> {
        self.tags.get(tag).copied()
    }

    #[inline(always)]
    fn write_tags<'t>(&self, tags: impl Iterator<Item = &'t str>, out: &mut Vec<u8>) -> Option<()> {
        for tag in tags {
            write_varint(u64::from(self.of_tag(tag)?), out);
        }
        Some(())
    }

    /// Writes the numbers of all columns of `alignment` but the first.
    #[inline(always)]
    fn write_later_columns(&self, alignment: &Alignment<'_>, out: &mut Vec<u8>) -> Option<()> {
        let Some((first_step, steps)) = alignment.steps().split_first() else {
            return Some(());
        };
        let mut form = SymbolCursor::new(alignment.inflected());
        let mut lemma = SymbolCursor::new(alignment.lemma());
        form.advance_if(first_step.reads_inflected());
        lemma.advance_if(first_step.reads_lemma());

        // Most of a word is a kept stem, which gets a simpler loop of its own.
        let mut kept = 0;
        for (&step, &symbol) in steps.iter().zip(form.rest()) {
            if step != Step::Keep {
                break;
            }
            let number = self.of_column(Step::Keep, [symbol, symbol])?;
            write_varint(u64::from(number), out);
            kept += 1;
        }
        form.position += kept;
        lemma.position += kept;

        for &step in &steps[kept..] {
            let form_symbol = form.take_if(step.reads_inflected());
            let lemma_symbol = lemma.take_if(step.reads_lemma());
            let number = self.of_column(step, [form_symbol, lemma_symbol])?;
            write_varint(u64::from(number), out);
        }
        Some(())
    }
}

/// Gives a column a place in a plain array, if it has just one distinct symbol, and that is a
/// common character or a symbol of several characters. Nearly every column can then be found
/// without hashing.
///
/// A character's symbol is its code point, and is its own place. Symbols of several characters are
/// numbered upwards from [`Alphabet::GAP`], and get the places after the common characters.
#[inline(always)]
fn dense_place(step: Step, symbols: ColumnSymbols) -> Option<usize> {
    let Symbol(symbol) = match step {
        Step::Insert => symbols[Side::Lemma],
        _ => symbols[Side::Form],
    };
    // Words in Indic scripts mix symbols of one character and of several unpredictably, so they are
    // told apart without a branch.
    let has_several_characters = symbol > Alphabet::GAP.0;
    let place_if_several = symbol.wrapping_sub(Alphabet::GAP.0 - COMMON_CHARACTERS);
    let place = select_unpredictable(has_several_characters, place_if_several, symbol);
    let has_place = has_several_characters | (symbol < COMMON_CHARACTERS);
    if has_place && step != Step::Substitute {
        Some(place as usize)
    } else {
        None
    }
}

/// A position in one word of an alignment. The steps of an ending follow no pattern that the
/// processor could predict, so the cursor moves without branches.
struct SymbolCursor<'w> {
    word: &'w [Symbol],
    position: usize,
}

impl<'w> SymbolCursor<'w> {
    #[inline(always)]
    fn new(word: &'w [Symbol]) -> Self {
        Self { word, position: 0 }
    }

    #[inline(always)]
    fn rest(&self) -> &'w [Symbol] {
        &self.word[self.position..]
    }

    #[inline(always)]
    fn advance_if(&mut self, is_read: bool) {
        self.position += usize::from(is_read);
    }

    /// Takes the next symbol if the step reads this word, and else gives [`Alphabet::GAP`].
    #[inline(always)]
    fn take_if(&mut self, is_read: bool) -> Symbol {
        let next = self.word.get(self.position).copied();
        self.advance_if(is_read);
        select_unpredictable(is_read, next.unwrap_or(Alphabet::GAP), Alphabet::GAP)
    }
}
