//! CoNLL-U, the format of the Universal Dependencies treebanks: a token a line, in ten fields.

use super::{LineFormat, OpenedLines, Spec, mostly};
use crate::files::limits::LINE_BYTES;
use crate::list::{Fault, Layout, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::Conllu,
    recognises: |lines| {
        let is_number_or_none = |field: &str| field == "_" || field.parse::<u32>().is_ok();
        mostly(lines, |line| {
            fields(line).is_some_and(|fields| is_number_or_none(fields[6]))
        }) && lines.iter().any(|line| line.contains("\t_"))
    },
    open: |_, options| {
        let layout = Layout::of(Syntax::Conllu, options.syntax.is_none());
        Ok(OpenedLines {
            format: Box::new(Conllu),
            layout,
        })
    },
    has_columns: false,
};

struct Conllu;

fn fields(line: &str) -> Option<[&str; 10]> {
    let mut fields = line.split('\t');
    let id = fields
        .next()
        .filter(|id| id.starts_with(|first: char| first.is_ascii_digit()))?;
    let mut all = [id; 10];
    for field in &mut all[1..] {
        *field = fields.next()?;
    }
    fields.next().is_none().then_some(all)
}

impl LineFormat for Conllu {
    fn read(&self, number: u64, line: &str, _: &mut String, out: &mut RowBuffer) {
        if line.starts_with('#') {
            return;
        }
        out.add_line(number, |out| {
            let [id, form, lemma, part_of_speech, _, features, ..] = fields(line).ok_or(
                Fault::Expected("a token's ten fields, with tabs between them"),
            )?;
            // The words of `2-3 cannot` follow it, and `8.1` is not in the text.
            if id.contains(['-', '.']) {
                return Ok(());
            }
            out.starts_sentence |= id == "1";
            if lemma == "_" && form != "_" {
                out.note(RowNote::NoLemma);
                return Ok(());
            }
            let tags = [part_of_speech, features]
                .into_iter()
                .filter(|&tags| tags != "_");
            out.add(form, lemma, tags, Some(1))
        });
    }

    /// After the last blank line, so that a sentence stays in one block.
    fn block_end(&self, lines: &[u8]) -> usize {
        let blanks: [&[u8]; 3] = [b"\n\n", b"\n\r\n", b"\r\r"];
        let after = |blank: &[u8]| {
            let end = memchr::memmem::rfind(lines, blank)? + blank.len();
            (lines.get(end) != Some(&b'\n') || !blank.ends_with(b"\r")).then_some(end)
        };
        let end = blanks.into_iter().find_map(after);
        end.unwrap_or(if lines.len() > LINE_BYTES {
            lines.len()
        } else {
            0
        })
    }
}
