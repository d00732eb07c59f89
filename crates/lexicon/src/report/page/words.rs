//! Aligns the pairs that the page shows.

use align::{Aligner, Workspace};

use crate::paradigm::pattern::separators;
use crate::report::html;

pub(super) struct Words<'a> {
    aligner: &'a Aligner,
    workspace: Workspace,
}

impl<'a> Words<'a> {
    pub(super) fn new(aligner: &'a Aligner) -> Self {
        Self { aligner, workspace: aligner.workspace() }
    }

    /// The form above the lemma.
    pub(super) fn aligned(&mut self, [form, lemma]: [&str; 2]) -> String {
        let separators = separators(self.aligner.options().spelling);
        let alignment = self.aligner.align(form, lemma, &mut self.workspace);
        alignment.map(|alignment| html::aligned(&alignment, separators)).unwrap_or_default()
    }

    /// The form and the lemma, with what they do not share marked.
    pub(super) fn marked(&mut self, words: [&str; 2]) -> [String; 2] {
        let separators = separators(self.aligner.options().spelling);
        match self.aligner.align(words[0], words[1], &mut self.workspace) {
            Ok(alignment) => html::marked(&alignment, separators),
            Err(_) => words.map(html::word),
        }
    }
}
