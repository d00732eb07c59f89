//! Choosing among the readings of a sentence. Only the tokens around an ambiguous one are searched.

use super::features::{EDGE, Feature, Neighbour, Weights};
use super::machine::{ClassMachine, MAX_COST, Tape};
use crate::Result;
use crate::candidates::reading::Reading;

pub(super) const MAX_READINGS: usize = 8;
/// A lemma that is this much cheaper than its rivals is taken without a search.
const CLEAR_LEAD: f32 = 3.0;
/// A longer run of ambiguous tokens is searched in parts.
const MAX_RUN: usize = 100;

/// For each reading of a token, and infinite after the last.
type Costs = [f32; MAX_READINGS];

/// A token in its sentence.
pub(crate) struct Position<'a, Lemma> {
    pub(crate) readings: &'a [Reading<Lemma>],
    pub(crate) as_neighbour: Neighbour,
}

/// One thread's working memory.
#[derive(Default)]
pub(crate) struct SearchMemory {
    /// The places of the tokens that have several lemmas. The caller fills it.
    pub(crate) ambiguous: Vec<usize>,
    tape: Tape,
    offered: Vec<Offer>,
}

/// A reading of an ambiguous token on the tape. All three are places.
struct Offer {
    on_tape: usize,
    token: usize,
    reading: u8,
}

pub(super) struct Search<'a, Tokens> {
    pub(super) weights: &'a Weights,
    pub(super) machine: &'a ClassMachine,
    pub(super) position: Tokens,
    /// For each token, the place of its reading.
    pub(super) chosen: &'a mut [u8],
}

impl<'a, Lemma: PartialEq + 'a, Tokens: Fn(usize) -> Position<'a, Lemma>> Search<'_, Tokens> {
    pub(super) fn run(&mut self, memory: &mut SearchMemory) -> Result<()> {
        let SearchMemory {
            ambiguous,
            tape,
            offered,
        } = memory;
        ambiguous.retain(|&at| {
            let (costs, readings) = (self.costs(at), (self.position)(at).readings);
            let best = lowest(&costs);
            self.chosen[at] = best as u8;
            let is_close = |cost: f32| cost < costs[best] + CLEAR_LEAD;
            readings
                .iter()
                .zip(costs)
                .any(|(own, cost)| is_close(cost) && own.lemma != readings[best].lemma)
        });
        for run in ambiguous
            .chunk_by(|at, next| next - at <= 2)
            .flat_map(|run| run.chunks(MAX_RUN))
        {
            match *run {
                [lone] => self.choose_lone(lone),
                _ => self.choose_run(run, tape, offered)?,
            }
        }
        Ok(())
    }

    /// The best path through one ambiguous token is the least of a few sums.
    fn choose_lone(&mut self, at: usize) {
        let (mut totals, readings) = (self.costs(at), (self.position)(at).readings);
        for side in [at.wrapping_sub(1), at + 1] {
            let step = |own: u8, other: u8| match side == at + 1 {
                true => self.weights.of_step(own, other),
                false => self.weights.of_step(other, own),
            };
            let others = (side < self.chosen.len())
                .then(|| ((self.position)(side).readings, self.costs(side)));
            for (total, own) in totals.iter_mut().zip(readings) {
                *total += others.as_ref().map_or_else(
                    || -step(own.class, EDGE),
                    |(others, costs)| {
                        let ways = others
                            .iter()
                            .zip(costs)
                            .map(|(other, cost)| cost - step(own.class, other.class));
                        ways.fold(f32::INFINITY, f32::min)
                    },
                );
            }
        }
        self.chosen[at] = lowest(&totals) as u8;
    }

    fn choose_run(
        &mut self,
        run: &[usize],
        tape: &mut Tape,
        offered: &mut Vec<Offer>,
    ) -> Result<()> {
        tape.clear();
        offered.clear();
        for at in (run[0]..run[run.len() - 1] + 3).map(|next| next.wrapping_sub(1)) {
            if at < self.chosen.len() {
                let costs = self.costs(at);
                let extras = costs.map(|cost| cost - costs[lowest(&costs)]);
                for (place, (reading, extra)) in
                    (0..).zip((self.position)(at).readings.iter().zip(extras))
                {
                    if extra <= MAX_COST {
                        let on_tape = tape.offer(reading.class, extra);
                        let offer = Offer {
                            on_tape,
                            token: at,
                            reading: place,
                        };
                        offered.extend(run.contains(&at).then_some(offer));
                    }
                }
            } else {
                tape.offer(EDGE, 0.0);
            }
            tape.end_token();
        }
        let is_taken = self.machine.search(tape)?;
        for offer in offered.iter().filter(|offer| is_taken(offer.on_tape)) {
            self.chosen[offer.token] = offer.reading;
        }
        Ok(())
    }

    /// The costs of a token's readings, given the words beside it, up to a constant.
    #[inline]
    fn costs(&self, at: usize) -> Costs {
        let (readings, mut costs) = ((self.position)(at).readings, [f32::INFINITY; MAX_READINGS]);
        if readings.len() == 1 {
            costs[0] = 0.0;
            return costs;
        }
        let neighbour = |at: usize| {
            if at < self.chosen.len() {
                (self.position)(at).as_neighbour
            } else {
                Neighbour::EDGE
            }
        };
        let neighbours = [neighbour(at.wrapping_sub(1)), neighbour(at + 1)];
        let of_class = Neighbour::class_features(neighbours);
        for (cost, reading) in costs.iter_mut().zip(readings) {
            *cost = reading.cost;
            of_class
                .iter()
                .for_each(|&feature| *cost -= self.weights.get(feature, reading.class));
            let of_change = Neighbour::change_features(neighbours, Feature(reading.change));
            of_change
                .iter()
                .for_each(|&feature| *cost -= self.weights.get(feature, EDGE));
        }
        costs
    }
}

#[inline]
fn lowest(costs: &Costs) -> usize {
    (1..costs.len()).fold(
        0,
        |best, at| if costs[at] < costs[best] { at } else { best },
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_token_and_a_run_get_the_best_of_all_paths() {
        const CLASSES: u8 = 4;
        let mut random = fastrand::Rng::with_seed(1);
        let mut weights = Weights::zeros(1 << 16);
        for (from, to) in (0..=CLASSES).flat_map(|from| (0..=CLASSES).map(move |to| (from, to))) {
            weights.add(
                weights.place(Feature::after_class(from), to),
                f32::from(random.i8(-12..12)) / 4.0,
            );
        }
        let machine = ClassMachine::new(&weights, CLASSES.into()).unwrap();
        for length in (1..6).cycle().take(200) {
            let mut reading = |lemma: u8| Reading {
                lemma,
                source: None,
                cost: f32::from(random.u8(..12)) / 4.0,
                class: random.u8(1..=CLASSES),
                change: 0,
            };
            let tokens = Vec::from_iter((0..length).map(|_| [0, 1, 2].map(&mut reading)));
            let cost_of = |chosen: &[u8]| {
                let path = tokens
                    .iter()
                    .zip(chosen)
                    .map(|(own, &place)| &own[usize::from(place)]);
                let classes = Vec::from_iter(
                    [EDGE]
                        .into_iter()
                        .chain(path.clone().map(|own| own.class))
                        .chain([EDGE]),
                );
                path.map(|own| own.cost).sum::<f32>()
                    - classes
                        .windows(2)
                        .map(|pair| weights.of_step(pair[0], pair[1]))
                        .sum::<f32>()
            };
            let nth_path = |number: u32| {
                Vec::from_iter((0..length).map(|at| (number / 3u32.pow(at) % 3) as u8))
            };
            let least = (0..3u32.pow(length))
                .map(|number| cost_of(&nth_path(number)))
                .fold(f32::INFINITY, f32::min);

            let mut chosen = vec![0; tokens.len()];
            let mut memory = SearchMemory {
                ambiguous: (0..tokens.len()).collect(),
                ..Default::default()
            };
            let position = |at: usize| Position {
                readings: &tokens[at][..],
                as_neighbour: Neighbour::EDGE,
            };
            Search {
                weights: &weights,
                machine: &machine,
                position,
                chosen: &mut chosen,
            }
            .run(&mut memory)
            .unwrap();
            assert_eq!(cost_of(&chosen), least);
        }
    }
}
