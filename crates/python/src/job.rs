//! Runs long work without the GIL, so that other Python threads go on and Ctrl-C can interrupt.
//!
//! Each call gets a thread pool of its own, and ends its threads before it returns, unless a signal
//! interrupts it. Rayon's global pool is never started, because a forked process would inherit it
//! without its threads.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use ntvit::Progress;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// While work runs, Ctrl-C is looked for this often.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);
/// A worker gets as much stack as the command's main thread has.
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

/// Runs `work` on all cores. A signal ends the call, but the work finishes in the background.
pub(crate) fn parallel<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    run(py, ALL_CORES, work)
}

/// Runs `work` on one thread. A signal ends the call, but the work finishes in the background.
pub(crate) fn serial<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    run(py, 1, work)
}

/// Runs `work` as [`serial`] does, or on the caller's thread if it `is_short`, since starting a
/// thread would then take longer than the work. `work` must not use rayon.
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

/// The first `count` things that `search` hands to its callback.
///
/// The search could go on until it fills the memory, so a signal stops it.
pub(crate) fn collect<T: Send + 'static>(
    py: Python<'_>,
    count: usize,
    search: impl FnOnce(&mut dyn FnMut(T) -> ControlFlow<()>) -> ntvit::Result<()> + Send + 'static,
) -> PyResult<ntvit::Result<Vec<T>>> {
    // This is dropped when a signal ends the call, and so tells the search that nobody is waiting.
    let waiting = Arc::new(());
    let caller = Arc::downgrade(&waiting);
    serial(py, move || {
        let mut found = Vec::new();
        search(&mut |next| {
            if found.len() < count {
                found.push(next);
            }
            let is_caller_waiting = caller.strong_count() > 0;
            if found.len() < count && is_caller_waiting {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(found)
    })
}

/// Runs `work` in a new pool, and waits for it without the GIL. A panic is resumed in the caller.
fn run<T: Send + 'static>(
    py: Python<'_>,
    threads: usize,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (pool, workers) = start_pool(threads)?;
    let (sender, receiver) = mpsc::channel();
    pool.spawn(move || {
        let outcome = catch_unwind(AssertUnwindSafe(work));
        // Sending fails if the caller was interrupted.
        _ = sender.send(outcome);
    });
    // Without its pool, each worker ends when the work is done.
    drop(pool);
    match py.detach(move || wait(&receiver, workers))? {
        Ok(result) => Ok(result),
        Err(panic) => resume_unwind(panic),
    }
}

/// A thread pool, and the handles by which to wait for its threads.
fn start_pool(threads: usize) -> PyResult<(ThreadPool, Vec<JoinHandle<()>>)> {
    let mut workers = Vec::new();
    let pool = ThreadPoolBuilder::new()
        .num_threads(threads)
        .spawn_handler(|worker| {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            workers.push(builder.spawn(|| worker.run())?);
            Ok(())
        })
        .build()
        .map_err(|error| PyOSError::new_err(format!("cannot start a thread: {error}")))?;
    Ok((pool, workers))
}

/// Waits for the outcome and for the workers to end, or fails with the exception of a signal.
fn wait<T>(receiver: &Receiver<T>, workers: Vec<JoinHandle<()>>) -> PyResult<T> {
    loop {
        if let Ok(outcome) = receiver.recv_timeout(SIGNAL_INTERVAL) {
            // A thread that is ending holds locks, which a fork would copy and never release.
            for worker in workers {
                _ = worker.join();
            }
            return Ok(outcome);
        }
        // Attaching fails while the interpreter shuts down, and then there is nobody to tell.
        if let Some(signals) = Python::try_attach(|py| py.check_signals()) {
            signals?;
        }
    }
}
