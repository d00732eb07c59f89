//! `show`, `build`, `lookup` and `info` as users meet them.

#[path = "../common/mod.rs"]
mod common;
mod dictionary;
mod guessing;
mod help;
mod lookup;
mod manual;
mod report;
#[cfg(target_os = "linux")]
mod terminal;
