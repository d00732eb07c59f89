//! Parallel work on a stream, with the results in the stream's order.
//!
//! No thread only reads or only writes. Each takes its turn at the source, works on what it
//! got, and hands on every result that is due. So one thread really is one thread, and a thread
//! that waits for input holds up no finished result.

use std::collections::VecDeque;
use std::panic::resume_unwind;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ScopedJoinHandle};
use std::time::Duration;

/// How far the threads may run ahead of the consumer, in jobs for each thread.
const JOBS_AHEAD: usize = 4;

/// A piece of work for [`map_in_order`].
pub trait Job {
    /// Whether the next job may be long in coming. This one is then seen through before the
    /// next is asked for, so that its failure ends the run at once.
    fn is_before_pause(&self) -> bool {
        false
    }
}

/// Runs `work` on each job on as many threads as rayon's pool has, and gives the results to
/// `consume` in the order of the jobs. Only a few jobs are under way at a time.
///
/// A thread that gets a job takes a state from `states`, or makes one, and puts it back at the end.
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
    let ahead = JOBS_AHEAD * rayon::current_num_threads();
    let source = Mutex::new(Source {
        jobs: Some(jobs),
        issued: 0,
        pausing: false,
    });
    let results = Results::new();
    let consume = Mutex::new(consume);
    let spare = Mutex::new(std::mem::take(states));
    let used = on_own_threads(|| {
        let _guard = StopOnPanic(&results);
        let mut state = None;
        loop {
            let Some((index, job)) = lock(&source).next(&results, ahead) else {
                return state;
            };
            let result = job.map(|job| {
                let state = state.get_or_insert_with(|| {
                    let spare = lock(&spare).pop();
                    spare.unwrap_or_else(&new_state)
                });
                work(state, job)
            });
            results.deliver(index, result, |result| lock(&consume)(result));
        }
    });
    states.append(&mut lock(&spare));
    states.extend(used.into_iter().flatten());
    lock(&results.queue).error.take().map_or(Ok(()), Err)
}

/// The threads wait for each other and for input, which threads of a shared pool must not do: a
/// call from inside the pool, or two calls at once, could then wait for each other for ever.
fn on_own_threads<T: Send>(run: impl Fn() -> T + Sync) -> Vec<T> {
    let threads = rayon::current_num_threads();
    // A thread of the pool stays free for the pool's jobs, in case `run` has some for it.
    let takes_part = threads == 1 || rayon::current_thread_index().is_none();
    thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, &run).ok();
        let others = Vec::from_iter((usize::from(takes_part)..threads).map_while(spawn));
        let own = (takes_part || others.is_empty()).then(&run);
        while !takes_part && !others.iter().all(|other| other.is_finished()) {
            if rayon::yield_now() != Some(rayon::Yield::Executed) {
                thread::sleep(Duration::from_micros(200));
            }
        }
        let join =
            |other: ScopedJoinHandle<'_, T>| other.join().unwrap_or_else(|p| resume_unwind(p));
        others.into_iter().map(join).chain(own).collect()
    })
}

/// A panic reaches the caller; the other threads only need to wind down.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Source<I> {
    /// None after the last job or an error.
    jobs: Option<I>,
    issued: usize,
    pausing: bool,
}

impl<J: Job, E, I: Iterator<Item = Result<J, E>>> Source<I> {
    fn next<R>(&mut self, results: &Results<R, E>, ahead: usize) -> Option<(usize, Result<J, E>)> {
        let mut jobs = self.jobs.take()?;
        let under_way = if self.pausing { 0 } else { ahead };
        if !results.wait_until_consumed(self.issued.saturating_sub(under_way)) {
            return None;
        }
        let job = jobs.next()?;
        if let Ok(job) = &job {
            self.pausing = job.is_before_pause();
            self.jobs = Some(jobs);
        }
        self.issued += 1;
        Some((self.issued - 1, job))
    }
}

struct Results<R, E> {
    queue: Mutex<Queue<R, E>>,
    advanced: Condvar,
}

struct Queue<R, E> {
    /// A slot for each job from `consumed` on. The first stays, empty, while its result is being
    /// consumed, which keeps other threads from consuming later ones.
    slots: VecDeque<Option<Result<R, E>>>,
    consumed: usize,
    error: Option<E>,
    stopped: bool,
}

impl<R, E> Results<R, E> {
    fn new() -> Self {
        Self {
            queue: Mutex::new(Queue {
                slots: VecDeque::new(),
                consumed: 0,
                error: None,
                stopped: false,
            }),
            advanced: Condvar::new(),
        }
    }

    /// False if the run was stopped instead.
    fn wait_until_consumed(&self, count: usize) -> bool {
        let behind = |queue: &mut Queue<R, E>| queue.consumed < count && !queue.stopped;
        let queue = self.advanced.wait_while(lock(&self.queue), behind);
        queue.is_ok_and(|queue| !queue.stopped)
    }

    fn deliver(&self, index: usize, result: Result<R, E>, consume: impl Fn(R) -> Result<(), E>) {
        let mut queue = lock(&self.queue);
        let slot = index - queue.consumed;
        if queue.slots.len() <= slot {
            queue.slots.resize_with(slot + 1, || None);
        }
        queue.slots[slot] = Some(result);
        while !queue.stopped
            && let Some(due) = queue.slots.front_mut().and_then(Option::take)
        {
            drop(queue);
            let outcome = due.and_then(&consume);
            queue = lock(&self.queue);
            queue.slots.pop_front();
            queue.consumed += 1;
            queue.stopped |= outcome.is_err();
            queue.error = outcome.err();
            self.advanced.notify_all();
        }
    }
}

struct StopOnPanic<'a, R, E>(&'a Results<R, E>);

impl<R, E> Drop for StopOnPanic<'_, R, E> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.queue).stopped = true;
            self.0.advanced.notify_all();
        }
    }
}

#[cfg(test)]
mod tests;
