//! The search for an input's paths, in one semiring and with one reading of the labels.

use std::cell::RefCell;
use std::sync::Arc;

use ntvit_core::{Engine, MachineError, Path, Scratch, SearchError, Searcher, Symbol};
use ntvit_text::notation::{Dialect, Labels, TextMachine, describe};
use ntvit_text::{Alphabet, Normalization};
use ntvit_wordlist::files::trim_padding;
use thread_local::ThreadLocal;

use super::flags::Flags;
use super::longest_match::LongestMatch;
use super::relabel::relabelled;
use super::warning::Warning;
use super::weight::{DecimalSemiring, Weight};
use crate::{Error, Result};

/// What one path writes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transduction {
    /// One string for each output tape.
    pub outputs: Vec<String>,
    /// The path's weight.
    pub weight: Weight,
    /// The states and labels, as in `0 ⟨a, b⟩ 1`, if [asked for](super::RunnerBuilder::with_paths).
    pub path: Option<String>,
}

/// Tapes count from 0 here.
#[derive(Clone, Debug)]
pub(super) struct Settings {
    pub(super) input: Vec<usize>,
    pub(super) output: Vec<usize>,
    pub(super) with_paths: bool,
    pub(super) engine: Engine,
    pub(super) max_nodes: usize,
}

/// A search in whichever semiring was chosen at run time.
pub(super) trait AnySearch: Send + Sync {
    fn nbest(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError>;

    fn warning(&self) -> Option<&Warning> {
        None
    }
}

pub(super) struct Search<W: DecimalSemiring> {
    pub(super) text: Arc<TextMachine<W>>,
    pub(super) settings: Settings,
    /// With flag diacritics as ε.
    searcher: Searcher<W>,
    flags: Option<Flags>,
    /// One for each input tape, if labels are symbols.
    longest_match: Option<Vec<LongestMatch>>,
    threads: ThreadLocal<RefCell<(Alphabet, Scratch<W>)>>,
}

impl<W: DecimalSemiring> Search<W> {
    /// `dialect` is None for expressions, whose labels are strings.
    pub(super) fn new(
        text: Arc<TextMachine<W>>,
        dialect: Option<&Dialect>,
        settings: Settings,
    ) -> Result<Self> {
        let machine = match text.flag_diacritics() {
            [] => text.machine.clone(),
            flags => relabelled(&text.machine, |_, symbol, out| {
                out.extend(flags.binary_search(&symbol).is_err().then_some(symbol));
            }),
        };
        let searcher = Searcher::new(machine, &settings.input).map_err(|error| match error {
            MachineError::ImprovingCycle(cycle) => {
                let numbers = cycle.iter().map(|&state| text.state_number(state).to_string());
                Error::data(format!(
                    "the ε-cycle through states {} improves the weight at every turn, so no path is the best",
                    Vec::from_iter(numbers).join(", ")
                ))
            }
            _ => Error::settings(error),
        })?;
        let searcher = searcher
            .with_engine(settings.engine)
            .with_node_limit(settings.max_nodes);
        let by_symbols = dialect.filter(|dialect| dialect.labels != Some(Labels::Strings));
        let longest_match = by_symbols.map(|dialect| {
            let joins_marks = dialect.has_any_symbols && !dialect.is_hfst;
            let of =
                |&tape| LongestMatch::new(searcher.machine(), tape, &text.alphabet, joins_marks);
            Vec::from_iter(settings.input.iter().map(of))
        });
        let flags = dialect.and_then(|dialect| Flags::new(&text, &settings.input, dialect.is_hfst));
        Ok(Self {
            text,
            settings,
            searcher,
            flags,
            longest_match,
            threads: ThreadLocal::new(),
        })
    }

    /// Whether an input tape has a symbol of several characters.
    pub(super) fn has_long_symbols(&self) -> bool {
        self.longest_match
            .iter()
            .flatten()
            .any(LongestMatch::has_long_symbols)
    }

    /// Whether to trim, and how to normalise, in the order tried. The first is the other tools' way.
    fn spellings(&self) -> &'static [(bool, Normalization)] {
        use Normalization::{Nfc, Nfd, None};
        let all = &[(false, None), (true, None), (true, Nfc), (true, Nfd)];
        if self.text.tokenizers[0].normalization == None {
            &all[..2]
        } else {
            all
        }
    }

    fn transduce(
        &self,
        strings: &[Vec<Symbol>],
        count: usize,
        alphabet: &Alphabet,
        scratch: &mut Scratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        let inputs = &Vec::from_iter(strings.iter().map(Vec::as_slice));
        let spell = |path: &Path<W>| self.spell(path, inputs, alphabet);
        let Some(flags) = &self.flags else {
            return best_paths(&self.searcher, inputs, count, scratch, spell);
        };
        let allowed = flags.allowed(
            &self.searcher.trellis(inputs, scratch)?,
            self.settings.max_nodes,
        )?;
        best_paths(&allowed.searcher, &[], count, scratch, |path| {
            let mut path = path.clone();
            path.start = allowed.states[path.start.index()];
            path.transitions
                .iter_mut()
                .for_each(|id| *id = allowed.transitions[id.index()]);
            spell(&path)
        })
    }

    fn spell(&self, path: &Path<W>, inputs: &[&[Symbol]], alphabet: &Alphabet) -> Transduction {
        let text = &self.text;
        let output = |&tape: &usize| {
            text.tokenizers[tape].join(&self.searcher.output(path, inputs, tape), alphabet)
        };
        let steps = path
            .transitions
            .iter()
            .map(|&id| text.machine.transition(id))
            .map(|step| {
                format!(
                    " {} {}",
                    describe(step.label, alphabet),
                    text.state_number(step.target)
                )
            });
        let described = || text.state_number(path.start).to_string() + &String::from_iter(steps);
        Transduction {
            outputs: self.settings.output.iter().map(output).collect(),
            weight: path.weight.to_weight(),
            path: self.settings.with_paths.then(described),
        }
    }
}

impl<W: DecimalSemiring> AnySearch for Search<W> {
    fn nbest(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError> {
        let (expected, found) = (self.settings.input.len(), inputs.len());
        if expected != found {
            return Err(SearchError::InputCount { expected, found });
        }
        let own = self
            .threads
            .get_or(|| (self.text.alphabet.clone(), Scratch::default()).into());
        let (alphabet, scratch) = &mut *own.borrow_mut();
        let Some(longest_match) = &self.longest_match else {
            let strings = Vec::from_iter(inputs.iter().zip(&self.settings.input).map(
                |(input, &tape)| {
                    let mut symbols = Vec::new();
                    self.text.tokenizers[tape].split(trim_padding(input), alphabet, &mut symbols);
                    symbols
                },
            ));
            return self.transduce(&strings, count, alphabet, scratch);
        };
        let mut tried = Vec::new();
        for &(trims, normalization) in self.spellings() {
            let split = |(&input, symbols): (&&str, &LongestMatch)| {
                let input = if trims || !symbols.has_space {
                    trim_padding(input)
                } else {
                    input
                };
                symbols.split(&normalization.apply(input), alphabet)
            };
            let strings = Vec::from_iter(inputs.iter().zip(longest_match).map(split));
            if !tried.contains(&strings) {
                let found = self.transduce(&strings, count, alphabet, scratch)?;
                if !found.is_empty() {
                    return Ok(found);
                }
                tried.push(strings);
            }
        }
        Ok(Vec::new())
    }
}

fn best_paths<W: DecimalSemiring>(
    searcher: &Searcher<W>,
    inputs: &[&[Symbol]],
    count: usize,
    scratch: &mut Scratch<W>,
    spell: impl Fn(&Path<W>) -> Transduction,
) -> Result<Vec<Transduction>, SearchError> {
    if count == 1 {
        return Ok(Vec::from_iter(
            searcher.best_path(inputs, scratch)?.map(spell),
        ));
    }
    searcher
        .trellis(inputs, scratch)?
        .paths()
        .take(count)
        .map(|path| Ok(spell(&path?)))
        .collect()
}
