"""Functions named in configuration as "module:function"."""

from importlib import import_module
from typing import Any


def resolve(symbol: str) -> Any:
    module, _, name = symbol.partition(":")
    return getattr(import_module(module), name)
