//! Help for newcomers: commands grouped by purpose, and `-h` with only the flags that most need.

use std::fmt::Write;

/// A command, and the flags that its `-h` shows beside `-o`.
type Usual = (&'static str, &'static [&'static str]);

const GROUPS: &[(&str, &[Usual])] = &[
    (
        "Make a dictionary, and use it",
        &[
            ("build", &["guesser", "with-lemmas", "columns", "skip-bad"]),
            ("lookup", &["reverse", "ignore-case", "guess"]),
            ("lemmatize", &["format", "missing"]),
            ("paradigm", &["guess", "like"]),
            ("export", &["to", "invert"]),
        ],
    ),
    (
        "Check a list or a dictionary",
        &[
            ("report", &["suspects", "gaps", "checked", "columns"]),
            ("verify", &["columns"]),
            ("eval", &["reverse", "json", "columns"]),
            ("info", &["json"]),
        ],
    ),
    (
        "Align words",
        &[
            ("show", &["model", "symbols", "nbest", "draw"]),
            ("align", &["model", "symbols", "sets", "columns"]),
            ("learn", &["model", "symbols"]),
        ],
    ),
    (
        "Search n-tape machines",
        &[("run", &["input", "output", "nbest"]), ("print", &["to"])],
    ),
    ("Set up a shell", &[("completions", &[]), ("man", &[])]),
];

pub(super) fn arranged(mut program: clap::Command) -> clap::Command {
    let (header, literal) = (
        *program.get_styles().get_header(),
        *program.get_styles().get_literal(),
    );
    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    for (purpose, commands) in GROUPS {
        _ = writeln!(template, "\n{header}{purpose}:{header:#}");
        for &(name, flags) in *commands {
            let about = program
                .find_subcommand(name)
                .and_then(clap::Command::get_about);
            let about = about.expect("every command in a group exists, and is described");
            _ = writeln!(template, "  {literal}{name:12}{literal:#} {about}");
            program = program.mut_subcommand(name, |command| with_short_help(command, flags));
        }
    }
    _ = write!(
        template,
        "\n{header}Options:{header:#}\n{{options}}{{after-help}}"
    );
    program.help_template(template)
}

fn with_short_help(command: clap::Command, flags: &[&str]) -> clap::Command {
    command.mut_args(|arg| {
        let is_rare =
            arg.get_short().is_none() && arg.get_long().is_some_and(|f| !flags.contains(&f));
        arg.hide_short_help(is_rare)
    })
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn the_groups_have_every_command_and_name_only_its_own_flags() {
        let (program, grouped) = (crate::cli::Cli::command(), GROUPS.iter().flat_map(|g| g.1));
        assert_eq!(grouped.clone().count(), program.get_subcommands().count());
        for (name, flags) in grouped {
            let known = program.find_subcommand(name).unwrap().get_arguments();
            let known = Vec::from_iter(known.filter_map(clap::Arg::get_long));
            assert!(
                flags.iter().all(|flag| known.contains(flag)),
                "{name}: {flags:?}"
            );
        }
    }
}
