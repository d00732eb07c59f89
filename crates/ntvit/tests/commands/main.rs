//! `show`, `build`, `lookup` and `info` as users meet them.

#[path = "../common/mod.rs"]
mod common;
mod dictionary;
mod guessing;
mod habits;
mod manual;
mod report;
