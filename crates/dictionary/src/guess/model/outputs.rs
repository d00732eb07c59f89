//! Lists of a model's outputs with their costs, and the ways of combining them.
//!
//! A cost is the negative natural logarithm of the chance that the output is right. So a list such
//! as *walk* at 0.1 and *walke* at 3 is a probability distribution, though part of it may be missing.

use ntvit_learn::costs::{cost_of, cost_of_either};

/// One answer of a model.
pub(crate) struct CostedOutput {
    pub(crate) text: String,
    pub(crate) cost: f32,
}

/// Outputs with their costs, the cheapest first.
#[derive(Default)]
pub(crate) struct RankedOutputs(Vec<CostedOutput>);

impl RankedOutputs {
    /// Sorts `outputs`. Equally costly ones keep their order.
    pub(crate) fn new(mut outputs: Vec<CostedOutput>) -> Self {
        outputs.sort_by(|left, right| left.cost.total_cmp(&right.cost));
        Self(outputs)
    }

    /// The list that has only `text`, at no cost.
    fn certain(text: &str) -> Self {
        let text = text.to_owned();
        Self(vec![CostedOutput { text, cost: 0.0 }])
    }

    /// Mixes several lists, each of which comes with its share of the probability. An output that
    /// occurs more than once gets the sum of its chances.
    pub(crate) fn mixture(parts: impl IntoIterator<Item = (Self, f32)>) -> Self {
        let mut mixed: Vec<CostedOutput> = Vec::new();
        for (part, share) in parts {
            for mut output in part.0 {
                output.cost += cost_of(share);
                match mixed.iter_mut().find(|known| known.text == output.text) {
                    Some(known) => known.cost = cost_of_either(known.cost, output.cost),
                    None => mixed.push(output),
                }
            }
        }
        Self::new(mixed)
    }

    /// Sets `share` of the probability aside for `text`, and leaves the rest to these outputs.
    pub(crate) fn with_share_for(self, text: &str, share: f32) -> Self {
        Self::mixture([(Self::certain(text), share), (self, 1.0 - share)])
    }

    /// Takes in a further fact by Bayes' rule. `cost_of_fact` gives its cost for each output. The
    /// outputs together stay as likely as they were.
    pub(crate) fn given(mut self, cost_of_fact: impl Fn(&str) -> f32) -> Self {
        let total_before = self.total_cost();
        for output in &mut self.0 {
            output.cost += cost_of_fact(&output.text);
        }
        let correction = total_before - self.total_cost();
        for output in &mut self.0 {
            output.cost += correction;
        }
        Self::new(self.0)
    }

    /// The cost of the event that any of the outputs is right.
    fn total_cost(&self) -> f32 {
        let costs = self.0.iter().map(|output| output.cost);
        costs.reduce(cost_of_either).unwrap_or(0.0)
    }

    /// Replaces the text of each output. Outputs that become equal stay apart until they are mixed.
    pub(crate) fn respell(&mut self, new_text: impl Fn(&str) -> String) {
        for output in &mut self.0 {
            output.text = new_text(&output.text);
        }
    }

    /// If there are fewer than `count` outputs, appends the new ones that `wider_search` finds.
    /// They are made to cost at least as much as the last, so asking for more never changes the
    /// earlier outputs.
    pub(crate) fn fill_up(&mut self, count: usize, wider_search: impl FnOnce() -> Self) {
        if self.0.len() >= count {
            return;
        }
        for mut output in wider_search().0 {
            if self.0.iter().any(|known| known.text == output.text) {
                continue;
            }
            if let Some(last) = self.0.last() {
                output.cost = output.cost.max(last.cost);
            }
            self.0.push(output);
        }
    }

    /// The first `count` outputs.
    pub(crate) fn into_best(mut self, count: usize) -> Vec<CostedOutput> {
        self.0.truncate(count);
        for output in &mut self.0 {
            // Rounding can leave the cost of a certain output just below zero.
            output.cost = output.cost.max(0.0);
        }
        self.0
    }
}
