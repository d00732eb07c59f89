"""Reads rustdoc's JSON, in format 57, and spells the types in it as Rust source.

An item's *defining path* is where it is declared, such as `ntvit_core::machine::Machine`. Its
*public path* is how a program names it, such as `ntvit_core::Machine`.
"""

from typing import Any

Json = Any
STANDARD_CRATES = {"core", "alloc", "std"}


def is_hidden(item: Json) -> bool:
    return "doc(hidden)" in str(item["attrs"])


def is_non_exhaustive(item: Json) -> bool:
    return "non_exhaustive" in item["attrs"]


class Crate:
    """The description of one crate, in which items refer to each other by number."""

    def __init__(self, document: Json) -> None:
        self.document = document

    def item(self, number: int) -> Json:
        """The description of the item with this number."""
        return self.document["index"][str(number)]

    def visible(self, numbers: list[int | None]) -> list[Json]:
        """These items, except the hidden ones. A private field has no number."""
        items = [self.item(number) for number in numbers if number is not None]
        return [item for item in items if not is_hidden(item)]

    def defining_path(self, number: int) -> str:
        return "::".join(self.document["paths"][str(number)]["path"])

    def definitions(self) -> dict[str, Json]:
        """The items that this crate declares, by their defining paths."""
        items = {}
        for item in self.document["index"].values():
            is_local = item["crate_id"] == 0
            if is_local and str(item["id"]) in self.document["paths"]:
                items[self.defining_path(item["id"])] = item
        return items


class Speller:
    """Writes the types of one crate's signatures, as a program outside it must name them."""

    def __init__(self, crate: Crate, public_paths: dict[str, str], self_type: str = "Self") -> None:
        self.crate = crate
        self.public_paths = public_paths
        self.self_type = self_type

    def within(self, self_type: str) -> "Speller":
        """A speller for the members of `self_type`, which writes that type in place of `Self`."""
        return Speller(self.crate, self.public_paths, self_type)

    def name(self, number: int) -> str:
        """The path by which a user's program names the item with this number."""
        defining_path = self.crate.defining_path(number)
        if defining_path in self.public_paths:
            return self.public_paths[defining_path]
        crate, module, *rest = defining_path.split("::")
        if crate not in STANDARD_CRATES:
            problem = f"{defining_path} is in the API of {self.self_type}, but has no public path"
            raise SystemExit(problem)
        # The standard library offers `core::iter::traits::iterator::Iterator` in `std::iter`.
        return f"std::{module}::{rest[-1]}"

    def path(self, path: Json) -> str:
        """A type or trait with its arguments, such as `std::ops::Fn(f32) -> bool`."""
        name = self.name(path["id"])
        arguments = path["args"] or {}
        if call := arguments.get("parenthesized"):
            inputs = ", ".join(map(self.type, call["inputs"]))
            return f"{name}({inputs}){self.output(call['output'])}"
        listed = []
        if bracketed := arguments.get("angle_bracketed"):
            for argument in bracketed["args"]:
                listed.append(argument.get("lifetime") or self.type(argument["type"]))
            for constraint in bracketed["constraints"]:
                listed.append(self.constraint(constraint))
        return f"{name}<{', '.join(listed)}>" if listed else name

    def constraint(self, constraint: Json) -> str:
        """What is said of an associated type: `Item = u8` or `Item: Copy`."""
        name = constraint["name"]
        binding = constraint["binding"]
        if "equality" in binding:
            return f"{name} = {self.type(binding['equality']['type'])}"
        return f"{name}: {self.bounds(binding['constraint'])}"

    def output(self, output: Json) -> str:
        """The return type of a function with its arrow, or nothing if it has none."""
        return f" -> {self.type(output)}" if output else ""

    def type(self, description: Json) -> str:
        """The Rust source of the type that rustdoc describes."""
        [(kind, inner)] = description.items()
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
                members = "".join(f"{self.type(member)}," for member in inner)
                return f"({members})"
            case "qualified_path":
                return f"{self.type(inner['self_type'])}::{inner['name']}"
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
        raise SystemExit(f"cannot write the type {description}")

    def bounds(self, bounds: Json) -> str:
        """Lifetimes and traits with `+` between them. A `use<…>` bound is left out."""
        spelled = []
        for bound in bounds:
            if "outlives" in bound:
                spelled.append(bound["outlives"])
            elif "trait_bound" in bound:
                spelled.append(self.path(bound["trait_bound"]["trait"]))
        return " + ".join(spelled)

    def parameters(self, *generics_lists: Json) -> list[str]:
        """The generic parameters: first the lifetimes, and then each type with all its bounds."""
        lifetimes = set()
        bounds_by_type: dict[str, list[Json]] = {}
        for generics in generics_lists:
            for parameter in generics["params"]:
                kind = parameter["kind"]
                if "lifetime" in kind:
                    lifetimes.add(parameter["name"])
                # An `impl Trait` argument has a synthetic parameter, which is not declared.
                elif not kind["type"]["is_synthetic"]:
                    bounds_by_type.setdefault(parameter["name"], []).extend(kind["type"]["bounds"])
            for clause in generics["where_predicates"]:
                predicate = clause["bound_predicate"]
                bounded_type = self.type(predicate["type"])
                bounds_by_type.setdefault(bounded_type, []).extend(predicate["bounds"])
        types = [f"{name}: {self.bounds(bounds)}" for name, bounds in bounds_by_type.items()]
        return sorted(lifetimes) + types
