"""What the tests share: a small word list, running the command, and reading HTML."""

import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[3]
DATA = REPOSITORY / "data"
COMMAND = [sys.executable, "-m", "ntvit"]
# How many seconds something may take before it counts as hanging, on a machine under any load.
TIMEOUT_SECONDS = 120

WORDS = """\
form,lemma,tags,count
swum,swim,V;PTCP,2
swam,swim,V;PST,5
saw,see,V;PST,90
saw,saw,N,10
Häuser,Haus,N;PL,7
"""

# A notebook would take these words for HTML or mathematics, unless they are escaped.
MARKUP = ["<script>", "$a$", "&amp;", '"']


class ParsedHtml(HTMLParser):
    """The names of the elements in some HTML, and the pieces of text between its tags."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.elements: set[str] = set()
        self.texts: list[str] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.elements.add(tag)

    def handle_data(self, data: str) -> None:
        self.texts.append(data)


def command(*arguments: str, text: str = "") -> str:
    """Runs `ntvit` with `text` on its standard input, and returns what it prints."""
    return subprocess.check_output([*COMMAND, "--quiet", *arguments], input=text, encoding="utf-8")
