//! Cuts a file into *passages*, which are blocks of lines that threads can lemmatise independently.
//!
//! A passage must give the same lemmas as the whole file would. So if neighbouring words can affect
//! a lemma, a passage ends where a sentence does. Each passage is also told whether its first token
//! starts a sentence.

use ntvit_wordlist::files::{Job, Passage, PassageReader};

use super::layout::Layout;
use super::passage::FilePlan;
use crate::Result;

/// A passage that waits for a thread.
pub(super) struct PassageJob {
    pub(super) passage: Passage,
    /// Whether its first token starts a sentence.
    pub(super) is_initial: bool,
}

impl Job for PassageJob {
    fn is_before_pause(&self) -> bool {
        self.passage.is_before_pause()
    }
}

/// An iterator over the passages of one file.
pub(super) struct PassageJobs<'a> {
    reader: &'a mut PassageReader,
    plan: FilePlan<'a>,
    /// Whether the first token of the next passage starts a sentence.
    next_is_initial: bool,
}

impl<'a> PassageJobs<'a> {
    pub(super) fn new(reader: &'a mut PassageReader, plan: FilePlan<'a>) -> Self {
        Self {
            reader,
            plan,
            next_is_initial: true,
        }
    }

    fn next_job(&mut self) -> Result<Option<PassageJob>> {
        let Some(passage) = self.read_passage()? else {
            return Ok(None);
        };
        let is_initial = self.next_is_initial;
        // Each line of running text starts anew, so only the other layouts carry anything over.
        if self.plan.layout != Layout::Text {
            let text = passage.text(self.plan.name)?;
            self.next_is_initial = self.plan.layout.is_initial_after(text, is_initial);
        }
        Ok(Some(PassageJob {
            passage,
            is_initial,
        }))
    }

    fn read_passage(&mut self) -> Result<Option<Passage>> {
        let layout = self.plan.layout;
        let has_context_model = self.plan.lemmatizer.analyser.context.is_some();
        let passage = if layout == Layout::Text {
            self.reader.next_lines()?
        } else if layout == Layout::Tokens && !has_context_model {
            // Only a context model looks ahead, so without one a token is answered at once.
            self.reader.next_records(|lines| lines.len())?
        } else {
            self.reader
                .next_records(|lines| layout.whole_sentences_length(lines))?
        };
        Ok(passage)
    }
}

impl Iterator for PassageJobs<'_> {
    type Item = Result<PassageJob>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_job().transpose()
    }
}
