//! Lets one thread watch and cancel the long work of another.
//!
//! A long call goes through *stages*, such as `reading` and `aligning`. It writes its stage to a
//! [`Progress`], and looks there from time to time to see whether it should stop.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// How far a long call has come. Give the call a clone, and read the original from another thread.
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<SharedProgress>);

/// What all the clones of a [`Progress`] see.
#[derive(Debug, Default)]
struct SharedProgress {
    stage: Mutex<CurrentStage>,
    is_cancelled: AtomicBool,
}

/// The stage that a call is in.
#[derive(Debug, Default)]
struct CurrentStage {
    name: &'static str,
    /// The share that is done, if the stage can tell.
    fraction: Option<f32>,
}

impl Progress {
    /// A progress that no call has used.
    pub fn new() -> Self {
        Self::default()
    }

    /// What is being done, in a word or two for a user, such as `aligning`. Empty at first.
    pub fn stage(&self) -> &'static str {
        self.current_stage().name
    }

    /// The share of this stage that is done, from 0 to 1, if that can be known.
    pub fn fraction(&self) -> Option<f32> {
        self.current_stage().fraction
    }

    /// Makes the call end with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled), once it has
    /// finished its current batch of rows or its current stage.
    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Ordering::Relaxed);
    }

    fn current_stage(&self) -> MutexGuard<'_, CurrentStage> {
        self.0.stage.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

// These methods are for the call that does the work.
impl Progress {
    /// Starts the next stage, or fails if the call has been cancelled.
    pub(crate) fn begin(&self, stage: &'static str) -> crate::Result<()> {
        *self.current_stage() = CurrentStage {
            name: stage,
            fraction: None,
        };
        self.check()
    }

    /// Records the share of this stage that is done.
    pub(crate) fn set_fraction(&self, fraction: f32) {
        self.current_stage().fraction = Some(fraction.clamp(0.0, 1.0));
    }

    /// Records the share that is done, and says whether to go on.
    pub(crate) fn advance(&self, fraction: f32) -> std::ops::ControlFlow<()> {
        self.set_fraction(fraction);
        match self.check() {
            Ok(()) => std::ops::ControlFlow::Continue(()),
            Err(_) => std::ops::ControlFlow::Break(()),
        }
    }

    /// Fails if the call has been cancelled.
    pub(crate) fn check(&self) -> crate::Result<()> {
        if self.0.is_cancelled.load(Ordering::Relaxed) {
            return Err(crate::Error::new(crate::ErrorKind::Cancelled, "cancelled"));
        }
        Ok(())
    }
}
