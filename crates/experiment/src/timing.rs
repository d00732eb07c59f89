//! Timing that a busy machine disturbs little.

use std::time::{Duration, Instant};

/// A piece of work to time.
pub type Job<'a> = Box<dyn FnMut() + 'a>;

/// A quick job is repeated until its turn takes this long, so that the clock's resolution does not
/// matter.
const MIN_TURN: Duration = Duration::from_millis(1);

/// The seconds that each job takes: its best average over `rounds` turns. A *turn* is one timed
/// stretch, in which a job runs once or several times.
///
/// The jobs take their turns in rotation, so that a slow spell of the machine hits them all alike.
pub fn fastest_times(jobs: &mut [Job<'_>], rounds: usize) -> Vec<f64> {
    let mut best_seconds = vec![f64::INFINITY; jobs.len()];
    let mut repeats = vec![1_u32; jobs.len()];
    for _ in 0..rounds {
        for (index, job) in jobs.iter_mut().enumerate() {
            let start = Instant::now();
            for _ in 0..repeats[index] {
                job();
            }
            let turn = start.elapsed();
            let seconds = turn.as_secs_f64() / f64::from(repeats[index]);
            best_seconds[index] = best_seconds[index].min(seconds);
            if turn < MIN_TURN {
                repeats[index] *= 2;
            }
        }
    }
    best_seconds
}
