#!/usr/bin/env python3
"""Check the report's page in headless Chromium. Needs the Python package playwright."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

from playwright.sync_api import Locator, Page, ViewportSize, expect, sync_playwright

MARKUP = "</script><script>alert(1)</script><img src=x>&amp;\"'"
# WCAG asks for this contrast ratio in ordinary text.
MIN_CONTRAST = 4.5
MAX_TAB_PRESSES = 40
# This is what a browser leaves of a screen of 1366 by 768.
LAPTOP: ViewportSize = {"width": 1366, "height": 650}
# These pairs have what is hard to show: markup, a typo, right-to-left text, a combining mark and a
# direction mark.
ODD_PAIRS = [
    (MARKUP, "zzz"),
    (f"{MARKUP}st", f"{MARKUP}en"),
    ("gebxrbt", "barben"),
    ("כתבתי", "כתב"),
    ("ма̄нт", "ма̄н"),
    ("\u202ebarbst", "barben"),
]
# These two functions run in the browser. The second gives the colours of text and background.
BOXES = "cells => cells.map(cell => cell.getBoundingClientRect().toJSON())"
COLOURS = """element => {
  let ground = element;
  while (getComputedStyle(ground).backgroundColor === 'rgba(0, 0, 0, 0)') ground = ground.parentElement;
  const colours = [getComputedStyle(element).color, getComputedStyle(ground).backgroundColor];
  return colours.map(colour => colour.match(/\\d+/g).map(Number));
}"""


STEMS = [start + rest for start in "bfglmprstv" for rest in ("arb", "old", "umk")]
FIRST_IPA_LETTER = 0x250
# Each stem gets a stray letter of its own, so that no two typos look like a pattern.
TYPOS = [
    (f"ge{stem[0]}{chr(FIRST_IPA_LETTER + number)}{stem[1:]}t", f"{stem}en")
    for number, stem in enumerate(STEMS)
]


def word_list(odd_pairs: list[tuple[str, str]]) -> str:
    """A list in TSV with regular German verbs, followed by `odd_pairs`."""
    regular = [(form, f"{stem}en") for stem in STEMS for form in (f"ge{stem}t", f"{stem}st")]
    return "".join(f"{form}\t{lemma}\n" for form, lemma in regular + odd_pairs)


def rows(page: Page, section: str) -> Locator:
    """The visible rows of the tables in the section with this id."""
    return page.locator(f"#{section} tbody tr:visible")


def words_stay_text(page: Page) -> None:
    expect(page.locator("img")).to_have_count(0)
    expect(page.locator("script")).to_have_count(1)
    assert MARKUP in page.locator("#suspects .word").all_text_contents()
    assert f"ge{MARKUP}t" in page.locator("#gaps .word").all_text_contents()
    assert f"{MARKUP}en" in page.locator("#classes li b").all_text_contents()
    expect(page.locator("#suspects .word code")).to_have_text("U+202E")


def columns_line_up(page: Page) -> None:
    for stem, runs_leftwards in (("כתב", True), ("ма̄н", False)):
        cells = page.locator("#patterns .aligned", has_text=stem).locator("> *")
        expect(cells.first).to_have_text(stem)
        top, bottom, next_top, next_bottom = cells.evaluate_all(BOXES)
        assert (top["x"], next_top["x"]) == (bottom["x"], next_bottom["x"]), stem
        assert top["y"] == next_top["y"] < bottom["y"] == next_bottom["y"], stem
        assert (next_top["x"] < top["x"]) == runs_leftwards, stem


def tab_to(page: Page, target: Locator) -> None:
    """Presses Tab until `target` has the focus, and checks that it then has an outline."""
    for _ in range(MAX_TAB_PRESSES):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            expect(target).not_to_have_css("outline-style", "none")
            return
    raise AssertionError(f"Tab does not reach {target}")


def the_keyboard_searches_and_sorts(page: Page) -> None:
    expect(rows(page, "suspects")).to_have_count(3)
    tab_to(page, page.locator("#suspects input"))
    page.keyboard.type("</SCRIPT>")
    expect(page.locator("#suspects output")).to_have_text("1 of 3 rows")
    page.keyboard.press("Escape")
    tab_to(page, page.locator("#suspects select"))
    page.keyboard.type("invisible")
    expect(rows(page, "suspects")).to_contain_text(["direction mark"])
    expect(rows(page, "suspects")).to_have_count(1)
    page.keyboard.press("Home")

    # The 60 regular pairs come first, so these are the lines of the first, third and last odd pair.
    tab_to(page, page.get_by_role("button", name="Line"))
    for key, lines in (("Enter", ["61", "63", "66"]), ("Space", ["66", "63", "61"])):
        page.keyboard.press(key)
        expect(rows(page, "suspects").locator("td:nth-child(2)")).to_have_text(lines)

    tab_to(page, page.locator("#patterns input"))
    page.keyboard.type("כתבתי")
    expect(rows(page, "patterns")).to_have_count(1)
    page.locator("#patterns input").fill("ge...t")
    expect(rows(page, "patterns").locator(".word")).to_have_text(["ge…t → …en"])


def examples_stand_apart(page: Page) -> None:
    boxes = rows(page, "patterns").first.locator(".aligned").evaluate_all(BOXES)
    assert len(boxes) == 3
    assert all(later["left"] - box["right"] >= 8 for box, later in pairwise(boxes)), boxes


def a_class_is_found_by_its_member(page: Page) -> None:
    expect(page.locator("#classes details")).to_contain_text(["29 lemmas"])
    for text, count in (("tumken", 1), ("no such lemma", 0)):
        page.locator("#classes input").fill(text)
        expect(page.locator("#classes details:visible")).to_have_count(count)


def a_laptop_shows_twenty_suspects(page: Page) -> None:
    page.set_viewport_size(LAPTOP)
    boxes = rows(page, "suspects").evaluate_all(BOXES)
    assert boxes[19]["bottom"] <= LAPTOP["height"], boxes[19]


def linear_light(channel: int) -> float:
    """Undoes the gamma of sRGB."""
    share = channel / 255
    if share <= 0.04045:
        return share / 12.92
    return float(((share + 0.055) / 1.055) ** 2.4)


def luminance(colour: list[int]) -> float:
    """The relative luminance, as WCAG defines it."""
    red, green, blue = map(linear_light, colour)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast_ratio(first: float, second: float) -> float:
    """The contrast between two luminances, as WCAG defines it."""
    return (max(first, second) + 0.05) / (min(first, second) + 0.05)


def both_themes_are_legible_without_colour(page: Page) -> None:
    for theme in ("light", "dark"):
        page.emulate_media(color_scheme=theme)
        for tag in ("h1", "a", "dt", "th", "del", "ins", "mark", "figcaption"):
            ink, ground = map(luminance, page.locator(tag).first.evaluate(COLOURS))
            assert (ink < ground) == (theme == "light"), (theme, tag)
            assert contrast_ratio(ink, ground) >= MIN_CONTRAST, (theme, tag)
    expect(page.locator("td del").first).to_have_css("text-decoration-line", "line-through")
    expect(page.locator("td ins").first).to_have_css("text-decoration-line", "underline")


def a_phone_needs_no_sideways_scrolling(page: Page) -> None:
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360


CHECKS = [
    words_stay_text,
    columns_line_up,
    examples_stand_apart,
    a_class_is_found_by_its_member,
    a_laptop_shows_twenty_suspects,
    the_keyboard_searches_and_sorts,
    both_themes_are_legible_without_colour,
    a_phone_needs_no_sideways_scrolling,
]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ntvit", default="ntvit", help="the program to check")
    args = parser.parse_args()
    chromium = shutil.which("chromium")
    if chromium is None:
        sys.exit("chromium is not installed")
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        report = Path(folder) / "report.html"
        page = playwright.chromium.launch(executable_path=chromium).new_page(offline=True)
        events: list[str] = []
        page.on("request", lambda request: events.append(request.url))
        page.on("console", lambda message: events.append(message.text))
        page.on("pageerror", lambda error: events.append(error.message))
        for check in CHECKS:
            pairs = word_list(TYPOS if check is a_laptop_shows_twenty_suspects else ODD_PAIRS)
            command = [args.ntvit, "report", "-q", "-", "-o", report]
            subprocess.run(command, input=pairs.encode(), check=True)
            events.clear()
            page.goto(report.as_uri())
            check(page)
            # The page may load nothing else, and must log no message or error.
            assert events == [report.as_uri()], events
            print("ok:", check.__name__.replace("_", " "))


if __name__ == "__main__":
    main()
