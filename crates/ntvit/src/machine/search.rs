//! A machine over one semiring, and the search for an input's paths. The two traits hide the
//! semiring, which is chosen at run time.

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use ntvit_core::{Engine, MachineError, Path, Scratch, SearchError, Searcher, Symbol};
use ntvit_text::notation::{Dialect, Labels, PrintError, TextMachine, describe};
use ntvit_text::{Alphabet, Normalization};
use ntvit_wordlist::files::trim_padding;
use thread_local::ThreadLocal;

use super::flags::Flags;
use super::longest_match::LongestMatch;
use super::relabel::relabelled;
use super::weight::DecimalSemiring;
use super::{Transduction, Warning};
use crate::{Error, Result};

/// Tapes count from 0 here.
#[derive(Clone, Debug)]
pub(super) struct Settings {
    pub(super) input: Vec<usize>,
    pub(super) output: Vec<usize>,
    pub(super) with_paths: bool,
    pub(super) engine: Engine,
    pub(super) max_nodes: usize,
}

pub(super) trait AnyMachine: Send + Sync {
    fn tapes(&self) -> usize;
    fn to_att(&self) -> Result<String, PrintError>;
    fn to_dot(&self) -> String;
    fn search(self: Arc<Self>, settings: Settings) -> Result<Box<dyn AnySearch>>;
}

pub(super) trait AnySearch: Send + Sync {
    fn n_best(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError>;
    fn warning(&self) -> Option<&Warning>;
}

pub(super) struct Loaded<W> {
    pub(super) text: TextMachine<W>,
    /// None for expressions.
    pub(super) dialect: Option<Dialect>,
}

struct Search<W: DecimalSemiring> {
    loaded: Arc<Loaded<W>>,
    settings: Settings,
    /// With flag diacritics as ε.
    searcher: Searcher<W>,
    flags: Option<Flags>,
    /// One for each input tape, if labels are symbols.
    longest_match: Option<Vec<LongestMatch>>,
    /// For text that does not show what its labels are: the other reading, made when first needed.
    as_strings: Option<OnceLock<(Searcher<W>, Alphabet)>>,
    warning: OnceLock<Warning>,
    threads: ThreadLocal<RefCell<ThreadState<W>>>,
}

struct ThreadState<W> {
    scratch: Scratch<W>,
    alphabet: Alphabet,
    string_alphabet: Option<Alphabet>,
}

impl<W: DecimalSemiring> AnyMachine for Loaded<W> {
    fn tapes(&self) -> usize {
        self.text.machine.tapes()
    }

    fn to_att(&self) -> Result<String, PrintError> {
        self.text.to_att(|weight| weight.to_weight().to_string())
    }

    fn to_dot(&self) -> String {
        self.text.to_dot(|weight| weight.to_weight().to_string())
    }

    fn search(self: Arc<Self>, settings: Settings) -> Result<Box<dyn AnySearch>> {
        let text = &self.text;
        let machine = match text.flag_diacritics() {
            [] => text.machine.clone(),
            flags => relabelled(&text.machine, |_, symbol, out| {
                out.extend(flags.binary_search(&symbol).is_err().then_some(symbol));
            }),
        };
        let searcher = self.searcher(machine, &settings)?;
        let dialect = self.dialect.as_ref();
        let by_symbols = dialect.filter(|dialect| dialect.labels != Some(Labels::Strings));
        let longest_match = by_symbols.map(|dialect| {
            let joins_marks = dialect.has_any_symbols && !dialect.is_hfst;
            let of =
                |&tape| LongestMatch::new(searcher.machine(), tape, &text.alphabet, joins_marks);
            Vec::from_iter(settings.input.iter().map(of))
        });
        let may_be_strings = dialect.is_some_and(|dialect| dialect.labels.is_none())
            && longest_match.iter().flatten().any(LongestMatch::has_long_symbols);
        Ok(Box::new(Search {
            flags: dialect.and_then(|dialect| Flags::new(text, &settings.input, dialect.is_hfst)),
            as_strings: may_be_strings.then(OnceLock::new),
            warning: OnceLock::new(),
            threads: ThreadLocal::new(),
            longest_match,
            searcher,
            settings,
            loaded: self,
        }))
    }
}

impl<W: DecimalSemiring> Loaded<W> {
    fn searcher(
        &self,
        machine: ntvit_core::Machine<W>,
        settings: &Settings,
    ) -> Result<Searcher<W>> {
        let searcher = Searcher::new(machine, &settings.input).map_err(|error| match error {
            MachineError::ImprovingCycle(cycle) => {
                let numbers = cycle.iter().map(|&state| self.text.state_number(state).to_string());
                Error::data(format!(
                    "the ε-cycle through states {} improves the weight at every turn, so no path is the best",
                    Vec::from_iter(numbers).join(", ")
                ))
            }
            _ => Error::settings(error),
        })?;
        Ok(searcher.with_engine(settings.engine).with_node_limit(settings.max_nodes))
    }
}

impl<W: DecimalSemiring> AnySearch for Search<W> {
    fn n_best(&self, inputs: &[&str], count: usize) -> Result<Vec<Transduction>, SearchError> {
        let (expected, found) = (self.settings.input.len(), inputs.len());
        if expected != found {
            return Err(SearchError::InputCount { expected, found });
        }
        let state = self.threads.get_or(|| {
            let (scratch, alphabet) = (Scratch::default(), self.loaded.text.alphabet.clone());
            RefCell::new(ThreadState { scratch, alphabet, string_alphabet: None })
        });
        let ThreadState { scratch, alphabet, string_alphabet } = &mut *state.borrow_mut();
        let Some(longest_match) = &self.longest_match else {
            let strings = self.tokenized(inputs, alphabet);
            return self.transduce(&self.searcher, &strings, count, alphabet, scratch);
        };
        let mut tried = Vec::new();
        for &(trims, normalization) in self.spellings() {
            let strings =
                Vec::from_iter(inputs.iter().zip(longest_match).map(|(input, symbols)| {
                    let input =
                        if trims || !symbols.has_space { trim_padding(input) } else { input };
                    symbols.split(&normalization.apply(input), alphabet)
                }));
            if !tried.contains(&strings) {
                let found = self.transduce(&self.searcher, &strings, count, alphabet, scratch)?;
                if !found.is_empty() {
                    return Ok(found);
                }
                tried.push(strings);
            }
        }
        let Some(as_strings) = &self.as_strings else { return Ok(Vec::new()) };
        let (searcher, own) = as_strings.get_or_init(|| self.with_labels_as_strings());
        let alphabet = string_alphabet.get_or_insert_with(|| own.clone());
        let strings = self.tokenized(inputs, alphabet);
        let found = self.transduce(searcher, &strings, count, alphabet, scratch)?;
        if !found.is_empty() {
            self.warning.get_or_init(|| Warning::ReadAsStrings(inputs.join("\t")));
        }
        Ok(found)
    }

    fn warning(&self) -> Option<&Warning> {
        self.warning.get()
    }
}

impl<W: DecimalSemiring> Search<W> {
    /// Whether to trim, and how to normalise, in the order tried. The first is the other tools' way.
    fn spellings(&self) -> &'static [(bool, Normalization)] {
        use Normalization::{Nfc, Nfd, None};
        let all = &[(false, None), (true, None), (true, Nfc), (true, Nfd)];
        if self.loaded.text.tokenizers[0].normalization == None { &all[..2] } else { all }
    }

    fn tokenized(&self, inputs: &[&str], alphabet: &mut Alphabet) -> Vec<Vec<Symbol>> {
        let tokenize = |(input, &tape): (&&str, &usize)| {
            let mut symbols = Vec::new();
            self.loaded.text.tokenizers[tape].split(trim_padding(input), alphabet, &mut symbols);
            symbols
        };
        inputs.iter().zip(&self.settings.input).map(tokenize).collect()
    }

    fn with_labels_as_strings(&self) -> (Searcher<W>, Alphabet) {
        let text = &self.loaded.text;
        let mut alphabet = text.alphabet.clone();
        let machine = relabelled(&text.machine, |tape, symbol, out| {
            text.tokenizers[tape].split(&text.alphabet.text(symbol), &mut alphabet, out);
        });
        let searcher = self.loaded.searcher(machine, &self.settings);
        (searcher.expect("the same transitions read nothing as before"), alphabet)
    }

    fn transduce(
        &self,
        searcher: &Searcher<W>,
        strings: &[Vec<Symbol>],
        count: usize,
        alphabet: &Alphabet,
        scratch: &mut Scratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        let inputs = &Vec::from_iter(strings.iter().map(Vec::as_slice));
        let spell = |path: &Path<W>| self.spell(searcher, path, inputs, alphabet);
        let Some(flags) = &self.flags else {
            return best_paths(searcher, inputs, count, scratch, spell);
        };
        let allowed =
            flags.allowed(&searcher.trellis(inputs, scratch)?, self.settings.max_nodes)?;
        best_paths(&allowed.searcher, &[], count, scratch, |path| {
            let mut path = path.clone();
            path.start = allowed.states[path.start.index()];
            path.transitions.iter_mut().for_each(|id| *id = allowed.transitions[id.index()]);
            spell(&path)
        })
    }

    fn spell(
        &self,
        searcher: &Searcher<W>,
        path: &Path<W>,
        inputs: &[&[Symbol]],
        alphabet: &Alphabet,
    ) -> Transduction {
        let text = &self.loaded.text;
        let output = |&tape: &usize| {
            text.tokenizers[tape].join(&searcher.output(path, inputs, tape), alphabet)
        };
        let steps = path.transitions.iter().map(|&id| text.machine.transition(id)).map(|step| {
            format!(" {} {}", describe(step.label, alphabet), text.state_number(step.target))
        });
        let described = || text.state_number(path.start).to_string() + &String::from_iter(steps);
        Transduction {
            outputs: self.settings.output.iter().map(output).collect(),
            weight: path.weight.to_weight(),
            path: self.settings.with_paths.then(described),
        }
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
        return Ok(Vec::from_iter(searcher.best_path(inputs, scratch)?.map(spell)));
    }
    searcher.trellis(inputs, scratch)?.paths().take(count).map(|path| Ok(spell(&path?))).collect()
}
