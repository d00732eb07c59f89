//! Tests the command as its users meet it: dictionaries and reports made with it, its help, its
//! behaviour on a terminal, and the examples in its manual.

#[path = "../common/mod.rs"]
mod common;
mod dictionary;
mod guessing;
mod help;
mod lookup;
#[cfg(unix)]
mod manual;
mod report;
#[cfg(target_os = "linux")]
mod terminal;
