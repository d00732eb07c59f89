//! A word's possible lemmas and classes, described alike for training and for use.

use ntvit_dictionary::WordClass;

use super::edit_rule::edit_rule;
use super::features::{Feature, Template};
use crate::Source;
use crate::candidates::listed::{Analysis, shares};
use crate::segmentation::shape::Shape;
use ntvit_dictionary::split_tags;

/// A word in its place.
pub(crate) struct Form<'a> {
    pub(crate) text: &'a str,
    pub(super) lower: String,
    pub(crate) shape: Shape,
    /// Whether it has a capital that its place in the sentence may explain.
    pub(crate) is_initial: bool,
    pub(super) is_listed: bool,
}

/// A lemma in one spelling.
#[derive(Clone)]
pub(crate) struct Hypothesis {
    pub(crate) lemma: String,
    pub(crate) source: Option<Source>,
    /// What the counts or the guesser make of it.
    pub(crate) cost: f32,
    pub(super) classes: ClassSet,
    /// Those that have the guesser's part of speech.
    pub(super) guessed_classes: ClassSet,
    pub(super) features: Vec<Feature>,
    /// Stands for the way from the form to the lemma.
    pub(super) change: Feature,
}

/// A bit for each class. They are counted from 1.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct ClassSet(u32);

impl ClassSet {
    pub(super) fn only(class: u8) -> Self {
        Self(1 << class)
    }

    pub(super) fn iter(self) -> impl Iterator<Item = u8> {
        let without_lowest = |&bits: &u32| Some(bits & bits.wrapping_sub(1));
        let rests =
            std::iter::successors(Some(self.0), without_lowest).take_while(|&bits| bits != 0);
        rests.map(|bits| bits.trailing_zeros() as u8)
    }

    pub(super) fn has(self, class: u8) -> bool {
        self.0 >> class & 1 == 1
    }

    fn or(self, other: impl FnOnce() -> Self) -> Self {
        if self.0 == 0 { other() } else { self }
    }
}

impl<'a> Form<'a> {
    pub(crate) fn new(text: &'a str, is_initial: bool, is_listed: bool) -> Self {
        let (lower, shape) = (text.to_lowercase(), Shape::of(text));
        Self {
            text,
            lower,
            shape,
            is_initial: is_initial && shape.has_capital(),
            is_listed,
        }
    }

    /// Those that hold for all its lemmas.
    pub(super) fn features(&self) -> Vec<Feature> {
        let mut features = vec![Feature::new(Template::Shape, self.situation())];
        if !self.is_listed {
            let lower = &*self.lower;
            let has = [
                lower.contains('-'),
                lower.contains('.'),
                lower.contains(char::is_numeric),
            ];
            let ([hyphen, stop, digit], length) =
                (has.map(u32::from), lower.chars().take(4).count());
            features.push(Feature::new(
                Template::Characters,
                [hyphen, stop, digit, length as u32],
            ));
            features
                .extend(endings(lower).map(|own| Feature::new(Template::FormEnding, []).with(own)));
            let starts = lower
                .char_indices()
                .skip(1)
                .take(3)
                .map(|(at, _)| &lower[..at]);
            features.extend(starts.map(|own| Feature::new(Template::FormStart, []).with(own)));
        }
        features
    }

    fn situation(&self) -> [u32; 3] {
        [
            self.shape as u32,
            self.is_initial.into(),
            self.is_listed.into(),
        ]
    }

    fn capital_feature(&self, lemma: &str, is_exact: bool) -> Feature {
        let [shape, is_initial, is_listed] = self.situation();
        let own = if Shape::of(lemma) == Shape::Capitals {
            2
        } else {
            has_capital(lemma).into()
        };
        Feature::new(
            Template::Capital,
            [shape, is_initial, is_listed, is_exact.into(), own],
        )
    }

    /// `lemma`, which is in small letters, with this word's capitals.
    fn capitalise(&self, lemma: &str) -> String {
        let shared = self.text.chars().zip(lemma.chars());
        let mut shared =
            shared.take_while(|(own, lower)| own.to_lowercase().next() == Some(*lower));
        let start = String::from_iter(shared.by_ref().map(|(own, _)| own));
        let mut rest = lemma.chars().skip(start.chars().count());
        match self.shape {
            Shape::Capitals => start + &String::from_iter(rest).to_uppercase(),
            _ if start.is_empty() => rest
                .next()
                .into_iter()
                .flat_map(char::to_uppercase)
                .chain(rest)
                .collect(),
            _ => start.chars().chain(rest).collect(),
        }
    }
}

/// The classes of a model.
pub(crate) struct Classes(Vec<WordClass>);

impl Classes {
    pub(super) fn new(classes: Vec<WordClass>) -> Self {
        Self(classes)
    }

    fn those(&self, is_wanted: impl Fn(&WordClass) -> bool) -> ClassSet {
        ClassSet(
            (1..)
                .zip(&self.0)
                .map(|(bit, class)| u32::from(is_wanted(class)) << bit)
                .sum(),
        )
    }

    /// Never empty: a tag that the model lacks, or none, stands for all open classes.
    pub(super) fn of(&self, tag: Option<&str>, lemma: &str) -> ClassSet {
        let has_capital = has_capital(lemma);
        let is_tagged = |class: &WordClass| tag == Some(&class.tag);
        (self.those(|class| is_tagged(class) && class.has_capital == has_capital))
            .or(|| self.those(is_tagged))
            .or(|| self.those(|class| class.is_open && class.has_capital == has_capital))
            .or(|| self.those(|class| class.is_open))
            .or(|| self.those(|_| true))
    }

    /// Notes that the guesser gives `hypothesis` these tags, such as `+N+PL`.
    pub(crate) fn mark_guessed(&self, hypothesis: &mut Hypothesis, tags: &str) {
        hypothesis.guessed_classes =
            self.those(|class| split_tags(tags).next() == Some(&class.tag));
    }

    /// One for each lemma and part of speech among the analyses of a listed form.
    pub(crate) fn listed(&self, form: &Form<'_>, analyses: &[Analysis]) -> Vec<Hypothesis> {
        let bucket = |count: u64| {
            if count < 4 {
                count as u32
            } else {
                count.ilog2().min(8) + 2
            }
        };
        let total = analyses
            .iter()
            .map(|own| own.count)
            .fold(0, u64::saturating_add);
        let is_alike =
            |a: &Analysis, b: &Analysis| a.lemma == b.lemma && a.first_tag() == b.first_tag();
        let hypothesis = |(first, share): (&Analysis, f32)| {
            let (lemma, source) = (first.lemma.clone(), first.source);
            let exact = analyses
                .iter()
                .filter(|own| is_alike(own, first) && own.source == Source::Exact);
            let exact = exact.map(|own| own.count).fold(0, u64::saturating_add);
            let change = Feature::new(Template::Pair, [])
                .with(&form.lower)
                .with(&lemma.to_lowercase());
            let counts = Feature::new(
                Template::Counts,
                [bucket(exact), bucket(total), form.is_initial.into()],
            );
            Hypothesis {
                features: vec![
                    change,
                    counts,
                    form.capital_feature(&lemma, source == Source::Exact),
                ],
                classes: self.of(Some(first.first_tag()), &lemma),
                guessed_classes: ClassSet(0),
                cost: -libm::logf(share),
                source: Some(source),
                lemma,
                change,
            }
        };
        shares(analyses, form.is_initial, is_alike)
            .into_iter()
            .map(hypothesis)
            .collect()
    }

    /// For one lemma of a form that is not listed, in each likely spelling if `may_respell`.
    /// `known` are the entries that have this lemma in any letter case, and `tag` is a given part of
    /// speech. The caller sets the source and the cost.
    pub(crate) fn unlisted(
        &self,
        form: &Form<'_>,
        lemma: &str,
        may_respell: bool,
        known: &[Analysis],
        tag: Option<&str>,
    ) -> Vec<Hypothesis> {
        let lower = lemma.to_lowercase();
        let mut spellings = vec![lemma.to_owned()];
        if may_respell && has_capital(form.text) {
            // Lowering a dotted capital I adds a mark, which no lemma should gain.
            spellings
                .extend((lower.chars().count() == lemma.chars().count()).then(|| lower.clone()));
            spellings.push(form.capitalise(if has_capital(lemma) { &lower } else { lemma }));
            spellings.extend(known.iter().map(|own| own.lemma.clone()));
            spellings.sort_unstable();
            spellings.dedup();
        }
        let [.., removed, added] = edit_rule(&form.lower, &lower);
        let change = Feature::new(Template::Change, []).with(removed).with(added);
        let mut found = Vec::new();
        for lemma in spellings {
            let unchanged = [
                (lower == form.lower).into(),
                form.shape as u32,
                has_capital(&lemma).into(),
            ];
            let mut features = vec![
                change,
                Feature::new(Template::Unchanged, unchanged),
                form.capital_feature(&lemma, false),
            ];
            features.extend(
                endings(&lower).map(|own| Feature::new(Template::LemmaEnding, []).with(own)),
            );
            let (all, seen) = (
                self.of(tag, &lemma),
                self.those(|class| known.iter().any(|own| own.first_tag() == class.tag)),
            );
            let is_spelled_so = known.iter().any(|own| own.lemma == lemma);
            for (classes, has_tag) in [(all.0 & !seen.0, false), (all.0 & seen.0, true)] {
                let listed = Feature::new(
                    Template::ListedLemma,
                    [!known.is_empty(), is_spelled_so, has_tag].map(u32::from),
                );
                found.extend((classes != 0).then(|| Hypothesis {
                    lemma: lemma.clone(),
                    source: None,
                    cost: 0.0,
                    classes: ClassSet(classes),
                    guessed_classes: ClassSet(0),
                    features: [&features[..], &[listed]].concat(),
                    change,
                }));
            }
        }
        found
    }
}

pub(super) fn has_capital(text: &str) -> bool {
    text.contains(char::is_uppercase)
}

fn endings(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().rev().take(4).map(|(at, _)| &text[at..])
}
