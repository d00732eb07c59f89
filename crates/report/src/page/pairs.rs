//! Writes a form and its lemma as HTML that shows what they share.
//!
//! The pair is aligned and cut into *stretches*, each of which is either kept or changed. *Gemacht*
//! and *machen* have three: *ge* against nothing, the kept *mach*, and *t* against *en*. The report
//! stores no alignments, so the few pairs that the page shows are aligned again here.

use align::{Aligner, Alignment, Column, Step, Workspace};
use ntvit_text::Side;

use super::html;
use crate::pattern::symbol_on;

/// Aligns pairs and writes them.
pub(super) struct PairWriter<'a> {
    aligner: &'a Aligner,
    workspace: Workspace,
    /// What stands between two symbols of a form, and of a lemma: a space for phones, else nothing.
    separators: [&'static str; 2],
}

/// Neighbouring columns of an alignment that are all kept, or all changed.
struct AlignedStretch {
    is_kept: bool,
    /// What the form and the lemma have there. One of them may be empty.
    texts: [String; 2],
}

impl<'a> PairWriter<'a> {
    pub(super) fn new(aligner: &'a Aligner) -> Self {
        Self {
            aligner,
            workspace: aligner.workspace(),
            separators: aligner.options().spelling.separators(),
        }
    }

    /// The form above the lemma, with a column for each stretch. The style sheet lays out the
    /// elements two to a column, so an empty text needs an element too.
    pub(super) fn stacked(&mut self, pair: [&str; 2]) -> String {
        let Some(stretches) = self.stretches(pair) else {
            return String::new();
        };
        let mut stack = String::from("<span class=aligned dir=auto>");
        for stretch in &stretches {
            for side in Side::BOTH {
                let text = &stretch.texts[side];
                if stretch.is_kept {
                    stack += &format!("<span>{}</span>", html::word_part(text));
                } else if text.is_empty() {
                    stack += "<span class=gap></span>";
                } else {
                    stack += &html::changed_part(side, text);
                }
            }
        }
        stack + "</span>"
    }

    /// The form and the lemma, each in one piece, with what the other lacks marked.
    pub(super) fn marked(&mut self, pair: [&str; 2]) -> [String; 2] {
        let Some(stretches) = self.stretches(pair) else {
            return pair.map(html::word);
        };
        let form = self.marked_word(&stretches, Side::Form);
        let lemma = self.marked_word(&stretches, Side::Lemma);
        [form, lemma]
    }

    /// Only the form of what [`marked`](Self::marked) gives.
    pub(super) fn marked_form(&mut self, form: &str, lemma: &str) -> String {
        match self.stretches([form, lemma]) {
            Some(stretches) => self.marked_word(&stretches, Side::Form),
            None => html::word(form),
        }
    }

    fn marked_word(&self, stretches: &[AlignedStretch], side: Side) -> String {
        let mut parts = Vec::new();
        for stretch in stretches {
            let text = &stretch.texts[side];
            if text.is_empty() {
                continue;
            }
            if stretch.is_kept {
                parts.push(html::visible(text));
            } else {
                parts.push(format!("<mark>{}</mark>", html::visible(text)));
            }
        }
        format!("<bdi>{}</bdi>", parts.join(self.separators[side]))
    }

    /// The stretches of a pair from left to right, unless it cannot be aligned.
    fn stretches(&mut self, [form, lemma]: [&str; 2]) -> Option<Vec<AlignedStretch>> {
        let alignment = self.aligner.align(form, lemma, &mut self.workspace).ok()?;
        let columns: Vec<Column> = alignment.columns().collect();
        let mut stretches = Vec::new();
        for run in columns.chunk_by(|left, right| is_kept(left) == is_kept(right)) {
            let form_symbols = symbols_in(run, Side::Form, &alignment);
            let lemma_symbols = symbols_in(run, Side::Lemma, &alignment);
            stretches.push(AlignedStretch {
                is_kept: is_kept(&run[0]),
                texts: [
                    form_symbols.join(self.separators[Side::Form]),
                    lemma_symbols.join(self.separators[Side::Lemma]),
                ],
            });
        }
        Some(stretches)
    }
}

fn is_kept(column: &Column) -> bool {
    column.step == Step::Keep
}

/// The text of each symbol that the word on `side` has in some columns of `alignment`.
fn symbols_in(columns: &[Column], side: Side, alignment: &Alignment<'_>) -> Vec<String> {
    columns
        .iter()
        .filter_map(|column| symbol_on(side, column))
        .map(|symbol| alignment.alphabet().text(symbol).to_string())
        .collect()
}
