"""`python -m metrifold.bench.model.probe ANSWERS SYMBOL...` imports each symbol, and writes a line of JSON.

The planner runs this so that a user's module is imported as a job will import it, and can't harm the planner.
"""

import inspect
import json
import pkgutil
import sys
from difflib import get_close_matches
from importlib import import_module
from typing import Any

from metrifold.bench.model.symbol import Symbol


def _modules_beside(module: str) -> list[str]:
    parent = module.rpartition(".")[0]
    if not parent:
        return [each.name for each in pkgutil.iter_modules()]
    folders = getattr(sys.modules.get(parent), "__path__", [])
    return [f"{parent}.{each.name}" for each in pkgutil.iter_modules(folders)]


def _describe(symbol: Symbol) -> dict[str, Any]:
    try:
        module = import_module(symbol.module)
    except ModuleNotFoundError as error:
        is_named = error.name is not None and f"{symbol.module}.".startswith(f"{error.name}.")
        missing = error.name or ""
        near = get_close_matches(missing, _modules_beside(missing)) if is_named else []
        return {"error": f"there is no module {missing!r}", "missing": missing, "known": near}
    except Exception as error:
        return {"error": f"{type(error).__name__}: {error}", "missing": "", "known": []}
    try:
        function = symbol.load()
    except AttributeError:
        known = [name for name in dir(module) if not name.startswith("_")]
        return {"error": f"{symbol.module} has no {symbol.name!r}", "missing": symbol.name, "known": known}
    if not callable(function):
        return {"error": "it is neither a function nor a class", "missing": "", "known": []}
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except ValueError:  # compiled, with no signature
        return {"names": [], "required": [], "takes_any": True}
    named = [each for each in parameters if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    return {
        "names": [each.name for each in named],
        "required": [each.name for each in named if each.default is each.empty],
        "takes_any": any(each.kind is each.VAR_KEYWORD for each in parameters),
    }


if __name__ == "__main__":
    with open(sys.argv[1], "w", encoding="utf-8") as answers:
        for text in sys.argv[2:]:
            print(json.dumps(_describe(Symbol(*text.split(":")))), file=answers, flush=True)
