//! Tests of `map_in_order`: the order of results and errors, how many jobs are under way, and
//! freedom from deadlock.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc;

use rayon::prelude::*;

use super::*;

/// A test that has not ended after this long is deadlocked.
const PATIENCE: Duration = Duration::from_secs(120);

impl Job for usize {}

fn pool(threads: usize) -> rayon::ThreadPool {
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
    builder.build().unwrap()
}

/// Calls [`map_in_order`] for work that needs no state.
fn map_without_state<E: Send>(
    jobs: impl Iterator<Item = Result<usize, E>> + Send,
    work: fn(usize) -> usize,
    consume: impl FnMut(usize) -> Result<(), E> + Send,
) -> Result<(), E> {
    map_in_order(jobs, &mut Vec::new(), || (), |(), job| work(job), consume)
}

/// The results of `work`, in the order in which they were consumed.
fn results_of(jobs: impl Iterator<Item = usize> + Send, work: fn(usize) -> usize) -> Vec<usize> {
    let mut results = Vec::new();
    let outcome: Result<(), ()> = map_without_state(jobs.map(Ok), work, |result| {
        results.push(result);
        Ok(())
    });
    outcome.unwrap();
    results
}

/// Runs `test` on another thread, so that a deadlock fails the test instead of hanging it.
fn must_end(test: impl FnOnce() + Send + 'static) {
    let (end_sender, end_receiver) = mpsc::channel();
    thread::spawn(move || {
        test();
        end_sender.send(())
    });
    end_receiver
        .recv_timeout(PATIENCE)
        .expect("the test ends, and without a panic");
}

/// Counts a job in the thread's state. Jobs take different times, so that they finish out of order.
fn count_slowly(jobs_done: &mut usize, job: usize) -> usize {
    for _ in 0..job * 7 % 5 {
        thread::yield_now();
    }
    *jobs_done += 1;
    job
}

/// Succeeds for every number but `bad`.
fn fail_at(bad: usize, number: usize) -> Result<usize, usize> {
    if number == bad {
        Err(number)
    } else {
        Ok(number)
    }
}

#[test]
fn results_come_in_order_and_few_jobs_are_under_way() {
    for threads in [1, 2, 7] {
        let issued = AtomicUsize::new(0);
        let jobs = (0..500).map(|job| {
            issued.fetch_add(1, SeqCst);
            Ok::<usize, ()>(job)
        });
        let mut consumed = 0;
        let consume = |job| {
            assert_eq!(job, consumed);
            assert!(issued.load(SeqCst) <= consumed + JOBS_AHEAD * threads + 1);
            consumed += 1;
            Ok(())
        };
        let mut states = vec![0];

        pool(threads)
            .install(|| map_in_order(jobs, &mut states, || 0, count_slowly, consume))
            .unwrap();

        assert_eq!(consumed, 500);
        assert_eq!(states.iter().sum::<usize>(), 500);
        assert!(states.len() <= threads);
    }
}

#[test]
fn the_first_error_in_order_ends_an_endless_run() {
    for (bad_job, bad_result) in [(40, 41), (41, 40)] {
        let jobs = (0..).map(|job| fail_at(bad_job, job));
        let consume = |result| fail_at(bad_result, result).map(drop);
        let outcome = pool(4).install(|| map_without_state(jobs, |job| job, consume));
        assert_eq!(outcome, Err(40));
    }
}

#[test]
fn a_panic_reaches_the_caller() {
    must_end(|| {
        let outcome = std::panic::catch_unwind(|| results_of(0.., |job| fail_at(30, job).unwrap()));
        assert!(outcome.is_err());
    });
}

#[test]
fn calls_from_every_thread_of_the_pool_end_even_if_their_work_uses_the_pool() {
    must_end(|| {
        let expected: Vec<usize> = (0..60).map(|job| job * (job + 1) / 2).collect();
        (0..24).into_par_iter().for_each(|_| {
            let sums = results_of(0..60, |job| (0..=job).into_par_iter().sum());
            assert_eq!(sums, expected);
        });
    });
}

#[test]
fn a_call_can_feed_another_that_started_first() {
    must_end(|| {
        let (job_sender, job_receiver) = mpsc::sync_channel(0);
        let (start_sender, start_receiver) = mpsc::channel();
        let first_job = std::iter::once(0).inspect(move |_| start_sender.send(()).unwrap());
        let fed_call = thread::spawn(move || results_of(first_job.chain(job_receiver), |job| job));
        start_receiver.recv().unwrap();

        let feed = move |job| job_sender.send(job);
        map_without_state((1..99).map(Ok), |job| job, feed).unwrap();

        let expected: Vec<usize> = (0..99).collect();
        assert_eq!(fed_call.join().unwrap(), expected);
    });
}
