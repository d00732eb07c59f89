//! What a word list shows about its language, and what may be wrong with it: its edit patterns and
//! inflection classes, the forms that it lacks, and the pairs that may be mistakes.
//!
//! The rows of a list are aligned in [`Block`]s, on any number of threads. A [`Survey`] collects
//! the blocks and becomes a [`Report`], which can be written as a page or as tables. The module
//! [`paradigm`] applies the same ideas to one lemma of a dictionary.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_report::{Block, Survey};
//! use ntvit_wordlist::list::Row;
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let rows = [Row::new(1, "walked", "walk"), Row::new(2, "walk", "walked")];
//! let block = Block::of(&rows, &aligner, &mut aligner.workspace(), |_, _| ());
//! let mut survey = Survey::default();
//! survey.add("verbs.csv", block);
//!
//! let report = survey.report();
//! let lines: Vec<u64> = report.suspects().map(|suspect| suspect.line).collect();
//! assert_eq!(lines, [1, 2]);
//! assert!(report.page(&aligner, &[]).starts_with("<!doctype html>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Terms
//!
//! | term | meaning | example |
//! |---|---|---|
//! | pair | an inflected form and its lemma | *gemacht*, *machen* |
//! | cell | a set of tags; a list without tags has one, which is empty | `V+PTCP` |
//! | entry | a pair in a cell | *gemacht*, *machen*, `V+PTCP` |
//! | pattern | what changes from the form to the lemma | `ge…t → …en` |
//! | rule | a cell, and a pattern that fills it | `V+PTCP` is `ge…t → …en` |
//! | paradigm | all the entries of one lemma | |
//! | class | the lemmas that have exactly the same rules | *machen*, *holen*, *sagen* |
//!
//! # Files
//!
//! | file | job |
//! |---|---|
//! | `pattern/` | edit patterns: reading them off alignments, and applying them to other words |
//! | `survey/` | the distinct entries, words and patterns of a list |
//! | `morphology/` | its rules and inflection classes, and what those predict |
//! | `suspects/` | the pairs to check |
//! | `gaps/` | the forms that are missing |
//! | `report.rs` | the result of all that |
//! | `page/`, `tables.rs` | the report as HTML, and its suspects and gaps as tables |
//! | `marks.rs` | reading back the suspects that someone has marked as right |
//! | `paradigm/` | the forms of one lemma: deriving, guessing, aligning and showing them |
//! | `ids.rs`, `cells.rs`, `groups.rs` | words, patterns and cells as numbers, and lists of those |
//! | `characters.rs` | characters that a reader would overlook |
//! | `numbers.rs` | numbers as a reader likes them |

mod cells;
mod characters;
mod gaps;
mod groups;
mod ids;
pub mod marks;
mod morphology;
mod numbers;
mod page;
pub mod paradigm;
mod pattern;
mod report;
mod survey;
mod suspects;
mod tables;

pub use crate::gaps::{Gap, Sample};
pub use crate::morphology::{Class, ClassForm, Outlier};
pub use crate::report::{Report, Suspect};
pub use crate::survey::{Block, Survey};
pub use crate::suspects::Kind;
