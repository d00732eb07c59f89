//! The output of lttoolbox's `lt-expand`, which lists the pairs of an Apertium dictionary.
//!
//! | line | meaning |
//! |---|---|
//! | `cats:cat<n><pl>` | a form and its *analysis*: a lemma and tags |
//! | `u:>:you<prn>` | a pair that is only analysed, which is read |
//! | `x:<:y<n>` | a pair that is only generated, which is skipped |
//! | `takes out:take<v># out` | a lemma that goes on after its tags |
//! | `isn't:be<v>+not<adv>` | a word with a clitic, whose lemma is read as one more tag |

use super::escapes::{split_unescaped, unescape};
use super::evidence::{at_least_half, nearly_all};
use super::{FormatSpec, OpenedFormat};
use crate::list::{Fault, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::LtExpand,
    recognises,
    open: |_, options| {
        Ok(OpenedFormat::line_by_line(
            Syntax::LtExpand,
            options,
            read_line,
        ))
    },
    has_columns: false,
};

const WRONG_SHAPE: Fault = Fault::Expected("form:lemma<tag>");

/// The mark before the part of a lemma that does not inflect, as in `take# out`.
const INVARIABLE_PART: char = '#';
/// The mark before the lemma of a clitic.
const CLITIC: char = '+';
/// What stands in a line whose entry is a regular expression, and no word.
const PATTERN_MARK: &str = "__REGEXP__";

fn recognises(lines: &[&str]) -> bool {
    nearly_all(lines, |line| line.contains(':') && !line.contains('\t'))
        && at_least_half(lines, has_tags_on_right)
}

/// Whether `line` is like `cats:cat<n>`. HFST may write `cat<n>:cats`, which is not.
fn has_tags_on_right(line: &str) -> bool {
    let Some((form, analysis)) = split_unescaped(line, ':') else {
        return false;
    };
    !form.ends_with('>') && analysis.contains('<') && analysis.contains('>')
}

fn read_line(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    let (form, analysis) = split_unescaped(line, ':').ok_or(WRONG_SHAPE)?;
    let is_only_generated = analysis.starts_with("<:");
    if is_only_generated {
        return Ok(());
    }
    let form = without_wake_up_mark(form);
    let analysis = ExpandedAnalysis::parse(analysis.strip_prefix(">:").unwrap_or(analysis))?;
    if !analysis.is_word || form.is_empty() || line.contains(PATTERN_MARK) {
        out.note(RowNote::NotAWord);
        return Ok(());
    }

    let mut lemma = analysis.lemma;
    // A `#` that the form has too is a letter, as in `C#`.
    if !form.contains(INVARIABLE_PART)
        && let Some((inflecting, invariable)) = split_unescaped(&lemma, INVARIABLE_PART)
    {
        lemma = format!("{inflecting}{invariable}");
    }
    let tags = analysis.tags.iter().map(String::as_str);
    out.add(&unescape(form), &unescape(&lemma), tags, None)
}

/// Drops the `~` of `~de`, which wakes Apertium's post-generator. A lone `~` is a word.
fn without_wake_up_mark(form: &str) -> &str {
    match form.strip_prefix('~') {
        Some(word) if !word.is_empty() => word,
        _ => form,
    }
}

/// The right side of a line.
struct ExpandedAnalysis {
    /// All the parts of the lemma, still with their escapes and any [`INVARIABLE_PART`] mark.
    lemma: String,
    tags: Vec<String>,
    /// Whether the line can be read as a word. It cannot if the lemma is missing, or if some text
    /// among the tags has no known meaning.
    is_word: bool,
}

impl ExpandedAnalysis {
    fn parse(text: &str) -> Result<Self, Fault> {
        let (lemma, mut rest) = split_at_tag(text);
        let mut analysis = Self {
            lemma: lemma.to_owned(),
            tags: Vec::new(),
            is_word: !lemma.is_empty(),
        };
        while !rest.is_empty() {
            let (tag, after_tag) = rest.split_once('>').ok_or(WRONG_SHAPE)?;
            analysis.tags.push(tag.to_owned());
            let (between_tags, from_next_tag) = split_at_tag(after_tag);
            analysis.add_text_after_tag(between_tags);
            rest = from_next_tag;
        }
        Ok(analysis)
    }

    /// Takes what follows a tag, which may be a clitic such as `+not`, then a part such as `# out`.
    fn add_text_after_tag(&mut self, text: &str) {
        let clitic_end = text.find(INVARIABLE_PART).unwrap_or(text.len());
        let (clitic, invariable_part) = text.split_at(clitic_end);
        self.lemma += invariable_part;
        if let Some(clitic_lemma) = clitic.strip_prefix(CLITIC) {
            self.tags.push(unescape(clitic_lemma));
        } else if !clitic.is_empty() {
            self.is_word = false;
        }
    }
}

/// The text before the next tag, and what follows that tag's `<`, which is empty if there is none.
fn split_at_tag(text: &str) -> (&str, &str) {
    split_unescaped(text, '<').unwrap_or((text, ""))
}
