//! The compiled part of the Python package `ntvit`. Of this project's crates, it uses only `ntvit`.
//! The comments on classes and functions are what `help()` shows.
//!
//! | file | job |
//! |---|---|
//! | `job.rs` | long calls: without the GIL, interruptible, and safe to fork after |
//! | `errors.rs`, `records.rs` | the exceptions, warnings and named tuples of `python/ntvit` |
//! | `arguments.rs`, `list.rs` | from keywords to settings, and from Python's values to a word list |
//! | the others | a class or two each |
#![cfg(feature = "module")]

mod aligner;
mod aligner_keywords;
mod alignment;
mod arguments;
mod batch;
mod build;
mod dictionary;
mod errors;
mod job;
mod learn;
mod list;
mod machine;
mod paradigm;
mod records;
mod report;
mod text;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;
    use std::io::Write;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        aligner::{Aligner, align},
        alignment::Alignment,
        build::build,
        dictionary::Dictionary,
        learn::{LearnedModel, learn},
        list::{heading_role, names_form_and_lemma, read},
        machine::{Machine, Runner},
        report::{Report, report},
        text::Lemmatizer,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Run the command line, the program's name first, and return the exit status.
    #[pyfunction]
    fn command(arguments: Vec<OsString>) -> u8 {
        let status = ntvit::cli::main(arguments);
        // A Rust program flushes like this when its `main` ends, and ignores a failure too.
        let _ = std::io::stdout().flush();
        status
    }
}
