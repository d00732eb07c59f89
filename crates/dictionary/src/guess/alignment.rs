//! Finds the edit script of each training pair, by aligning its input with its output.
//!
//! The aligner's costs are learned from the pairs themselves. So the scripts suit the list, whether
//! it copies most letters, as from *walked* to *walk*, or none, as from spellings to phones.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use align::{Aligner, Alignment, Filter, LearnedCosts, Options, Step};
use ntvit_core::Symbol;
use ntvit_text::stem::common_prefix_of_utf8;
use ntvit_text::{Normalization, Segmentation, Side, Spelling};
use rayon::prelude::*;

use super::script::Edit;
use super::units::{DELETED_START, LAST_WORD, Unit, UnitTable, last_word};

/// The costs are learned from this many pairs. They settle by then, and more pairs only take time.
const PAIRS_FOR_COSTS: usize = 4000;

/// A training pair in units, ready to be aligned.
pub(crate) struct UnitPair {
    /// The separable particle at the start of the input, such as *herab* in *herabsetzen*, if it
    /// moves to the end of the output.
    moved_particle: Vec<Unit>,
    /// The rest of the input.
    pub(crate) input: Vec<Unit>,
    pub(crate) output: Vec<Unit>,
}

impl UnitPair {
    /// Encodes a pair. `output_side` says whether its output is the form or the lemma.
    ///
    /// A script cannot move letters, but *setze herab* and *herabsetzen* have their particle at
    /// opposite ends. So the output gets one special unit in place of such a particle.
    pub(crate) fn new(input: &str, output: &str, output_side: Side, table: &UnitTable) -> Self {
        let particle = match output_side {
            Side::Lemma => separable_particle(input, output),
            Side::Form => separable_particle(output, input),
        };
        let Some(particle) = particle else {
            return Self {
                moved_particle: Vec::new(),
                input: table.encode_input(input),
                output: table.encode_output(output),
            };
        };
        match output_side {
            Side::Lemma => Self::with_particle_in_lemma(input, output, particle, table),
            Side::Form => Self::with_particle_in_form(input, output, particle, table),
        }
    }

    /// The pair whose input is a form such as *setze herab*. Its output is [`LAST_WORD`], which
    /// stands for *herab*, and then *setzen*.
    fn with_particle_in_lemma(form: &str, lemma: &str, particle: &str, table: &UnitTable) -> Self {
        let mut output = vec![LAST_WORD];
        output.extend(table.encode_output(&lemma[particle.len()..]));
        Self {
            moved_particle: Vec::new(),
            input: table.encode_input(form),
            output,
        }
    }

    /// The pair whose input is a lemma such as *herabsetzen*. Its output is *setze*, a space and
    /// [`DELETED_START`], which stands for *herab*.
    fn with_particle_in_form(lemma: &str, form: &str, particle: &str, table: &UnitTable) -> Self {
        let mut output = table.encode_output(&form[..form.len() - particle.len()]);
        output.push(DELETED_START);
        Self {
            moved_particle: table.encode_input(particle),
            input: table.encode_input(&lemma[particle.len()..]),
            output,
        }
    }

    /// The input and the output as the aligner is given them, with a character for each unit.
    fn as_characters(&self) -> (String, String) {
        (to_characters(&self.input), to_characters(&self.output))
    }

    /// The script that deletes the moved particle, and then follows `alignment`.
    fn script(&self, alignment: &Alignment<'_>) -> Vec<Edit> {
        let particle = self.moved_particle.iter().copied();
        let mut script: Vec<Edit> = particle.map(Edit::Delete).collect();
        for column in alignment.columns() {
            // A substitution becomes an insertion and then a deletion.
            let is_kept = column.step == Step::Keep;
            if !is_kept && let Some(written) = column.lemma {
                script.push(Edit::Insert(to_unit(written)));
            }
            match column.inflected {
                Some(read) if is_kept => script.push(Edit::Keep(to_unit(read))),
                Some(read) => script.push(Edit::Delete(to_unit(read))),
                None => {}
            }
        }
        // All scripts are held for the whole of the training, so spare capacity would add up.
        script.shrink_to_fit();
        script
    }
}

/// The last word of `form`, if it is a particle. It is one if `lemma` starts with it, and shares a
/// longer start with `form` once it is taken off: *herab* for *setze herab*, *herabsetzen*.
fn separable_particle<'f>(form: &'f str, lemma: &str) -> Option<&'f str> {
    let particle = last_word(form)?;
    let rest_of_lemma = lemma.strip_prefix(particle)?;
    let shared_with_particle = common_prefix_of_utf8(lemma.as_bytes(), form.as_bytes());
    let shared_without_it = common_prefix_of_utf8(rest_of_lemma.as_bytes(), form.as_bytes());
    if shared_without_it > shared_with_particle {
        Some(particle)
    } else {
        None
    }
}

/// The script of each pair. No word may be longer than [`LearnedCosts::LONGEST_WORD`].
pub(crate) fn find_scripts(pairs: &[UnitPair]) -> Vec<Vec<Edit>> {
    let aligner = learn_aligner(&pairs[..pairs.len().min(PAIRS_FOR_COSTS)]);
    let scripts = pairs.par_iter().map_init(
        || aligner.workspace(),
        |workspace, pair| {
            let (input, output) = pair.as_characters();
            let alignment = aligner.align(&input, &output, workspace);
            pair.script(&alignment.expect("it aligns all short words"))
        },
    );
    scripts.collect()
}

/// An aligner whose costs are learned from `sample`.
fn learn_aligner(sample: &[UnitPair]) -> Aligner {
    // Each character stands for a unit, so none may be normalised or joined to its neighbour.
    let spelling = Spelling::new(
        Normalization::None,
        Segmentation::Chars,
        Segmentation::Chars,
    );
    let texts: Vec<(String, String)> = sample.iter().map(UnitPair::as_characters).collect();
    let borrowed = texts
        .iter()
        .map(|(input, output)| (input.as_str(), output.as_str()));
    let model = LearnedCosts::estimate(borrowed, spelling, || ()).model();

    let mut options = Options::default();
    options.spelling = spelling;
    Aligner::new(&model, &Filter::none(), options).expect("a learned model is sound")
}

fn to_characters(units: &[Unit]) -> String {
    let codes = units.iter().map(|&unit| u32::from(unit));
    codes.filter_map(char::from_u32).collect()
}

/// The symbol of a single character is its code, which here is a unit.
fn to_unit(symbol: Symbol) -> Unit {
    symbol.0 as Unit
}
