//! Runs the README's program. `readme_example.rs` is a copy of it, which the test keeps equal.

use std::{env, fs};

use crate::common::{Folder, repository};

include!("readme_example.rs");

#[test]
fn the_program_in_the_readme_runs() {
    let readme = fs::read_to_string(repository("README.md")).unwrap();
    let program = include_str!("readme_example.rs");
    assert!(readme.contains(&format!("```rust\n{program}```")));

    let folder = Folder::new();
    let list = "data/german.tsv";
    fs::create_dir(folder.path("data")).unwrap();
    fs::copy(repository(list), folder.path(list)).unwrap();
    // Changing the directory is safe, since no other test of this binary uses a relative path.
    env::set_current_dir(folder.path("")).unwrap();
    main().unwrap();
    env::set_current_dir(repository("")).unwrap();
}
