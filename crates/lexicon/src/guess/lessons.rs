//! Trains a network by stochastic gradient descent.

use std::ops::Range;

use fastrand::Rng;

use super::features::Feature;
use super::network::{Choice, Network, Row, rectified};
use super::vector::{self, ZERO, add, add_scaled};

/// A longer list gets fewer passes, within these bounds, so that about this many lessons are taught.
const LESSONS_IN_ALL: usize = 1_200_000;
const PASSES: [usize; 2] = [3, 16];
/// It falls to zero in the course of training.
const FIRST_RATE: f32 = 0.03;
/// The output vectors take part in every lesson, so they move more slowly.
const OUTPUT_RATE: f32 = 0.3;
/// Of 256 features, so many are hidden from each lesson, so that none is relied on alone.
const HIDDEN: u8 = 64;
/// A right class that costs less, or a wrong one that costs more, is not worth a correction.
const SETTLED: Range<f32> = 0.01..7.0;

/// Examples to learn from, each some features and one or two choices.
#[derive(Default)]
pub(super) struct Lessons {
    rows: Vec<Row>,
    lessons: Vec<Lesson>,
}

struct Lesson {
    rows: Range<u32>,
    /// The first class, the end of the classes, and the right one.
    choices: [Option<[u16; 3]>; 2],
}

impl Lessons {
    pub(super) fn add(
        &mut self,
        network: &Network,
        features: &[Feature],
        choices: [Option<Choice>; 2],
    ) {
        let start = self.rows.len() as u32;
        features.iter().for_each(|&feature| network.find(feature, &mut self.rows));
        let pack = |c: Choice| [c.among.start, c.among.end, c.right].map(|class| class as u16);
        let choices = choices.map(|choice| choice.map(pack));
        self.lessons.push(Lesson { rows: start..self.rows.len() as u32, choices });
    }

    /// `advance` is told each share of the work as it is done.
    pub(super) fn teach(self, network: &mut Network, random: &mut Rng, advance: &dyn Fn(f32)) {
        let Self { rows, mut lessons } = self;
        let passes = (LESSONS_IN_ALL / lessons.len().max(1)).clamp(PASSES[0], PASSES[1]);
        let (mut present, mut costs) = (Vec::new(), Vec::new());
        for pass in 0..passes {
            // The crate's own shuffle depends on the width of a pointer.
            (1..lessons.len()).for_each(|at| lessons.swap(at, random.u32(..=at as u32) as usize));
            vector::fastest(
                #[inline(always)]
                || {
                    for (done, lesson) in lessons.iter().enumerate() {
                        let progress =
                            (pass as f32 + done as f32 / lessons.len() as f32) / passes as f32;
                        let own = &rows[lesson.rows.start as usize..lesson.rows.end as usize];
                        hide_some(own, random, &mut present);
                        lesson.correct(
                            network,
                            &present,
                            FIRST_RATE * (1.0 - progress),
                            &mut costs,
                        );
                    }
                },
            );
            advance(1.0 / passes as f32);
        }
    }
}

#[inline(always)]
fn hide_some(rows: &[Row], random: &mut Rng, present: &mut Vec<Row>) {
    present.resize(rows.len(), 0);
    let mut count = 0;
    for rows in rows.chunks(8) {
        for (&row, die) in rows.iter().zip(random.u64(..).to_le_bytes()) {
            present[count] = row;
            count += usize::from(die >= HIDDEN);
        }
    }
    present.truncate(count);
}

impl Lesson {
    #[inline(always)]
    fn correct(&self, network: &mut Network, present: &[Row], rate: f32, costs: &mut Vec<f32>) {
        let mut sum = ZERO;
        add_scaled(&mut sum, 256.0 / (256.0 - f32::from(HIDDEN)), &network.sum(ZERO, present));
        let (hidden, mut step, mut is_wrong) = (rectified(&sum), ZERO, false);
        for &[start, end, right] in self.choices.iter().flatten() {
            network.costs(&sum, start.into()..end.into(), costs);
            if costs[usize::from(right - start)] < SETTLED.start {
                continue;
            }
            is_wrong = true;
            for (class, &cost) in (start..end).zip(&*costs) {
                if cost < SETTLED.end || class == right {
                    let error = f32::from(class == right) - libm::expf(-cost);
                    let output = &mut network.outputs[usize::from(class)];
                    add_scaled(&mut step, rate * error, output);
                    add_scaled(output, rate * OUTPUT_RATE * error, &hidden);
                }
            }
        }
        if is_wrong {
            for (step, hidden) in step.iter_mut().zip(hidden) {
                *step = if hidden > 0.0 { *step } else { 0.0 };
            }
            for &row in present {
                add(&mut network.inputs[usize::from(row)], &step);
            }
        }
    }
}
