//! An alignment without its words.

use align::{Cost, Step};

/// With their count and the variant's tag, so many steps take 32 bytes.
const MAX_INLINE: usize = 30;

/// The steps of an alignment and their cost. Those of most words need no allocation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EditScript {
    steps: Steps,
    cost: Cost,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Steps {
    Inline(u8, [Step; MAX_INLINE]),
    Boxed(Box<[Step]>),
}

impl EditScript {
    #[inline]
    pub(super) fn of(raw: &align::Alignment<'_>) -> Self {
        let (found, mut inline) = (raw.steps(), [Step::Keep; MAX_INLINE]);
        let steps = match inline.get_mut(..found.len()) {
            Some(start) => {
                start.copy_from_slice(found);
                Steps::Inline(found.len() as u8, inline)
            }
            None => Steps::Boxed(found.into()),
        };
        Self { steps, cost: raw.cost() }
    }

    /// What is done in each column.
    pub fn steps(&self) -> &[Step] {
        match &self.steps {
            Steps::Inline(count, steps) => &steps[..usize::from(*count)],
            Steps::Boxed(steps) => steps,
        }
    }

    /// The steps as text, such as `KKDIK`.
    pub fn ops(&self) -> String {
        self.steps().iter().map(|step| step.letter()).collect()
    }

    /// The sum of the steps' costs.
    pub fn cost(&self) -> Cost {
        self.cost
    }
}
