//! Reads AT&T text with any number of label columns.

use std::cell::OnceCell;

use ntvit_core::{Atom, Class, Label, MachineBuilder, PathSemiring, StateId, Variable};
use rustc_hash::FxHashMap;

use super::{MOST_TAPES, NotationError, Reader, TextMachine};
use crate::Alphabet;

const IDENTITY: &str = "@_IDENTITY_SYMBOL_@";
const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";

struct Table<'t, W> {
    reader: &'t Reader<'t, W>,
    text: &'t str,
    tapes: usize,
    builder: MachineBuilder<W>,
    alphabet: Alphabet,
    states: FxHashMap<u64, StateId>,
    numbers: Vec<u64>,
    /// What foma's and HFST's any-symbols stand for: the symbols that no label names.
    unnamed: OnceCell<Class>,
    has_initial: bool,
}

impl<W: PathSemiring> Reader<'_, W> {
    /// Reads AT&T text with `tapes` label columns, as foma and HFST write it for two.
    pub fn att(&self, text: &str, tapes: usize) -> Result<TextMachine<W>, NotationError> {
        if !(1..=MOST_TAPES).contains(&tapes) {
            return Err(NotationError::at(
                text,
                0,
                format!("a machine has 1 to {MOST_TAPES} tapes"),
            ));
        }
        let mut table = Table {
            reader: self,
            text,
            tapes,
            builder: MachineBuilder::new(tapes),
            alphabet: Alphabet::new(),
            states: FxHashMap::default(),
            numbers: Vec::new(),
            unnamed: OnceCell::new(),
            has_initial: false,
        };
        let mut fields = Vec::new();
        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            fields.clear();
            fields.extend(line.trim_end_matches('\t').split('\t'));
            table.read_line(&fields).map_err(|(field, problem)| {
                NotationError::at(text, field.as_ptr().addr() - text.as_ptr().addr(), problem)
            })?;
        }
        let first =
            table.numbers.first().ok_or_else(|| NotationError::at(text, 0, "there is no state"))?;
        if !table.has_initial {
            table.builder.set_initial(table.states[first], W::ONE);
        }
        let machine = table.builder.build().map_err(|error| NotationError::at(text, 0, error))?;
        Ok(self.finish(machine, table.alphabet, table.numbers))
    }
}

/// The field at fault, and why.
type Fault<'t> = (&'t str, String);

impl<'t, W: PathSemiring> Table<'t, W> {
    fn read_line(&mut self, fields: &[&'t str]) -> Result<(), Fault<'t>> {
        match *fields {
            ["initial", state, ref rest @ ..] if rest.len() <= 1 => {
                let (state, weight) = (self.state(state)?, self.weight(rest)?);
                self.builder.set_initial(state, weight);
                self.has_initial = true;
            }
            [state, ref rest @ ..] if rest.len() <= 1 => {
                let (state, weight) = (self.state(state)?, self.weight(rest)?);
                self.builder.set_final(state, weight);
            }
            [source, target, ref rest @ ..]
                if (self.tapes..=self.tapes + 1).contains(&rest.len()) =>
            {
                let (source, target) = (self.state(source)?, self.state(target)?);
                let (strings, rest) = rest.split_at(self.tapes);
                let (label, weight) = (self.label(strings)?, self.weight(rest)?);
                self.builder.add_transition(source, label, weight, target);
            }
            _ => {
                let (tapes, found) = (self.tapes, fields.len());
                let expected =
                    format!("two states, {tapes} labels (one for each tape) and perhaps a weight");
                return Err((fields[0], format!("expected {expected}, found {found} fields")));
            }
        }
        Ok(())
    }

    fn state(&mut self, field: &'t str) -> Result<StateId, Fault<'t>> {
        let number = field.trim().parse().map_err(|_| {
            (field, format!("expected a state's number, found {field:?}; tabs separate the fields"))
        })?;
        Ok(*self.states.entry(number).or_insert_with(|| {
            self.numbers.push(number);
            self.builder.add_state()
        }))
    }

    fn weight(&self, rest: &[&'t str]) -> Result<W, Fault<'t>> {
        rest.first()
            .map_or(Ok(W::ONE), |&field| self.reader.weight(field).map_err(|why| (field, why)))
    }

    fn label(&mut self, fields: &[&'t str]) -> Result<Label, Fault<'t>> {
        let (mut strings, mut variables, mut symbols) = (Vec::new(), Vec::new(), Vec::new());
        for (tape, &field) in fields.iter().enumerate() {
            if field == IDENTITY || field == UNKNOWN {
                let variable = Variable(if field == IDENTITY { 0 } else { tape as u16 + 1 });
                variables.push(variable);
                strings.push(vec![Atom::Any(variable)]);
            } else if is_flag_diacritic(field) {
                let remedy = "`eliminate flags` in foma removes them";
                return Err((
                    field,
                    format!("flag diacritics such as {field} are not supported; {remedy}"),
                ));
            } else {
                symbols.clear();
                (self.reader.tokenizer)(tape).split(
                    &unescape(field),
                    &mut self.alphabet,
                    &mut symbols,
                );
                strings.push(symbols.iter().map(|&symbol| symbol.into()).collect());
            }
        }
        let mut label = Label::new(strings);
        for pair in variables.windows(2).filter(|pair| pair[0] != pair[1]) {
            label = label.distinct(pair[0], pair[1]);
        }
        Ok(variables
            .into_iter()
            .fold(label, |label, variable| label.restrict(variable, self.unnamed())))
    }

    fn unnamed(&mut self) -> &Class {
        self.unnamed.get_or_init(|| {
            let labels =
                self.text.lines().flat_map(|line| line.split('\t').skip(2).take(self.tapes));
            let normalization = (self.reader.tokenizer)(0).normalization;
            Class::except(
                labels.map(|label| self.alphabet.intern(&normalization.apply(&unescape(label)))),
            )
        })
    }
}

pub(super) fn is_flag_diacritic(field: &str) -> bool {
    matches!(
        field.as_bytes(),
        [b'@', b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E', b'.', .., b'@']
    )
}

pub(super) fn unescape(field: &str) -> std::borrow::Cow<'_, str> {
    match field {
        "@0@" | "@_EPSILON_SYMBOL_@" => "".into(),
        _ if field.contains("@_") => field
            .replace("@_SPACE_@", " ")
            .replace("@_TAB_@", "\t")
            .replace("@_COLON_@", ":")
            .into(),
        _ => field.into(),
    }
}
