"""A hash of the code that a function can reach, so that an edit reruns its jobs and no others.

It follows names from definition to definition through the syntax tree, so comments, docstrings, layout and
a file's other functions don't count. A third-party package counts by its version.
"""

import ast
import hashlib
import sys
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

_SOURCE = Path(__file__).resolve().parents[2]
_DISTRIBUTIONS = {"sklearn": "scikit-learn", "umap": "umap-learn", "ot": "pot", "yaml": "pyyaml"}


def _imports(node: ast.AST) -> Iterator[tuple[str, str]]:
    """(local name, "module:name") for an import statement."""
    if isinstance(node, ast.ImportFrom):
        yield from ((alias.asname or alias.name, f"{node.module}:{alias.name}") for alias in node.names)
    elif isinstance(node, ast.Import):
        yield from ((alias.asname or alias.name.split(".")[0], f"{alias.name}:") for alias in node.names)


@cache
def _module(name: str) -> tuple[dict[str, ast.stmt], dict[str, str]] | None:
    """A module's top-level definitions and imports, or None if it is not ours."""
    base = _SOURCE.joinpath(*name.split("."))
    path = base / "__init__.py" if base.is_dir() else base.with_suffix(".py")
    if name.split(".")[0] != "metrifold" or not path.is_file():
        return None
    definitions: dict[str, ast.stmt] = {}
    imports: dict[str, str] = {}
    for statement in ast.parse(path.read_text(encoding="utf-8")).body:
        imports.update(_imports(statement))
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            definitions[statement.name] = statement
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            for node in ast.walk(statement):
                if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                    definitions[node.id] = statement
    return definitions, imports


@cache
def version(module: str) -> str:
    package = module.split(".")[0]
    if package in sys.stdlib_module_names:
        return ""
    try:
        return metadata.version(_DISTRIBUTIONS.get(package, package))
    except metadata.PackageNotFoundError:
        return ""


@cache
def _describe(symbol: str) -> tuple[str, frozenset[str]]:
    """A symbol's own text, and the symbols that it names."""
    module_name, _, name = symbol.partition(":")
    if (module := _module(module_name)) is None:
        return version(module_name), frozenset()
    definitions, imports = module
    if name in imports:
        return "", frozenset([imports[name]])
    if not name:
        return "", frozenset(f"{module_name}:{each}" for each in definitions)
    if name not in definitions:
        if _module(f"{module_name}.{name}") is None:
            raise ValueError(f"There is no {name!r} in {module_name}.")
        return "", frozenset([f"{module_name}.{name}:"])
    named: set[str] = set()
    for node in ast.walk(definitions[name]):
        named.update(target for _, target in _imports(node))
        if isinstance(node, ast.Name) and (node.id in definitions or node.id in imports):
            named.add(f"{module_name}:{node.id}")
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and ast.get_docstring(node) is not None:
            node.body = node.body[1:]
    return ast.dump(definitions[name]), frozenset(named)


@cache
def fingerprint(*symbols: str) -> str:
    reached, waiting = set(symbols), list(symbols)
    while waiting:
        new = _describe(waiting.pop())[1] - reached
        reached |= new
        waiting += new
    texts = sorted({_describe(symbol)[0] for symbol in reached})
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16]
