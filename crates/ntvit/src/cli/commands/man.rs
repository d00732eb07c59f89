//! `ntvit man` prints one man page for the whole program, with a section for each subcommand.
//!
//! `clap_mangen` makes a separate page for each subcommand, so this file joins their parts. The
//! page is in *roff*, where `.SH` starts a section, `.SS` starts a subsection, and the lines
//! between `.nf` and `.fi` are shown as they stand.

use std::io::{self, Write};

use clap::{Arg, Command, CommandFactory};
use clap_mangen::Man;

use crate::cli::Cli;
use crate::cli::io::Output;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit man > ~/.local/share/man/man1/ntvit.1")]
pub(crate) struct Args {}

pub(crate) fn run() -> anyhow::Result<()> {
    let mut program = Cli::command().disable_help_subcommand(true);
    program.build();

    let mut page = Vec::new();
    write_opening(&program, &mut page)?;
    for subcommand in program.get_subcommands() {
        write_section(&program, subcommand, &mut page)?;
    }
    Output::standard()?.finish_with(&page)
}

/// Writes the title, and what holds for the whole program.
fn write_opening(program: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let man = Man::new(program.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    man.render_synopsis_section(page)?;
    man.render_options_section(page)?;
    write_example(program, page)
}

/// Writes the section of one subcommand.
fn write_section(
    program: &Command,
    subcommand: &Command,
    page: &mut Vec<u8>,
) -> anyhow::Result<()> {
    let without_general_flags = subcommand
        .clone()
        .mut_args(|arg| hide_if_general(program, arg));
    let man = Man::new(without_general_flags);
    let mut rendered = Vec::new();
    man.render_description_section(&mut rendered)?;
    man.render_synopsis_section(&mut rendered)?;
    man.render_options_section(&mut rendered)?;

    // The description follows the subcommand's name directly, and the other sections move one
    // level down.
    let body = String::from_utf8(rendered)?
        .replace(".SH DESCRIPTION\n", "")
        .replace("\n.SH ", "\n.SS ");
    writeln!(page, ".SH \"ntvit {}\"", subcommand.get_name())?;
    page.write_all(body.as_bytes())?;
    write_example(subcommand, page)?;
    Ok(())
}

/// Hides a flag that every subcommand has, such as `--quiet`. The opening describes it once.
fn hide_if_general(program: &Command, arg: Arg) -> Arg {
    let is_general = program
        .get_arguments()
        .any(|general| general.get_id() == arg.get_id());
    if is_general { arg.hide(true) } else { arg }
}

/// Writes the example that ends the help text of `command`.
fn write_example(command: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let after_help = match command.get_after_help() {
        Some(text) => text.to_string(),
        None => String::new(),
    };
    let example = escape_for_roff(after_help.trim_start_matches("Example:\n"));
    writeln!(page, ".SS EXAMPLE\n.nf\n{example}\n.fi")
}

/// Escapes a command line so that it can be copied from the page. roff would obey its backslashes,
/// and might print its hyphens and quotes as typographic ones.
fn escape_for_roff(text: &str) -> String {
    text.replace('\\', "\\e")
        .replace('-', "\\-")
        .replace('\'', "\\(aq")
}
