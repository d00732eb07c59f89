//! Catching another crate's panic without its message on standard error.
//!
//! `calamine` panics on some damaged `.xls` files. The user should get one clear error for such a
//! file. But Rust's panic *hook* prints the message before the panic can be caught, so the hook
//! must be silenced too.

use std::cell::Cell;
use std::panic::{self, UnwindSafe};
use std::sync::Once;

thread_local! {
    /// Whether this thread is inside [`catch_silently`].
    static IS_SILENT: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work`, and returns `None` if it panics.
pub(super) fn catch_silently<T>(work: impl FnOnce() -> T + UnwindSafe) -> Option<T> {
    static WRAP_HOOK: Once = Once::new();
    // A program that aborts on a panic cannot catch it, and must still say why it ends.
    if cfg!(panic = "unwind") {
        WRAP_HOOK.call_once(wrap_hook);
    }
    IS_SILENT.set(true);
    let outcome = panic::catch_unwind(work);
    IS_SILENT.set(false);
    outcome.ok()
}

/// Makes the hook skip the threads that are inside [`catch_silently`]. The whole program shares one
/// hook, so every other panic is passed on to the hook that was there before.
fn wrap_hook() {
    let programs_hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !IS_SILENT.get() {
            programs_hook(panic);
        }
    }));
}
