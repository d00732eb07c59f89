//! Tests alignment through the library and the commands.

mod adapted;
#[path = "../common/mod.rs"]
mod common;
mod library;
mod sets;
mod show;
mod sounds;
mod stems;
