"""GraphML."""

import re
import warnings
from xml.etree.ElementTree import ParseError

from metrifold.datasets.files.formats.networks import networkx_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.unread import library


def read_graphml(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    head = text[:5000].lstrip()
    if not head.startswith("<") or "<graphml" not in head:
        return None
    networkx = library("networkx", "GraphML")
    if len(re.findall(r"<graph[\s>]", text)) > 1:
        raise InputError("It is GraphML with several or nested graphs. Export one flat graph.")
    text = text.lstrip().replace("<graphml>", '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">', 1)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about ports, and attributes without a type
            graph = networkx.parse_graphml(text, force_multigraph=True)
    except (networkx.NetworkXError, ParseError) as error:
        raise InputError(f"It is GraphML that can't be read: {error}. Export it again.") from error
    return networkx_content("GraphML", graph, options, notes)
