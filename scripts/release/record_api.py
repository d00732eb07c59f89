#!/usr/bin/env python3
"""Add a use of each new public item, with its exact signature, to the test of the released API.

That test compiles only against crates that have kept every item. Run this script at a release; it
never removes a line. An item is *promised* if later releases must keep it. Items with
`#[doc(hidden)]` are not promised, and the script fails if a promised signature names one.

A *use* is a Rust function without `fn` and its name. For `Query::rank` it takes a query and a
`bool`, and returns what the call gives.
"""

import argparse
import json
import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rustdoc import Crate, Json, Speller, is_non_exhaustive

ROOT = Path(__file__).resolve().parents[2]
# An item is recorded under its first path, so the crates that were released first come first.
PROMISED_CRATES = ["ntvit_core", "ntvit_text", "align", "ntvit_lexicon", "ntvit", "ntvit_wordlist"]
# An item of these crates is recorded only where a promised crate re-exports or names it.
INNER_CRATES = [
    "ntvit_learn",
    "ntvit_dictionary",
    "ntvit_export",
    "ntvit_report",
    "ntvit_lemmatize",
]
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}
# The test declares a type of this name, to implement the libraries' traits for.
TEST_TYPE = "Own"
# This generic parameter stands for any type that implements a trait with associated types.
IMPLEMENTOR = "Implementor"


class PublicItem(NamedTuple):
    path: str
    crate: Crate
    item: Json

    def defining_path(self) -> str:
        reexport = self.item["inner"].get("use")
        return self.crate.defining_path((reexport or self.item)["id"])


def member_use(speller: Speller, item: Json, owner: str, *generics: Json) -> str:
    """A use that reads a constant or calls a function. `generics` are its `impl` block's."""
    name = f"{owner}::{item['name']}"
    constant = item["inner"].get("assoc_const") or item["inner"].get("constant")
    if constant:
        parameters = ", ".join(speller.parameters(*generics))
        return f"<{parameters}>() {{ let _: {speller.type(constant['type'])} = {name}; }}"

    function = item["inner"]["function"]
    inputs = function["sig"]["inputs"]
    types = [speller.type(input_type) for _, input_type in inputs]
    output = speller.output(function["sig"]["output"])
    takes_self = bool(inputs) and inputs[0][0] == "self"
    if takes_self and types[0].startswith("&'_"):
        # A method's result borrows from `self`, which a plain function has to say.
        types[0] = types[0].replace("'_", "'this", 1)
        output = output.replace("'_", "'this")
    parameters = ", ".join(["'this", "'own", *speller.parameters(*generics, function["generics"])])
    arguments = [f"a{place}" for place in range(len(types))]
    declared = ", ".join(f"a{place}: {spelled}" for place, spelled in enumerate(types))
    return f"<{parameters}>({declared}){output} {{ {name}({', '.join(arguments)}) }}"


def match_arm(speller: Speller, path: str, item: Json, shape: Json) -> str:
    """Takes a struct or a variant apart, and names every public field with its type."""
    if shape in ("plain", "unit"):
        return f"{path} {{ .. }} => {{}}"
    [(kind, inner)] = shape.items()
    numbers = inner if kind == "tuple" else inner["fields"]
    fields = speller.crate.visible(numbers)
    has_private_fields = kind != "tuple" and inner["has_stripped_fields"]

    patterns = []
    checks = []
    for field in fields:
        name = field["name"]
        patterns.append(f"{name}: f{name}")
        checks.append(f"let _: &{speller.type(field['inner']['struct_field'])} = f{name};")
    if len(fields) < len(numbers) or has_private_fields or is_non_exhaustive(item):
        patterns.append("..")
    return f"{path} {{ {', '.join(patterns)} }} => {{ {' '.join(checks)} }}"


def shape_use(speller: Speller, path: str, item: Json, inner: Json) -> str:
    """Matches a value of a struct or an enum against all its fields and variants."""
    names = ", ".join(parameter["name"] for parameter in inner["generics"]["params"])
    speller = speller.within(f"{path}<{names}>")
    arms = []
    if "variants" in inner:
        for variant in speller.crate.visible(inner["variants"]):
            shape = variant["inner"]["variant"]["kind"]
            arms.append(match_arm(speller, f"{path}::{variant['name']}", variant, shape))
        if is_non_exhaustive(item):
            arms.append("_ => {}")
    else:
        arms.append(match_arm(speller, path, item, inner["kind"]))
    parameters = ", ".join(speller.parameters(inner["generics"]))
    return f"<{parameters}>(a: &{speller.self_type}) {{ match a {{ {' '.join(arms)} }} }}"


def has_bound_on_associated_type(block: Json) -> bool:
    clauses = block["generics"]["where_predicates"]
    return any("qualified_path" in clause["bound_predicate"]["type"] for clause in clauses)


def is_recorded_trait_impl(block: Json) -> bool:
    if block["blanket_impl"] or block["is_negative"]:
        return False
    # Such a bound needs a `where` clause, and a use has none.
    if has_bound_on_associated_type(block):
        return False
    return block["trait"]["path"] not in UNSTABLE_TRAITS


def impl_uses(speller: Speller, inner: Json) -> Iterator[str]:
    """Calls each method of a struct or an enum, and requires each trait that it implements."""
    # Traits that hold under the same generic parameters share one use.
    traits: dict[tuple[str, str], list[str]] = {}
    for item in speller.crate.visible(inner["impls"]):
        block = item["inner"]["impl"]
        self_type = speller.type(block["for"]).replace("'_", "'own")
        block_speller = speller.within(self_type)
        if not block["trait"]:
            for member in speller.crate.visible(block["items"]):
                yield member_use(block_speller, member, f"<{self_type}>", block["generics"])
        elif is_recorded_trait_impl(block):
            parameters = ", ".join(block_speller.parameters(inner["generics"], block["generics"]))
            trait = block_speller.path(block["trait"])
            traits.setdefault((parameters, self_type), []).append(trait)
    for (parameters, self_type), bounds in traits.items():
        yield f"<'own, {parameters}>(a: {self_type}) -> impl {' + '.join(bounds)} {{ a }}"


def is_associated_type(member: Json) -> bool:
    return "assoc_type" in member["inner"]


def required_definition(speller: Speller, member: Json) -> str | None:
    """What an implementation of a trait must write for this member, unless it has a default."""
    name = member["name"]
    if constant := member["inner"].get("assoc_const"):
        if constant["value"]:
            return None
        return f"const {name}: {speller.type(constant['type'])} = {TEST_TYPE};"
    if is_associated_type(member):
        return f"type {name} = {IMPLEMENTOR}::{name};"
    function = member["inner"]["function"]
    if function["has_body"]:
        return None
    inputs = []
    for input_name, input_type in function["sig"]["inputs"]:
        inputs.append(f"{input_name}: {speller.type(input_type)}")
    output = speller.output(function["sig"]["output"])
    return f"fn {name}({', '.join(inputs)}){output} {{ unimplemented!() }}"


def required_definitions(speller: Speller, members: list[Json]) -> str:
    """The body of the smallest implementation of a trait with these members."""
    definitions = [required_definition(speller, member) for member in members]
    return " ".join(definition for definition in definitions if definition)


def trait_uses(speller: Speller, path: str, inner: Json) -> Iterator[str]:
    """Implements the trait with only its required members, and uses every member."""
    members = [speller.crate.item(number) for number in inner["items"]]
    if any(map(is_associated_type, members)):
        yield wrapper_use(speller, path, members)
        return
    speller = speller.within(TEST_TYPE)
    body = required_definitions(speller, members)
    yield f"() {{ impl {path} for {TEST_TYPE} {{ {body} }} }}"
    for member in members:
        yield member_use(speller, member, f"<{TEST_TYPE} as {path}>")


def wrapper_use(speller: Speller, path: str, members: list[Json]) -> str:
    """Implements the trait for a wrapper of any implementor, and takes over its associated types.

    The test's own type would not meet the bounds of those types.
    """
    wrapper = f"Wrapper<{IMPLEMENTOR}>"
    body = required_definitions(speller.within("Self"), members)
    implementation = f"impl<{IMPLEMENTOR}: {path}> {path} for {wrapper} {{ {body} }}"
    return f"() {{ struct {wrapper}({IMPLEMENTOR}); {implementation} }}"


def import_use(path: str) -> str:
    """A use that only imports `path`."""
    return f"() {{ use {path}; }}"


def item_uses(speller: Speller, path: str, item: Json) -> Iterator[str]:
    """The uses of the item at `path` and of its members."""
    [(kind, inner)] = item["inner"].items()
    if kind in ("struct", "enum"):
        yield shape_use(speller, path, item, inner)
        yield from impl_uses(speller, inner)
    elif kind == "trait":
        yield from trait_uses(speller, path, inner)
    elif kind in ("type_alias", "use"):
        yield import_use(path)
    else:
        module = path.rpartition("::")[0]
        yield member_use(speller, item, module)


class Workspace:
    """The libraries, as rustdoc has described them in a folder."""

    def __init__(self, folder: Path) -> None:
        # Each item is here under its defining path, with the crate that declares it.
        self.definitions: dict[str, tuple[Crate, Json]] = {}
        for name in PROMISED_CRATES + INNER_CRATES:
            crate = Crate(json.loads((folder / f"{name}.json").read_text("utf-8")))
            for path, item in crate.definitions().items():
                self.definitions[path] = (crate, item)

    def walk(self, path: str, crate: Crate, item: Json) -> Iterator[PublicItem]:
        """The item at the public path `path`, or all items below it if it is a module."""
        if "module" not in item["inner"]:
            yield PublicItem(path, crate, item)
            return
        for member in crate.visible(item["inner"]["module"]["items"]):
            reexport = member["inner"].get("use")
            if reexport is None:
                yield from self.walk(f"{path}::{member['name']}", crate, member)
                continue
            member_path = path if reexport["is_glob"] else f"{path}::{reexport['name']}"
            definition = self.definitions.get(crate.defining_path(reexport["id"]))
            if definition is None:
                # An item of somebody else's crate is theirs to keep, so only its path is promised.
                yield PublicItem(member_path, crate, member)
            else:
                yield from self.walk(member_path, *definition)

    def public_items(self, crate_names: list[str]) -> Iterator[PublicItem]:
        for name in crate_names:
            yield from self.walk(name, *self.definitions[name])

    def uses(self) -> Iterator[str]:
        """Uses each promised item in full under its first path, and imports it under the others."""
        first_paths: dict[str, str] = {}
        for public in self.public_items(PROMISED_CRATES + INNER_CRATES):
            first_paths.setdefault(public.defining_path(), public.path)
        for public in self.public_items(PROMISED_CRATES):
            if public.path == first_paths[public.defining_path()]:
                speller = Speller(public.crate, first_paths)
                yield from item_uses(speller, public.path, public.item)
            else:
                yield import_use(public.path)


def describe_libraries() -> Path:
    """Runs rustdoc, and returns the folder with its JSON."""
    flags = "-Zunstable-options --output-format json --document-hidden-items"
    environment = os.environ | {"RUSTC_BOOTSTRAP": "1", "RUSTDOCFLAGS": flags}
    command = ["cargo", "doc", "--no-deps", "--workspace", "--target-dir", "target/api"]
    subprocess.run(command, cwd=ROOT, env=environment, check=True)
    return ROOT / "target/api/doc"


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    test = ROOT / "crates/ntvit/tests/released/api.rs"
    text = test.read_text("utf-8")
    recorded = re.findall(r"^fn \w+(.*)", text, re.MULTILINE)
    distinct_uses = dict.fromkeys(Workspace(describe_libraries()).uses())
    new_uses = [use for use in distinct_uses if use not in recorded]
    for number, use in enumerate(new_uses, start=len(recorded)):
        text += f"fn use_{number}{use}\n"
    test.write_text(text, "utf-8", newline="\n")
    print(f"recorded {len(new_uses)} new uses")


if __name__ == "__main__":
    main()
