//! A paradigm for the eye: as text in columns, and as HTML.

use std::fmt;
use std::ops::Range;

use ntvit_text::escape::xml;
use unicode_width::UnicodeWidthStr;

use super::{Form, Paradigm, columns};
use crate::Source;

fn padded(text: &str, width: usize) -> String {
    text.to_owned() + &" ".repeat(width.saturating_sub(text.width()))
}

impl Paradigm {
    fn stretches(&self) -> Vec<(Range<usize>, bool)> {
        columns::stretches(&Vec::from_iter(
            self.forms.iter().map(|form| &form.segments[..]),
        ))
    }

    /// A `<table>` for a page or a notebook, with the stem in bold. Words in it stay text.
    pub fn to_html(&self) -> String {
        let stretches = self.stretches();
        let cell = |text: &str| {
            format!(
                "<td style=\"text-align:start\"><bdi>{}</bdi></td>",
                xml(text)
            )
        };
        let row = |form: &Form| {
            let parts = stretches.iter().map(|(columns, is_stem)| {
                let weight = if *is_stem { "bold" } else { "normal" };
                let text = xml(&form.part(columns)).into_owned();
                format!("<td style=\"text-align:start;padding-inline:0.15em;font-weight:{weight}\">{text}</td>")
            });
            let [tags, inflected, mark] =
                [&form.tags.join("+"), &form.inflected, form.mark()].map(cell);
            format!(
                "<tr>{tags}{inflected}{}{mark}</tr>\n",
                String::from_iter(parts)
            )
        };
        let rows = String::from_iter(self.forms.iter().map(row));
        format!(
            "<table dir=\"auto\">\n<caption>{}</caption>\n{rows}</table>\n",
            xml(&self.lemma)
        )
    }
}

impl Form {
    fn part(&self, columns: &Range<usize>) -> String {
        let symbols = self
            .segments
            .iter()
            .take(columns.end)
            .skip(columns.start)
            .flatten();
        let is_spaced =
            self.inflected.contains(' ') && self.segments.iter().flatten().all(|s| s != " ");
        Vec::from_iter(symbols.map(String::as_str)).join(if is_spaced { " " } else { "" })
    }

    fn mark(&self) -> &'static str {
        if self.source == Source::Exact {
            ""
        } else {
            self.source.name()
        }
    }
}

/// The lemma, and a line for each form: its tags, itself, its stem and affixes in columns, and
/// `guess` if it is one.
impl fmt::Display for Paradigm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let stretches = self.stretches();
        let cells = |form: &Form| {
            let parts = stretches.iter().map(|(columns, _)| form.part(columns));
            let words = [form.tags.join("+"), form.inflected.clone()];
            Vec::from_iter(
                words
                    .into_iter()
                    .chain(parts)
                    .chain([form.mark().to_owned()]),
            )
        };
        let rows = Vec::from_iter(self.forms.iter().map(cells));
        let last = stretches.len() + 2;
        let widths = (0..=last).map(|column| rows.iter().map(|row| row[column].width()).max());
        let widths = Vec::from_iter(widths.flatten());
        formatter.write_str(&self.lemma)?;
        for row in &rows {
            let mut line = String::new();
            for (column, text) in row.iter().enumerate().filter(|&(at, _)| widths[at] > 0) {
                line += if column <= 2 || column == last {
                    "  "
                } else {
                    " "
                };
                line += &padded(text, widths[column]);
            }
            write!(formatter, "\n{}", line.trim_end())?;
        }
        Ok(())
    }
}
