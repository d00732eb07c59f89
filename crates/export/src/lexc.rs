//! A lexicon for the lexc compilers of foma and HFST.

use std::fmt::Write as _;
use std::io::{self, Write};

use super::labels::Side;
use super::transducer::Transducer;

/// foma crashes on an entry of 1,000 symbols, so a longer pair goes on in lexicons of its own.
const MAX_ENTRY_SYMBOLS: usize = 990;
const GAP: &str = "0";

/// Entries keep their alignment, with `0` for a gap.
pub(super) fn write(transducer: &Transducer, upper: Side, out: &mut impl Write) -> io::Result<()> {
    let tokens = transducer.graph.tokens();
    let names = Vec::from_iter(tokens.iter().map(|token| name(&token.text)));
    let long = tokens
        .iter()
        .zip(&names)
        .filter(|(token, _)| token.text.chars().count() > 1);
    let long = Vec::from_iter(long.map(|(_, name)| &**name));
    if !long.is_empty() {
        writeln!(out, "Multichar_Symbols\n{}\n", long.join("\n"))?;
    }
    writeln!(out, "LEXICON Root")?;
    // hfst-lexc takes a gap for the digit where that spells a symbol, or after `@` for part of `@0@`.
    let with_digit = long
        .iter()
        .filter(|name| name.contains("%0"))
        .map(|name| name.replace("%0", "0"));
    let misread = Vec::from_iter(with_digit.chain(["%@0".to_owned()]));
    let (mut entry, mut continuations, mut number) = (String::new(), String::new(), 0);
    let mut written = Ok(());
    transducer.for_each_counted_path(|path, count| {
        entry.clear();
        let parts = path.chunks(MAX_ENTRY_SYMBOLS);
        let last = parts.len() - 1;
        for (place, part) in parts.enumerate() {
            let text = if place == 0 {
                &mut entry
            } else {
                &mut continuations
            };
            if place > 0 {
                _ = writeln!(text, "\nLEXICON Rest{number}");
            }
            for (side, end) in [(upper, ':'), (upper.other(), ' ')] {
                let start = text.len();
                let symbols = part.iter().map(|label| &*names[side.of(label)]);
                text.extend(symbols.clone());
                if misread
                    .iter()
                    .any(|pattern| text[start..].contains(pattern))
                {
                    text.truncate(start);
                    text.extend(symbols.filter(|&symbol| symbol != GAP));
                }
                if text[start..] == *"LEXICON" {
                    text.insert(start, '%');
                }
                text.push(end);
            }
            number += usize::from(place < last);
            _ = match &transducer.counts {
                _ if place < last => writeln!(text, "Rest{number} ;"),
                Some(counts) => writeln!(text, "# \"weight: {}\" ;", counts.weight(count)),
                None => text.write_str("# ;\n"),
            };
        }
        if written.is_ok() {
            written = out.write_all(entry.as_bytes());
        }
    });
    written?;
    out.write_all(continuations.as_bytes())
}

fn name(text: &str) -> String {
    if text.is_empty() {
        return GAP.to_owned();
    }
    let escape = |character| "0!%:;<>#\"@ ".contains(character).then_some('%');
    text.chars()
        .flat_map(|character| escape(character).into_iter().chain([character]))
        .collect()
}
