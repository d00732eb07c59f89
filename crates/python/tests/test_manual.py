"""Runs the `pycon` blocks of the README and the manual, and compares what they print."""

import doctest
import re
from pathlib import Path

import pytest

import ntvit

from .common import REPOSITORY

PAGES = [REPOSITORY / "README.md", *sorted(REPOSITORY.glob("docs/*.md"))]


def run(text: str, name: str) -> None:
    test = doctest.DocTestParser().get_doctest(text, {}, name, name, 0)
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert result.attempted and not result.failed


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```pycon" in page.read_text()], ids=str
)
def test_the_examples_print_what_the_page_shows(page: Path) -> None:
    run(re.sub("^```$", "", page.read_text(), flags=re.MULTILINE), page.name)


def test_the_modules_own_example() -> None:
    run(ntvit.__doc__ or "", "ntvit")
