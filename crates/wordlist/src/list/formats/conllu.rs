//! CoNLL-U, the format of the Universal Dependencies treebanks.
//!
//! A treebank is running text. Each token has a line of ten fields with tabs between them, and a
//! blank line ends each sentence:
//!
//! ```text
//! 2   cats   cat   NOUN   _   Number=Plur   0   root   _   _
//! ```
//!
//! Each token gives a pair with the count 1. Its tags are its part of speech and its features.

use memchr::memmem;

use super::evidence::nearly_all;
use super::{FormatSpec, LineFormat, OpenedFormat};
use crate::files::limits::MAX_LINE_BYTES;
use crate::list::{Fault, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Conllu,
    recognises,
    open: |_, options| {
        Ok(OpenedFormat::without_columns(
            Syntax::Conllu,
            options,
            Conllu,
        ))
    },
    has_columns: false,
};

const FIELD_COUNT: usize = 10;

/// What a field holds when it has no value.
const NO_VALUE: &str = "_";

/// A line end and the blank line after it, in files with LF, with CRLF and with CR.
const SENTENCE_ENDS: [&[u8]; 3] = [b"\n\n", b"\n\r\n", b"\r\r"];

/// The fields of a token's line that are used here.
struct TokenLine<'a> {
    /// The token's number in its sentence, or a range such as `2-3`, or a decimal such as `8.1`.
    id: &'a str,
    form: &'a str,
    lemma: &'a str,
    part_of_speech: &'a str,
    features: &'a str,
    /// The number of the token that this one depends on.
    head: &'a str,
}

impl<'a> TokenLine<'a> {
    /// Returns `None` unless the line has exactly ten fields, and the first starts with a digit.
    fn parse(line: &'a str) -> Option<Self> {
        if !line.starts_with(|first: char| first.is_ascii_digit()) {
            return None;
        }
        let mut remaining = line.split('\t');
        let mut fields = [""; FIELD_COUNT];
        for field in &mut fields {
            *field = remaining.next()?;
        }
        if remaining.next().is_some() {
            return None;
        }
        let [id, form, lemma, part_of_speech, _, features, head, ..] = fields;
        Some(Self {
            id,
            form,
            lemma,
            part_of_speech,
            features,
            head,
        })
    }

    fn has_valid_head(&self) -> bool {
        self.head == NO_VALUE || self.head.parse::<u32>().is_ok()
    }
}

/// Whether the lines are tokens. A numbered table may have ten columns too, but it has no token
/// numbers in the seventh, and no `_` for empty cells.
fn recognises(lines: &[&str]) -> bool {
    let has_tokens = nearly_all(lines, |line| {
        TokenLine::parse(line).is_some_and(|token| token.has_valid_head())
    });
    has_tokens && lines.iter().any(|line| line.contains("\t_"))
}

struct Conllu;

impl LineFormat for Conllu {
    fn read(&self, number: u64, line: &str, _: &mut String, out: &mut RowBuffer) {
        let is_comment = line.starts_with('#');
        if !is_comment {
            out.add_line(number, |out| read_token(line, out));
        }
    }

    /// A block is the part of a file that one thread reads. It ends after its last blank line, so
    /// that no sentence is cut in two.
    fn block_end(&self, lines: &[u8]) -> usize {
        for sentence_end in SENTENCE_ENDS {
            let Some(offset) = memmem::rfind(lines, sentence_end) else {
                continue;
            };
            let end = offset + sentence_end.len();
            let splits_crlf = lines[end - 1..].starts_with(b"\r\n");
            if !splits_crlf {
                return end;
            }
        }
        // Wait for the sentence to end, but do not hold all of a file that has no blank lines.
        if lines.len() > MAX_LINE_BYTES {
            lines.len()
        } else {
            0
        }
    }
}

fn read_token(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    let Some(token) = TokenLine::parse(line) else {
        return Err(Fault::Expected(
            "a token's ten fields, with tabs between them",
        ));
    };
    // A contraction such as `2-3 cannot` is skipped, because its words follow in lines of their
    // own. An empty node such as `8.1` is skipped, because it is not in the text.
    if token.id.contains(['-', '.']) {
        return Ok(());
    }
    if token.id == "1" {
        out.start_sentence();
    }
    // The lemma `_` means that none is given, unless the token is itself an underscore.
    if token.lemma == NO_VALUE && token.form != NO_VALUE {
        out.note(RowNote::NoLemma);
        return Ok(());
    }
    let tag_fields = [token.part_of_speech, token.features];
    let tags = tag_fields.into_iter().filter(|&field| field != NO_VALUE);
    out.add(token.form, token.lemma, tags, Some(1))
}
