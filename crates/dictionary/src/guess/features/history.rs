//! What a transducer remembers of the edits so far, and the features that come from it. Here a
//! *transducer* is a network that rewrites a word, one edit at a time.
//!
//! Two scripts that have read equally much of the input and have the same history get the same
//! costs from there on. So the history is the transducer's state, and the beam search can merge
//! such scripts.
//!
//! A *change* is a run of edits that keep nothing. From *gemacht* to *machen* there are two: one
//! deletes *ge*, and one puts *en* for *t*. Stored models depend on every detail here.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use ntvit_learn::hashing::{Feature, mix_twice};

use super::{Template, feature, feature_of_units};
use crate::guess::script::Edit;
use crate::guess::units::Unit;
use crate::guess::vowels::is_vowel;

/// How many of the last units of the output are remembered.
pub(super) const REMEMBERED_UNITS: usize = 5;
/// The longest run of the remembered units that is a feature.
const MAX_WRITTEN_RUN: usize = 3;
/// The counts of kept and of written units stop here, so that later histories can be equal.
const MAX_KEPT_COUNT: u8 = 4;
const MAX_WRITTEN_COUNT: u8 = 6;

/// The hash of no edits.
pub(super) const NO_CHANGE: u32 = 0;
/// The value that stands for any vowel in [`History::inserted_skeleton`].
const ANY_VOWEL: u32 = 0;

/// All that the features see of the edits so far. The default is that of no edits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct History {
    /// The last units of the output, the latest first. While the output is shorter, the rest is
    /// `EDGE`, the unit beyond a word's ends.
    pub(super) written: [Unit; REMEMBERED_UNITS],
    /// The last two vowels of the output, the latest first.
    pub(super) vowels: [Unit; 2],
    /// The [actions](Edit::action) of the last two edits, the latest first.
    actions: [u32; 2],
    /// The hash of the latest change, whether it is over or not.
    last_change: u32,
    /// The hash of the change before the first kept unit.
    opening_change: u32,
    /// The hash of all changes.
    all_changes: u32,
    /// The hash of the units inserted since the last kept one, with all vowels alike. It is the
    /// same for Turkish *ler* and *lar*.
    pub(super) inserted_skeleton: u32,
    kept_count: u8,
    written_count: u8,
    /// How many of the last edits were insertions.
    pub(crate) inserts_in_a_row: u8,
}

impl History {
    /// Whether the output has any unit yet.
    pub(crate) fn has_written(&self) -> bool {
        self.written_count > 0
    }

    /// The hash of the change that is under way, or [`NO_CHANGE`] just after a kept unit.
    pub(super) fn open_change(&self) -> u32 {
        if self.has_just_kept() {
            NO_CHANGE
        } else {
            self.last_change
        }
    }

    fn has_just_kept(&self) -> bool {
        self.actions[0] == Edit::KEEP_ACTION
    }

    /// The history after one more edit. `vowels` says for each unit whether it is a vowel.
    #[must_use]
    #[inline]
    pub(crate) fn then(self, edit: Edit, vowels: &[bool]) -> Self {
        let mut next = self;
        next.actions = [edit.action(), self.actions[0]];
        next.inserts_in_a_row = 0;
        if let Some(unit) = edit.written() {
            next.note_written(unit, vowels);
        }
        if edit.is_keep() {
            next.inserted_skeleton = 0;
            next.kept_count = (self.kept_count + 1).min(MAX_KEPT_COUNT);
            return next;
        }

        next.all_changes = mix_twice(self.all_changes, edit.code());
        next.last_change = mix_twice(self.open_change(), edit.code());
        if self.kept_count == 0 {
            next.opening_change = next.last_change;
        }
        if let Edit::Insert(unit) = edit {
            let in_skeleton = if is_vowel(unit, vowels) {
                ANY_VOWEL
            } else {
                u32::from(unit)
            };
            next.inserted_skeleton = mix_twice(self.inserted_skeleton, in_skeleton);
            next.inserts_in_a_row = self.inserts_in_a_row.saturating_add(1);
        }
        next
    }

    #[inline]
    fn note_written(&mut self, unit: Unit, vowels: &[bool]) {
        let [first, second, third, fourth, _forgotten] = self.written;
        self.written = [unit, first, second, third, fourth];
        if is_vowel(unit, vowels) {
            self.vowels = [unit, self.vowels[0]];
        }
        self.written_count = (self.written_count + 1).min(MAX_WRITTEN_COUNT);
    }

    /// Adds the features that every transducer takes from its history. `next_unit` is the unit of
    /// the input that is to be read next.
    #[inline]
    pub(super) fn add_features(&self, next_unit: Unit, features: &mut Vec<Feature>) {
        for length in 1..=MAX_WRITTEN_RUN {
            let run = &self.written[..length];
            features.push(feature_of_units(Template::LastWritten, run));
        }
        let last_action = self.actions[0];
        let action_and_unit = [last_action, u32::from(next_unit)];
        let change_and_is_over = [self.last_change, u32::from(self.has_just_kept())];
        let is_unchanged = self.last_change == NO_CHANGE;
        let inserts_and_is_unchanged = [self.inserts_in_a_row, u8::from(is_unchanged)];
        features.extend([
            feature(Template::SecondLastWritten, [self.written[1]]),
            feature(Template::ThirdLastWritten, [self.written[2]]),
            feature(Template::LastAction, [last_action]),
            feature(Template::LastTwoActions, self.actions),
            feature(Template::LastTwoKinds, self.actions.map(Edit::kind_of)),
            feature(Template::LastActionAndNextUnit, action_and_unit),
            feature(Template::LastChange, change_and_is_over),
            feature(Template::OpeningChange, [self.opening_change]),
            feature(Template::UnitsKept, [self.kept_count]),
            feature(Template::UnitsWritten, [self.written_count]),
            feature(Template::InsertsInARow, inserts_and_is_unchanged),
            feature(Template::AllChanges, [self.all_changes]),
        ]);
    }
}
