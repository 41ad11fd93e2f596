"""Reading a data set that a user named in the configuration."""

from typing import Any

import numpy as np

from metrifold.datasets.dataset import Dataset
from metrifold.datasets.files import Content, InputError, ReadOptions, read_input
from metrifold.datasets.files.numbers import numbers
from metrifold.graphs.arcs import adjacency, arc_list


def _numbers(content: Content, name: str) -> np.ndarray:
    column = content.column(name)
    assert content.aside is not None
    return numbers(content.aside, name, column)


def read_own_data(name: str, entry: dict[str, Any]) -> Dataset:
    roles = {
        role: entry[role] if isinstance(entry[role], list) else [entry[role]]
        for role in ("labels", "time", "truth")
        if role in entry
    }
    named = [str(column) for columns in roles.values() for column in columns]
    passed = {
        key: entry[key]
        for key in ("columns", "id_column", "sheet", "key", "encoding", "decimal", "header")
        if key in entry
    }
    options = ReadOptions(
        kind=entry.get("kind", "points"), ignore=[*named, *entry.get("ignore", [])], **passed
    )
    try:
        content = read_input(entry["path"], options)
        print(*content.notes, sep="\n")
        if content.kind == "edges":
            return Dataset(graph=adjacency(arc_list(content.values), len(content.names)))
        labels = np.array(content.column(str(roles["labels"][0])), str) if "labels" in roles else None
        times = _numbers(content, str(roles["time"][0])) if "time" in roles else None
        truth = (
            np.column_stack([_numbers(content, str(each)) for each in roles["truth"]])
            if "truth" in roles
            else None
        )
    except InputError as error:
        raise InputError(
            f"Data set {name!r}: {error} (In the configuration, a flag such as --id-column is the key id_column.)"
        ) from error
    points = content.values.toarray() if hasattr(content.values, "toarray") else content.values
    return Dataset(points, labels=labels, times=times, latent=truth)
