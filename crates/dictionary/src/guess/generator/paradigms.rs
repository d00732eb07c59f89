//! Finds the listed forms of a lemma, and chooses those that guide the guess of another form.
//!
//! A lemma's *paradigm* is all its forms. The *siblings* of a wanted form are the few listed ones
//! whose tags are nearest to its own. For the dative plural of *Haus*, the nominative plural
//! *Häuser* says more than the genitive singular *Hauses*.

use ntvit_text::{Side, Spelling};
use rustc_hash::FxHashSet;

use crate::guess::features::context::{SiblingForm, TagHash, WordContext, bare_tags, hash_tags};
use crate::guess::units::UnitTable;
use crate::{Dictionary, DictionaryError, Graph, Label, Token};

/// How many siblings a model is shown. Each adds features to every edit that the model weighs, and
/// stored models have learned with this many.
const MAX_SIBLINGS: usize = 3;

/// The paradigms of a dictionary. It holds its own copy of the transducer, since a generator may
/// outlive its dictionary.
#[derive(Debug)]
pub(super) struct ListedParadigms {
    graph: Graph,
    spelling: Spelling,
}

/// A form that the dictionary has for some lemma.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TaggedForm {
    /// The attached tags, such as `+N+PL`.
    tags: String,
    form: String,
}

/// A state that the search for a lemma has reached, but not yet left.
struct ReachedState<'l> {
    state: u32,
    /// The label of the arc that led there. Only the start state has none.
    label: Option<Label>,
    /// How many arcs come before that one on the path.
    depth: usize,
    /// What the path has yet to spell of the lemma.
    rest_of_lemma: &'l str,
}

impl ListedParadigms {
    /// # Errors
    /// If the transducer is damaged.
    pub(super) fn new(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        Ok(Self {
            graph: dictionary.graph()?,
            spelling: dictionary.spelling(),
        })
    }

    /// The forms of the normalised `lemma`, sorted by their tags.
    pub(super) fn forms_of(&self, lemma: &str) -> Vec<TaggedForm> {
        let separator = self.spelling.lemma.segmentation.separator();
        let mut forms = Vec::new();
        let mut path = Vec::new();
        let mut pending = vec![ReachedState {
            state: Graph::START,
            label: None,
            depth: 0,
            rest_of_lemma: lemma,
        }];
        while let Some(reached) = pending.pop() {
            path.truncate(reached.depth);
            if let Some(label) = reached.label {
                path.push(label);
            }
            if reached.rest_of_lemma.is_empty() && self.graph.is_final(reached.state) {
                forms.push(self.spell(&path));
            }
            for arc in self.graph.arcs(reached.state) {
                let token = self.token(arc.label, Side::Lemma);
                if let Some(rest_of_lemma) = strip_token(reached.rest_of_lemma, token, separator) {
                    pending.push(ReachedState {
                        state: arc.target,
                        label: Some(arc.label),
                        depth: path.len(),
                        rest_of_lemma,
                    });
                }
            }
        }
        forms.sort_unstable();
        forms
    }

    /// The form and the tags of a whole path.
    fn spell(&self, path: &[Label]) -> TaggedForm {
        let mut form_symbols = Vec::new();
        let mut tags = String::new();
        for &label in path {
            let on_form_side = self.token(label, Side::Form);
            if !on_form_side.text.is_empty() {
                form_symbols.push(on_form_side.text.as_str());
            }
            let on_lemma_side = self.token(label, Side::Lemma);
            if on_lemma_side.is_tag {
                tags.push_str(&on_lemma_side.text);
            }
        }
        let form = form_symbols.join(self.spelling.inflected.segmentation.separator());
        TaggedForm { tags, form }
    }

    #[inline]
    fn token(&self, label: Label, side: Side) -> &Token {
        &self.graph.tokens()[label[side] as usize]
    }
}

/// What is left of `lemma` after `token`, unless it starts with another symbol. A tag or ε takes
/// nothing from it. `separator` stands between the lemma's symbols.
#[inline]
fn strip_token<'l>(lemma: &'l str, token: &Token, separator: &str) -> Option<&'l str> {
    if token.is_tag || token.text.is_empty() {
        return Some(lemma);
    }
    let rest = lemma.strip_prefix(token.text.as_str())?;
    if rest.is_empty() {
        Some(rest)
    } else {
        rest.strip_prefix(separator)
    }
}

/// A listed form that could be a sibling. The fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PossibleSibling<'f> {
    /// How many tags only this form has, or only the wanted one.
    tag_distance: usize,
    tags: Box<[TagHash]>,
    form: &'f str,
}

/// The context for generating the form with `tags`, such as `+N+PL`, given the lemma's `listed`
/// forms.
///
/// A form with the very same tags is no sibling, or the model would learn only to copy it.
pub(super) fn context_for(tags: &str, listed: &[TaggedForm], table: &UnitTable) -> WordContext {
    let wanted_tags = hash_tags(bare_tags(tags));
    let mut possible = Vec::with_capacity(listed.len());
    for other in listed {
        let tags = hash_tags(bare_tags(&other.tags));
        let tag_distance = tag_distance(&tags, &wanted_tags);
        if tag_distance > 0 {
            possible.push(PossibleSibling {
                tag_distance,
                tags,
                form: &other.form,
            });
        }
    }
    possible.sort_unstable();

    let mut seen_forms = FxHashSet::default();
    let distinct = possible
        .into_iter()
        .filter(|sibling| seen_forms.insert(sibling.form));
    let siblings = distinct.take(MAX_SIBLINGS).map(|sibling| SiblingForm {
        units: table.encode_output(sibling.form),
        tags: sibling.tags,
    });
    WordContext {
        tags: wanted_tags,
        siblings: siblings.collect(),
    }
}

/// How many tags only one of the two sets has.
fn tag_distance(first: &[TagHash], second: &[TagHash]) -> usize {
    let shared = first.iter().filter(|tag| second.contains(tag)).count();
    (first.len() - shared) + (second.len() - shared)
}
