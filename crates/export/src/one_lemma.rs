//! The exports that hold one lemma for a form: spaCy's lookup table, and the rules of the
//! `stemmer_override` filter of Elasticsearch and OpenSearch.

use std::cmp::Reverse;
use std::io::{self, Write};

use rayon::slice::ParallelSliceMut;

use super::Warning;
use super::entries::{Row, Rows};
use super::labels::Side;
use super::transducer::Transducer;

/// Each input word with its one output, in code point order.
pub(super) struct Choices(Vec<[Box<str>; 2]>);

impl Choices {
    /// Takes the commonest output, whatever its tags, and of equals the first.
    pub(super) fn of(transducer: &Transducer, input: Side) -> (Self, Option<Warning>) {
        let mut rows = Rows::of(transducer, input, b';');
        let rows = Vec::from_iter(rows.sorted());
        let (mut choices, mut words, mut first) = (Vec::new(), 0, None);
        for own in rows.chunk_by(|a, b| a.input == b.input) {
            let total =
                |rows: &[Row<'_>]| rows.iter().map(|row| u128::from(row.count)).sum::<u128>();
            let outputs = own.chunk_by(|a, b| a.output == b.output);
            let best = outputs
                .min_by_key(|rows| Reverse(total(rows)))
                .unwrap_or(own);
            let Row { input, output, .. } = best[0];
            if best.len() < own.len() {
                words += 1;
                first.get_or_insert_with(|| (input.to_owned(), output.to_owned()));
            }
            choices.push([input.into(), output.into()]);
        }
        let (by_count, invert) = (transducer.counts.is_some(), input == Side::Lemma);
        let warning = first.map(|(word, kept)| Warning::Ambiguous {
            words,
            word,
            kept,
            by_count,
            invert,
        });
        (Self(choices), warning)
    }

    pub(super) fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(b"{")?;
        for (place, [input, output]) in self.0.iter().enumerate() {
            out.write_all(if place == 0 { b"\n  " } else { b",\n  " })?;
            serde_json::to_writer(&mut *out, input)?;
            out.write_all(b": ")?;
            serde_json::to_writer(&mut *out, output)?;
        }
        out.write_all(b"\n}\n")
    }

    /// A line `form, form => lemma` for each lemma.
    pub(super) fn write_rules(&self, out: &mut impl Write) -> io::Result<()> {
        let mut by_output = Vec::from_iter(&self.0);
        by_output.par_sort_by_key(|[_, output]| output);
        for rule in by_output.chunk_by(|a, b| a[1] == b[1]) {
            let inputs = Vec::from_iter(rule.iter().map(|[input, _]| &**input));
            writeln!(out, "{} => {}", inputs.join(", "), rule[0][1])?;
        }
        Ok(())
    }
}
