//! Running long work while Python goes on.
//!
//! Each call gets a thread pool of its own, and ends its threads before it returns. Rayon's global
//! pool is never started, because a forked process would inherit it without its threads.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use ntvit::Progress;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);
/// As much as the command's main thread has.
const STACK_BYTES: usize = 8 << 20;
/// Rayon reads this as one thread a core, or as `RAYON_NUM_THREADS` says.
const ALL_CORES: usize = 0;

/// Runs `work` on all cores. After a signal it cancels `progress`, and does not wait for the work
/// to notice.
pub(crate) fn cancellable<T: Send + 'static>(
    py: Python<'_>,
    progress: &Progress,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    run(py, ALL_CORES, work).inspect_err(|_| progress.cancel())
}

/// Runs `work` on all cores. After a signal it goes on unseen.
pub(crate) fn parallel<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    run(py, ALL_CORES, work)
}

/// The same for work that has no use for a second thread.
pub(crate) fn serial<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    run(py, 1, work)
}

/// The same, but work that `is_short` is not worth starting a thread for. It must not use rayon.
pub(crate) fn serial_unless<T: Send + 'static>(
    py: Python<'_>,
    is_short: bool,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if is_short {
        Ok(py.detach(work))
    } else {
        serial(py, work)
    }
}

/// The first `count` things that `search` finds. They may fill the memory, so a signal stops it.
pub(crate) fn collect<T: Send + 'static>(
    py: Python<'_>,
    count: usize,
    search: impl FnOnce(&mut dyn FnMut(T) -> ControlFlow<()>) -> ntvit::Result<()> + Send + 'static,
) -> PyResult<ntvit::Result<Vec<T>>> {
    let waiting = Arc::new(());
    let caller = Arc::downgrade(&waiting);
    serial(py, move || {
        let mut found = Vec::new();
        search(&mut |next| {
            found.extend((found.len() < count).then_some(next));
            let wants_more = found.len() < count && caller.strong_count() > 0;
            if wants_more {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(found)
    })
}

fn run<T: Send + 'static>(
    py: Python<'_>,
    threads: usize,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let mut handles = Vec::new();
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .spawn_handler(|worker| {
            handles.push(
                thread::Builder::new()
                    .stack_size(STACK_BYTES)
                    .spawn(|| worker.run())?,
            );
            Ok(())
        })
        .build()
        .map_err(|error| PyOSError::new_err(format!("cannot start a thread: {error}")))?;
    let (sender, receiver) = mpsc::channel();
    // Sending fails if the caller was interrupted.
    pool.spawn(move || drop(sender.send(catch_unwind(AssertUnwindSafe(work)))));
    drop(pool);
    let outcome = py.detach(move || {
        loop {
            if let Ok(outcome) = receiver.recv_timeout(SIGNAL_INTERVAL) {
                // A thread that is ending holds locks, which a fork would copy and never release.
                handles.into_iter().for_each(|handle| drop(handle.join()));
                return Ok::<_, PyErr>(outcome);
            }
            // While the interpreter shuts down, there is nobody to tell.
            Python::try_attach(|py| py.check_signals()).transpose()?;
        }
    })?;
    Ok(outcome.unwrap_or_else(|panic| resume_unwind(panic)))
}
