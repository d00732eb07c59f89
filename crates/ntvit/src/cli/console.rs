//! Writes everything that goes to standard error: notes, warnings, errors and progress.
//!
//! A *note* is a line of the summary of a run, such as `wrote words.ntv: 12 distinct pairs`.
//! `--quiet` leaves out notes and progress, but never a warning or an error.

use std::fmt::{self, Display};
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use indicatif::{
    HumanCount, MultiProgress, ProgressBar, ProgressFinish, ProgressState, ProgressStyle,
};

use crate::Progress;
use crate::cli::terminal::{Colour, Printable, wants_colour};

/// The characters in a full progress bar. With its text, the bar fits a screen of 80 columns.
const BAR_WIDTH: usize = 30;

/// How often progress is redrawn. It is set by hand, to look alive and take little time.
const REDRAW_INTERVAL: Duration = Duration::from_millis(200);

/// Standard error, as the subcommands use it. Threads can share it.
pub(crate) struct Console {
    quiet: bool,
    /// The progress bars on the screen. They are taken away while a message is written, so that
    /// it appears above them.
    bars: MultiProgress,
    /// The messages so far, if this console is a [recorder](Self::recorder).
    record: Option<Mutex<Vec<String>>>,
}

/// The word that starts a warning or an error.
#[derive(Clone, Copy)]
struct MessageLabel {
    text: &'static str,
    colour: Colour,
}

const WARNING: MessageLabel = MessageLabel {
    text: "warning:",
    colour: Colour::Yellow,
};

const ERROR: MessageLabel = MessageLabel {
    text: "error:",
    colour: Colour::Red,
};

impl Console {
    pub(crate) fn new(quiet: bool) -> Self {
        Self {
            quiet,
            bars: MultiProgress::new(),
            record: None,
        }
    }

    /// A console like this one that also keeps its messages, even those that `--quiet` leaves out.
    /// `ntvit report` repeats them on its page.
    pub(crate) fn recorder(&self) -> Self {
        Self {
            quiet: self.quiet,
            bars: self.bars.clone(),
            record: Some(Mutex::default()),
        }
    }

    /// The messages that a [recorder](Self::recorder) has kept.
    pub(crate) fn into_record(self) -> Vec<String> {
        match self.record {
            Some(record) => record.into_inner().unwrap_or_default(),
            None => Vec::new(),
        }
    }

    /// Writes a line of the summary, unless `--quiet` was given.
    pub(crate) fn note(&self, message: impl Display) {
        self.add_to_record(&message);
        if !self.quiet {
            self.write_line(None, message);
        }
    }

    pub(crate) fn warn(&self, message: impl Display) {
        self.write_labelled(WARNING, message);
    }

    pub(crate) fn error(&self, message: impl Display) {
        self.write_labelled(ERROR, message);
    }

    /// Shows a spinner beside the name of an `activity`, until the result is dropped.
    pub(crate) fn spinner(&self, activity: &'static str) -> ProgressBar {
        self.show_status(move || activity.to_owned())
    }

    /// Shows a line that follows `progress` through its stages, until the result is dropped.
    pub(crate) fn watch(&self, progress: &Progress) -> ProgressBar {
        let progress = progress.clone();
        self.show_status(move || describe_progress(&progress))
    }

    /// Shows the text that `status` gives at each redrawing, with a spinner and the time taken.
    fn show_status(
        &self,
        status: impl Fn() -> String + Clone + Send + Sync + 'static,
    ) -> ProgressBar {
        if self.quiet || !io::stderr().is_terminal() {
            return ProgressBar::hidden();
        }
        let write_status = move |_: &ProgressState, out: &mut dyn fmt::Write| {
            _ = out.write_str(&status());
        };
        let style = ProgressStyle::with_template("{status} {spinner} {elapsed}")
            .expect("the template is valid")
            .with_key("status", write_status);
        let bar = ProgressBar::no_length()
            .with_style(style)
            .with_finish(ProgressFinish::AndClear);
        let bar = self.bars.add(bar);
        bar.tick();
        bar.enable_steady_tick(REDRAW_INTERVAL);
        bar
    }

    fn add_to_record(&self, message: impl Display) {
        if let Some(record) = &self.record {
            let mut messages = record.lock().unwrap_or_else(PoisonError::into_inner);
            messages.push(message.to_string());
        }
    }

    fn write_labelled(&self, label: MessageLabel, message: impl Display) {
        self.add_to_record(format_args!("{} {message}", label.text));
        self.write_line(Some(label), message);
    }

    /// Writes the line in one piece, so that the messages of two threads do not mix.
    fn write_line(&self, label: Option<MessageLabel>, message: impl Display) {
        let Ok(line) = printable_line(label, message) else {
            return;
        };
        // If standard error is closed, there is nobody left to tell.
        _ = self.bars.suspend(|| io::stderr().write_all(&line));
    }
}

/// The bytes of a message. It may quote the user's words, so control characters are spelled out.
fn printable_line(label: Option<MessageLabel>, message: impl Display) -> io::Result<Vec<u8>> {
    let mut line = Vec::new();
    let mut out = Printable::new(&mut line);
    if let Some(label) = label {
        if wants_colour(&io::stderr()) {
            out.write_coloured(label.text, label.colour)?;
        } else {
            out.write_all(label.text.as_bytes())?;
        }
        out.write_all(b" ")?;
    }
    writeln!(out, "{message}")?;
    Ok(line)
}

/// The stage, and a bar if its length is known: `aligning [======     ] 20%`.
fn describe_progress(progress: &Progress) -> String {
    let stage = progress.stage();
    let Some(fraction) = progress.fraction() else {
        return stage.to_owned();
    };
    let bar = "=".repeat((fraction * BAR_WIDTH as f32) as usize);
    let percent = 100.0 * fraction;
    format!("{stage} [{bar:BAR_WIDTH$}] {percent:.0}%")
}

/// A number with its noun: `1 pair`, `12,345 pairs`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", HumanCount(count))
}
