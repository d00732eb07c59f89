"""Runs the `pycon` blocks of the README and the manual, and compares what they print."""

import doctest
import re
from pathlib import Path

import pytest

import ntvit

from .common import REPOSITORY

PAGES = [REPOSITORY / "README.md", *sorted(REPOSITORY.glob("docs/*.md"))]
PAGES_WITH_EXAMPLES = [page for page in PAGES if "```pycon" in page.read_text()]


def check_examples(text: str, name: str) -> None:
    """Runs the examples in `text` as doctests. There must be at least one."""
    test = doctest.DocTestParser().get_doctest(text, globs={}, name=name, filename=name, lineno=0)
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert result.attempted
    assert not result.failed


@pytest.mark.parametrize("page", PAGES_WITH_EXAMPLES, ids=str)
def test_the_examples_print_what_the_page_shows(page: Path) -> None:
    # doctest would take the fence that closes a block for expected output.
    text = re.sub("^```$", "", page.read_text(), flags=re.MULTILINE)
    check_examples(text, page.name)


def test_the_modules_own_example() -> None:
    check_examples(ntvit.__doc__ or "", "ntvit")
