//! Arranges the help text for newcomers.
//!
//! Left to itself, clap lists all subcommands under one heading and shows every flag under `-h`.
//! Here `ntvit -h` groups the subcommands by purpose, and `ntvit build -h` shows only the *usual*
//! flags, which most people need. `ntvit build --help` shows them all.

use clap::{Arg, Command};

/// The width of the column of names, which holds the longest, `completions`, and a space.
const NAME_WIDTH: usize = 12;

/// Subcommands that are listed under one heading.
struct HelpGroup {
    heading: &'static str,
    entries: &'static [HelpEntry],
}

/// A subcommand in a [`HelpGroup`].
struct HelpEntry {
    name: &'static str,
    /// The long flags that `-h` shows. It also shows every flag with a short form, such as `-o`.
    usual_flags: &'static [&'static str],
}

const fn entry(name: &'static str, usual_flags: &'static [&'static str]) -> HelpEntry {
    HelpEntry { name, usual_flags }
}

const GROUPS: &[HelpGroup] = &[
    HelpGroup {
        heading: "Make a dictionary, and use it",
        entries: &[
            entry("build", &["guesser", "with-lemmas", "columns", "skip-bad"]),
            entry("lookup", &["reverse", "ignore-case", "guess"]),
            entry("lemmatize", &["format", "missing"]),
            entry("paradigm", &["guess", "like"]),
            entry("export", &["to", "invert"]),
        ],
    },
    HelpGroup {
        heading: "Check a list or a dictionary",
        entries: &[
            entry("report", &["suspects", "gaps", "checked", "columns"]),
            entry("verify", &["columns"]),
            entry("eval", &["reverse", "json", "columns"]),
            entry("info", &["json"]),
        ],
    },
    HelpGroup {
        heading: "Align words",
        entries: &[
            entry("show", &["model", "symbols", "nbest", "draw"]),
            entry("align", &["model", "symbols", "sets", "columns"]),
            entry("learn", &["model", "symbols"]),
        ],
    },
    HelpGroup {
        heading: "Search n-tape machines",
        entries: &[
            entry("run", &["input", "output", "nbest"]),
            entry("print", &["to"]),
        ],
    },
    HelpGroup {
        heading: "Set up a shell",
        entries: &[entry("completions", &[]), entry("man", &[])],
    },
];

/// `program` with its subcommands listed in groups, and their rare flags hidden from `-h`.
pub(super) fn arranged(mut program: Command) -> Command {
    let template = grouped_template(&program);
    for group in GROUPS {
        for entry in group.entries {
            program = program.mut_subcommand(entry.name, |subcommand| {
                subcommand.mut_args(|arg| entry.hide_if_rare(arg))
            });
        }
    }
    program.help_template(template)
}

/// clap's template for the main help page, with the groups written into it.
fn grouped_template(program: &Command) -> String {
    // A style is turned on by formatting it as `{style}`, and off by `{style:#}`.
    let header = program.get_styles().get_header();
    let literal = program.get_styles().get_literal();

    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    for group in GROUPS {
        template += &format!("\n{header}{}:{header:#}\n", group.heading);
        for HelpEntry { name, .. } in group.entries {
            let about = program
                .find_subcommand(name)
                .and_then(Command::get_about)
                .expect("every command in a group exists, and is described");
            template += &format!("  {literal}{name:NAME_WIDTH$}{literal:#} {about}\n");
        }
    }
    template += &format!("\n{header}Options:{header:#}\n");
    template += "{options}{after-help}";
    template
}

impl HelpEntry {
    /// Hides `arg` from `-h` if it has only a long form and is not among the usual flags.
    fn hide_if_rare(&self, arg: Arg) -> Arg {
        let is_rare = match arg.get_long() {
            Some(flag) => arg.get_short().is_none() && !self.usual_flags.contains(&flag),
            None => false,
        };
        arg.hide_short_help(is_rare)
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::cli::Cli;

    #[test]
    fn the_groups_have_every_command_and_name_only_flags_that_it_has() {
        let program = Cli::command();
        let entries: Vec<_> = GROUPS.iter().flat_map(|group| group.entries).collect();
        assert_eq!(entries.len(), program.get_subcommands().count());

        for entry in entries {
            let subcommand = program.find_subcommand(entry.name).unwrap();
            let arguments = subcommand.get_arguments();
            let flags: Vec<_> = arguments.filter_map(Arg::get_long).collect();
            for flag in entry.usual_flags {
                assert!(flags.contains(flag), "{} has no --{flag}", entry.name);
            }
        }
    }
}
