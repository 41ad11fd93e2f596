"""Pajek's .net. networkx's reader takes the first section of edges for all, so it loses directions."""

import re

from metrifold.datasets.files.formats.networks import Edge, network_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions

_VERTICES = re.compile(r"(?im)^[ \t]*\*vertices[ \t]+(\d+).*$")
_WORD = re.compile(r'"([^"]*)"|(\S+)')


def _edges(section: str, words: list[str], row: int) -> list[Edge]:
    """The edges on one line of a section, which is that section's line number `row` from 0."""
    directed = not section.startswith("*edges")
    if section == "*matrix":
        return [
            (row, column, True, {"weight": value}) for column, value in enumerate(map(float, words)) if value
        ]
    source = int(words[0]) - 1
    if section.endswith("list"):
        return [(source, int(word) - 1, directed, {}) for word in words[1:]]
    # What follows the weight, or stands in its place, is for drawing: c Blue.
    weighted = len(words) > 2 and not words[2][:1].isalpha()
    return [(source, int(words[1]) - 1, directed, {"weight": float(words[2])} if weighted else {})]


def read_pajek(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    if (start := _VERTICES.search(text[:5000])) is None:
        return None
    n = int(start[1])
    nodes = {str(number): {"label": str(number)} for number in range(1, n + 1)}
    edges: list[Edge] = []
    section = "*vertices"
    row = 0
    for number, line in enumerate(text[start.end() :].split("\n"), text.count("\n", 0, start.end()) + 1):
        words = [quoted or bare for quoted, bare in _WORD.findall(line)]
        if not words or line.lstrip().startswith(("%", "#")):
            continue
        if line.lstrip().startswith("*"):
            section = words[0].lower()
            row = 0
            if section not in ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix"):
                raise InputError(
                    f"Line {number} begins {words[0]}, as in a Pajek project. Save one network as .net."
                )
            continue
        try:
            if section == "*vertices":
                nodes[words[0]]["label"] = words[min(1, len(words) - 1)]
                continue
            found = _edges(section, words, row)
            if not all(0 <= node < n for edge in found for node in edge[:2]):
                raise IndexError
        except (LookupError, ValueError) as error:
            raise InputError(
                f"Line {number} ({line.strip()[:60]!r}) doesn't fit Pajek's {section}, "
                f"whose nodes are numbered from 1 to {n}. Mend it."
            ) from error
        edges += found
        row += 1
    return network_content("Pajek", nodes, edges, options, notes)
