//! Analyses the words of a training sentence as if the dictionary had been built without it.
//!
//! The real dictionary has every word of the training text, so a model that was trained with it
//! would never meet an unknown word. Training therefore holds out a part of the sentences, and
//! looks their words up in a small *lexicon* of the rest. Rare words are then unknown, as they
//! will be in a new text.
//!
//! Training a guesser for each lexicon would take too long. The commonest *edit rules* that fit an
//! unknown word, such as "remove *ed*" for *walked*, propose its lemmas instead.

use std::cmp::Reverse;

use ntvit_dictionary::Source;
use ntvit_text::stem::Affixes;
use ntvit_text::tags;
use rustc_hash::FxHashMap;

use super::classes::ClassInventory;
use super::corpus::LabelledToken;
use super::edit_rule::{EditRule, MAX_PREFIX_LETTERS};
use super::hypothesis::{self, LemmaHypothesis, ProposedLemma};
use super::sentence_word::SentenceWord;
use crate::candidates::listed::ListedEntry;

/// At most this many rules are applied to a word. The value is set by hand: more rules propose the
/// right lemma more often, and make training slower.
const MAX_RULES: usize = 16;

/// A rule that just one pair follows, as *went* and *go* do, says nothing about other words.
const MIN_RULE_USES: u32 = 2;

/// The prefix and the suffix that a rule removes, or those that it adds.
#[derive(PartialEq, Eq, Hash)]
struct RuleAffixes {
    prefix: String,
    suffix: String,
}

impl RuleAffixes {
    fn new(affixes: Affixes<'_>) -> Self {
        Self {
            prefix: affixes.prefix.to_owned(),
            suffix: affixes.suffix.to_owned(),
        }
    }
}

/// A lemma that a rule makes. Those of the commonest rules sort first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct LemmaByRule {
    rule_uses: Reverse<u32>,
    lemma: String,
}

/// The words of the sentences that are not held out.
#[derive(Default)]
pub(super) struct TrainingLexicon {
    /// All entries, by their forms in small letters.
    by_form: FxHashMap<String, Vec<ListedEntry>>,
    /// One entry for each spelling and tag of a lemma, by the lemma in small letters.
    by_lemma: FxHashMap<String, Vec<ListedEntry>>,
    /// How many distinct pairs follow each rule, by what it removes and then by what it adds.
    rule_uses: FxHashMap<RuleAffixes, FxHashMap<RuleAffixes, u32>>,
}

impl TrainingLexicon {
    /// The lexicon of `tokens`, whose order does not matter.
    pub(super) fn of(mut tokens: Vec<&LabelledToken>) -> Self {
        tokens.sort_unstable();
        let mut lexicon = Self::default();
        for repeats in tokens.chunk_by(|first, second| first == second) {
            let token = repeats[0];
            lexicon.add(ListedEntry {
                inflected: token.form.to_string(),
                lemma: token.lemma.to_string(),
                tags: tags::attach([&token.part_of_speech]),
                count: repeats.len() as u64,
                // `entries_of` makes this `Exact` where the word has the entry's spelling.
                source: Source::Case,
            });
        }
        lexicon
    }

    fn add(&mut self, entry: ListedEntry) {
        let form = entry.inflected.to_lowercase();
        let lemma = entry.lemma.to_lowercase();
        let rule = EditRule::between(&form, &lemma);
        let removed = RuleAffixes::new(rule.removed);
        let added = RuleAffixes::new(rule.added);

        // "Walked" and "walked" count as one use of their rule.
        let entries_of_form = self.by_form.entry(form).or_default();
        if !has_same_lemma_and_tags(entries_of_form, &entry) {
            let additions = self.rule_uses.entry(removed).or_default();
            *additions.entry(added).or_default() += 1;
        }
        entries_of_form.push(entry.clone());

        let entries_of_lemma = self.by_lemma.entry(lemma).or_default();
        if !has_same_lemma_and_tags(entries_of_lemma, &entry) {
            entries_of_lemma.push(entry);
        }
    }

    /// Describes the word `text` as the lemmatiser would with this lexicon as its dictionary, and
    /// gives its *hypotheses*, the lemmas that it may have. `is_initial` says whether it starts a
    /// sentence.
    pub(super) fn analyse<'a>(
        &self,
        text: &'a str,
        is_initial: bool,
        classes: &ClassInventory,
    ) -> (SentenceWord<'a>, Vec<LemmaHypothesis>) {
        let word = SentenceWord::unlisted(text, is_initial);
        if let Some(entries) = self.entries_of(&word) {
            let word = word.into_listed();
            let hypotheses = hypothesis::for_listed_word(&word, &entries, classes);
            return (word, hypotheses);
        }

        let mut hypotheses = Vec::new();
        for lemma in self.propose_lemmas(&word) {
            let proposal = ProposedLemma {
                lemma: &lemma,
                entries: self.by_lemma.get(&lemma).map_or(&[], Vec::as_slice),
                part_of_speech: None,
                may_respell: true,
            };
            hypotheses.extend(hypothesis::for_unlisted_word(&word, &proposal, classes));
        }
        (word, hypotheses)
    }

    /// The entries that compete for `word`, if the lexicon has it in any letter case.
    fn entries_of(&self, word: &SentenceWord<'_>) -> Option<Vec<ListedEntry>> {
        let mut entries = self.by_form.get(&word.lowercase)?.clone();
        let mut has_exact_entry = false;
        for entry in &mut entries {
            if entry.inflected == word.text {
                entry.source = Source::Exact;
                has_exact_entry = true;
            }
        }
        // "Will" may stand for "will", but a listed "will" does not stand for "Will".
        if has_exact_entry && !word.shape.has_capital() {
            entries.retain(|entry| entry.source == Source::Exact);
        }
        Some(entries)
    }

    /// At least one lemma for an unknown word, in small letters and in code point order.
    fn propose_lemmas(&self, word: &SentenceWord<'_>) -> Vec<String> {
        let mut proposals = Vec::new();
        if word.shape.is_word() {
            proposals = self.apply_rules(&word.lowercase);
        }
        if proposals.is_empty() {
            return vec![word.lowercase.clone()];
        }
        proposals.sort_unstable();
        proposals.truncate(MAX_RULES);

        let mut lemmas: Vec<String> = proposals.into_iter().map(|made| made.lemma).collect();
        lemmas.sort_unstable();
        lemmas.dedup();
        lemmas
    }

    /// Tries each way to cut `form` into a prefix, a stem and a suffix, and applies the rules that
    /// remove those affixes.
    fn apply_rules(&self, form: &str) -> Vec<LemmaByRule> {
        let mut cuts: Vec<usize> = form.char_indices().map(|(offset, _)| offset).collect();
        cuts.push(form.len());

        let mut proposals = Vec::new();
        for (index, &stem_start) in cuts.iter().enumerate().take(MAX_PREFIX_LETTERS) {
            for &stem_end in &cuts[index + 1..] {
                let removed = RuleAffixes::new(Affixes {
                    prefix: &form[..stem_start],
                    suffix: &form[stem_end..],
                });
                let Some(additions) = self.rule_uses.get(&removed) else {
                    continue;
                };
                let stem = &form[stem_start..stem_end];
                for (added, &uses) in additions {
                    if uses >= MIN_RULE_USES {
                        proposals.push(LemmaByRule {
                            rule_uses: Reverse(uses),
                            lemma: [&added.prefix, stem, &added.suffix].concat(),
                        });
                    }
                }
            }
        }
        proposals
    }
}

fn has_same_lemma_and_tags(entries: &[ListedEntry], entry: &ListedEntry) -> bool {
    entries
        .iter()
        .any(|other| other.lemma == entry.lemma && other.tags == entry.tags)
}
