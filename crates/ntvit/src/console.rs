//! Everything that goes to standard error: summaries, warnings, errors and progress.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

pub(crate) struct Console {
    quiet: bool,
}

impl Console {
    pub(crate) fn new(quiet: bool) -> Self {
        Self { quiet }
    }

    /// Part of the summary, which `--quiet` leaves out.
    pub(crate) fn note(&self, message: impl Display) {
        if !self.quiet {
            write_line(message);
        }
    }

    pub(crate) fn warn(&self, message: impl Display) {
        write_labelled("warning", "1;33", message);
    }

    pub(crate) fn error(&self, message: impl Display) {
        write_labelled("error", "1;31", message);
    }

    /// A bar out of `total`, or a spinner without one. It goes away when dropped.
    pub(crate) fn progress(&self, task: &'static str, total: Option<u64>) -> ProgressBar {
        if self.quiet || !io::stderr().is_terminal() {
            return ProgressBar::hidden();
        }
        let (bar, template) = match total {
            Some(total) => (ProgressBar::new(total), "{msg} [{bar:30}] {percent}% {elapsed}"),
            None => (ProgressBar::no_length(), "{msg} {spinner} {elapsed}"),
        };
        let style = ProgressStyle::with_template(template).expect("both templates are valid");
        let bar = bar
            .with_style(style.progress_chars("=> "))
            .with_message(task)
            .with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(200));
        bar
    }
}

/// Whether `stream` is a terminal whose user has not asked for plain text.
fn wants_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// "1 pair", "12,345 pairs".
pub(crate) fn counted(count: u64, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", indicatif::HumanCount(count))
}

fn write_labelled(label: &str, colour: &str, message: impl Display) {
    if wants_colour(&io::stderr()) {
        write_line(format_args!("\x1b[{colour}m{label}:\x1b[0m {message}"));
    } else {
        write_line(format_args!("{label}: {message}"));
    }
}

fn write_line(message: impl Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{message}");
}
