//! Fitting a transducer to a tool: respelling the symbols that can be saved, and refusing or
//! leaving out the pairs that cannot.

use super::expressible::{Fault, Inexpressible, longest_match_test, unfit_symbol, word_test};
use super::labels::Side;
use super::transducer::Transducer;
use super::{Target, Warning};
use ntvit_dictionary::Label;

/// What became of a transducer.
#[derive(Default)]
pub(super) struct Fitted {
    /// None if it suits the tool as it is.
    pub(super) changed: Option<Transducer>,
    pub(super) warnings: Vec<Warning>,
}

/// How many pairs have a fault, and the first.
type Faults = Option<(u64, Inexpressible)>;

impl Fitted {
    /// With `skips`, a pair that cannot be expressed is left out, and there is no error.
    pub(super) fn new(
        original: &Transducer,
        target: Target,
        input: Side,
        skips: bool,
    ) -> Result<Self, Inexpressible> {
        let (mut fitted, mut skipped) = (Self::default(), Faults::None);
        let mut leave_out =
            |current: &Transducer, test: &dyn Fn(&[Label]) -> Option<Fault>| match faults(
                current, target, test,
            ) {
                None => Ok(None),
                Some((_, first)) if !skips => Err(first),
                Some((pairs, first)) => {
                    skipped.get_or_insert((0, first)).0 += pairs;
                    Ok(Some(current.filtered(|path| test(path).is_none())))
                }
            };
        if let Some(test) = word_test(&original.graph, target, input) {
            fitted.changed = leave_out(original, &test)?;
        }
        if matches!(target, Target::Foma | Target::Hfst | Target::Lexc) {
            fitted.spell_out_unfit_tags(original, target, input);
            fitted.split_rivals_of_input(original, target, input);
            let current = fitted.current(original);
            let test = longest_match_test(&current.graph, target, input);
            let rest = test
                .map(|test| leave_out(current, &test))
                .transpose()?
                .flatten();
            fitted.changed = rest.or(fitted.changed);
        }
        fitted
            .warnings
            .extend(skipped.map(|(pairs, first)| Warning::Skipped { pairs, first }));
        Ok(fitted)
    }

    pub(super) fn current<'a>(&'a self, original: &'a Transducer) -> &'a Transducer {
        self.changed.as_ref().unwrap_or(original)
    }

    /// All of them, or the others would be found inside the one that is spelled out.
    fn spell_out_unfit_tags(&mut self, original: &Transducer, target: Target, input: Side) {
        let current = self.current(original);
        let mut tags = current.graph.tokens().iter().filter(|token| token.is_tag);
        let unfit = |tag| Some((tag, unfit_symbol(tag, target, input == Side::Lemma)?));
        if let Some((tag, reason)) = tags.find_map(unfit) {
            let warning = Warning::TagsSpelledOut {
                tag: tag.text.clone(),
                reason,
            };
            self.changed = Some(current.split(Side::Lemma, |_, token| token.is_tag));
            self.warnings.push(warning);
        }
    }

    /// foma also cuts its input into symbols that are only written. Their code points do as well.
    fn split_rivals_of_input(&mut self, original: &Transducer, target: Target, input: Side) {
        let current = self.current(original);
        let (graph, is_read) = (&current.graph, input.uses(&current.graph));
        let is_rival = |place: usize, token: &ntvit_dictionary::Token| {
            !is_read[place] && !token.is_tag && token.text.chars().nth(1).is_some()
        };
        if graph
            .tokens()
            .iter()
            .enumerate()
            .any(|(place, token)| is_rival(place, token))
            && longest_match_test(graph, target, input)
                .is_some_and(|test| faults(current, target, &test).is_some())
        {
            self.changed = Some(current.split(input.other(), is_rival));
        }
    }
}

fn faults(
    Transducer { graph, .. }: &Transducer,
    target: Target,
    test: &dyn Fn(&[Label]) -> Option<Fault>,
) -> Faults {
    let mut found = None;
    graph.for_each_path(|path| {
        if let Some((side, reason)) = test(path) {
            let first = || Inexpressible {
                target,
                word: side.texts(graph, path).collect(),
                reason,
            };
            found.get_or_insert_with(|| (0, first())).0 += 1;
        }
    });
    found
}
