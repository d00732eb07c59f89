//! `ntvit man`.

use std::io::Write;

use clap::CommandFactory;
use clap_mangen::Man;

use crate::cli::Cli;
use crate::cli::io::Output;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  ntvit man > ~/.local/share/man/man1/ntvit.1")]
pub(crate) struct Args {}

/// One page, with a section for each command.
pub(crate) fn run(Args {}: Args) -> anyhow::Result<()> {
    let mut root = Cli::command().disable_help_subcommand(true);
    root.build();
    let (mut page, main) = (Vec::new(), Man::new(root.clone()));
    main.render_title(&mut page)?;
    main.render_name_section(&mut page)?;
    main.render_synopsis_section(&mut page)?;
    main.render_options_section(&mut page)?;
    write_example(&root, &mut page)?;
    for command in root.get_subcommands() {
        // The general flags are described once, above.
        let is_general = |arg: &clap::Arg| {
            root.get_arguments()
                .any(|general| general.get_id() == arg.get_id())
        };
        let own = command.clone().mut_args(|arg| {
            if is_general(&arg) {
                arg.hide(true)
            } else {
                arg
            }
        });
        let (mut section, man) = (Vec::new(), Man::new(own));
        man.render_description_section(&mut section)?;
        man.render_synopsis_section(&mut section)?;
        man.render_options_section(&mut section)?;
        writeln!(page, ".SH \"ntvit {}\"", command.get_name())?;
        let section = String::from_utf8(section)?.replace(".SH DESCRIPTION\n", "");
        page.extend(section.replace("\n.SH ", "\n.SS ").bytes());
        write_example(command, &mut page)?;
    }
    Output::standard()?.finish_with(&page)
}

fn write_example(command: &clap::Command, page: &mut Vec<u8>) -> std::io::Result<()> {
    let help = command
        .get_after_help()
        .map(ToString::to_string)
        .unwrap_or_default();
    let lines = help
        .trim_start_matches("Example:\n")
        .replace('\\', "\\e")
        .replace('-', "\\-");
    writeln!(
        page,
        ".SS EXAMPLE\n.nf\n{}\n.fi",
        lines.replace('\'', "\\(aq")
    )
}
