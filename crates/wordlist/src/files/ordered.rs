//! Parallel work on a stream of jobs, with the results in the stream's order.
//!
//! Every thread runs the same loop: it takes the next job from the [`Dispenser`], works on it, and
//! delivers the result to the [`ResultQueue`]. A result is *due* when all earlier ones have been
//! consumed. The thread that delivers a due result consumes it, and any that were waiting for it.
//!
//! No thread only reads or only writes. So asking for one thread really gives one, and a thread
//! that waits for input holds up no finished result.

use std::collections::VecDeque;
use std::panic::resume_unwind;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ScopedJoinHandle};
use std::time::Duration;
use std::{cmp, mem};

/// How far the threads may run ahead of the consumer, in jobs for each thread. It was set by hand:
/// more would hide a slow job better, but hold more results in memory.
const JOBS_AHEAD: usize = 4;

/// How long an idle thread of rayon's pool sleeps before it looks for work again. It was set by
/// hand: a shorter sleep wastes processor time, and a longer one delays the pool's jobs.
const IDLE_SLEEP: Duration = Duration::from_micros(200);

/// A piece of work for [`map_in_order`].
pub trait Job {
    /// Whether the next job may be long in coming. This job's result is then consumed before the
    /// next job is asked for, so that its failure ends the run at once.
    fn is_before_pause(&self) -> bool {
        false
    }
}

/// Runs `work` on each job on as many threads as rayon's pool has, and gives the results to
/// `consume` in the order of the jobs. Only a few jobs are under way at a time.
///
/// A state is a thread's working memory. A thread that gets a job takes a state from `states`, or
/// makes one with `new_state`, and puts it back at the end.
///
/// # Errors
/// The first error of `jobs` or `consume`, in the order of the jobs, ends the run.
pub fn map_in_order<J: Job, S: Send, R: Send, E: Send>(
    jobs: impl Iterator<Item = Result<J, E>> + Send,
    states: &mut Vec<S>,
    new_state: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, J) -> R + Sync,
    consume: impl FnMut(R) -> Result<(), E> + Send,
) -> Result<(), E> {
    let dispenser = Mutex::new(Dispenser::new(jobs));
    let results = ResultQueue::new();
    let consumer = Mutex::new(consume);
    let spare_states = Mutex::new(mem::take(states));

    let used_states = run_on_each_thread(|| {
        let _stop_on_panic = StopOnPanic(&results);
        let mut state = None;
        loop {
            // The dispenser is locked for this statement only, and not during the work.
            let Some((index, job)) = lock(&dispenser).next_job(&results) else {
                return state;
            };
            let result = job.map(|job| {
                let state = state.get_or_insert_with(|| take_state(&spare_states, &new_state));
                work(state, job)
            });
            results.deliver(index, result, &consumer);
        }
    });

    states.append(&mut lock(&spare_states));
    states.extend(used_states.into_iter().flatten());
    results.outcome()
}

/// Takes a spare state, or makes one if none is left.
fn take_state<S>(spare_states: &Mutex<Vec<S>>, new_state: impl Fn() -> S) -> S {
    let spare = lock(spare_states).pop();
    spare.unwrap_or_else(new_state)
}

/// Calls `run` once on each of as many threads as rayon's pool has, and returns the results.
///
/// The threads are not the pool's. They wait for each other and for input, which threads of a
/// shared pool must not do: a call from inside the pool, or two calls at once, could then wait for
/// each other for ever.
fn run_on_each_thread<T: Send>(run: impl Fn() -> T + Sync) -> Vec<T> {
    let thread_count = rayon::current_num_threads();
    // A caller that is a thread of the pool stays free for the pool's jobs, in case `run` has some.
    let is_caller_in_pool = rayon::current_thread_index().is_some();
    let caller_takes_part = thread_count == 1 || !is_caller_in_pool;
    let threads_to_start = if caller_takes_part {
        thread_count - 1
    } else {
        thread_count
    };

    thread::scope(|scope| {
        let mut started = Vec::new();
        for _ in 0..threads_to_start {
            // If the system refuses more threads, those that it gave do all the work.
            let Ok(handle) = thread::Builder::new().spawn_scoped(scope, &run) else {
                break;
            };
            started.push(handle);
        }

        let mut callers_result = None;
        if caller_takes_part || started.is_empty() {
            callers_result = Some(run());
        } else {
            serve_pool_until_finished(&started);
        }

        let mut results: Vec<T> = started.into_iter().map(join).collect();
        results.extend(callers_result);
        results
    })
}

/// Runs jobs of rayon's pool on this thread until all `threads` have finished.
fn serve_pool_until_finished<T>(threads: &[ScopedJoinHandle<'_, T>]) {
    while !threads.iter().all(ScopedJoinHandle::is_finished) {
        if rayon::yield_now() != Some(rayon::Yield::Executed) {
            thread::sleep(IDLE_SLEEP);
        }
    }
}

/// Waits for a thread's result, and passes on its panic.
fn join<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    match thread.join() {
        Ok(result) => result,
        Err(panic) => resume_unwind(panic),
    }
}

/// Locks `mutex` even if a thread panicked while holding it. That panic reaches the caller anyway,
/// and the other threads only need to wind down.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Hands out the jobs, each with its index in the stream.
struct Dispenser<I> {
    /// The remaining jobs. It is `None` after the last job or an error.
    jobs: Option<I>,
    /// How many jobs have been handed out.
    issued: usize,
    /// How many jobs may be unconsumed when another is handed out.
    max_under_way: usize,
    /// Whether the last job [came before a pause](Job::is_before_pause).
    is_at_pause: bool,
}

impl<J: Job, E, I: Iterator<Item = Result<J, E>>> Dispenser<I> {
    fn new(jobs: I) -> Self {
        Self {
            jobs: Some(jobs),
            issued: 0,
            max_under_way: JOBS_AHEAD * rayon::current_num_threads(),
            is_at_pause: false,
        }
    }

    /// The next job and its index, once the consumer has caught up far enough. Returns `None` when
    /// the run is over.
    fn next_job<R>(&mut self, results: &ResultQueue<R, E>) -> Option<(usize, Result<J, E>)> {
        // The iterator is put back only after a good job, so every other way out ends the stream.
        let mut jobs = self.jobs.take()?;
        let must_be_consumed = if self.is_at_pause {
            self.issued
        } else {
            self.issued.saturating_sub(self.max_under_way)
        };
        if !results.wait_until_consumed(must_be_consumed) {
            return None;
        }
        let job = jobs.next()?;
        if let Ok(job) = &job {
            self.is_at_pause = job.is_before_pause();
            self.jobs = Some(jobs);
        }
        let index = self.issued;
        self.issued += 1;
        Some((index, job))
    }
}

/// Holds the results that are finished but not yet due.
struct ResultQueue<R, E> {
    state: Mutex<QueueState<R, E>>,
    /// It is signalled whenever a result is consumed or the run is stopped.
    has_advanced: Condvar,
}

struct QueueState<R, E> {
    /// A slot for each job from `consumed` on. The first stays, empty, while its result is being
    /// consumed, which keeps other threads from consuming later ones.
    slots: VecDeque<Option<Result<R, E>>>,
    /// How many results have been consumed.
    consumed: usize,
    /// The error that stopped the run.
    error: Option<E>,
    /// Whether an error or a panic has stopped the run.
    is_stopped: bool,
}

impl<R, E> ResultQueue<R, E> {
    fn new() -> Self {
        let state = QueueState {
            slots: VecDeque::new(),
            consumed: 0,
            error: None,
            is_stopped: false,
        };
        Self {
            state: Mutex::new(state),
            has_advanced: Condvar::new(),
        }
    }

    /// Waits until `count` results have been consumed. Returns false if the run was stopped
    /// instead.
    fn wait_until_consumed(&self, count: usize) -> bool {
        let state = self.has_advanced.wait_while(lock(&self.state), |state| {
            state.consumed < count && !state.is_stopped
        });
        state.is_ok_and(|state| !state.is_stopped)
    }

    /// Stores the result of the job at `index`, and gives all that are then due to `consumer`.
    fn deliver(
        &self,
        index: usize,
        result: Result<R, E>,
        consumer: &Mutex<impl FnMut(R) -> Result<(), E>>,
    ) {
        let mut state = lock(&self.state);
        state.store(index, result);
        while let Some(due) = state.take_due() {
            // Consuming may be slow, and other threads must be able to deliver meanwhile.
            drop(state);
            let outcome = due.and_then(|result| lock(consumer)(result));
            state = lock(&self.state);
            state.advance(outcome);
            self.has_advanced.notify_all();
        }
    }

    /// Ends the run, and wakes the threads that are waiting.
    fn stop(&self) {
        lock(&self.state).is_stopped = true;
        self.has_advanced.notify_all();
    }

    /// How the run ended.
    fn outcome(&self) -> Result<(), E> {
        match lock(&self.state).error.take() {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }
}

impl<R, E> QueueState<R, E> {
    fn store(&mut self, index: usize, result: Result<R, E>) {
        let slot = index - self.consumed;
        let slot_count = cmp::max(self.slots.len(), slot + 1);
        self.slots.resize_with(slot_count, || None);
        self.slots[slot] = Some(result);
    }

    /// Takes the result that is due, if it is finished, and leaves its slot empty.
    fn take_due(&mut self) -> Option<Result<R, E>> {
        if self.is_stopped {
            return None;
        }
        self.slots.front_mut()?.take()
    }

    /// Records that the due result was consumed, which makes the next one due.
    fn advance(&mut self, outcome: Result<(), E>) {
        self.slots.pop_front();
        self.consumed += 1;
        if let Err(error) = outcome {
            self.error = Some(error);
            self.is_stopped = true;
        }
    }
}

/// Stops the run if its thread panics. The others would wait for that thread's result for ever.
struct StopOnPanic<'a, R, E>(&'a ResultQueue<R, E>);

impl<R, E> Drop for StopOnPanic<'_, R, E> {
    fn drop(&mut self) {
        if thread::panicking() {
            self.0.stop();
        }
    }
}

#[cfg(test)]
mod tests;
