//! Predicts which rules an inflection class should have, by a vote of the classes most like it.
//!
//! A *rule* says how a form is made from its lemma, and an *inflection class* is the lemmas that
//! have the same rules.
//!
//! The vote is collaborative filtering: lemmas that agree in many rules tend to agree in the rest.
//! If nearly all verbs with the forms `…st` and `…te` also have `ge…t`, then that rule is expected
//! of *holen*, and a form *geholen* is a surprise. Each similar class, or *neighbour*, votes with a
//! weight that grows with its lemmas and shrinks with each rule that it lacks.

use super::classes::Classes;
use super::neighbours::{DECAY_PER_LACKED_RULE, MAX_LACKED_RULES_OF_VOTER};
use crate::ids::{ClassId, Id};

/// A neighbour with less weight than this, in lemmas, does not vote. It is set by hand, and saves
/// looking up rules in classes that could hardly change the result.
const MIN_VOTE: f32 = 0.01;

/// The weight that both outcomes get before anyone votes. Half a lemma is the usual correction for
/// odds from small counts, and makes them even where nothing is known.
const PRIOR_VOTE: f32 = 0.5;

/// The bound on the log-odds, which is about 150 to 1. It is set by hand, so that a vote of
/// thousands of lemmas cannot outweigh all other evidence about a pair.
const MAX_LOG_ODDS: f32 = 5.0;

/// The neighbours of one class, ready to vote on any rule. `R` is the id of a rule.
pub(crate) struct RuleVote<'c, R> {
    classes: &'c Classes<R>,
    voters: Vec<Voter>,
    /// The sum of the voters' weights.
    total_weight: f32,
}

struct Voter {
    class: ClassId,
    weight: f32,
}

impl<R: Id> Classes<R> {
    /// Gathers the neighbours of `class` for a vote.
    ///
    /// `doubted_rule` is one of the class's rules that may be a mistake. Neighbours are not weighed
    /// down for lacking it, so the vote shows what the class's other rules predict.
    pub(crate) fn vote(&self, class: ClassId, doubted_rule: Option<R>) -> RuleVote<'_, R> {
        let voters = self.voters(class, doubted_rule);
        RuleVote {
            classes: self,
            total_weight: voters.iter().map(|voter| voter.weight).sum(),
            voters,
        }
    }

    fn voters(&self, class: ClassId, doubted_rule: Option<R>) -> Vec<Voter> {
        let mut voters = Vec::new();
        // If the doubted rule is the only one, nothing is left to predict from.
        if doubted_rule.is_some() && self.rules(class).len() == 1 {
            return voters;
        }
        for neighbour in self.neighbours(class) {
            if neighbour.lacked_rules > MAX_LACKED_RULES_OF_VOTER {
                continue;
            }
            let mut weight = neighbour.weight();
            if doubted_rule.is_some_and(|rule| !self.has_rule(neighbour.class, rule)) {
                // The weight has been multiplied by the decay for this rule too, which is undone.
                weight /= DECAY_PER_LACKED_RULE;
            }
            if weight >= MIN_VOTE {
                voters.push(Voter {
                    class: neighbour.class,
                    weight,
                });
            }
        }
        voters
    }

    /// A lower bound on the log-odds that a [vote](Self::vote) gives any rule of `class` when that
    /// rule is doubted. It is much cheaper than a vote, because it looks up no rule: it supposes
    /// that every neighbour which lacks anything lacks the doubted rule.
    pub(crate) fn min_log_odds(&self, class: ClassId) -> f32 {
        let mut weight_for = 0.0;
        let mut weight_against = 0.0;
        for neighbour in self.neighbours(class) {
            if neighbour.lacked_rules == 0 {
                weight_for += neighbour.weight();
            } else {
                weight_against += neighbour.weight() / DECAY_PER_LACKED_RULE;
            }
        }
        smoothed_log_odds(weight_for, weight_against)
    }
}

impl<R: Id> RuleVote<'_, R> {
    /// The log-odds that the class has `rule`. They are 0 if nobody votes.
    pub(crate) fn log_odds(&self, rule: R) -> f32 {
        let mut weight_for = 0.0;
        for voter in &self.voters {
            if self.classes.has_rule(voter.class, rule) {
                weight_for += voter.weight;
            }
        }
        let weight_against = (self.total_weight - weight_for).max(0.0);
        smoothed_log_odds(weight_for, weight_against)
    }

    /// The log-odds that the class has a rule which no lemma of the list has.
    pub(crate) fn log_odds_of_unseen_rule(&self) -> f32 {
        smoothed_log_odds(0.0, self.total_weight)
    }
}

fn smoothed_log_odds(weight_for: f32, weight_against: f32) -> f32 {
    let odds = (weight_for + PRIOR_VOTE) / (weight_against + PRIOR_VOTE);
    libm::logf(odds).clamp(-MAX_LOG_ODDS, MAX_LOG_ODDS)
}
