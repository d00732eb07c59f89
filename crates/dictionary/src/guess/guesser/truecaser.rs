//! Gives a guessed lemma the capitals that the list would give it.
//!
//! Lemmas are guessed in lower case, and a word's own capitals may not be its lemma's. *Walked* at the
//! start of a sentence has the lemma *walk*, but *Londoners* has *Londoner*. A few rules settle the
//! plain cases. For the rest, a classifier learns from the list which [`Pattern`] of capitals the
//! lemma of such a word has. The numbers in this file are set by hand.
//!
//! A *folded* word is in lower case. A *cost* is the negative natural logarithm of a probability. A
//! *credit* is subtracted from the cost of a spelling that the dictionary lists.

use std::sync::OnceLock;

use ntvit_learn::costs::probability_of;
use ntvit_learn::hashing::Feature;
use ntvit_learn::network::SgdSettings;
use ntvit_text::case::Pattern;

use super::inventory::{FormAndLemma, Inventory};
use super::tagger::{Tagger, pair_features};
use crate::guess::features::context::WordContext;
use crate::guess::units::UnitTable;

/// A list lowers capitals if more than one pair in this many has a capital in its form but none in
/// its lemma.
const LOWERED_ONE_IN: usize = 100;

/// A listed spelling is taken unless its pattern costs this much more than the likeliest, which
/// makes it some fifty times less likely.
const LISTED_CREDIT: f32 = 4.0;
/// In a list whose capitals say nothing about a word, unlike those of German, this credit makes a
/// listed spelling always win.
const DECISIVE_CREDIT: f32 = 1000.0;
/// The cost of a pattern that the classifier has never seen. It just cancels a listed spelling's
/// usual credit.
const UNSEEN_PATTERN_COST: f32 = LISTED_CREDIT;
/// A word in capitals, such as German *REDEN*, may stand for *Reden* or *reden*. Neither reading is
/// ever given less of a chance than this.
const MIN_CHANCE_OF_READING: f32 = 0.01;

// Text has capitals that a list may lack, so some sampled forms are shown to the classifier again
// with other capitals.
/// One form in this many is shown as it would start a sentence, if the list has no such forms.
const SENTENCE_START_ONE_IN: usize = 40;
/// One form in this many is shown in capitals, as in a headline.
const HEADLINE_ONE_IN: usize = 5;
/// The same for a list that lowers capitals, and so has such forms of its own.
const HEADLINE_IN_TEXT_ONE_IN: usize = 50;
/// Where capitals matter, one form in this many teaches [`Truecaser::chance_of_capital`].
const FORM_ALONE_ONE_IN: usize = 2;

// The classifier is trained while a user waits for a guess, so it is kept small.
const MAX_EXAMPLES: usize = 12_000;
const SETTINGS: SgdSettings = SgdSettings {
    max_features: 4000,
    updates: 20_000,
    max_epochs: 4,
    ..SgdSettings::DEFAULT
};

/// The lemma that asks the classifier about the pattern of the form itself.
const NO_LEMMA: &str = "";

/// Chooses the capitals of lemmas.
#[derive(Debug)]
pub(super) struct Truecaser {
    /// Whether the list has capitals that its lemmas lose, as one made from running text has.
    lowers_capitals: bool,
    /// Whether a form with a capital mostly has a lemma with one, as a name does.
    has_names: bool,
    /// Whether a form in lower case mostly has a lemma in lower case.
    keeps_lower_case: bool,
    /// The classifier of a lemma's pattern. It is trained when it is first needed.
    classifier: OnceLock<Tagger>,
}

/// A pattern of capitals with the cost that the classifier gives it.
struct CostedPattern {
    pattern: Pattern,
    cost: f32,
}

/// One case for the classifier to learn from.
struct CaseExample<'s> {
    form: &'s str,
    lemma: &'s str,
    /// The pattern that the form is said to have.
    shown_as: Pattern,
    /// The pattern that the classifier should give.
    answer: Pattern,
}

impl Truecaser {
    /// Finds how the list's lemmas treat the capitals of their forms.
    pub(super) fn new(inventory: &Inventory) -> Self {
        let mut stay_lower = 0;
        let mut gain_capitals = 0;
        let mut lose_capitals = 0;
        let mut keep_capitals = 0;
        for pair in &inventory.sample {
            match (Pattern::of(&pair.form), Pattern::of(&pair.lemma)) {
                (Pattern::Lower, Pattern::Lower) => stay_lower += 1,
                (Pattern::Lower, _) => gain_capitals += 1,
                (_, Pattern::Lower) => lose_capitals += 1,
                _ => keep_capitals += 1,
            }
        }
        Self {
            lowers_capitals: LOWERED_ONE_IN * lose_capitals > inventory.sample.len(),
            has_names: keep_capitals > lose_capitals,
            keeps_lower_case: stay_lower > gain_capitals,
            classifier: OnceLock::new(),
        }
    }

    /// Gives the folded `lemma` its capitals. `word` is the form that was guessed at, with the
    /// capitals that it came with.
    pub(super) fn recase(
        &self,
        lemma: &str,
        word: &str,
        inventory: &Inventory,
        table: &UnitTable,
    ) -> String {
        let folding = inventory.folding;
        let word_pattern = Pattern::of(word);
        if !folding.folds_lemmas || (word_pattern == Pattern::Lower && self.keeps_lower_case) {
            return lemma.to_owned();
        }
        if inventory.spellings(lemma).any(|listed| listed == word) {
            return word.to_owned();
        }
        let form = folding.fold_form(word);
        let may_be_name = match word_pattern {
            Pattern::Mixed => true,
            Pattern::Title => form == lemma || (self.has_names && !inventory.capitals_matter),
            Pattern::Lower | Pattern::Upper => false,
        };
        // A list that never lowers a capital cannot show that a new name would lose its capitals.
        // So the lemma takes those of the word, which is what the mixed pattern does.
        if may_be_name && !self.lowers_capitals && !inventory.has_lemma(lemma) {
            return folding.recase(lemma, Pattern::Mixed, word);
        }
        let costs = self.pattern_costs(&form, lemma, word_pattern, inventory, table);
        cheapest_spelling(lemma, word, &costs, inventory)
    }

    /// The chance that a word in all capitals would start with a capital in ordinary text. `form`
    /// is the word, folded.
    pub(super) fn chance_of_capital(
        &self,
        form: &str,
        inventory: &Inventory,
        table: &UnitTable,
    ) -> f32 {
        let costs = self.pattern_costs(form, NO_LEMMA, Pattern::Upper, inventory, table);
        let chance_of_lower_case =
            cost_of_pattern(Pattern::Lower, &costs).map_or(0.0, probability_of);
        let chance = 1.0 - chance_of_lower_case;
        chance.clamp(MIN_CHANCE_OF_READING, 1.0 - MIN_CHANCE_OF_READING)
    }

    /// The cost of each pattern that `lemma` may have, if its `form` was seen with `form_pattern`.
    /// Both words are folded.
    fn pattern_costs(
        &self,
        form: &str,
        lemma: &str,
        form_pattern: Pattern,
        inventory: &Inventory,
        table: &UnitTable,
    ) -> Vec<CostedPattern> {
        let classifier = self.classifier.get_or_init(|| self.train(inventory, table));
        let features = case_features(form, lemma, form_pattern, table);
        let mut costs = Vec::new();
        for costed in classifier.costs(&features) {
            let mut patterns = Pattern::ALL.into_iter();
            if let Some(pattern) = patterns.find(|pattern| pattern.name() == costed.label) {
                let cost = costed.cost;
                costs.push(CostedPattern { pattern, cost });
            }
        }
        costs
    }

    /// Trains the classifier, whose labels are the names of patterns.
    fn train(&self, inventory: &Inventory, table: &UnitTable) -> Tagger {
        let mut examples = Vec::new();
        for (index, pair) in inventory.sample.iter().enumerate() {
            self.add_examples(pair, index, inventory, &mut examples);
        }
        examples.truncate(MAX_EXAMPLES);
        Tagger::train(
            &examples,
            |example| example.answer.name(),
            |example| {
                let form = inventory.folding.fold_form(example.form);
                let lemma = inventory.folding.fold_lemma(example.lemma);
                case_features(&form, &lemma, example.shown_as, table)
            },
            SETTINGS,
        )
    }

    /// Adds the examples that come from the pair at this `index` of the sample.
    fn add_examples<'s>(
        &self,
        pair: &'s FormAndLemma,
        index: usize,
        inventory: &Inventory,
        examples: &mut Vec<CaseExample<'s>>,
    ) {
        let form_pattern = Pattern::of(&pair.form);
        let lemma_pattern = Pattern::of(&pair.lemma);
        let example_shown_as = |shown_as| CaseExample {
            form: &pair.form,
            lemma: &pair.lemma,
            shown_as,
            answer: lemma_pattern,
        };
        // A rule settles the words in lower case, so the classifier need not learn them.
        if form_pattern != Pattern::Lower || !self.keeps_lower_case {
            examples.push(example_shown_as(form_pattern));
        }
        if !self.lowers_capitals && index.is_multiple_of(SENTENCE_START_ONE_IN) {
            examples.push(example_shown_as(Pattern::Title));
        }
        let headline_one_in = if self.lowers_capitals {
            HEADLINE_IN_TEXT_ONE_IN
        } else {
            HEADLINE_ONE_IN
        };
        if index.is_multiple_of(headline_one_in) {
            examples.push(example_shown_as(Pattern::Upper));
        }
        if inventory.capitals_matter && index.is_multiple_of(FORM_ALONE_ONE_IN) {
            examples.push(CaseExample {
                form: &pair.form,
                lemma: NO_LEMMA,
                shown_as: Pattern::Upper,
                answer: form_pattern,
            });
        }
    }
}

/// The classifier's features for a folded form and lemma. The form's pattern is given as a tag.
fn case_features(
    form: &str,
    lemma: &str,
    form_pattern: Pattern,
    table: &UnitTable,
) -> Vec<Feature> {
    let context = WordContext::of_tag(form_pattern.name());
    pair_features(form, lemma, &context, table)
}

fn cost_of_pattern(pattern: Pattern, costs: &[CostedPattern]) -> Option<f32> {
    let costed = costs.iter().find(|costed| costed.pattern == pattern)?;
    Some(costed.cost)
}

/// Chooses among the listed spellings of the folded `lemma`, and those that the patterns make of it.
fn cheapest_spelling(
    lemma: &str,
    word: &str,
    costs: &[CostedPattern],
    inventory: &Inventory,
) -> String {
    let credit = if inventory.capitals_matter {
        LISTED_CREDIT
    } else {
        DECISIVE_CREDIT
    };
    let mut spellings = Vec::new();
    for listed in inventory.spellings(lemma) {
        let cost = cost_of_pattern(Pattern::of(listed), costs).unwrap_or(UNSEEN_PATTERN_COST);
        spellings.push((listed.to_owned(), cost - credit));
    }
    for costed in costs {
        let recased = inventory.folding.recase(lemma, costed.pattern, word);
        spellings.push((recased, costed.cost));
    }
    let spellings = spellings.into_iter();
    match spellings.min_by(|(_, left), (_, right)| left.total_cmp(right)) {
        Some((spelling, _)) => spelling,
        None => lemma.to_owned(),
    }
}
