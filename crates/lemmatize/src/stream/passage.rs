//! One thread's work on a block of a stream.

use std::ops::Range;

use ntvit_wordlist::files::Passage;

use super::coverage::Coverage;
use super::format::{Cursor, Format, Writer};
use super::layout::{Layout, Line, MAX_SENTENCE_LINES};
use super::missing::{MAX_WORD_BYTES, Tally};
use crate::analyser::Analyser;
use crate::segmentation::lines::lines;
use crate::segmentation::shape::Shape;
use crate::sentence::Sentence;
use crate::{Error, Result, Source};

/// An example has up to this many tokens on each side of its word.
const EXAMPLE_TOKENS: usize = 6;

/// What is the same for all passages of a file.
#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub(super) name: &'a str,
    pub(super) analyser: &'a Analyser,
    pub(super) layout: Layout,
    pub(super) format: Format,
    pub(super) lists_missing: bool,
}

pub(super) struct Outcome {
    pub(super) output: String,
    pub(super) coverage: Coverage,
    pub(super) missing: Tally,
}

struct Work<'a> {
    task: Task<'a>,
    text: &'a str,
    sentence: &'a mut Sentence,
    writer: Writer<'a>,
    coverage: Coverage,
    missing: Tally,
}

impl Task<'_> {
    /// `is_initial` says whether the first token starts a sentence.
    pub(super) fn run(
        self,
        passage: &Passage,
        is_initial: bool,
        sentence: &mut Sentence,
    ) -> Result<Outcome> {
        let text = passage.text(self.name)?;
        let (writer, coverage, missing) = (
            Writer::new(self.format, text),
            Coverage::default(),
            Tally::default(),
        );
        let mut work = Work {
            task: self,
            text,
            sentence,
            writer,
            coverage,
            missing,
        };
        match self.layout {
            Layout::Text => work.running_text(passage)?,
            _ => work.token_lines(passage.first_line(), is_initial)?,
        }
        Ok(Outcome {
            output: work.writer.finish(),
            coverage: work.coverage,
            missing: work.missing,
        })
    }
}

impl Work<'_> {
    fn running_text(&mut self, passage: &Passage) -> Result<()> {
        let mut column = passage.first_column;
        for (number, line) in (passage.first_line()..).zip(lines(self.text)) {
            let mut cursor = Cursor {
                line: number,
                byte: line.start,
                column: std::mem::take(&mut column),
            };
            self.sentence.clear();
            self.sentence.cut(self.text, line, self.task.analyser)?;
            self.sentence.choose_lemmas(true, self.task.analyser)?;
            for token in self.sentence.tokens() {
                self.writer.token(&token, token.range.clone(), &mut cursor);
            }
            self.count();
            if !passage.is_unfinished {
                self.writer.end_sentence();
            }
        }
        Ok(())
    }

    fn token_lines(&mut self, first_line: u64, mut is_initial: bool) -> Result<()> {
        let (
            Task {
                layout,
                analyser,
                name,
                ..
            },
            text,
        ) = (self.task, self.text);
        let (mut places, mut key, mut sentence_lines) = (Vec::new(), String::new(), 0);
        self.sentence.clear();
        for (number, line) in (first_line..).zip(lines(text)) {
            let parsed = layout.parse(text, line.clone());
            let parsed = parsed.map_err(|cause| Error::NotConllu {
                file: name.to_owned(),
                line: number,
                cause,
            })?;
            if let Line::Token {
                text: token,
                tags,
                place,
            } = &parsed
            {
                key.clear();
                key.extend([
                    &text[token.clone()],
                    text[tags.clone()].trim_start_matches(|c| c != '\t'),
                ]);
                self.sentence.push(token.clone(), &key, analyser);
                places.push((
                    place.clone(),
                    Cursor {
                        line: number,
                        byte: line.start,
                        column: 0,
                    },
                ));
            }
            sentence_lines += 1;
            let ends_sentence = layout.ends_sentence(&text[line]);
            if ends_sentence || sentence_lines == MAX_SENTENCE_LINES {
                is_initial = self.finish_sentence(is_initial, &mut places)? || ends_sentence;
                sentence_lines = 0;
            }
            if matches!(parsed, Line::Empty) {
                self.writer.end_sentence();
            }
        }
        self.finish_sentence(is_initial, &mut places).map(drop)
    }

    fn finish_sentence(
        &mut self,
        is_initial: bool,
        places: &mut Vec<(Range<usize>, Cursor)>,
    ) -> Result<bool> {
        let next_is_initial = self
            .sentence
            .choose_lemmas(is_initial, self.task.analyser)?;
        for (token, (place, mut cursor)) in self.sentence.tokens().zip(places.drain(..)) {
            self.writer.token(&token, place, &mut cursor);
        }
        self.count();
        self.sentence.clear();
        Ok(next_is_initial)
    }

    fn count(&mut self) {
        for (at, token) in self.sentence.tokens().enumerate() {
            self.coverage.tokens += 1;
            if !token.shape.is_word() {
                continue;
            }
            self.coverage.add_word(token.source);
            let is_missing = matches!(token.source, None | Some(Source::Guess));
            if is_missing && self.task.lists_missing && token.range.len() <= MAX_WORD_BYTES {
                let example = || example(self.sentence, at, self.text);
                let form = self.task.analyser.plain(&self.text[token.range]);
                self.missing
                    .add(&form, token.source.map_or(&form, |_| token.lemma), example);
            }
        }
    }
}

/// The tokens around the one at `at`. They start with a word, lest a spreadsheet see a formula.
fn example(sentence: &Sentence, at: usize, text: &str) -> String {
    let near = || sentence.tokens_in(at.saturating_sub(EXAMPLE_TOKENS)..at + EXAMPLE_TOKENS + 1);
    let own = at.min(EXAMPLE_TOKENS);
    let is_stop = |shape| shape == Shape::Stop;
    let start = near()
        .take(own)
        .enumerate()
        .filter(|(_, token)| is_stop(token.shape))
        .last();
    let end = near().skip(own).position(|token| is_stop(token.shape));
    let tokens = near().take(end.map_or(usize::MAX, |end| own + end + 1));
    let tokens = tokens
        .skip(start.map_or(0, |(at, _)| at))
        .skip_while(|token| !token.shape.is_word());
    let (mut example, mut previous_end) = (String::new(), None);
    for token in tokens.filter(|token| token.range.len() <= MAX_WORD_BYTES) {
        if previous_end.is_some_and(|end| end < token.range.start) {
            example.push(' ');
        }
        previous_end = Some(token.range.end);
        example.extend(text[token.range].chars().filter(|own| !own.is_control()));
    }
    example
}
