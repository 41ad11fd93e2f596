"""The Graph Modelling Language."""

import re

from metrifold.datasets.files.formats.networks import networkx_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.unread import library

_GRAPH = re.compile(r"(?m)^\s*graph\s*\[")


def read_gml(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    if (start := _GRAPH.search(text[:5000])) is None:
        return None
    networkx = library("networkx", "GML")
    # Published graphs repeat edges without declaring it, which networkx refuses.
    declared = "" if re.search(r"\bmultigraph\s+1", text) else " multigraph 1 "
    try:
        graph = networkx.parse_gml(text[: start.end()] + declared + text[start.end() :], label=None)
    except networkx.NetworkXError as error:
        raise InputError(f"It is GML, but damaged or cut short: {error}.") from error
    return networkx_content("GML", graph, options, notes)
