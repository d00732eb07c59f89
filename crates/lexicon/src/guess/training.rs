//! From a dictionary's pairs to a guesser.

use align::LearnedCosts;
use ntvit_text::Spelling;
use rayon::prelude::*;

use super::ensemble::{Ensemble, Example};
use super::ranking::{self, Ranking, Weights};
use super::tagger::Tagger;
use super::units::Units;
use super::{Guesser, NARROW, script};
use crate::list::Sample;

/// The sizes of the samples to train on, which bound time and memory.
pub(crate) const MAX_PAIRS: usize = 200_000;
pub(crate) const MAX_TAGGED_ROWS: usize = 100_000;
const MAX_UNITS: usize = 4_500_000;
/// The weights are fitted on an ensemble of its own, which learns from at most this many pairs, except
/// for those of one lemma in `FOLDS`. Its guesses at those are as fallible as real ones.
const MAX_PAIRS_FOR_WEIGHTS: usize = 24_000;
const FOLDS: u64 = 6;

type Row = [String; 3];

impl Guesser {
    /// `pairs` and `tagged` are samples in random order, without and with their tags. `advance` is
    /// told each share of the work as it is done.
    pub(crate) fn train(
        mut pairs: Vec<Row>,
        tagged: &[Row],
        spelling: Spelling,
        advance: &(dyn Fn(f32) + Sync),
    ) -> Self {
        let mut units =
            Units::of(pairs.iter().map(|[form, lemma, _]| [&**form, &**lemma]), spelling);
        let (mut words, mut size) = (Vec::new(), 0);
        pairs.retain(|[form, lemma, _]| {
            let pair = [units.form(form), units.target(form, lemma)];
            let fits = size < MAX_UNITS
                && pair.iter().all(|word| word.len() <= LearnedCosts::LONGEST_WORD);
            if fits {
                size += pair[0].len() + pair[1].len();
                words.push(pair);
            }
            fits
        });
        let scripts = script::align(&words);
        let kept = scripts.iter().flatten().filter(|edit| edit.is_keep()).count();
        if spelling.inflected == spelling.lemma && 4 * kept > size {
            units.letters.extend(pairs.iter().flat_map(|[form, ..]| form.chars()));
            units.letters.sort_unstable();
            units.letters.dedup();
        }
        let example =
            |(script, [_, lemma, _]): (_, &Row)| Example { script, lemma: units.lemma(lemma) };
        let examples = Vec::from_iter(scripts.into_iter().zip(&pairs).map(example));
        advance(0.1);

        let few = pairs.len().min(MAX_PAIRS_FOR_WEIGHTS);
        let for_weights = 0.9 * few as f32 / (few + pairs.len()).max(1) as f32;
        let (ensemble, (weights, tagger)) = rayon::join(
            || {
                Ensemble::train(&Vec::from_iter(&examples), &|share| {
                    advance(share * (0.9 - for_weights))
                })
            },
            || {
                let advance = |share| advance(share * for_weights);
                rayon::join(
                    || fit_weights(&pairs[..few], &examples, &units, &advance),
                    || Tagger::train(tagged, &units),
                )
            },
        );
        Self { units, ensemble, weights, tagger }
    }
}

fn fit_weights(
    pairs: &[Row],
    examples: &[Example],
    units: &Units,
    advance: &(dyn Fn(f32) + Sync),
) -> Weights {
    let is_held_out =
        |([_, lemma, _], _): &(&Row, _)| (Sample::hash([&**lemma]) >> 32).is_multiple_of(FOLDS);
    let (held_out, seen): (Vec<_>, Vec<_>) = pairs.iter().zip(examples).partition(is_held_out);
    let ensemble =
        Ensemble::train(&Vec::from_iter(seen.into_iter().map(|(_, example)| example)), advance);
    let ranking = |([form, lemma, _], _): (&Row, _)| {
        let candidates = ensemble.propose(&units.query(form), units, NARROW);
        let gold = candidates.iter().position(|candidate| candidate.lemma == *lemma)?;
        let weighed =
            candidates.iter().map(|candidate| ensemble.evidence(candidate, units).values());
        (candidates.len() > 1).then(|| Ranking { candidates: weighed.collect(), gold })
    };
    ranking::fit(&held_out.into_par_iter().filter_map(ranking).collect::<Vec<_>>())
}
