//! Alignment through the library and the commands.

#[path = "../common/mod.rs"]
mod common;
mod library;
mod show;
mod stems;
