//! Reading AT&T text, with any number of label columns, into a machine.
//!
//! A text may hold several *sections*, separated by lines of `--`. Each is a machine with state
//! numbers of its own, and the result is their union. A section starts in the state that it names
//! first, unless it has `initial` lines.
//!
//! `mod.rs` shows the kinds of line, and `fields.rs` the reserved names, among them the
//! *any-symbols* that match every symbol which a section does not name.

use ntvit_core::{Atom, Class, Label, MachineBuilder, PathSemiring, StateId, Symbol, Variable};
use rustc_hash::FxHashMap;

use super::dialect::{AttDialect, Labels};
use super::fields::{
    IDENTITY, INITIAL, MACHINE_SEPARATOR, UNKNOWN, labels_of_line, split_fields,
    without_stray_spaces,
};
use crate::Alphabet;
use crate::notation::flag::is_flag_diacritic;
use crate::notation::{MAX_TAPES, NotationError, Reader, TextMachine};

impl<W: PathSemiring> Reader<'_, W> {
    /// Reads AT&T text with `tapes` label columns, each label as a string. Several machines
    /// separated by `--` give their union.
    ///
    /// # Errors
    /// At the first line that is not AT&T text, or has a flag diacritic.
    pub fn att(&self, text: &str, tapes: usize) -> Result<TextMachine<W>, NotationError> {
        let mut dialect = AttDialect::of(text, tapes, None)?;
        dialect.labels = Some(Labels::Strings);
        AttReader::read(self, text, dialect, FlagPolicy::Refuse)
    }

    /// Reads AT&T text as `dialect` says. A label is one symbol unless labels are strings.
    ///
    /// Flag diacritics stay [symbols](TextMachine::flag_diacritics), so run the machine with a
    /// [`TextSearcher`](crate::transduction::TextSearcher), which obeys them.
    ///
    /// # Errors
    /// At the first line that is not AT&T text.
    pub fn att_in(&self, text: &str, dialect: AttDialect) -> Result<TextMachine<W>, NotationError> {
        AttReader::read(self, text, dialect, FlagPolicy::KeepAsSymbols)
    }
}

/// What to do with a flag diacritic such as `@U.CASE.GEN@`. A caller that would take it for an
/// ordinary symbol would get wrong answers, and so gets an error instead.
#[derive(Clone, Copy, PartialEq)]
enum FlagPolicy {
    Refuse,
    KeepAsSymbols,
}

/// The reading of one AT&T text, with the machine so far.
struct AttReader<'t, W> {
    reader: &'t Reader<'t, W>,
    /// The whole text. Every line and field is a slice of it, which gives an error its place.
    text: &'t str,
    dialect: AttDialect,
    flag_policy: FlagPolicy,
    builder: MachineBuilder<W>,
    alphabet: Alphabet,
    /// The number by which the user knows each state of `builder`.
    state_numbers: Vec<u64>,
    /// The symbols that are flag diacritics, in ascending order.
    flag_diacritics: Vec<Symbol>,
    section: AttSection<'t>,
}

/// What is known of the section that is being read.
#[derive(Default)]
struct AttSection<'t> {
    lines: &'t [&'t str],
    /// The machine's state for each number that the section has used.
    states: FxHashMap<u64, StateId>,
    /// This is added to its states' numbers, to keep them apart from those of earlier sections.
    number_offset: u64,
    first_state: Option<StateId>,
    has_initial_line: bool,
    /// The class of its any-symbols, once one has been met.
    unnamed_symbols: Option<Class>,
}

impl AttSection<'_> {
    /// The offset that puts the next section's state numbers above all of this one's.
    fn next_number_offset(&self) -> u64 {
        match self.states.keys().max() {
            Some(highest) => self.number_offset.saturating_add(highest.saturating_add(1)),
            None => self.number_offset,
        }
    }
}

impl<'t, W: PathSemiring> AttReader<'t, W> {
    /// Reads all of `text`.
    fn read(
        reader: &Reader<'_, W>,
        text: &str,
        dialect: AttDialect,
        flag_policy: FlagPolicy,
    ) -> Result<TextMachine<W>, NotationError> {
        if !(1..=MAX_TAPES).contains(&dialect.tapes) {
            let problem = format!("a machine has 1 to {MAX_TAPES} tapes");
            return Err(NotationError::at_offset(text, 0, problem));
        }
        let lines: Vec<&str> = text
            .lines()
            .filter(|line| !line.trim().is_empty())
            .collect();
        let mut att_reader = AttReader {
            reader,
            text,
            builder: MachineBuilder::new(dialect.tapes),
            dialect,
            flag_policy,
            alphabet: Alphabet::new(),
            state_numbers: Vec::new(),
            flag_diacritics: Vec::new(),
            section: AttSection::default(),
        };
        for section_lines in lines.split(|line| line.trim() == MACHINE_SEPARATOR) {
            att_reader.read_section(section_lines)?;
        }
        att_reader.finish()
    }

    /// Builds the machine, once every line has been read.
    fn finish(self) -> Result<TextMachine<W>, NotationError> {
        if self.state_numbers.is_empty() {
            return Err(NotationError::at_offset(self.text, 0, "there is no state"));
        }
        let machine = self
            .builder
            .build()
            .map_err(|error| NotationError::at_offset(self.text, 0, error))?;
        let mut text_machine = self.reader.text_machine(machine, self.alphabet);
        text_machine.dialect = Some(self.dialect);
        text_machine.state_numbers = self.state_numbers;
        text_machine.flag_diacritics = self.flag_diacritics;
        Ok(text_machine)
    }

    fn error_at(&self, field: &str, problem: String) -> NotationError {
        NotationError::at_part(self.text, field, problem)
    }

    /// Adds the machine that `lines` describe.
    fn read_section(&mut self, lines: &'t [&'t str]) -> Result<(), NotationError> {
        self.section = AttSection {
            lines,
            number_offset: self.section.next_number_offset(),
            ..AttSection::default()
        };
        let mut fields = Vec::new();
        for line in lines {
            split_fields(line, &mut fields);
            self.read_line(&fields)?;
        }
        if !self.section.has_initial_line
            && let Some(first_state) = self.section.first_state
        {
            self.builder.set_initial(first_state, W::ONE);
        }
        Ok(())
    }

    /// Adds an initial state, a final state or a transition. The number of fields tells which.
    fn read_line(&mut self, fields: &[&str]) -> Result<(), NotationError> {
        let tapes = self.dialect.tapes;
        match *fields {
            [INITIAL, state] | [INITIAL, state, _] => {
                let state = self.read_state(state)?;
                let weight = self.read_weight(fields.get(2))?;
                self.builder.set_initial(state, weight);
                self.section.has_initial_line = true;
            }
            [state] | [state, _] => {
                let state = self.read_state(state)?;
                let weight = self.read_weight(fields.get(1))?;
                self.builder.set_final(state, weight);
            }
            [source, target, ref rest @ ..] if rest.len() == tapes || rest.len() == tapes + 1 => {
                let source = self.read_state(source)?;
                let target = self.read_state(target)?;
                let label = self.read_label(&rest[..tapes])?;
                let weight = self.read_weight(rest.get(tapes))?;
                self.builder.add_transition(source, label, weight, target);
            }
            _ => {
                let problem = format!(
                    "expected two states, {tapes} labels (one for each tape) and perhaps a weight, \
                     found {} fields",
                    fields.len()
                );
                return Err(self.error_at(fields[0], problem));
            }
        }
        Ok(())
    }

    /// Reads a state's number, and adds the state if the section has not named it before.
    fn read_state(&mut self, field: &str) -> Result<StateId, NotationError> {
        let Ok(number) = field.trim().parse::<u64>() else {
            let problem =
                format!("expected a state's number, found {field:?}; tabs separate the fields");
            return Err(self.error_at(field, problem));
        };
        let section = &mut self.section;
        let state = *section.states.entry(number).or_insert_with(|| {
            self.state_numbers
                .push(number.saturating_add(section.number_offset));
            self.builder.add_state()
        });
        section.first_state.get_or_insert(state);
        Ok(state)
    }

    /// Reads a weight. One that is left out is the semiring's one.
    fn read_weight(&self, field: Option<&&str>) -> Result<W, NotationError> {
        let Some(field) = field else {
            return Ok(W::ONE);
        };
        let weight = self.reader.parse_weight(field);
        weight.map_err(|problem| self.error_at(field, problem))
    }

    /// Reads the label columns of a transition, one for each tape.
    fn read_label(&mut self, fields: &[&str]) -> Result<Label, NotationError> {
        let mut strings = Vec::with_capacity(fields.len());
        let mut variables = Vec::new();
        for (tape, field) in fields.iter().enumerate() {
            let field = without_stray_spaces(field);
            if let Some(variable) = any_symbol_variable(field, tape) {
                variables.push(variable);
                strings.push(vec![Atom::Any(variable)]);
            } else {
                let symbols = self.read_symbols(field, tape)?;
                strings.push(symbols.into_iter().map(Atom::from).collect());
            }
        }

        let mut label = Label::new(strings);
        // Two unknown symbols differ. The tools write the identity symbol for two that are equal.
        for neighbours in variables.windows(2) {
            if neighbours[0] != neighbours[1] {
                label = label.distinct(neighbours[0], neighbours[1]);
            }
        }
        for variable in variables {
            label = label.restrict(variable, self.unnamed_symbols());
        }
        Ok(label)
    }

    /// Reads a label column that is no any-symbol.
    fn read_symbols(&mut self, field: &str, tape: usize) -> Result<Vec<Symbol>, NotationError> {
        let text = self.dialect.text_of(field);
        if is_flag_diacritic(&text) {
            if self.flag_policy == FlagPolicy::Refuse {
                let problem = format!(
                    "flag diacritics such as {text} cannot be used here; \
                     `eliminate flags` in foma removes them"
                );
                return Err(self.error_at(field, problem));
            }
            let flag = self.alphabet.intern(&text);
            if let Err(place) = self.flag_diacritics.binary_search(&flag) {
                self.flag_diacritics.insert(place, flag);
            }
            Ok(vec![flag])
        } else if self.dialect.labels == Some(Labels::Strings) {
            Ok(self.reader.split(&text, tape, &mut self.alphabet))
        } else if text.is_empty() {
            Ok(Vec::new())
        } else {
            Ok(vec![self.alphabet.intern(&text)])
        }
    }

    /// The class of foma's and HFST's any-symbols: all symbols that no label of the section names.
    /// If some transition has `a`, the identity symbol does not match `a`.
    fn unnamed_symbols(&mut self) -> &Class {
        self.section.unnamed_symbols.get_or_insert_with(|| {
            let normalization = self.reader.tokenizer(0).normalization;
            let mut named_symbols = Vec::new();
            for line in self.section.lines {
                for label in labels_of_line(line, self.dialect.tapes) {
                    let text = self.dialect.text_of(label);
                    // Strings are normalised as they are cut, and symbols are kept as written.
                    let symbol = if self.dialect.labels == Some(Labels::Strings) {
                        self.alphabet.intern(&normalization.apply(&text))
                    } else {
                        self.alphabet.intern(&text)
                    };
                    named_symbols.push(symbol);
                }
            }
            Class::except(named_symbols)
        })
    }
}

/// The variable for `label` on `tape`, if it is an any-symbol. All identity symbols of a transition
/// share the variable 0, and each unknown symbol has one of its own.
fn any_symbol_variable(label: &str, tape: usize) -> Option<Variable> {
    match label {
        IDENTITY => Some(Variable(0)),
        UNKNOWN => Some(Variable(tape as u16 + 1)),
        _ => None,
    }
}
