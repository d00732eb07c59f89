#!/usr/bin/env python3
"""Prints a Rust module that uses every public item of some crates, with its exact signature.

It compiles only against crates that have kept that API. At a release:

    RUSTC_BOOTSTRAP=1 RUSTDOCFLAGS='-Zunstable-options --output-format json' cargo doc --no-deps
    scripts/record_api.py target/doc/{ntvit_core,ntvit_text,align,ntvit_lexicon}.json

Name each crate after those that it uses. The JSON is rustdoc's format 57.
"""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}
PREAMBLE = """\
//! Every public item of the release, as `scripts/record_api.py` wrote it. It only has to compile.
#![allow(dead_code, non_snake_case, unused, clippy::all)]

#[derive(Clone, Copy, Debug, PartialEq)]
struct Own;
"""


class Crate:
    def __init__(self, document: Json, public_paths: dict[str, str]) -> None:
        self.document = document
        # From an item's defining path to its public one, for all crates so far.
        self.public_paths = public_paths
        root = self.item(document["root"])
        self.items = list(self.walk(root, root["name"]))
        for path, item in self.items:
            public_paths[self.defining_path(item["id"])] = path
        self.self_type = "Self"

    def item(self, number: int) -> Json:
        return self.document["index"][str(number)]

    def defining_path(self, number: int) -> str:
        return "::".join(self.document["paths"][str(number)]["path"])

    def walk(self, module: Json, prefix: str) -> Iterator[tuple[str, Json]]:
        for item in map(self.item, module["inner"]["module"]["items"]):
            used = item["inner"].get("use")
            path = f"{prefix}::{(used or item)['name']}"
            item = self.item(used["id"]) if used else item
            yield from self.walk(item, path) if "module" in item["inner"] else [(path, item)]

    def path(self, path: Json) -> str:
        defined = self.defining_path(path["id"])
        parts = defined.split("::")
        name = self.public_paths.get(defined) or f"std::{parts[1]}::{parts[-1]}"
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
        is_open = None in numbers if kind == "tuple" else inner["has_stripped_fields"]
        fields = [self.item(number) for number in numbers if number is not None]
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
                for each in map(self.item, inner["variants"])
            ] + ["_ => {}"] * ("non_exhaustive" in item["attrs"])
        else:
            arms = [self.pattern(path, item, inner["kind"])]
        declared = ", ".join(self.parameters(inner["generics"]))
        yield f"<{declared}>(a: &{self.self_type}) {{ match a {{ {' '.join(arms)} }} }}"

        traits = dict[tuple[str, str], list[str]]()
        for block in (self.item(number)["inner"]["impl"] for number in inner["impls"]):
            self.self_type = self.type(block["for"]).replace("'_", "'own")
            if not block["trait"]:
                for member in map(self.item, block["items"]):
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
        print(f"impl {path} for Own {{ {' '.join(required)} }}")
        yield from (self.member(member, f"<Own as {path}>") for member in members)

    def record(self) -> None:
        for path, item in self.items:
            [(kind, inner)] = item["inner"].items()
            if kind in ("struct", "enum"):
                uses = list(self.data_type(path, item, inner))
            elif kind == "trait":
                uses = list(self.trait(path, inner))
            else:
                uses = [self.member(item, path.rpartition("::")[0])]
            for place, use in enumerate(uses):
                print(f"fn {path.replace('::', '_')}_{place}{use}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("crates", nargs="+", type=Path, help="rustdoc's JSON files")
    print(PREAMBLE)
    public_paths = dict[str, str]()
    for path in parser.parse_args().crates:
        Crate(json.loads(path.read_text(encoding="utf-8")), public_paths).record()


if __name__ == "__main__":
    main()
