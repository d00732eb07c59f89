//! Reads AT&T text with any number of label columns.

use std::cell::OnceCell;

use ntvit_core::{Atom, Class, Label, MachineBuilder, PathSemiring, StateId, Symbol, Variable};
use rustc_hash::FxHashMap;

use super::dialect::{IDENTITY, UNKNOWN, split_fields, without_stray_spaces};
use super::{Dialect, FlagDiacritic, Labels, MAX_TAPES, NotationError, Reader, TextMachine};
use crate::Alphabet;

struct Table<'t, W> {
    reader: &'t Reader<'t, W>,
    dialect: &'t Dialect,
    builder: MachineBuilder<W>,
    alphabet: Alphabet,
    numbers: Vec<u64>,
    /// None if flag diacritics are refused.
    flags: Option<Vec<Symbol>>,
    section: Section<'t>,
}

/// One of the machines of a text, which lines of `--` part.
#[derive(Default)]
struct Section<'t> {
    lines: &'t [&'t str],
    states: FxHashMap<u64, StateId>,
    /// Added to its states' numbers, to keep them apart from those of earlier sections.
    offset: u64,
    first_state: Option<StateId>,
    has_initial: bool,
    /// What foma's and HFST's any-symbols stand for: the symbols that no label names.
    unnamed: OnceCell<Class>,
}

/// The field at fault, and why.
type Fault<'t> = (&'t str, String);

impl<W: PathSemiring> Reader<'_, W> {
    /// Reads AT&T text with `tapes` label columns, each label as a string. Several machines parted
    /// by `--` give their union.
    ///
    /// # Errors
    /// At the first line that is not AT&T text, or has a flag diacritic.
    pub fn att(&self, text: &str, tapes: usize) -> Result<TextMachine<W>, NotationError> {
        let mut dialect = Dialect::of(text, tapes, None)?;
        dialect.labels = Some(Labels::Strings);
        self.read_att(text, &dialect, None)
    }

    /// Reads AT&T text as `dialect` says. A label is one symbol unless labels are strings. Flag
    /// diacritics stay [symbols](TextMachine::flag_diacritics), which the search has to obey.
    ///
    /// # Errors
    /// At the first line that is not AT&T text.
    #[doc(hidden)]
    pub fn att_in(&self, text: &str, dialect: &Dialect) -> Result<TextMachine<W>, NotationError> {
        self.read_att(text, dialect, Some(Vec::new()))
    }

    fn read_att(
        &self,
        text: &str,
        dialect: &Dialect,
        flags: Option<Vec<Symbol>>,
    ) -> Result<TextMachine<W>, NotationError> {
        let at_start = |problem: String| NotationError::at(text, 0, problem);
        if !(1..=MAX_TAPES).contains(&dialect.tapes) {
            return Err(at_start(format!("a machine has 1 to {MAX_TAPES} tapes")));
        }
        let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()));
        let mut table = Table {
            reader: self,
            dialect,
            builder: MachineBuilder::new(dialect.tapes),
            alphabet: Alphabet::new(),
            numbers: Vec::new(),
            flags,
            section: Section::default(),
        };
        for lines in lines.split(|line| line.trim() == "--") {
            let read = table.read_section(lines);
            read.map_err(|(field, problem)| NotationError::at_part(text, field, problem))?;
        }
        if table.numbers.is_empty() {
            return Err(at_start("there is no state".into()));
        }
        let machine = table
            .builder
            .build()
            .map_err(|error| at_start(error.to_string()))?;
        let flag_diacritics = table.flags.unwrap_or_default();
        Ok(TextMachine {
            flag_diacritics,
            ..self.finish(machine, table.alphabet, table.numbers)
        })
    }
}

impl<'t, W: PathSemiring> Table<'t, W> {
    fn read_section(&mut self, lines: &'t [&'t str]) -> Result<(), Fault<'t>> {
        let Section { states, offset, .. } = &self.section;
        let used = states
            .keys()
            .max()
            .map_or(0, |highest| highest.saturating_add(1));
        self.section = Section {
            lines,
            offset: offset.saturating_add(used),
            ..Section::default()
        };
        let mut fields = Vec::new();
        for line in lines {
            split_fields(line, &mut fields);
            self.read_line(&fields)?;
        }
        if let Some(first) = self
            .section
            .first_state
            .filter(|_| !self.section.has_initial)
        {
            self.builder.set_initial(first, W::ONE);
        }
        Ok(())
    }

    fn read_line(&mut self, fields: &[&'t str]) -> Result<(), Fault<'t>> {
        let tapes = self.dialect.tapes;
        match *fields {
            ["initial", state, ref rest @ ..] if rest.len() <= 1 => {
                let (state, weight) = (self.state(state)?, self.weight(rest)?);
                self.builder.set_initial(state, weight);
                self.section.has_initial = true;
            }
            [state, ref rest @ ..] if rest.len() <= 1 => {
                let (state, weight) = (self.state(state)?, self.weight(rest)?);
                self.builder.set_final(state, weight);
            }
            [source, target, ref rest @ ..] if (tapes..=tapes + 1).contains(&rest.len()) => {
                let (source, target) = (self.state(source)?, self.state(target)?);
                let (strings, rest) = rest.split_at(tapes);
                let (label, weight) = (self.label(strings)?, self.weight(rest)?);
                self.builder.add_transition(source, label, weight, target);
            }
            _ => {
                let expected =
                    format!("two states, {tapes} labels (one for each tape) and perhaps a weight");
                let found = fields.len();
                return Err((
                    fields[0],
                    format!("expected {expected}, found {found} fields"),
                ));
            }
        }
        Ok(())
    }

    fn state(&mut self, field: &'t str) -> Result<StateId, Fault<'t>> {
        let number: u64 = field.trim().parse().map_err(|_| {
            (
                field,
                format!("expected a state's number, found {field:?}; tabs separate the fields"),
            )
        })?;
        let state = *self.section.states.entry(number).or_insert_with(|| {
            self.numbers
                .push(number.saturating_add(self.section.offset));
            self.builder.add_state()
        });
        self.section.first_state.get_or_insert(state);
        Ok(state)
    }

    fn weight(&self, rest: &[&'t str]) -> Result<W, Fault<'t>> {
        rest.first().map_or(Ok(W::ONE), |&field| {
            self.reader.weight(field).map_err(|why| (field, why))
        })
    }

    fn label(&mut self, fields: &[&'t str]) -> Result<Label, Fault<'t>> {
        let (mut strings, mut variables) = (Vec::new(), Vec::new());
        for (tape, field) in fields
            .iter()
            .map(|field| without_stray_spaces(field))
            .enumerate()
        {
            strings.push(if field == IDENTITY || field == UNKNOWN {
                let variable = Variable(if field == IDENTITY {
                    0
                } else {
                    tape as u16 + 1
                });
                variables.push(variable);
                vec![Atom::Any(variable)]
            } else {
                self.symbols(field, tape)?
                    .into_iter()
                    .map(Atom::from)
                    .collect()
            });
        }
        let mut label = Label::new(strings);
        for pair in variables.windows(2).filter(|pair| pair[0] != pair[1]) {
            label = label.distinct(pair[0], pair[1]);
        }
        Ok(variables.into_iter().fold(label, |label, variable| {
            label.restrict(variable, self.unnamed())
        }))
    }

    fn symbols(&mut self, field: &'t str, tape: usize) -> Result<Vec<Symbol>, Fault<'t>> {
        let (text, mut symbols) = (self.dialect.text(field), Vec::new());
        if FlagDiacritic::parse(&text).is_some() {
            let flags = self.flags.as_mut().ok_or_else(|| {
                let remedy = "`eliminate flags` in foma removes them";
                (
                    field,
                    format!("flag diacritics such as {text} cannot be used here; {remedy}"),
                )
            })?;
            symbols.push(self.alphabet.intern(&text));
            if let Err(place) = flags.binary_search(&symbols[0]) {
                flags.insert(place, symbols[0]);
            }
        } else if self.dialect.labels == Some(Labels::Strings) {
            (self.reader.tokenizer)(tape).split(&text, &mut self.alphabet, &mut symbols);
        } else if !text.is_empty() {
            symbols.push(self.alphabet.intern(&text));
        }
        Ok(symbols)
    }

    fn unnamed(&mut self) -> &Class {
        self.section.unnamed.get_or_init(|| {
            let Dialect { tapes, labels, .. } = *self.dialect;
            let normalization = (self.reader.tokenizer)(0).normalization;
            let lines = self.section.lines.iter();
            Class::except(
                lines
                    .flat_map(|line| line.split('\t').skip(2).take(tapes))
                    .map(|label| {
                        let text = self.dialect.text(label);
                        match labels {
                            Some(Labels::Strings) => {
                                self.alphabet.intern(&normalization.apply(&text))
                            }
                            _ => self.alphabet.intern(&text),
                        }
                    }),
            )
        })
    }
}
