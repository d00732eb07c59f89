#!/usr/bin/env python3
"""Have the installed package do its main job, as a module and as the command on the PATH."""

import importlib.metadata
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import ntvit


def command(*arguments: str | Path, text: str = "") -> str:
    """What the installed `ntvit` prints when it is given `text` as its input."""
    program = shutil.which("ntvit")
    assert program, "ntvit is not on the PATH"
    return subprocess.check_output([program, *arguments], input=text, encoding="utf-8")


def main() -> None:
    package = Path(ntvit.__file__).parent
    assert package.is_relative_to(sys.prefix), package
    assert (package / "py.typed").exists() and (package / "_native.pyi").exists()
    assert not importlib.metadata.requires("ntvit")
    assert command("--version") == f"ntvit {ntvit.__version__}\n"
    assert ntvit.align("gemacht", "machen").ops == "DDKKKKDII"
    with tempfile.TemporaryDirectory() as folder:
        words, built = Path(folder, "words.csv"), Path(folder, "words.ntv")
        words.write_text("form,lemma\nswum,swim\n")
        command("build", "--quiet", words, "-o", built)
        assert command("lookup", built, text="swum\n") == "swum\tswim\n\n"
        assert ntvit.build(words).to_bytes() == built.read_bytes()
        assert "<table" in ntvit.report(words).page()


if __name__ == "__main__":
    main()
