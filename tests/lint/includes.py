"""Checks the rules in docs/architecture.md on what each folder may include and name."""

import argparse
import os
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

SUFFIXES = (".c", ".h", ".l", ".y")
BUILT_ON_BASE = ("base", "grammars", "semantics", "target")
ABI_HEADER = "target/abi.h"
INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)[>"]')


@dataclass
class Layer:
    folder: str
    may_include: list[str]  # folders, each with its slash, and single files
    later_languages: list[str]

    def allows(self, header: str) -> bool:
        return any(header.startswith(allowed) if allowed.endswith("/") else header == allowed
                   for allowed in self.may_include)


def layers(root: Path) -> Iterator[Layer]:
    for folder in BUILT_ON_BASE:
        yield Layer(folder, sorted({"base/", f"{folder}/"}), [])
    stages = sorted(path.name for path in root.glob("stages/*-*"))
    for count, stage in enumerate(stages, 1):
        yield Layer(f"stages/{stage}",
                    ["base/", *(f"stages/{lower}/" for lower in stages[:count]), ABI_HEADER],
                    [later.partition("-")[2] for later in stages[count:]])


def included_header(root: Path, file: Path, line: str) -> str | None:
    """The path from the root of the project's header that a line includes, if it includes one."""
    include = INCLUDE.match(line)
    if not include:
        return None
    bracket, name = include.groups()
    if bracket == "<" and not (root / name).is_file():
        return None
    is_beside = bracket == '"' and (file.parent / name).is_file()
    return os.path.relpath((file.parent if is_beside else root) / name, root)


def names_language(line: str, language: str) -> bool:
    """A name of one letter counts only as a capital or as part of an identifier: V, v_infer."""
    if len(language) > 1:
        return language in line.lower()
    small, capital = language, language.upper()
    as_capital = rf"(?<![A-Za-z0-9])(?<!RISC-){capital}(?![a-z0-9]|[A-Z](?![a-z]))"
    return re.search(rf"{as_capital}|\b{small}_|_{small}(\b|_)", line) is not None


def breaches_in(root: Path, layer: Layer, file: Path) -> Iterator[str]:
    for number, line in enumerate(file.read_text("utf-8", "replace").split("\n"), 1):
        place = f"{file.relative_to(root)}:{number}: error: {layer.folder}/"
        header = included_header(root, file, line)
        if header and not layer.allows(header):
            yield f"{place} may not include {header}, only {', '.join(layer.may_include)}"
            continue
        for language in layer.later_languages:
            if names_language(line, language):
                yield f"{place} may not name the later language `{language}`"


def breaches(root: Path) -> Iterator[str]:
    for layer in layers(root):
        for file in sorted((root / layer.folder).rglob("*")):
            if file.suffix in SUFFIXES:
                yield from breaches_in(root, layer, file)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", type=Path, help="the top of the source tree")
    root = parser.parse_args().root
    if not (root / "base").is_dir():
        parser.error(f"{root} has no folder base/")
    found = list(breaches(root))
    for breach in found:
        print(breach, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
