//! Catching another crate's panic without its message on standard error.

use std::cell::Cell;
use std::panic::{self, UnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_SILENT: Cell<bool> = const { Cell::new(false) };
}

/// None if `work` panics. The hook that prints is the whole program's, so it is wrapped once, and
/// still gets every other panic.
pub(super) fn catch_silently<T>(work: impl FnOnce() -> T + UnwindSafe) -> Option<T> {
    static WRAP_HOOK: Once = Once::new();
    // A program that aborts on a panic must still say why.
    if cfg!(panic = "unwind") {
        WRAP_HOOK.call_once(|| {
            let hook = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !IS_SILENT.get() {
                    hook(info);
                }
            }));
        });
    }
    IS_SILENT.set(true);
    let outcome = panic::catch_unwind(work);
    IS_SILENT.set(false);
    outcome.ok()
}
