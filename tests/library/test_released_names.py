"""Each public name of the first release still exists, and takes the calls that it took then.

A line of the list is `module:name`, with a function's arguments; `=` marks those that had a default.
"""

import inspect
from pathlib import Path
from pkgutil import resolve_name

RELEASED = Path(__file__).parents[1] / "samples/first_release/public_names.txt"


def check_call(function, arguments):
    signature = inspect.signature(getattr(function, "py_func", function))
    names = [each.rstrip("=") for each in arguments]
    positional = names[: names.index("*")] if "*" in names else names
    assert list(signature.parameters)[: len(positional)] == positional
    signature.bind(*positional, **dict.fromkeys(names[len(positional) + 1 :]))
    signature.bind(**{each: None for each in arguments if each != "*" and not each.endswith("=")})


def test_the_first_releases_names_and_arguments_still_work():
    broken = []
    for line in RELEASED.read_text().splitlines():
        name, is_function, arguments = line.rstrip(")").partition("(")
        try:
            found = resolve_name(name)
            if is_function:
                check_call(found, arguments.replace(",", " ").split())
        except (ImportError, AttributeError, TypeError, AssertionError) as error:
            broken.append(f"{line}: {error}")
    assert not broken
