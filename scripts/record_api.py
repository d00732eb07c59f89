#!/usr/bin/env python3
"""Add a use of each new public item, with its exact signature, to the test of the released API.

That test compiles only against crates that have kept every item. Run this at a release; it never
removes a line. Items with `#[doc(hidden)]` are not promised, and it fails if a promised signature
names one. It reads rustdoc's JSON in format 57.
"""

import argparse
import json
import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any
ROOT = Path(__file__).resolve().parent.parent
# An item is recorded under its first path, so the crates that were released first come first.
LIBRARIES = ["ntvit_core", "ntvit_text", "align", "ntvit_lexicon", "ntvit", "ntvit_wordlist"]
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}
STANDARD_CRATES = {"core", "alloc", "std"}


def is_hidden(item: Json) -> bool:
    return "doc(hidden)" in str(item["attrs"])


class Workspace:
    """The libraries, and the public paths of their items."""

    def __init__(self, folder: Path) -> None:
        self.public_paths = dict[str, str]()
        documents = (json.loads((folder / f"{name}.json").read_text("utf-8")) for name in LIBRARIES)
        crates = [Crate(document, self.public_paths) for document in documents]
        self.definitions = {
            crate.defining_path(item["id"]): (crate, item)
            for crate in crates
            for item in crate.document["index"].values()
            if item["crate_id"] == 0 and str(item["id"]) in crate.document["paths"]
        }
        self.items = [
            each for name in LIBRARIES for each in self.walk(name, *self.definitions[name])
        ]
        for path, crate, item in self.items:
            self.public_paths.setdefault(crate.defining_path(item["id"]), path)

    def walk(self, path: str, crate: "Crate", item: Json) -> Iterator[tuple[str, "Crate", Json]]:
        if "module" not in item["inner"]:
            yield path, crate, item
            return
        for member in crate.visible(item["inner"]["module"]["items"]):
            if used := member["inner"].get("use"):
                defined = self.definitions[crate.defining_path(used["id"])]
                yield from self.walk(
                    path if used["is_glob"] else f"{path}::{used['name']}", *defined
                )
            else:
                yield from self.walk(f"{path}::{member['name']}", crate, member)

    def uses(self) -> Iterator[str]:
        for path, crate, item in self.items:
            if self.public_paths[crate.defining_path(item["id"])] == path:
                yield from crate.uses(path, item)
            else:
                yield f"() {{ use {path}; }}"


class Crate:
    """Writes the generics, arguments and body of functions that use its items."""

    def __init__(self, document: Json, public_paths: dict[str, str]) -> None:
        self.document = document
        # From an item's defining path to its public one, for all crates.
        self.public_paths = public_paths
        self.self_type = "Self"

    def visible(self, numbers: list[int | None]) -> list[Json]:
        items = (self.item(number) for number in numbers if number is not None)
        return [item for item in items if not is_hidden(item)]

    def item(self, number: int) -> Json:
        return self.document["index"][str(number)]

    def defining_path(self, number: int) -> str:
        return "::".join(self.document["paths"][str(number)]["path"])

    def path(self, path: Json) -> str:
        defined = self.defining_path(path["id"])
        parts = defined.split("::")
        name = self.public_paths.get(defined) or f"std::{parts[1]}::{parts[-1]}"
        if defined not in self.public_paths and parts[0] not in STANDARD_CRATES:
            raise SystemExit(f"{defined} is in the API of {self.self_type}, but has no public path")
        arguments = path["args"] or {}
        if call := arguments.get("parenthesized"):
            inputs = ", ".join(map(self.type, call["inputs"]))
            return f"{name}({inputs}){self.output(call['output'])}"
        given = arguments.get("angle_bracketed", {"args": [], "constraints": []})
        listed = [each.get("lifetime") or self.type(each["type"]) for each in given["args"]]
        for each in given["constraints"]:
            if equal := each["binding"].get("equality"):
                listed.append(f"{each['name']} = {self.type(equal['type'])}")
            else:
                listed.append(f"{each['name']}: {self.bounds(each['binding']['constraint'])}")
        return f"{name}<{', '.join(listed)}>" if listed else name

    def output(self, output: Json) -> str:
        return f" -> {self.type(output)}" if output else ""

    def type(self, of: Json) -> str:
        [(kind, inner)] = of.items()
        match kind:
            case "resolved_path":
                return self.path(inner)
            case "generic" | "primitive":
                return self.self_type if inner == "Self" else str(inner)
            case "borrowed_ref":
                mutable = "mut " if inner["is_mutable"] else ""
                lifetime = inner["lifetime"] or "'_"
                return f"&{lifetime} {mutable}({self.type(inner['type'])})"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "tuple":
                return f"({''.join(self.type(each) + ',' for each in inner)})"
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
        raise SystemExit(f"cannot write the type {of}")

    def bounds(self, bounds: Json) -> str:
        named = (b for b in bounds if "use" not in b)
        return " + ".join(b.get("outlives") or self.path(b["trait_bound"]["trait"]) for b in named)

    def parameters(self, *generics: Json) -> list[str]:
        """Lifetimes first, and each type with all its bounds."""
        lifetimes, types = [], dict[str, list[Json]]()
        for each in generics:
            for parameter in each["params"]:
                if "lifetime" in parameter["kind"]:
                    lifetimes.append(parameter["name"])
                elif not parameter["kind"]["type"]["is_synthetic"]:
                    bounds = parameter["kind"]["type"]["bounds"]
                    types.setdefault(parameter["name"], []).extend(bounds)
            for predicate in (p["bound_predicate"] for p in each["where_predicates"]):
                types.setdefault(self.type(predicate["type"]), []).extend(predicate["bounds"])
        return sorted(set(lifetimes)) + [
            f"{name}: {self.bounds(bounds)}" for name, bounds in types.items()
        ]

    def member(self, item: Json, owner: str, *generics: Json) -> str:
        """A function that calls or reads `item`."""
        name = f"{owner}::{item['name']}"
        if constant := item["inner"].get("assoc_const") or item["inner"].get("constant"):
            parameters = ", ".join(self.parameters(*generics))
            return f"<{parameters}>() {{ let _: {self.type(constant['type'])} = {name}; }}"
        function = item["inner"]["function"]
        names = [f"a{place}" for place, _ in enumerate(function["sig"]["inputs"])]
        inputs = [self.type(of) for _, of in function["sig"]["inputs"]]
        output = self.output(function["sig"]["output"])
        if inputs and function["sig"]["inputs"][0][0] == "self" and inputs[0].startswith("&'_"):
            inputs[0], output = inputs[0].replace("'_", "'this", 1), output.replace("'_", "'this")
        declared = ", ".join(["'this", "'own", *self.parameters(*generics, function["generics"])])
        arguments = ", ".join(f"{name}: {of}" for name, of in zip(names, inputs))
        return f"<{declared}>({arguments}){output} {{ {name}({', '.join(names)}) }}"

    def pattern(self, path: str, item: Json, shape: Json) -> str:
        """A match arm that names every field with its type."""
        if shape in ("plain", "unit"):
            return f"{path} {{ .. }} => {{}}"
        [(kind, inner)] = shape.items()
        numbers = inner if kind == "tuple" else inner["fields"]
        fields = self.visible(numbers)
        is_open = len(fields) < len(numbers) or (kind != "tuple" and inner["has_stripped_fields"])
        names = [f"{field['name']}: f{field['name']}" for field in fields]
        names += [".."] * (is_open or "non_exhaustive" in item["attrs"])
        types = (f"let _: &{self.type(f['inner']['struct_field'])} = f{f['name']};" for f in fields)
        return f"{path} {{ {', '.join(names)} }} => {{ {' '.join(types)} }}"

    def data_type(self, path: str, item: Json, inner: Json) -> Iterator[str]:
        names = ", ".join(parameter["name"] for parameter in inner["generics"]["params"])
        self.self_type = f"{path}<{names}>"
        if "variants" in inner:
            arms = [
                self.pattern(f"{path}::{each['name']}", each, each["inner"]["variant"]["kind"])
                for each in self.visible(inner["variants"])
            ] + ["_ => {}"] * ("non_exhaustive" in item["attrs"])
        else:
            arms = [self.pattern(path, item, inner["kind"])]
        declared = ", ".join(self.parameters(inner["generics"]))
        yield f"<{declared}>(a: &{self.self_type}) {{ match a {{ {' '.join(arms)} }} }}"

        traits = dict[tuple[str, str], list[str]]()
        for block in (each["inner"]["impl"] for each in self.visible(inner["impls"])):
            self.self_type = self.type(block["for"]).replace("'_", "'own")
            if not block["trait"]:
                for member in self.visible(block["items"]):
                    yield self.member(member, f"<{self.self_type}>", block["generics"])
            elif not (block["blanket_impl"] or block["is_negative"]):
                if block["trait"]["path"] not in UNSTABLE_TRAITS:
                    key = (
                        ", ".join(self.parameters(inner["generics"], block["generics"])),
                        self.self_type,
                    )
                    traits.setdefault(key, []).append(self.path(block["trait"]))
        for (declared, of), bounds in traits.items():
            bound = " + ".join(bounds)
            yield f"<'own, {declared}>(a: {of}) -> impl {bound} {{ a }}"

    def trait(self, path: str, inner: Json) -> Iterator[str]:
        """Implements the trait with only its required items, and uses every item."""
        members, required = list(map(self.item, inner["items"])), []
        self.self_type = "Own"
        for member in members:
            if constant := member["inner"].get("assoc_const"):
                of = self.type(constant["type"])
                required += [f"const {member['name']}: {of} = Own;"] * (not constant["value"])
            elif not (function := member["inner"]["function"])["has_body"]:
                inputs = ", ".join(f"{n}: {self.type(of)}" for n, of in function["sig"]["inputs"])
                output = self.output(function["sig"]["output"])
                required.append(f"fn {member['name']}({inputs}){output} {{ unimplemented!() }}")
        yield f"() {{ impl {path} for Own {{ {' '.join(required)} }} }}"
        yield from (self.member(member, f"<Own as {path}>") for member in members)

    def uses(self, path: str, item: Json) -> Iterator[str]:
        [(kind, inner)] = item["inner"].items()
        if kind in ("struct", "enum"):
            yield from self.data_type(path, item, inner)
        elif kind == "trait":
            yield from self.trait(path, inner)
        elif kind == "type_alias":
            yield f"() {{ use {path}; }}"
        else:
            yield self.member(item, path.rpartition("::")[0])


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
    uses = dict.fromkeys(Workspace(describe_libraries()).uses())
    new = [use for use in uses if use not in recorded]
    lines = (f"fn use_{number}{use}\n" for number, use in enumerate(new, len(recorded)))
    test.write_text(text + "".join(lines), "utf-8", newline="\n")
    print(f"recorded {len(new)} new uses")


if __name__ == "__main__":
    main()
