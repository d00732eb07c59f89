//! The `ntvit` program. All of it is in the library's module `cli`, which the Python package runs
//! too.

use std::process::ExitCode;

fn main() -> ExitCode {
    // The shells of Windows leave patterns such as `*.csv` to the program, and `wild` expands them.
    let arguments = wild::args_os();
    ExitCode::from(ntvit::cli::main(arguments))
}
