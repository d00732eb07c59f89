//! The search for an input's best paths under one reading of the machine's labels.
//!
//! A *reading* takes a label such as `ch` either for one symbol or for a string. The search has
//! three steps: cutting the input into symbols, searching, and spelling out what each path writes.
//! If labels are strings, the input is cut by the same tokenizer as they were. If each label is one
//! symbol, as in foma and HFST, the input is cut into the longest symbols that the machine has.
//! Those symbols are not normalised, so several spellings of the input may have to be tried.

use std::sync::Arc;

use ntvit_core::{Machine, MachineError, Path, Scratch, SearchError, Searcher, Symbol};

use super::flag_product::AllowedPaths;
use super::flags::TransitionFlags;
use super::longest_match::LongestMatch;
use super::{DecimalSemiring, TextSearchSettings, Transduction};
use crate::characters::trim_padding;
use crate::notation::relabel::replace_symbols;
use crate::notation::{Labels, TextMachine, describe};
use crate::{Alphabet, Normalization};

/// One way to tidy an input before it is cut into the machine's symbols.
#[derive(Clone, Copy)]
enum InputTidying {
    /// The input stays as foma and HFST would take it. It only loses its *padding*, the white space
    /// at its ends, if the machine has no symbol with a space, and so could not read the padding
    /// anyway.
    AsTyped,
    /// The input loses its padding, and is brought into this normal form.
    Trimmed(Normalization),
}

/// The tidyings to try, in order, until one has a path.
const TIDYINGS: &[InputTidying] = &[
    InputTidying::AsTyped,
    InputTidying::Trimmed(Normalization::None),
    InputTidying::Trimmed(Normalization::Nfc),
    InputTidying::Trimmed(Normalization::Nfd),
];

/// The tidyings to try if the user has turned normalisation off.
const TIDYINGS_WITHOUT_NORMALIZING: &[InputTidying] = &[
    InputTidying::AsTyped,
    InputTidying::Trimmed(Normalization::None),
];

/// A machine prepared for search, with its labels either as symbols or as strings.
pub(super) struct ReadingSearcher<W> {
    pub(super) machine: Arc<TextMachine<W>>,
    pub(super) settings: TextSearchSettings,
    /// The engine's searcher, for a copy of the machine that has ε in place of flag diacritics.
    searcher: Searcher<W>,
    /// The flag diacritics on the input tapes, if there are any.
    flags: Option<TransitionFlags>,
    /// The symbols of each input tape, if labels are symbols.
    tape_symbols: Option<Vec<LongestMatch>>,
}

impl<W: DecimalSemiring> ReadingSearcher<W> {
    /// Prepares the search. Labels are symbols if the machine has a dialect that does not call them
    /// strings.
    pub(super) fn new(
        machine: Arc<TextMachine<W>>,
        settings: TextSearchSettings,
    ) -> Result<Self, MachineError> {
        let searcher = Searcher::new(without_flags(&machine), &settings.input_tapes)?
            .with_engine(settings.engine)
            .with_node_limit(settings.node_limit);

        let mut flags = None;
        let mut tape_symbols = None;
        if let Some(dialect) = &machine.dialect {
            flags = TransitionFlags::new(&machine, dialect, &settings.input_tapes);
            if dialect.labels != Some(Labels::Strings) {
                let symbols = settings.input_tapes.iter().map(|&tape| {
                    LongestMatch::new(searcher.machine(), tape, &machine.alphabet, dialect)
                });
                tape_symbols = Some(symbols.collect());
            }
        }
        Ok(Self {
            machine,
            settings,
            searcher,
            flags,
            tape_symbols,
        })
    }

    /// Whether labels are symbols, and an input tape has one of several characters.
    pub(super) fn has_long_symbols(&self) -> bool {
        match &self.tape_symbols {
            Some(tape_symbols) => tape_symbols.iter().any(LongestMatch::has_long_symbols),
            None => false,
        }
    }

    /// Up to `count` paths that read `inputs`, the best first. `alphabet` is this thread's copy of
    /// the machine's.
    pub(super) fn nbest(
        &self,
        inputs: &[&str],
        count: usize,
        alphabet: &mut Alphabet,
        scratch: &mut Scratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        if inputs.len() != self.settings.input_tapes.len() {
            return Err(SearchError::InputCount {
                expected: self.settings.input_tapes.len(),
                found: inputs.len(),
            });
        }
        let Some(tape_symbols) = &self.tape_symbols else {
            let strings = self.cut_by_tokenizers(inputs, alphabet);
            return self.search(&strings, count, alphabet, scratch);
        };

        let mut failed_cuts = Vec::new();
        for &tidying in self.tidyings() {
            let strings = cut_by_longest_match(inputs, tidying, tape_symbols, alphabet);
            // Most inputs come out the same from every tidying, and one search is enough.
            if failed_cuts.contains(&strings) {
                continue;
            }
            let transductions = self.search(&strings, count, alphabet, scratch)?;
            if !transductions.is_empty() {
                return Ok(transductions);
            }
            failed_cuts.push(strings);
        }
        Ok(Vec::new())
    }

    fn tidyings(&self) -> &'static [InputTidying] {
        if self.machine.tokenizers[0].normalization == Normalization::None {
            TIDYINGS_WITHOUT_NORMALIZING
        } else {
            TIDYINGS
        }
    }

    /// Cuts each input, without its padding, by the tokenizer of its tape.
    fn cut_by_tokenizers(&self, inputs: &[&str], alphabet: &mut Alphabet) -> Vec<Vec<Symbol>> {
        let mut strings = Vec::with_capacity(inputs.len());
        for (input, &tape) in inputs.iter().zip(&self.settings.input_tapes) {
            let mut symbols = Vec::new();
            self.machine.tokenizers[tape].split(trim_padding(input), alphabet, &mut symbols);
            strings.push(symbols);
        }
        strings
    }

    /// Finds and spells out up to `count` paths that read `strings` and obey the flag diacritics.
    fn search(
        &self,
        strings: &[Vec<Symbol>],
        count: usize,
        alphabet: &Alphabet,
        scratch: &mut Scratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        let inputs: Vec<&[Symbol]> = strings.iter().map(Vec::as_slice).collect();
        let Some(flags) = &self.flags else {
            return spell_best_paths(&self.searcher, &inputs, count, scratch, |path| {
                self.spell(path, &inputs, alphabet)
            });
        };
        let trellis = self.searcher.trellis(&inputs, scratch)?;
        let allowed = AllowedPaths::new(&trellis, flags, self.settings.node_limit)?;
        // The trellis is not needed for the second search, and may hold much memory.
        drop(trellis);
        spell_best_paths(&allowed.searcher, &[], count, scratch, |path| {
            self.spell(&allowed.original_path(path), &inputs, alphabet)
        })
    }

    /// Turns a path that reads `inputs` into text.
    fn spell(&self, path: &Path<W>, inputs: &[&[Symbol]], alphabet: &Alphabet) -> Transduction {
        let mut outputs = Vec::with_capacity(self.settings.output_tapes.len());
        for &tape in &self.settings.output_tapes {
            let symbols = self.searcher.output(path, inputs, tape);
            outputs.push(self.machine.tokenizers[tape].join(&symbols, alphabet));
        }
        Transduction {
            outputs,
            weight: path.weight.to_weight(),
            path: self
                .settings
                .with_paths
                .then(|| self.describe_path(path, alphabet)),
        }
    }

    /// Lists the states and labels of `path`, as in `0 ⟨a, b⟩ 1`. The labels are those of the
    /// machine as it was read, so flag diacritics are shown.
    fn describe_path(&self, path: &Path<W>, alphabet: &Alphabet) -> String {
        let mut description = self.machine.state_number(path.start).to_string();
        for &id in &path.transitions {
            let transition = self.machine.machine.transition(id);
            let label = describe(transition.label, alphabet);
            let target = self.machine.state_number(transition.target);
            description += &format!(" {label} {target}");
        }
        description
    }
}

/// A copy of the machine with ε in place of each flag diacritic.
fn without_flags<W: DecimalSemiring>(machine: &TextMachine<W>) -> Machine<W> {
    let flags = machine.flag_diacritics();
    if flags.is_empty() {
        return machine.machine.clone();
    }
    replace_symbols(&machine.machine, |_tape, symbol, replacement| {
        let is_flag = flags.binary_search(&symbol).is_ok();
        if !is_flag {
            replacement.push(symbol);
        }
    })
}

/// Tidies each input, and cuts it into the longest symbols of its tape.
fn cut_by_longest_match(
    inputs: &[&str],
    tidying: InputTidying,
    tape_symbols: &[LongestMatch],
    alphabet: &mut Alphabet,
) -> Vec<Vec<Symbol>> {
    let mut strings = Vec::with_capacity(inputs.len());
    for (&input, symbols) in inputs.iter().zip(tape_symbols) {
        let tidied = match tidying {
            InputTidying::AsTyped if symbols.has_space() => input.into(),
            InputTidying::AsTyped => trim_padding(input).into(),
            InputTidying::Trimmed(normalization) => normalization.apply(trim_padding(input)),
        };
        strings.push(symbols.split(&tidied, alphabet));
    }
    strings
}

/// Returns what `spell` makes of each of the `count` best paths of `searcher`.
fn spell_best_paths<W: DecimalSemiring>(
    searcher: &Searcher<W>,
    inputs: &[&[Symbol]],
    count: usize,
    scratch: &mut Scratch<W>,
    spell: impl Fn(&Path<W>) -> Transduction,
) -> Result<Vec<Transduction>, SearchError> {
    // One path can be found without the edges of the trellis, which is quicker.
    if count == 1 {
        return Ok(match searcher.best_path(inputs, scratch)? {
            Some(path) => vec![spell(path)],
            None => Vec::new(),
        });
    }
    let trellis = searcher.trellis(inputs, scratch)?;
    let mut transductions = Vec::new();
    for path in trellis.paths().take(count) {
        transductions.push(spell(&path?));
    }
    Ok(transductions)
}
