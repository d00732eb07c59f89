//! A lexicon for the lexc compilers of foma and HFST.
//!
//! Each pair is an entry such as `sw0im:swu0m # ;`. It keeps its alignment, with `0` for a gap. The
//! tool's lookup reads the side after the colon, and `#` ends the word.

use std::io::{self, Write};

use ntvit_dictionary::{Label, Token};
use ntvit_text::Side;

use super::escaped;
use crate::Transducer;
use crate::tokens::token_index;

/// foma crashes on an entry of 1,000 symbols, so a longer pair goes on in lexicons of its own.
const MAX_ENTRY_SYMBOLS: usize = 990;
const GAP: &str = "0";
/// These characters mean something in lexc unless a `%` stands before them.
const SPECIAL_CHARACTERS: &str = "0!%:;<>#\"@ ";

pub(crate) fn write(transducer: &Transducer, input: Side, out: &mut impl Write) -> io::Result<()> {
    let tokens = transducer.graph.tokens();
    let names: Vec<String> = tokens.iter().map(symbol_name).collect();
    let mut long_names = Vec::new();
    for (token, name) in tokens.iter().zip(&names) {
        if token.text.chars().count() > 1 {
            long_names.push(name.as_str());
        }
    }
    if !long_names.is_empty() {
        writeln!(out, "Multichar_Symbols\n{}\n", long_names.join("\n"))?;
    }

    writeln!(out, "LEXICON Root")?;
    let mut writer = EntryWriter {
        transducer,
        input,
        names: &names,
        misread_texts: misread_texts(&long_names),
        continuations: String::new(),
        continuation_count: 0,
    };
    let mut entry = String::new();
    let mut result = Ok(());
    transducer.for_each_counted_path(|path, count| {
        if result.is_ok() {
            entry.clear();
            writer.add_pair(path, count, &mut entry);
            result = out.write_all(entry.as_bytes());
        }
    });
    result?;
    out.write_all(writer.continuations.as_bytes())
}

fn symbol_name(token: &Token) -> String {
    if token.text.is_empty() {
        GAP.to_owned()
    } else {
        escaped(&token.text, SPECIAL_CHARACTERS, '%')
    }
}

/// The texts in which hfst-lexc takes the `0` of a gap for the digit. It does so where the digit
/// would complete a symbol, such as the tag `+A0`. It also does so after `@`, where `@0@` may
/// start.
fn misread_texts(long_names: &[&str]) -> Vec<String> {
    let mut texts = vec!["%@0".to_owned()];
    for name in long_names {
        if name.contains("%0") {
            texts.push(name.replace("%0", GAP));
        }
    }
    texts
}

/// Turns paths into entries.
struct EntryWriter<'a> {
    transducer: &'a Transducer,
    input: Side,
    /// The text of each token in an entry.
    names: &'a [String],
    misread_texts: Vec<String>,
    /// The lexicons in which long pairs go on. They are written after the root lexicon.
    continuations: String,
    continuation_count: usize,
}

impl EntryWriter<'_> {
    /// Appends a pair's entry to `root`. The rest of a long pair goes into continuations.
    fn add_pair(&mut self, path: &[Label], count: u64, root: &mut String) {
        let mut parts = path.chunks(MAX_ENTRY_SYMBOLS);
        let first_part = parts.next().unwrap_or_default();
        self.add_entry(first_part, count, parts.len() == 0, root);
        while let Some(part) = parts.next() {
            let mut lexicon = format!("\nLEXICON Rest{}\n", self.continuation_count);
            self.add_entry(part, count, parts.len() == 0, &mut lexicon);
            self.continuations.push_str(&lexicon);
        }
    }

    fn add_entry(&mut self, part: &[Label], count: u64, ends_pair: bool, out: &mut String) {
        self.add_side(part, self.input.other(), out);
        out.push(':');
        self.add_side(part, self.input, out);
        if !ends_pair {
            self.continuation_count += 1;
            out.push_str(&format!(" Rest{} ;\n", self.continuation_count));
        } else if let Some(counts) = &self.transducer.counts {
            out.push_str(&format!(" # \"weight: {}\" ;\n", counts.weight(count)));
        } else {
            out.push_str(" # ;\n");
        }
    }

    fn add_side(&self, part: &[Label], side: Side, out: &mut String) {
        let start = out.len();
        let symbols = part
            .iter()
            .map(|label| self.names[token_index(label, side)].as_str());
        out.extend(symbols.clone());
        if self
            .misread_texts
            .iter()
            .any(|text| out[start..].contains(text))
        {
            // Without its gaps, the entry loses its alignment but keeps its words.
            out.truncate(start);
            out.extend(symbols.filter(|&symbol| symbol != GAP));
        }
        // The word LEXICON would start a new lexicon.
        if &out[start..] == "LEXICON" {
            out.insert(start, '%');
        }
    }
}
