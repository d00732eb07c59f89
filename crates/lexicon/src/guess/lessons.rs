//! Trains a network by stochastic gradient descent.

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::features::Feature;
use super::network::{Choice, Index, Network, Row, class_costs};
use super::vector::{Packed, Vector};

const RAREST_FEATURE: u32 = 3;
/// Some features must start with noise for learning to begin, but a rare one would never get rid
/// of it. So it is for those that are this common, and in a short list for the commonest few.
const COMMON_FEATURE: u32 = 50;
const COMMONEST_FEW: usize = 40;
/// A longer list gets fewer passes, within these bounds, so that about this many lessons are taught.
const LESSONS_IN_ALL: usize = 1_200_000;
const PASSES: [usize; 2] = [3, 16];
/// A very short list gets more passes than that, or it would teach next to nothing.
const FEWEST_LESSONS: usize = 40_000;
/// So many lessons stay together in the shuffle, since neighbours share rows that are then in the cache.
const RUN: usize = 6;
/// It falls to zero in the course of training.
const FIRST_RATE: f32 = 0.03;
/// The output vectors take part in every lesson, so they move more slowly.
const OUTPUT_RATE: f32 = 0.3;
/// A right class that costs less, or a wrong one that costs more, is not worth a correction.
const SETTLED: Range<f32> = 0.01..7.0;

/// Examples to learn from, each some features and one or two choices.
pub(super) struct Lessons {
    index: Index,
    pupil: Pupil,
    random: Rng,
    rows: Vec<Row>,
    lessons: Vec<Lesson>,
}

/// The vectors of a network in training.
struct Pupil {
    inputs: Vec<Vector>,
    outputs: Vec<Vector>,
}

struct Lesson {
    rows: Range<u32>,
    /// The first class, the end of the classes, and the right one.
    choices: [Option<[u16; 3]>; 2],
}

impl Lessons {
    /// For a network with at most `size` of the features that were counted, the commonest.
    pub(super) fn new(
        counts: FxHashMap<Feature, u32>,
        size: usize,
        classes: usize,
        seed: u64,
    ) -> Self {
        let common = counts.into_iter().filter(|&(_, count)| count >= RAREST_FEATURE);
        let mut ranked = Vec::from_iter(common.map(|(feature, count)| (Reverse(count), feature)));
        ranked.sort_unstable();
        let (mut index, mut random) = (Index::new(), Rng::with_seed(seed));
        let mut noise = |size: f32| Vector::from_fn(|| (random.f32() - 0.5) * size);
        let chosen = ranked.into_iter().filter(|&(_, feature)| index.add(feature)).take(size);
        let first = |(rank, (count, _)): (usize, (Reverse<u32>, _))| {
            if rank < COMMONEST_FEW || count.0 > COMMON_FEATURE { noise(0.1) } else { Vector::ZERO }
        };
        let inputs = [Vector::ZERO].into_iter().chain(chosen.enumerate().map(first)).collect();
        let pupil = Pupil { inputs, outputs: (0..classes).map(|_| noise(0.5)).collect() };
        Self { index, pupil, random, rows: Vec::new(), lessons: Vec::new() }
    }

    pub(super) fn add(&mut self, features: &[Feature], choices: [Option<Choice>; 2]) {
        let start = self.rows.len() as u32;
        let rows = features.iter().map(|&feature| self.index.row(feature));
        self.rows.extend(rows.filter(|&row| row != 0).take(u64::BITS as usize));
        let pack = |c: Choice| [c.among.start, c.among.end, c.right].map(|class| class as u16);
        let choices = choices.map(|choice| choice.map(pack));
        self.lessons.push(Lesson { rows: start..self.rows.len() as u32, choices });
    }

    /// `advance` is told each share of the work as it is done.
    pub(super) fn teach(self, advance: &dyn Fn(f32)) -> Network {
        let Self { index, mut pupil, mut random, rows, lessons } = self;
        let passes = (LESSONS_IN_ALL / lessons.len().max(1)).clamp(PASSES[0], PASSES[1]);
        let passes = passes.max(FEWEST_LESSONS / lessons.len().max(100));
        let (mut runs, mut costs) = (Vec::from_iter(lessons.chunks(RUN)), Vec::new());
        for pass in 0..passes {
            // The crate's own shuffle depends on the width of a pointer.
            (1..runs.len()).for_each(|at| runs.swap(at, random.u32(..=at as u32) as usize));
            for (done, lesson) in runs.iter().copied().flatten().enumerate() {
                let progress = (pass as f32 + done as f32 / lessons.len() as f32) / passes as f32;
                let own = &rows[lesson.rows.start as usize..lesson.rows.end as usize];
                let rate = FIRST_RATE * (1.0 - progress);
                lesson.correct(&mut pupil, most_of(own, &mut random), rate, &mut costs);
            }
            advance(1.0 / passes as f32);
        }
        Network {
            index,
            inputs: pupil.inputs.iter().map(Packed::new).collect(),
            outputs: pupil.outputs,
        }
    }
}

/// A lesson sees three features in four, so that none is relied on alone.
fn most_of(rows: &[Row], random: &mut Rng) -> impl Iterator<Item = usize> + Clone {
    let all = u64::MAX.unbounded_shr(u64::BITS - rows.len() as u32);
    let mut chosen = (random.u64(..) | random.u64(..)) & all;
    std::iter::from_fn(move || {
        let &row = rows.get(chosen.trailing_zeros() as usize)?;
        chosen &= chosen - 1;
        Some(row.into())
    })
}

impl Lesson {
    fn correct(
        &self,
        pupil: &mut Pupil,
        present: impl Iterator<Item = usize> + Clone,
        rate: f32,
        costs: &mut Vec<f32>,
    ) {
        let (mut seen, mut sum) = (Vector::ZERO, Vector::ZERO);
        present.clone().for_each(|row| seen.add(&pupil.inputs[row]));
        sum.add_scaled(4.0 / 3.0, &seen);
        let (hidden, mut step, mut is_wrong) = (sum.gated_by(&sum), Vector::ZERO, false);
        for &[start, end, right] in self.choices.iter().flatten() {
            class_costs(&pupil.outputs[start.into()..end.into()], &sum, costs);
            if costs[usize::from(right - start)] < SETTLED.start {
                continue;
            }
            is_wrong = true;
            for (class, &cost) in (start..end).zip(&*costs) {
                if cost < SETTLED.end || class == right {
                    let error = f32::from(class == right) - libm::expf(-cost);
                    let output = &mut pupil.outputs[usize::from(class)];
                    step.add_scaled(rate * error, output);
                    output.add_scaled(rate * OUTPUT_RATE * error, &hidden);
                }
            }
        }
        if is_wrong {
            let step = step.gated_by(&sum);
            present.for_each(|row| pupil.inputs[row].add(&step));
        }
    }
}
