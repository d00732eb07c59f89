//! The `ntvit` command.

fn main() -> std::process::ExitCode {
    ntvit::cli::main(wild::args_os()).into()
}
