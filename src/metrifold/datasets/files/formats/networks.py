"""What the formats for graphs share: named nodes, and edges that have a direction or none."""

from dataclasses import replace
from typing import Any

import pandas as pd

from metrifold.datasets.files.columns import frame_table, numbered
from metrifold.datasets.files.edges import edge_content
from metrifold.datasets.files.matrices import with_aside
from metrifold.datasets.files.model import Content, InputError, ReadOptions

Edge = tuple[
    int, int, bool, dict[str, Any]
]  # the two nodes' positions, whether it is directed, its attributes


def _scalars(attributes: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in attributes.items() if isinstance(value, str | int | float)}


def _names(nodes: pd.DataFrame, ids: list[str], options: ReadOptions, notes: list[str]) -> list[str]:
    if options.id_column not in (None, "none", *nodes):
        raise InputError(
            f"Its nodes have no attribute {options.id_column!r}. They have {', '.join(nodes) or 'none'}."
        )
    for key in [options.id_column] if options.id_column else ["label", "name", "Label"]:
        if key in nodes and nodes[key].notna().all() and (nodes[key].is_unique or options.id_column):
            notes.append(f"Node names: their {key}.")
            return nodes[key].astype(str).tolist()
        if key in nodes:
            notes.append(f"The nodes go by their ids, since some share a {key} or have none.")
    return ids


def network_content(
    what: str, nodes: dict[Any, dict[str, Any]], edges: list[Edge], options: ReadOptions, notes: list[str]
) -> Content:
    """The graph of `nodes`, which maps ids to attributes. An undirected edge is stored both ways."""
    if not edges:
        raise InputError(f"It is a {what} graph without edges, so there is nothing to embed.")
    if options.kind == "points":
        raise InputError(f"It is a {what} graph, which holds edges. Leave out --kind points.")
    n_directed = sum(directed for _, _, directed, _ in edges)
    way = "directed" if n_directed == len(edges) else "partly directed" if n_directed else "undirected"
    notes.append(f"It is a {what} graph of {len(nodes)} nodes and {len(edges)} edges, {way}.")
    details = pd.DataFrame([_scalars(each) for each in nodes.values()], index=range(len(nodes)))
    names = _names(details, list(map(str, nodes)), options, notes)
    rows = []
    for source, target, directed, attributes in edges:
        rows.append({**_scalars(attributes), "source": source, "target": target})
        if not directed and source != target:
            rows.append({**rows[-1], "source": target, "target": source})
    frame = pd.DataFrame(rows)
    ends = frame[["source", "target"]]
    if "weight" in frame:
        frame["weight"] = frame["weight"].fillna(1)  # Pajek's and Gephi's default
    measures = frame.drop(columns=["source", "target", "id", "key", "label"], errors="ignore")
    table = frame_table(pd.concat([ends, measures], axis=1))
    table.places = [
        f"The edge from {names[source]!r} to {names[target]!r}" for source, target in ends.to_numpy()
    ]
    of_edges = replace(
        options,
        annotations=(),
        id_column=None,
        ignore=[name for name in options.ignore if name not in details],
    )
    content = edge_content(table, of_edges, numbered(len(nodes)))
    content = replace(content, names=names, directed=n_directed > 0, notes=[*notes, *content.notes])
    return with_aside(content, frame_table(details).columns)


def networkx_content(what: str, graph: Any, options: ReadOptions, notes: list[str]) -> Content:
    position = {node: index for index, node in enumerate(graph)}
    defaults = graph.graph.get("edge_default", {})
    edges = [
        (position[source], position[target], graph.is_directed(), {**defaults, **attributes})
        for source, target, attributes in graph.edges(data=True)
    ]
    nodes = {node: {**graph.graph.get("node_default", {}), **each} for node, each in graph.nodes(data=True)}
    return network_content(what, nodes, edges, options, notes)
