"""Finding and parsing a module's source without importing it, since some imports take seconds."""

import ast
import os
import sys
from dataclasses import dataclass
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

SearchPath = tuple[str, ...]

# A job runs `python -m`, which looks in the working folder first. This is read on import, because
# Snakemake later adds the folder of each user's rule file, which no job searches.
_INSTALLED = tuple(filter(None, sys.path))
_OWN_PARENT = str(Path(__file__).resolve().parents[3])


def job_search_path() -> SearchPath:
    """Where a job looks for modules."""
    return (os.getcwd(), *_INSTALLED)


@dataclass(frozen=True)
class Location:
    """A module's file (none for a namespace package), and for a package the folders of its submodules."""

    file: Path | None
    folders: tuple[str, ...]


def _top_level_spec(name: str, search_path: SearchPath) -> ModuleSpec | None:
    if name == "metrifold":
        return PathFinder.find_spec(name, [_OWN_PARENT])
    found = PathFinder.find_spec(name, list(search_path))
    if found and found.origin:
        return found
    # An editable install may come through a finder of its own.
    others = (finder.find_spec(name, None) for finder in sys.meta_path if finder is not PathFinder)
    return next(filter(None, others), found)


@cache
def locate(module: str, search_path: SearchPath) -> Location | None:
    """Where a module is. None if it doesn't exist, or is part of the standard library."""
    parent, _, name = module.rpartition(".")
    if parent:
        package = locate(parent, search_path)
        spec = PathFinder.find_spec(name, list(package.folders)) if package and package.folders else None
    elif name in sys.stdlib_module_names and not PathFinder.find_spec(name, list(search_path[:1])):
        return None
    else:
        spec = _top_level_spec(name, search_path)
    if spec is None:
        return None
    file = Path(spec.origin) if spec.origin and spec.has_location else None
    return Location(file, tuple(spec.submodule_search_locations or ()))


@cache
def parse(file: Path) -> ast.Module | None:
    """A file's syntax tree; None for a compiled module or a syntax error."""
    try:
        return ast.parse(file.read_bytes()) if file.suffix == ".py" else None
    except (SyntaxError, ValueError):
        return None


def top_level(module: str) -> dict[str, ast.stmt]:
    """The statement that defines each of a module's names; empty if there is no such module."""
    location = locate(module, job_search_path())
    tree = parse(location.file) if location and location.file else None
    found: dict[str, ast.stmt] = {}
    for statement in tree.body if tree else []:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            found[statement.name] = statement
        elif isinstance(statement, ast.Assign):
            found |= {target.id: statement for target in statement.targets if isinstance(target, ast.Name)}
    return found
