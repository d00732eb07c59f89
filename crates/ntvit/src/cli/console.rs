//! Everything that goes to standard error: summaries, warnings, errors and progress.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressState, ProgressStyle};

use crate::Progress;
use crate::cli::terminal::{Colour, Printable, wants_colour};

pub(crate) struct Console {
    quiet: bool,
    /// Through which messages appear above any bar, not in it.
    bars: MultiProgress,
    record: Option<Mutex<Vec<String>>>,
}

impl Console {
    pub(crate) fn new(quiet: bool) -> Self {
        Self {
            quiet,
            bars: MultiProgress::new(),
            record: None,
        }
    }

    /// A console that also keeps its messages, even those that `--quiet` leaves out.
    pub(crate) fn recorder(&self) -> Self {
        Self {
            quiet: self.quiet,
            bars: self.bars.clone(),
            record: Some(Mutex::default()),
        }
    }

    pub(crate) fn into_record(self) -> Vec<String> {
        self.record
            .and_then(|record| record.into_inner().ok())
            .unwrap_or_default()
    }

    /// Part of the summary, which `--quiet` leaves out.
    pub(crate) fn note(&self, message: impl Display) {
        self.keep(&message);
        if !self.quiet {
            self.write_line(None, message);
        }
    }

    pub(crate) fn warn(&self, message: impl Display) {
        self.write_labelled("warning:", Colour::Yellow, message);
    }

    pub(crate) fn error(&self, message: impl Display) {
        self.write_labelled("error:", Colour::Red, message);
    }

    /// A spinner that names `task`. It goes away when dropped.
    pub(crate) fn spinner(&self, task: &'static str) -> ProgressBar {
        self.show(move || task.to_owned())
    }

    /// A line that follows `progress` through its stages. It goes away when dropped.
    pub(crate) fn watch(&self, progress: &Progress) -> ProgressBar {
        const WIDTH: usize = 30;
        let progress = progress.clone();
        self.show(move || match progress.fraction() {
            Some(done) => {
                let bar = "=".repeat((done * WIDTH as f32) as usize);
                format!("{} [{bar:WIDTH$}] {:.0}%", progress.stage(), 100.0 * done)
            }
            None => progress.stage().to_owned(),
        })
    }

    fn show(&self, status: impl Fn() -> String + Clone + Send + Sync + 'static) -> ProgressBar {
        if self.quiet || !io::stderr().is_terminal() {
            return ProgressBar::hidden();
        }
        let style = ProgressStyle::with_template("{status} {spinner} {elapsed}")
            .expect("the template is valid")
            .with_key(
                "status",
                move |_: &ProgressState, out: &mut dyn std::fmt::Write| {
                    _ = out.write_str(&status());
                },
            );
        let bar = ProgressBar::no_length()
            .with_style(style)
            .with_finish(ProgressFinish::AndClear);
        let bar = self.bars.add(bar);
        bar.tick();
        bar.enable_steady_tick(Duration::from_millis(200));
        bar
    }

    fn keep(&self, message: impl Display) {
        if let Some(record) = &self.record {
            record
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(message.to_string());
        }
    }

    fn write_labelled(&self, label: &str, colour: Colour, message: impl Display) {
        self.keep(format_args!("{label} {message}"));
        self.write_line(Some((label, colour)), message);
    }

    fn write_line(&self, label: Option<(&str, Colour)>, message: impl Display) {
        let mut line = Vec::new();
        let mut out = Printable::new(&mut line);
        let written = match label {
            Some((label, colour)) if wants_colour(&io::stderr()) => out
                .write_coloured(label, colour)
                .and_then(|()| writeln!(out, " {message}")),
            Some((label, _)) => writeln!(out, "{label} {message}"),
            None => writeln!(out, "{message}"),
        };
        // With standard error closed there is nobody left to tell.
        let _ = written.and_then(|()| self.bars.suspend(|| io::stderr().write_all(&line)));
    }
}

/// "1 pair", "12,345 pairs".
pub(crate) fn counted(count: u64, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", indicatif::HumanCount(count))
}
