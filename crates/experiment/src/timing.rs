//! Timing that a busy machine disturbs little.

use std::time::{Duration, Instant};

/// The seconds that each job takes: its best average over `rounds` short turns, taken in rotation.
pub fn fastest_times(jobs: &mut [Box<dyn FnMut() + '_>], rounds: usize) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; jobs.len()];
    let mut repeats = vec![1u32; jobs.len()];
    for _ in 0..rounds {
        for ((job, best), repeats) in jobs.iter_mut().zip(&mut best).zip(&mut repeats) {
            let start = Instant::now();
            (0..*repeats).for_each(|_| job());
            let elapsed = start.elapsed();
            *best = best.min(elapsed.as_secs_f64() / f64::from(*repeats));
            *repeats *= if elapsed < Duration::from_millis(1) {
                2
            } else {
                1
            };
        }
    }
    best
}
