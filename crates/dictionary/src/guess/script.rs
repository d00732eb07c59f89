//! The edits that turn an input into its output, and the ways of reading them.

use align::{Aligner, Alignment, Filter, LearnedCosts, Options, Step};
use ntvit_core::Symbol;
use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};
use rayon::prelude::*;
use unicode_normalization::char::is_combining_mark;

use super::units::{DELETED_START, LAST_WORD, Query, Unit, Units, last_word};

/// Costs settle on this many pairs, and more only take time.
const PAIRS_FOR_COSTS: usize = 4000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Edit {
    Keep(Unit),
    Delete(Unit),
    Insert(Unit),
}

impl Edit {
    /// The [`action`](Self::action) of every `Keep`.
    pub(crate) const KEEP_ACTION: u32 = 1;

    pub(crate) fn read(self) -> Option<Unit> {
        if let Self::Keep(unit) | Self::Delete(unit) = self {
            Some(unit)
        } else {
            None
        }
    }

    pub(crate) fn written(self) -> Option<Unit> {
        if let Self::Keep(unit) | Self::Insert(unit) = self {
            Some(unit)
        } else {
            None
        }
    }

    pub(crate) fn is_keep(self) -> bool {
        matches!(self, Self::Keep(_))
    }

    pub(crate) fn code(self) -> u32 {
        match self {
            Self::Keep(unit) => u32::from(unit) << 2 | 1,
            Self::Delete(unit) => u32::from(unit) << 2 | 2,
            Self::Insert(unit) => u32::from(unit) << 2 | 3,
        }
    }

    /// Like `code`, but copying is one event whatever the letter.
    pub(crate) fn action(self) -> u32 {
        if self.is_keep() {
            Self::KEEP_ACTION
        } else {
            self.code()
        }
    }

    pub(crate) fn from_code(code: u32) -> Self {
        [Self::Keep, Self::Keep, Self::Delete, Self::Insert][code as usize & 3]((code >> 2) as Unit)
    }
}

pub(crate) fn word_read_by(script: &[Edit]) -> Vec<Unit> {
    script.iter().filter_map(|edit| edit.read()).collect()
}

/// The word that `script` makes of the query, as the dictionary would hold it.
pub(crate) fn apply(script: &[Edit], query: &Query<'_>, units: &Units) -> String {
    let Tokenizer {
        normalization,
        segmentation,
        ..
    } = units.spelling.lemma;
    let mut read = query
        .texts
        .iter()
        .map(String::as_str)
        .zip(query.is_foreign.iter().copied());
    let deleted = script
        .iter()
        .take_while(|edit| matches!(edit, Edit::Delete(_)))
        .count();
    let deleted_start = query.texts[..deleted].join(segmentation.separator());
    let (mut texts, mut takes_marks) = (Vec::new(), false);
    for &edit in script {
        let written = match edit {
            Edit::Insert(DELETED_START) => Some((&*deleted_start, false)),
            Edit::Insert(unit) => Some((units.text(unit, query.word), false)),
            _ => read.next().filter(|_| edit.is_keep()),
        };
        // A mark that has lost its own letter must not change a foreign one.
        if let Some((text, is_foreign)) = written
            && (takes_marks || is_foreign || !text.chars().all(is_combining_mark))
        {
            takes_marks = !is_foreign;
            texts.push(text);
        }
    }
    texts.retain(|text| !text.is_empty() && *text != segmentation.separator());
    normalization
        .apply(texts.join(segmentation.separator()).trim())
        .into_owned()
}

/// A way of reading a script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct View {
    pub(crate) backwards: bool,
    /// From the output to the input.
    pub(crate) inverted: bool,
}

impl View {
    pub(crate) const FORWARD: Self = Self {
        backwards: false,
        inverted: false,
    };
    pub(crate) const BACKWARD: Self = Self {
        backwards: true,
        inverted: false,
    };
    pub(crate) const INVERSE: Self = Self {
        backwards: true,
        inverted: true,
    };
    pub(crate) const ALL: [Self; 3] = [Self::FORWARD, Self::BACKWARD, Self::INVERSE];

    /// Its place in `ALL`.
    pub(crate) fn number(self) -> usize {
        usize::from(self.backwards) + usize::from(self.inverted)
    }

    pub(crate) fn of(self, script: &[Edit]) -> Vec<Edit> {
        let turn = |&edit| match edit {
            Edit::Delete(unit) if self.inverted => Edit::Insert(unit),
            Edit::Insert(unit) if self.inverted => Edit::Delete(unit),
            _ => edit,
        };
        let mut viewed = Vec::from_iter(script.iter().map(turn));
        if self.backwards {
            viewed.reverse();
        }
        viewed
    }
}

/// A pair as the networks read and write it.
pub(crate) struct Words {
    /// The start of the input, if that moves to the end of the output.
    moved: Vec<Unit>,
    pub(crate) input: Vec<Unit>,
    pub(crate) output: Vec<Unit>,
}

impl Words {
    /// A particle that is the form's last word and starts the lemma is written as one unit.
    pub(crate) fn new(input: &str, output: &str, units: &Units, output_is_lemma: bool) -> Self {
        let (form, lemma) = if output_is_lemma {
            (input, output)
        } else {
            (output, input)
        };
        let shared = |text: &str| {
            text.chars()
                .zip(form.chars())
                .take_while(|(a, b)| a == b)
                .count()
        };
        let particle = last_word(form).filter(|word| {
            lemma
                .strip_prefix(word)
                .is_some_and(|rest| shared(rest) > shared(lemma))
        });
        let (moved, input, output) = match particle.map(str::len) {
            None => ("", input, units.output(output)),
            Some(length) if output_is_lemma => (
                "",
                input,
                [vec![LAST_WORD], units.output(&output[length..])].concat(),
            ),
            Some(length) => {
                let head = units.output(&output[..output.len() - length]);
                (
                    &input[..length],
                    &input[length..],
                    [head, vec![DELETED_START]].concat(),
                )
            }
        };
        Self {
            moved: units.input(moved),
            input: units.input(input),
            output,
        }
    }
}

/// A script for each pair, under costs learned from the first ones.
pub(crate) fn align(pairs: &[Words]) -> Vec<Vec<Edit>> {
    let text =
        |units: &[Unit]| String::from_iter(units.iter().filter_map(|&u| char::from_u32(u.into())));
    let texts = |pair: &Words| [text(&pair.input), text(&pair.output)];
    let mut options = Options::default();
    options.spelling = Spelling::new(
        Normalization::None,
        Segmentation::Chars,
        Segmentation::Chars,
    );
    let sample = Vec::from_iter(pairs.iter().take(PAIRS_FOR_COSTS).map(texts));
    let sample = sample.iter().map(|[form, lemma]| (&**form, &**lemma));
    let model = LearnedCosts::estimate(sample, options.spelling, || ()).model();
    let aligner = Aligner::new(&model, &Filter::none(), options).expect("a learned model is sound");
    let script = |workspace: &mut _, pair: &Words| {
        let [input, output] = texts(pair);
        let alignment = aligner
            .align(&input, &output, workspace)
            .expect("it aligns all short words");
        let mut script = Vec::from_iter(
            pair.moved
                .iter()
                .copied()
                .map(Edit::Delete)
                .chain(script_of(&alignment)),
        );
        script.shrink_to_fit();
        script
    };
    pairs
        .par_iter()
        .map_init(|| aligner.workspace(), script)
        .collect()
}

fn script_of(alignment: &Alignment<'_>) -> Vec<Edit> {
    let unit = |symbol: Symbol| symbol.0 as Unit;
    let edits = alignment.columns().flat_map(|column| {
        let (read, written) = (column.inflected.map(unit), column.lemma.map(unit));
        match column.step {
            Step::Keep => [read.map(Edit::Keep), None],
            _ => [written.map(Edit::Insert), read.map(Edit::Delete)],
        }
    });
    edits.flatten().collect()
}
