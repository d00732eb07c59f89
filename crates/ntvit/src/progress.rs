//! Watching and cancelling long work.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// How far a long call has come. Give the call a clone, and read this one from another thread.
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    state: Mutex<State>,
    is_cancelled: AtomicBool,
}

#[derive(Debug, Default)]
struct State {
    stage: &'static str,
    fraction: Option<f32>,
}

impl Progress {
    /// One that no call has used.
    pub fn new() -> Self {
        Self::default()
    }

    /// What is being done, in a word or two for a user, such as `aligning`. Empty at first.
    pub fn stage(&self) -> &'static str {
        self.state().stage
    }

    /// The share of this stage that is done, from 0 to 1, if that can be known.
    pub fn fraction(&self) -> Option<f32> {
        self.state().fraction
    }

    /// Makes the call end with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled), after the
    /// block of rows or the stage that it is in.
    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Ordering::Relaxed);
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(feature = "lists")]
impl Progress {
    pub(crate) fn begin(&self, stage: &'static str) -> crate::Result<()> {
        *self.state() = State {
            stage,
            fraction: None,
        };
        self.check()
    }

    pub(crate) fn set_fraction(&self, fraction: f32) {
        self.state().fraction = Some(fraction.clamp(0.0, 1.0));
    }

    /// Records the share that is done, and says whether to go on.
    #[cfg(feature = "text")]
    pub(crate) fn advance(&self, fraction: f32) -> std::ops::ControlFlow<()> {
        self.set_fraction(fraction);
        match self.check() {
            Ok(()) => std::ops::ControlFlow::Continue(()),
            Err(_) => std::ops::ControlFlow::Break(()),
        }
    }

    pub(crate) fn check(&self) -> crate::Result<()> {
        if self.0.is_cancelled.load(Ordering::Relaxed) {
            return Err(crate::Error::new(crate::ErrorKind::Cancelled, "cancelled"));
        }
        Ok(())
    }
}
