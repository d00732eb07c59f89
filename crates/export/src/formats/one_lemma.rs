//! The exports that hold one lemma for a form: spaCy's lookup table, and the rules of the
//! `stemmer_override` filter of Elasticsearch and OpenSearch.

use std::cmp::Reverse;
use std::io::{self, Write};

use ntvit_text::Side;
use rayon::slice::ParallelSliceMut;

use super::pairs::{ListedPair, PairList};
use crate::{Transducer, Warning};

/// A word that can be looked up, and the one answer that it keeps.
struct Mapping {
    word: Box<str>,
    answer: Box<str>,
}

/// A mapping for each word, in code point order.
pub(crate) struct OneAnswerTable {
    mappings: Vec<Mapping>,
}

impl OneAnswerTable {
    /// The table, and a warning if some words lost an answer. The form *saw*, for example, can keep
    /// only one of its lemmas *see* and *saw*.
    pub(crate) fn of(transducer: &Transducer, input: Side) -> (Self, Option<Warning>) {
        let mut list = PairList::of(transducer, input, b';');
        let pairs: Vec<_> = list.sorted().collect();
        let mut mappings = Vec::new();
        let mut ambiguous_words = 0;
        let mut first_ambiguous = None;
        for pairs_of_word in pairs.chunk_by(|a, b| a.input == b.input) {
            let kept = commonest_answer(pairs_of_word);
            if pairs_of_word.iter().any(|pair| pair.output != kept.output) {
                ambiguous_words += 1;
                first_ambiguous.get_or_insert(kept);
            }
            mappings.push(Mapping {
                word: kept.input.into(),
                answer: kept.output.into(),
            });
        }
        let warning = first_ambiguous.map(|kept| Warning::Ambiguous {
            words: ambiguous_words,
            word: kept.input.to_owned(),
            kept: kept.output.to_owned(),
            by_count: transducer.counts.is_some(),
            invert: input == Side::Lemma,
        });
        (Self { mappings }, warning)
    }

    /// Writes a JSON object with a line for each word.
    pub(crate) fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(b"{")?;
        for (place, mapping) in self.mappings.iter().enumerate() {
            if place > 0 {
                out.write_all(b",")?;
            }
            out.write_all(b"\n  ")?;
            serde_json::to_writer(&mut *out, &mapping.word)?;
            out.write_all(b": ")?;
            serde_json::to_writer(&mut *out, &mapping.answer)?;
        }
        out.write_all(b"\n}\n")
    }

    /// Writes a line such as `swam, swum => swim` for each answer.
    pub(crate) fn write_rules(&self, out: &mut impl Write) -> io::Result<()> {
        let mut by_answer: Vec<&Mapping> = self.mappings.iter().collect();
        by_answer.par_sort_by_key(|mapping| &mapping.answer);
        for rule in by_answer.chunk_by(|a, b| a.answer == b.answer) {
            let words: Vec<&str> = rule.iter().map(|mapping| &*mapping.word).collect();
            writeln!(out, "{} => {}", words.join(", "), rule[0].answer)?;
        }
        Ok(())
    }
}

/// A pair with the answer that is commonest when all its tags are counted together. Of equally
/// common answers, the first wins. The pairs are sorted, and there is at least one.
fn commonest_answer<'a>(pairs_of_word: &[ListedPair<'a>]) -> ListedPair<'a> {
    let answers = pairs_of_word.chunk_by(|a, b| a.output == b.output);
    let commonest = answers.min_by_key(|pairs| Reverse(total_count(pairs)));
    commonest.expect("a word has a pair")[0]
}

fn total_count(pairs: &[ListedPair<'_>]) -> u128 {
    pairs.iter().map(|pair| u128::from(pair.count)).sum()
}
