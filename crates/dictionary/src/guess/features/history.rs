//! The state of a transducer. A stored model depends on every detail here.

use super::{Template, feature, is_vowel, mix};
use crate::guess::network::Feature;
use crate::guess::script::Edit;
use crate::guess::units::Unit;

/// All that the features see of the edits so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct History {
    /// The latest first.
    pub(crate) written: [Unit; 5],
    pub(crate) vowels: [Unit; 2],
    edits: [u32; 2],
    /// Hashes of the latest stretch of changes, of the one that began the word, and of all.
    change: u32,
    opening: u32,
    all: u32,
    /// A hash of the units inserted since the last kept one, with all vowels alike.
    pub(crate) inserted_skeleton: u32,
    /// Counted up to a few.
    kept: u8,
    length: u8,
    pub(crate) inserts_in_a_row: u8,
}

impl History {
    pub(crate) fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The hash of the changes since the last kept unit, or 0 if there are none.
    pub(crate) fn open_change(&self) -> u32 {
        if self.edits[0] == Edit::KEEP_ACTION {
            0
        } else {
            self.change
        }
    }

    #[must_use]
    #[inline]
    pub(crate) fn then(self, edit: Edit, vowels: &[bool]) -> Self {
        let mut next = Self {
            edits: [edit.action(), self.edits[0]],
            inserts_in_a_row: 0,
            ..self
        };
        if let Some(unit) = edit.written() {
            let [a, b, c, d, _] = self.written;
            next.written = [unit, a, b, c, d];
            if is_vowel(unit, vowels) {
                next.vowels = [unit, self.vowels[0]];
            }
            next.length = (self.length + 1).min(6);
        }
        if edit.is_keep() {
            next.inserted_skeleton = 0;
            next.kept = (self.kept + 1).min(4);
            return next;
        }
        next.all = mix(self.all, edit.code());
        next.change = mix(self.open_change(), edit.code());
        if self.kept == 0 {
            next.opening = next.change;
        }
        if let Edit::Insert(unit) = edit {
            next.inserted_skeleton = mix(
                self.inserted_skeleton,
                if is_vowel(unit, vowels) {
                    0
                } else {
                    unit.into()
                },
            );
            next.inserts_in_a_row = self.inserts_in_a_row.saturating_add(1);
        }
        next
    }

    /// `next` is the unit to be read.
    #[inline]
    pub(crate) fn features(&self, next: Unit, mut add: impl FnMut(Feature)) {
        let Self {
            written,
            edits,
            change,
            opening,
            kept,
            length,
            ..
        } = *self;
        for count in 1..=3 {
            add(feature(
                Template::LastWritten,
                written[..count].iter().copied(),
            ));
        }
        add(feature(Template::SecondLastWritten, [written[1]]));
        add(feature(Template::ThirdLastWritten, [written[2]]));
        add(feature(Template::LastAction, [edits[0]]));
        add(feature(Template::LastTwoActions, edits));
        add(feature(Template::LastTwoKinds, edits.map(|edit| edit & 3)));
        add(feature(
            Template::LastActionAndNextUnit,
            [edits[0], next.into()],
        ));
        add(feature(
            Template::LastChange,
            [change, (edits[0] == Edit::KEEP_ACTION).into()],
        ));
        add(feature(Template::OpeningChange, [opening]));
        add(feature(Template::UnitsKept, [kept]));
        add(feature(Template::UnitsWritten, [length]));
        add(feature(
            Template::InsertsInARow,
            [self.inserts_in_a_row, (change == 0).into()],
        ));
        add(feature(Template::AllChanges, [self.all]));
    }
}
