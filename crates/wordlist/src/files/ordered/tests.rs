//! Order, errors, the window of jobs under way, and freedom from deadlock.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc;

use rayon::prelude::*;

use super::*;

impl Job for usize {}

fn pool(threads: usize) -> rayon::ThreadPool {
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .unwrap()
}

fn collect(jobs: impl Iterator<Item = usize> + Send, work: fn(usize) -> usize) -> Vec<usize> {
    let mut results = Vec::new();
    let consume = |result| {
        results.push(result);
        Ok::<_, ()>(())
    };
    map_in_order(
        jobs.map(Ok),
        &mut Vec::new(),
        || (),
        |(), job| work(job),
        consume,
    )
    .unwrap();
    results
}

/// A deadlock then fails the test instead of hanging it.
fn must_end(test: impl FnOnce() + Send + 'static) {
    let (done, wait) = mpsc::channel();
    thread::spawn(move || {
        test();
        done.send(())
    });
    wait.recv_timeout(Duration::from_secs(120))
        .expect("the test ends, and without a panic");
}

#[test]
fn results_come_in_order_and_few_jobs_are_under_way() {
    for threads in [1, 2, 7] {
        let (issued, mut consumed, mut states) = (AtomicUsize::new(0), 0, vec![0]);
        let jobs = (0..500)
            .inspect(|_| _ = issued.fetch_add(1, SeqCst))
            .map(Ok);
        let work = |done: &mut usize, job: usize| {
            (0..job * 7 % 5).for_each(|_| thread::yield_now());
            *done += 1;
            job
        };
        let consume = |job| {
            assert_eq!(job, consumed);
            assert!(issued.load(SeqCst) <= consumed + JOBS_AHEAD * threads + 1);
            consumed += 1;
            Ok::<_, ()>(())
        };
        pool(threads)
            .install(|| map_in_order(jobs, &mut states, || 0, work, consume))
            .unwrap();
        assert_eq!((consumed, states.iter().sum()), (500, 500));
        assert!(states.len() <= threads);
    }
}

#[test]
fn the_first_error_in_order_ends_an_endless_run() {
    for (bad_job, bad_result) in [(40, 41), (41, 40)] {
        let jobs = (0..).map(|job| if job == bad_job { Err(job) } else { Ok(job) });
        let consume = |job| if job == bad_result { Err(job) } else { Ok(()) };
        let run = || map_in_order(jobs, &mut Vec::new(), || (), |(), job: usize| job, consume);
        assert_eq!(pool(4).install(run), Err(40));
    }
}

#[test]
fn a_panic_reaches_the_caller() {
    must_end(|| {
        let run = || collect(0.., |job| if job == 30 { panic!("job 30") } else { job });
        assert!(std::panic::catch_unwind(run).is_err());
    });
}

#[test]
fn calls_from_every_thread_of_the_pool_end_even_if_their_work_uses_the_pool() {
    must_end(|| {
        (0..24).into_par_iter().for_each(|_| {
            let sums = collect(0..60, |job| (0..=job).into_par_iter().sum());
            assert!(sums.into_iter().eq((0..60).map(|job| job * (job + 1) / 2)));
        });
    });
}

#[test]
fn a_call_can_feed_another_that_started_first() {
    must_end(|| {
        let (sender, receiver) = mpsc::sync_channel(0);
        let (started, wait) = mpsc::channel();
        let jobs = std::iter::once(0)
            .inspect(move |_| started.send(()).unwrap())
            .chain(receiver);
        let reader = thread::spawn(move || collect(jobs, |job| job));
        wait.recv().unwrap();
        let send = move |job| sender.send(job).map_err(drop);
        map_in_order(
            (1..99).map(Ok),
            &mut Vec::new(),
            || (),
            |(), job: usize| job,
            send,
        )
        .unwrap();
        assert!(reader.join().unwrap().into_iter().eq(0..99));
    });
}
