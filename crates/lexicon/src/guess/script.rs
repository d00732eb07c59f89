//! The edits that turn a form into its lemma, and the ways of reading them.

use align::{Aligner, Alignment, Filter, LearnedCosts, Options, Step};
use ntvit_core::Symbol;
use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};
use rayon::prelude::*;
use unicode_normalization::char::is_combining_mark;

use super::units::{Query, Unit, Units};

/// Costs settle on this many pairs, and more only take time.
const PAIRS_FOR_COSTS: usize = 4000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Edit {
    Keep(Unit),
    Delete(Unit),
    Insert(Unit),
}

impl Edit {
    pub(super) fn read(self) -> Option<Unit> {
        if let Self::Keep(unit) | Self::Delete(unit) = self { Some(unit) } else { None }
    }

    pub(super) fn written(self) -> Option<Unit> {
        if let Self::Keep(unit) | Self::Insert(unit) = self { Some(unit) } else { None }
    }

    pub(super) fn is_keep(self) -> bool {
        matches!(self, Self::Keep(_))
    }

    pub(super) fn code(self) -> u32 {
        match self {
            Self::Keep(unit) => u32::from(unit) << 2 | 1,
            Self::Delete(unit) => u32::from(unit) << 2 | 2,
            Self::Insert(unit) => u32::from(unit) << 2 | 3,
        }
    }

    /// Like `code`, but copying is one event whatever the letter.
    pub(super) fn action(self) -> u32 {
        if self.is_keep() { 1 } else { self.code() }
    }

    pub(super) fn from_code(code: u32) -> Self {
        [Self::Keep, Self::Keep, Self::Delete, Self::Insert][code as usize & 3]((code >> 2) as Unit)
    }
}

pub(super) fn word_read_by(script: &[Edit]) -> Vec<Unit> {
    script.iter().filter_map(|edit| edit.read()).collect()
}

/// The lemma that `script` makes of the query, as the dictionary would hold it.
pub(super) fn apply(script: &[Edit], query: &Query<'_>, units: &Units) -> String {
    let Tokenizer { normalization, segmentation, .. } = units.spelling.lemma;
    let mut read = query.texts.iter().map(String::as_str).zip(query.is_foreign.iter().copied());
    let (mut texts, mut takes_marks) = (Vec::new(), false);
    for &edit in script {
        let written = match edit {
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
    normalization.apply(texts.join(segmentation.separator()).trim()).into_owned()
}

/// A way of reading a script.
#[derive(Clone, Copy, Debug)]
pub(super) struct View {
    pub(super) backwards: bool,
    /// From the lemma to the form.
    pub(super) inverted: bool,
}

impl View {
    pub(super) fn of(self, script: &[Edit]) -> Vec<Edit> {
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

/// A script for each pair, under costs learned from the first ones.
pub(super) fn align(pairs: &[[Vec<Unit>; 2]]) -> Vec<Vec<Edit>> {
    let text = |units: &Vec<Unit>| {
        String::from_iter(units.iter().filter_map(|&u| char::from_u32(u.into())))
    };
    let texts = Vec::from_iter(pairs.iter().map(|pair| pair.each_ref().map(text)));
    let mut options = Options::default();
    options.spelling = Spelling::new(Normalization::None, Segmentation::Chars, Segmentation::Chars);
    let sample = texts.iter().take(PAIRS_FOR_COSTS).map(|[form, lemma]| (&**form, &**lemma));
    let model = LearnedCosts::estimate(sample, options.spelling, || ()).model();
    let aligner = Aligner::new(&model, &Filter::none(), options).expect("a learned model is sound");
    let script = |workspace: &mut _, [form, lemma]: &[String; 2]| {
        script_of(&aligner.align(form, lemma, workspace).expect("it aligns all short words"))
    };
    texts.par_iter().map_init(|| aligner.workspace(), script).collect()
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
