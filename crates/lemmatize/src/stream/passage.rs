//! One thread's work on a *passage*, which is a block of a file's lines.
//!
//! The thread takes the passage sentence by sentence. It chooses the lemmas, writes them to a
//! string, and counts which words the dictionary has and lacks.

use std::ops::Range;

use ntvit_dictionary::Source;
use ntvit_wordlist::files::{Encoding, Passage};

use super::coverage::Coverage;
use super::excerpt::excerpt_around;
use super::format::{Format, LemmaWriter, LinePosition};
use super::jobs::PassageJob;
use super::layout::{InputLine, Layout, MAX_SENTENCE_LINES, TokenColumns};
use super::missing::{MAX_MISSING_WORD_BYTES, MissingTally};
use crate::analyser::Analyser;
use crate::lemmatizer::Lemmatizer;
use crate::segmentation::lines::lines;
use crate::sentence::Sentence;
use crate::{Error, Result};

/// What is the same for all passages of a file.
#[derive(Clone, Copy)]
pub(super) struct FilePlan<'a> {
    /// The name of the file, for errors.
    pub(super) name: &'a str,
    pub(super) lemmatizer: &'a Lemmatizer,
    pub(super) layout: Layout,
    pub(super) format: Format,
    pub(super) collects_missing: bool,
}

/// The result for one passage.
pub(super) struct LemmatizedPassage {
    pub(super) output: String,
    /// The encoding of the input, or `None` while that has been plain ASCII.
    pub(super) encoding: Option<Encoding>,
    pub(super) coverage: Coverage,
    pub(super) missing: MissingTally,
}

/// Lemmatises the passage of `job` on the calling thread.
pub(super) fn lemmatize_passage(job: &PassageJob, plan: FilePlan<'_>) -> Result<LemmatizedPassage> {
    let passage = &job.passage;
    let text = passage.text(plan.name)?;
    plan.lemmatizer.with_sentence(|sentence| {
        let mut worker = PassageWorker {
            plan,
            analyser: &plan.lemmatizer.analyser,
            text,
            sentence,
            token_places: Vec::new(),
            key: String::new(),
            writer: LemmaWriter::new(plan.format, text),
            coverage: Coverage::default(),
            missing: MissingTally::default(),
        };
        if plan.layout == Layout::Text {
            worker.lemmatize_running_text(passage)?;
        } else {
            worker.lemmatize_token_lines(passage.first_line(), job.is_initial)?;
        }
        Ok(LemmatizedPassage {
            output: worker.writer.finish(),
            encoding: passage.encoding,
            coverage: worker.coverage,
            missing: worker.missing,
        })
    })
}

/// What the writer needs to know about a token that has a line of its own.
struct TokenPlace {
    /// The part of the line that the lemma replaces.
    replaced: Range<usize>,
    line_start: LinePosition,
}

/// The state of the work on one passage.
struct PassageWorker<'a> {
    plan: FilePlan<'a>,
    analyser: &'a Analyser,
    /// The text of the passage, which all ranges refer to.
    text: &'a str,
    sentence: &'a mut Sentence,
    /// The place of each token of the current sentence, if tokens have their own lines.
    token_places: Vec<TokenPlace>,
    /// A buffer for a token and its tags, which is kept to save allocations.
    key: String,
    writer: LemmaWriter<'a>,
    coverage: Coverage,
    missing: MissingTally,
}

impl PassageWorker<'_> {
    /// Lemmatises running text, in which each line is taken by itself.
    fn lemmatize_running_text(&mut self, passage: &Passage) -> Result<()> {
        // A passage may start in the middle of a very long line, and end there too.
        let mut first_column = passage.first_column;
        for (line_number, line) in (passage.first_line()..).zip(lines(self.text)) {
            let mut position = LinePosition {
                line: line_number,
                byte: line.start,
                column: first_column,
            };
            first_column = 0;

            self.sentence
                .lemmatize_line(self.text, line, self.analyser)?;
            for token in self.sentence.tokens() {
                self.writer
                    .write_token(&token, token.range.clone(), &mut position);
            }
            self.count_tokens();
            if !passage.is_unfinished {
                self.writer.end_sentence();
            }
        }
        Ok(())
    }

    /// Lemmatises a layout that has a token on each line. `is_initial` says whether the first
    /// token starts a sentence.
    fn lemmatize_token_lines(&mut self, first_line: u64, mut is_initial: bool) -> Result<()> {
        self.sentence.clear();
        let mut lines_in_sentence = 0;
        for (line_number, line) in (first_line..).zip(lines(self.text)) {
            let content = self.parse_line(line.clone(), line_number)?;
            let is_blank = matches!(content, InputLine::Blank);
            if let InputLine::Token(columns) = content {
                let line_start = LinePosition {
                    line: line_number,
                    byte: line.start,
                    column: 0,
                };
                self.add_token(columns, line_start);
            }

            lines_in_sentence += 1;
            let ends_sentence = self.plan.layout.ends_sentence(&self.text[line]);
            if ends_sentence || lines_in_sentence == MAX_SENTENCE_LINES {
                let next_is_initial = self.finish_sentence(is_initial)?;
                is_initial = ends_sentence || next_is_initial;
                lines_in_sentence = 0;
            }
            if is_blank {
                self.writer.end_sentence();
            }
        }
        self.finish_sentence(is_initial)?;
        Ok(())
    }

    #[inline]
    fn parse_line(&self, line: Range<usize>, line_number: u64) -> Result<InputLine> {
        let parsed = self.plan.layout.parse_line(self.text, line);
        parsed.map_err(|cause| Error::NotConllu {
            file: self.plan.name.to_owned(),
            line: line_number,
            cause,
        })
    }

    /// Adds the token of one line to the current sentence.
    #[inline]
    fn add_token(&mut self, columns: TokenColumns, line_start: LinePosition) {
        // The cache of words knows a token by a key such as `leaves⇥NOUN`. The range of the tags
        // already starts with that tab.
        self.key.clear();
        self.key.push_str(&self.text[columns.token.clone()]);
        self.key.push_str(&self.text[columns.tags]);
        self.sentence
            .push_token(columns.token, &self.key, self.analyser);
        self.token_places.push(TokenPlace {
            replaced: columns.replaced,
            line_start,
        });
    }

    /// Lemmatises and writes the tokens that were added, and starts a new sentence. `is_initial`
    /// says whether the first of them starts a sentence, and the result whether the next would.
    fn finish_sentence(&mut self, is_initial: bool) -> Result<bool> {
        let next_is_initial = self.sentence.choose_lemmas(is_initial, self.analyser)?;
        for (token, place) in self.sentence.tokens().zip(self.token_places.drain(..)) {
            let mut position = place.line_start;
            self.writer
                .write_token(&token, place.replaced, &mut position);
        }
        self.count_tokens();
        self.sentence.clear();
        Ok(next_is_initial)
    }

    /// Adds the tokens of the current sentence to the coverage and to the missing words.
    fn count_tokens(&mut self) {
        let token_count = self.sentence.token_count();
        self.coverage.tokens += token_count as u64;
        for index in 0..token_count {
            let token = self.sentence.token(index);
            if !token.shape.is_word() {
                continue;
            }
            self.coverage.add_word(token.source);
            let is_missing = matches!(token.source, None | Some(Source::Guess));
            if is_missing && self.plan.collects_missing {
                self.note_missing_word(index);
            }
        }
    }

    /// Notes that the dictionary lacks the word at `index` of the current sentence.
    fn note_missing_word(&mut self, index: usize) {
        let token = self.sentence.token(index);
        if token.range.len() > MAX_MISSING_WORD_BYTES {
            return;
        }
        let form = self.analyser.plain_spelling(&self.text[token.range]);
        let lemma = match token.source {
            Some(_) => token.lemma,
            None => &form,
        };
        self.missing.add(&form, lemma, || {
            excerpt_around(self.sentence, index, self.text)
        });
    }
}
