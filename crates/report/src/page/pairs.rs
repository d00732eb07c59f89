//! A pair as HTML that shows what its words share.

use align::{Aligner, Column, Step, Workspace};

use super::html::{changed, segment, visible, word};
use crate::paradigm::pattern::{FORM, LEMMA};

pub(super) struct PairWriter<'a> {
    aligner: &'a Aligner,
    workspace: Workspace,
    separators: [&'static str; 2],
}

/// Columns of an alignment that are all kept, or all changed.
struct Stretch {
    is_kept: bool,
    /// In the form and in the lemma.
    texts: [String; 2],
}

impl<'a> PairWriter<'a> {
    pub(super) fn new(aligner: &'a Aligner) -> Self {
        let separators = aligner.options().spelling.separators();
        Self {
            aligner,
            workspace: aligner.workspace(),
            separators,
        }
    }

    /// The form above the lemma, with a column for each stretch.
    pub(super) fn aligned(&mut self, pair: [&str; 2]) -> String {
        let Some(stretches) = self.stretches(pair) else {
            return String::new();
        };
        let mut out = String::from("<span class=aligned dir=auto>");
        for Stretch { is_kept, texts } in stretches {
            for (side, text) in texts.iter().enumerate() {
                out += &match is_kept {
                    true => format!("<span>{}</span>", segment(text)),
                    false if text.is_empty() => "<span class=gap></span>".to_owned(),
                    false => changed(side, text),
                };
            }
        }
        out + "</span>"
    }

    /// The form and the lemma, each in one piece, with what they do not share marked.
    pub(super) fn marked(&mut self, pair: [&str; 2]) -> [String; 2] {
        let Some(stretches) = self.stretches(pair) else {
            return pair.map(word);
        };
        [FORM, LEMMA].map(|side| {
            let own = stretches
                .iter()
                .filter(|stretch| !stretch.texts[side].is_empty());
            let parts = own.map(|stretch| match visible(&stretch.texts[side]) {
                text if stretch.is_kept => text,
                text => format!("<mark>{text}</mark>"),
            });
            format!(
                "<bdi>{}</bdi>",
                Vec::from_iter(parts).join(self.separators[side])
            )
        })
    }

    /// None if the pair cannot be aligned.
    fn stretches(&mut self, [form, lemma]: [&str; 2]) -> Option<Vec<Stretch>> {
        let alignment = self.aligner.align(form, lemma, &mut self.workspace).ok()?;
        let is_kept = |column: &Column| column.step == Step::Keep;
        let stretch = |columns: &[Column]| {
            let texts = [FORM, LEMMA].map(|side| {
                let symbols = columns.iter().filter_map(|c| [c.inflected, c.lemma][side]);
                let symbols = symbols.map(|symbol| alignment.alphabet().text(symbol));
                Vec::from_iter(symbols).join(self.separators[side])
            });
            Stretch {
                is_kept: is_kept(&columns[0]),
                texts,
            }
        };
        let columns = Vec::from_iter(alignment.columns());
        Some(
            columns
                .chunk_by(|a, b| is_kept(a) == is_kept(b))
                .map(stretch)
                .collect(),
        )
    }
}
