//! Shows a paradigm as text for a terminal or as HTML for a notebook, and writes it as a word list.
//!
//! The text and the HTML have a line for each form. It has the form's tags, the form itself, the
//! form again in its parts (the stem and the affixes), and a note if it is only a guess:
//!
//! ```text
//! machen
//!   V+PST   machte      mach te
//!   V+PTCP  gemacht  ge mach t   guess
//! ```

use std::fmt;
use std::io::{self, Write};

use ntvit_dictionary::Source;
use ntvit_text::escape::xml;
use ntvit_text::tags;
use ntvit_wordlist::table::{Format, Table, Value};
use unicode_width::UnicodeWidthStr;

use super::Form;
use super::columns::{self, SymbolRow, WordPart};
use crate::tables::write_whole;

/// The columns of a paradigm that is written as a word list.
const TABLE_COLUMNS: [&str; 5] = ["lemma", "tags", "inflected", "aligned", "source"];

/// In a line of text, the parts of the form start in this column, after the tags and the form.
const FIRST_PART_COLUMN: usize = 2;

/// A lemma and its aligned forms. It prints as the lemma, followed by a line for each form.
#[derive(Clone, Copy, Debug)]
pub struct ParadigmView<'p> {
    lemma: &'p str,
    forms: &'p [Form],
}

impl<'p> ParadigmView<'p> {
    /// A view of `forms`, which must have been aligned with each other.
    pub fn new(lemma: &'p str, forms: &'p [Form]) -> Self {
        Self { lemma, forms }
    }

    /// A `<table>` for a page or a notebook, with the stem in bold. Words in it stay text.
    pub fn to_html(self) -> String {
        let parts = self.word_parts();
        let mut html = String::from("<table dir=\"auto\">\n");
        html += &format!("<caption>{}</caption>\n", xml(self.lemma));
        for form in self.forms {
            html += "<tr>";
            html += &plain_html_cell(&tags::join(&form.tags));
            html += &plain_html_cell(&form.inflected);
            for part in &parts {
                html += &html_cell_of_part(form, part);
            }
            html += &plain_html_cell(source_note(form));
            html += "</tr>\n";
        }
        html + "</table>\n"
    }

    fn word_parts(self) -> Vec<WordPart> {
        let rows: Vec<&SymbolRow> = self.forms.iter().map(|form| &form.segments[..]).collect();
        columns::word_parts(&rows)
    }
}

impl fmt::Display for ParadigmView<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = self.word_parts();
        let mut lines = Vec::new();
        for form in self.forms {
            lines.push(text_cells(form, &parts));
        }
        let widths = column_widths(&lines);

        formatter.write_str(self.lemma)?;
        for cells in &lines {
            write!(formatter, "\n{}", padded_line(cells, &widths).trim_end())?;
        }
        Ok(())
    }
}

/// Writes a row for each form, with the columns `lemma`, `tags`, `inflected`, `aligned` and
/// `source`. That is a word list from which a dictionary can be built.
///
/// # Errors
/// If `out` fails.
pub fn write_table<'p>(
    paradigms: impl IntoIterator<Item = ParadigmView<'p>>,
    format: Format,
    out: impl Write,
) -> io::Result<()> {
    let table = Table::new(format, &TABLE_COLUMNS);
    let mut rows = table.rows();
    for paradigm in paradigms {
        for form in paradigm.forms {
            rows.push(&[
                Value::Text(paradigm.lemma),
                Value::Text(&tags::join(&form.tags)),
                Value::Text(&form.inflected),
                Value::Text(&form.aligned),
                Value::Text(form.source.name()),
            ]);
        }
    }
    write_whole(table, rows, out)
}

/// The letters that `form` has in one part, without its gaps.
fn text_of_part(form: &Form, part: &WordPart) -> String {
    let mut symbols = Vec::new();
    for column in part.columns.clone() {
        if let Some(Some(symbol)) = form.segments.get(column) {
            symbols.push(symbol.as_str());
        }
    }
    let separator = if has_spaced_symbols(form) { " " } else { "" };
    symbols.join(separator)
}

/// Whether spaces separate the form's symbols, as in the phones `m a x t`. In a phrase such as
/// *macht auf*, the space is a symbol itself.
fn has_spaced_symbols(form: &Form) -> bool {
    let mut symbols = form.segments.iter().flatten();
    form.inflected.contains(' ') && symbols.all(|symbol| symbol != " ")
}

/// The note `guess` for a form that the dictionary does not list, and nothing for one that it does.
fn source_note(form: &Form) -> &'static str {
    match form.source {
        Source::Exact => "",
        other => other.name(),
    }
}

fn plain_html_cell(text: &str) -> String {
    let text = xml(text);
    format!("<td style=\"text-align:start\"><bdi>{text}</bdi></td>")
}

fn html_cell_of_part(form: &Form, part: &WordPart) -> String {
    let weight = if part.is_stem { "bold" } else { "normal" };
    format!(
        "<td style=\"text-align:start;padding-inline:0.15em;font-weight:{weight}\">{}</td>",
        xml(&text_of_part(form, part))
    )
}

/// The cells of one form's line of text.
fn text_cells(form: &Form, parts: &[WordPart]) -> Vec<String> {
    let mut cells = vec![tags::join(&form.tags), form.inflected.clone()];
    for part in parts {
        cells.push(text_of_part(form, part));
    }
    cells.push(source_note(form).to_owned());
    cells
}

/// How many places of a terminal the widest cell of each column takes.
fn column_widths(lines: &[Vec<String>]) -> Vec<usize> {
    let column_count = lines.first().map_or(0, Vec::len);
    let mut widths = vec![0; column_count];
    for cells in lines {
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = cell.width().max(*width);
        }
    }
    widths
}

/// Pads each cell to the width of its column. A column that is empty in all lines is left out.
fn padded_line(cells: &[String], widths: &[usize]) -> String {
    let note_column = cells.len() - 1;
    let mut line = String::new();
    for (column, cell) in cells.iter().enumerate() {
        if widths[column] == 0 {
            continue;
        }
        // The parts of the form stand closer together than the other columns, to read as one word.
        let continues_word = column > FIRST_PART_COLUMN && column != note_column;
        line += if continues_word { " " } else { "  " };
        line += cell;
        line += &" ".repeat(widths[column] - cell.width());
    }
    line
}
