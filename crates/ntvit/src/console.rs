//! Everything that goes to standard error: summaries, warnings, errors and progress.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};

pub(crate) struct Console {
    quiet: bool,
    /// Through which messages appear above any bar, not in it.
    bars: MultiProgress,
    record: Option<Mutex<Vec<String>>>,
}

impl Console {
    pub(crate) fn new(quiet: bool) -> Self {
        Self { quiet, bars: MultiProgress::new(), record: None }
    }

    /// A console that also keeps its messages, even those that `--quiet` leaves out.
    pub(crate) fn recorder(&self) -> Self {
        Self { quiet: self.quiet, bars: self.bars.clone(), record: Some(Mutex::default()) }
    }

    pub(crate) fn into_record(self) -> Vec<String> {
        self.record.and_then(|record| record.into_inner().ok()).unwrap_or_default()
    }

    /// Part of the summary, which `--quiet` leaves out.
    pub(crate) fn note(&self, message: impl Display) {
        self.keep(&message);
        if !self.quiet {
            self.write_line(message);
        }
    }

    pub(crate) fn warn(&self, message: impl Display) {
        self.write_labelled("warning:", Colour::Yellow, message);
    }

    pub(crate) fn error(&self, message: impl Display) {
        self.write_labelled("error:", Colour::Red, message);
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
        let bar = self.bars.add(bar);
        bar.enable_steady_tick(Duration::from_millis(200));
        bar
    }

    fn keep(&self, message: impl Display) {
        if let Some(record) = &self.record {
            record.lock().unwrap_or_else(PoisonError::into_inner).push(message.to_string());
        }
    }

    fn write_labelled(&self, label: &str, colour: Colour, message: impl Display) {
        self.keep(format_args!("{label} {message}"));
        let label = if wants_colour(&io::stderr()) { colour.paint(label) } else { label.into() };
        self.write_line(format_args!("{label} {message}"));
    }

    fn write_line(&self, message: impl Display) {
        // With standard error closed there is nobody left to tell.
        let _ = self.bars.suspend(|| writeln!(io::stderr(), "{message}"));
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Colour {
    Red = 31,
    Green = 32,
    Yellow = 33,
}

impl Colour {
    pub(crate) fn paint(self, text: &str) -> String {
        format!("\x1b[1;{}m{text}\x1b[0m", self as u8)
    }
}

/// Whether `stream` is a terminal whose user has not asked for plain text.
pub(crate) fn wants_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// "1 pair", "12,345 pairs".
pub(crate) fn counted(count: u64, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", indicatif::HumanCount(count))
}
