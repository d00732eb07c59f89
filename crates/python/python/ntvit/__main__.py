"""The `ntvit` command. It first sets the process up as it would be for the Rust binary."""

import glob
import os
import signal
import sys

from ._native import command


def _expand_wildcards(argument: str) -> list[str]:
    """The files that an argument with `*` names, or else the argument itself."""
    if "*" not in argument:
        return [argument]
    # A bracket is part of a name here, and starts no set of characters.
    pattern = argument.replace("[", "[[]")
    return sorted(glob.glob(pattern)) or [argument]


def main() -> int:
    # Python's handler for Ctrl-C only sets a flag, which the Rust code never reads, so the default
    # handler is restored. An ignored signal stays ignored.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # A closed standard stream is reopened on the null device. Otherwise the next file to be opened
    # would take its descriptor, and get its messages.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if stream is None:
            os.open(os.devnull, os.O_RDWR)
    arguments = sys.argv[1:]
    if sys.platform == "win32":
        # The shells of Windows leave wildcards to the program.
        arguments = [name for argument in arguments for name in _expand_wildcards(argument)]
    return command(["ntvit", *arguments])


if __name__ == "__main__":
    sys.exit(main())
