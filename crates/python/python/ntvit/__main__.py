"""The `ntvit` command. It first sets the process up as Rust does for the plain binary."""

import os
import signal
import sys

from ._native import command


def main() -> int:
    # Python's handler only sets a flag, which nothing would read. An ignored signal stays ignored.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Else the next file to be opened would become the closed stream, and get its messages.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if stream is None:
            os.open(os.devnull, os.O_RDWR)
    arguments = sys.argv[1:]
    if sys.platform == "win32":
        import glob

        # Its shells leave wildcards to the program.
        patterns = (argument.replace("[", "[[]") for argument in arguments)
        arguments = [
            name
            for argument, pattern in zip(arguments, patterns, strict=True)
            for name in (sorted(glob.glob(pattern)) if "*" in argument else []) or [argument]
        ]
    return command(["ntvit", *arguments])


if __name__ == "__main__":
    sys.exit(main())
