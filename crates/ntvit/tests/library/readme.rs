//! Runs the README's program.

use crate::common::{Folder, repository};

include!("readme_example.rs");

#[test]
fn the_program_in_the_readme_runs() {
    let readme = std::fs::read_to_string(repository("README.md")).unwrap();
    assert!(readme.contains(&format!(
        "```rust\n{}```",
        include_str!("readme_example.rs")
    )));
    let folder = Folder::new();
    std::fs::create_dir(folder.path("data")).unwrap();
    std::fs::copy(
        repository("data/german.tsv"),
        folder.path("data/german.tsv"),
    )
    .unwrap();
    // No other test of this binary uses a relative path.
    std::env::set_current_dir(folder.path("")).unwrap();
    main().unwrap();
    std::env::set_current_dir(repository("")).unwrap();
}
