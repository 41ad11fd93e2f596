"""Tables with a row for each pair: which columns are the ends, which is the weight, and in what sense."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse

from metrifold._validation import require_memory
from metrifold.datasets.files.columns import as_text, find_column, is_whole, listed
from metrifold.datasets.files.grid import EDGE_NAMES, ID_NAME
from metrifold.datasets.files.headings import paired_ends, weight_sense
from metrifold.datasets.files.missing import refuse_gaps, report_dropped
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.numbers import SPREADSHEET_ERROR, is_missing, is_numeric, numbers, to_number

_TARGET_NAME = re.compile(r"(?i)target|dst|dest|to|head|cited")
_WEIGHT_NAME = re.compile(r"(?i)weights?|w|length|distance|dist|cost|value")
_ROW_NAMES = re.compile(r"(?i)unnamed: 0|row ?names?")
_UNIX_SECONDS = (6e8, 2.2e9)  # 1989 to 2039


def _pairs(table: Table, ends: Sequence[int]) -> np.ndarray:
    """The two ends of each row. Where a node is written both as 7 and as 7.0, it is 7."""
    columns = [as_text(table.columns[i][1]) for i in ends]
    cells = set(columns[0]) | set(columns[1])
    values = {cell: to_number(cell, table.decimal_comma) for cell in cells if not cell.isdecimal()}
    whole = {cell: f"{value:.0f}" for cell, value in values.items() if value is not None and value % 1 == 0}
    if len(whole) == len(values) and cells & set(whole.values()):
        columns = [[whole.get(cell, cell) for cell in column] for column in columns]
    return np.array(columns, object).T


def _holds_nodes(table: Table, position: int) -> bool:
    """Text, or whole numbers however they are written."""
    column = table.columns[position][1]
    found = (to_number(cell, table.decimal_comma) for cell in as_text(column[:200]))
    return not is_numeric(column) or not any(value and 0 < value % 1 < 1 for value in found)


def _nameless(table: Table, position: int) -> np.ndarray:
    """Where an end is blank. Among names, NA may be Namibia, but among numbers it is none."""
    column = table.columns[position][1]
    among_numbers = is_numeric(column)
    cells = as_text(column)
    absent = [
        cell
        for cell in set(cells)
        if not cell or SPREADSHEET_ERROR.match(cell) or (among_numbers and is_missing(cell))
    ]
    return pd.Series(cells).isin(absent).to_numpy()


def _named_ends(table: Table, usable: Sequence[int]) -> list[int]:
    """The source and the target, if the headings name them."""
    names = [table.columns[i][0] for i in usable]
    ends = [i for i, name in zip(usable, names, strict=True) if EDGE_NAMES.fullmatch(name)]
    if len(ends) == 2:
        return sorted(ends, key=lambda i: bool(_TARGET_NAME.match(table.columns[i][0])))
    for source, target in paired_ends(names):
        if _holds_nodes(table, usable[source]) and _holds_nodes(table, usable[target]):
            return [usable[source], usable[target]]
    return []


def _lists_every_pair(pairs: np.ndarray) -> bool:
    """Whether the rows are the pairs of some nodes, once or both ways round."""
    nodes = len(set(pairs.ravel()))
    apart = pairs[pairs[:, 0] != pairs[:, 1]]
    n_pairs = nodes * (nodes - 1) // 2
    if nodes < 4 or len(apart) not in (n_pairs, 2 * n_pairs):
        return False
    return len(set(map(frozenset, apart))) == n_pairs and len(set(map(tuple, apart))) == len(apart)


def _is_table_of_pairs(table: Table, usable: list[int]) -> bool:
    """Whether the rows are pairs, rather than samples that happen to have an origin and a destination."""
    if ends := _named_ends(table, usable):
        pairs = _pairs(table, ends)
        sources, targets = set(pairs[:, 0]), set(pairs[:, 1])
        overlap = len(sources & targets) >= 0.5 * min(len(sources), len(targets))
        headings = {table.columns[i][0].lower() for i in ends}
        # Starts and ends are as often positions or dates, and a stimulus is as often a dose.
        certain = not any(re.match(r"start|stimulus|.*[ _.]start|[ouv]$", name) for name in headings)
        each_once = len(set(map(tuple, pairs))) == len(pairs)
        if certain and overlap + each_once + (len(usable) <= 3) >= 2:
            return True
    ends = ends or usable[:2]
    if len(ends) < 2 or not all(_holds_nodes(table, i) for i in ends):
        return False
    pairs = _pairs(table, ends)
    measures = [table.columns[i][0] for i in usable if i not in ends]
    measured = len(measures) == 1 or any(map(weight_sense, measures))
    # Whole numbers that are also paired with themselves may be the points of a grid.
    grid = is_numeric(table.columns[ends[0]][1]) and (pairs[:, 0] == pairs[:, 1]).any()
    return measured and not grid and _lists_every_pair(pairs)


def _usable(table: Table, options: ReadOptions) -> list[int]:
    """The columns that no flag has claimed, without a leading column of row numbers."""
    ignored = {find_column(table, name) for name in [*options.ignore, *options.annotations]}
    usable = [i for i, (name, _) in enumerate(table.columns) if i not in ignored and name]
    if len(usable) > 2 and usable[0] == 0 and _ROW_NAMES.fullmatch(table.columns[0][0]):
        return usable[1:]
    return usable


def holds_edges(table: Table, options: ReadOptions) -> bool:
    """Whether the table has a row for each pair."""
    names = [name for name, _ in table.columns]
    if options.kind == "points" or options.transpose:
        return False
    by_heading = (
        table.has_header
        and sum(bool(EDGE_NAMES.fullmatch(name)) for name in names) == 2
        and not {"u", "v"} & set(names)
    )
    surplus = len(names) - len(table.places)
    if options.weight_column or (options.kind is None and by_heading):
        return True
    if options.kind == "edges":
        return by_heading or len(names) <= 3 or surplus not in (0, 1)
    told = options.kind is not None or options.weights is not None
    if told and surplus >= 0:
        return by_heading
    asked = [find_column(table, name) for name in options.columns or []]
    if _is_table_of_pairs(table, asked or _usable(table, options)):
        return True
    if len(names) not in (2, 3):
        return by_heading or (told and len(asked) == 3)
    first, second = (column for _, column in table.columns[:2])
    shared = set(as_text(first)) & set(as_text(second))
    if not is_numeric(first) and not is_numeric(second):
        return bool(shared) or len(names) == 2
    if not (shared and is_whole(first) and is_whole(second)) or len(first) == len(names):
        return False
    if options.likely_kind == "edges" or told:
        return True
    if len(names) == 3 and is_whole(table.columns[2][1]) and table.has_header:
        return False
    raise InputError(
        "Its first two columns are whole numbers: node ids, or coordinates? Pass --kind edges or --kind points."
    )


def _weight_column(table: Table, rest: list[int], options: ReadOptions, notes: list[str]) -> int | None:
    """The weight among the columns `rest`, which are not the ends."""
    if options.weight_column is not None:
        return None if options.weight_column == "none" else find_column(table, options.weight_column)
    names = {i: table.columns[i][0] for i in rest}
    measures = [i for i in rest if is_numeric(table.columns[i][1]) and not ID_NAME.fullmatch(names[i])]
    senses = {i: sense for i in measures if (sense := weight_sense(names[i]))}
    as_told = [i for i in senses if senses[i] == options.weights]
    usual = next((i for i in measures if _WEIGHT_NAME.fullmatch(names[i])), None)
    wanted = options.weights or options.likely_weights
    if len(as_told) == 1 and (usual is None or usual in senses):
        weight = as_told[0]
    elif usual is not None and (usual not in senses or len(senses) == 1 or wanted != "similarity"):
        weight = usual
    elif len(senses) == 1 or len(measures) == len(rest) == 1:
        weight = next(iter(senses or measures))
    elif (senses or (measures and options.weights)) and wanted != "none":
        raise InputError(
            f"Which of {listed([names[i] for i in measures])} is the edges' weight? "
            "Pass --weight-column NAME, or --weight-column none."
        )
    else:
        weight = None
    if others := [names[i] for i in measures if i != weight]:
        lead = "Warning: The edges have no weights; " if weight is None else ""
        notes.append(f"{lead}--weight-column can choose {listed(others)} instead.")
    return weight


def _are_timestamps(weights: np.ndarray) -> bool:
    earliest, latest = _UNIX_SECONDS
    return any(earliest * unit < weights.min() and weights.max() < latest * unit for unit in (1, 1000))


def _sense(heading: str, weights: np.ndarray, options: ReadOptions, notes: list[str]) -> str | None:
    if options.weights is not None:
        return options.weights
    if _are_timestamps(weights):
        notes.append(
            f"Warning: Column {heading} looks like Unix times, which are no weights. Pass --ignore {heading}."
        )
        return None
    if sense := weight_sense(heading):
        plural = "lengths" if sense == "length" else "similarities"
        notes.append(f"By its name, {heading} holds {plural}; --weights overrides that.")
    return sense


def edge_content(table: Table, options: ReadOptions, nodes: Sequence[str] = ()) -> Content:
    """The graph of an edge list. Its nodes are `nodes`, and then any others in order of appearance."""
    names = [name for name, _ in table.columns]
    usable = _usable(table, options)
    notes = list(table.notes)
    chosen = [find_column(table, name) for name in options.columns or []]
    ends = chosen[:2] or _named_ends(table, usable) or usable[:2]
    if len(ends) != 2 or len(chosen) > 3:
        raise InputError(
            "An edge list needs a source, a target and at most one weight. Name them with --columns."
        )
    hints: list[str] = []
    if chosen and options.weight_column is None:
        weight = chosen[2] if len(chosen) == 3 else None
    else:
        weight = _weight_column(table, [i for i in usable if i not in ends], options, hints)
    if weight in ends:
        raise InputError(
            f"Column {names[weight]} can't be both an end and the weight. Name the ends with --columns."
        )
    pairs = _pairs(table, ends)
    weights = np.ones(len(pairs)) if weight is None else numbers(table, *table.columns[weight], missing=True)
    nameless = _nameless(table, ends[0]) | _nameless(table, ends[1])
    if nameless.any() and not options.drop_missing:
        raise InputError(
            f"{table.places[int(nameless.argmax())]}: an edge lacks one of its nodes. "
            "Mend it, or pass --drop-missing."
        )
    if weight is not None and not options.drop_missing:
        refuse_gaps(np.isnan(weights)[:, None], table.places, [names[weight]])
    codes, found = pd.factorize(np.concatenate([np.array(nodes, object), pairs[~nameless].ravel()]))
    edges = pd.DataFrame(codes[len(nodes) :].reshape(-1, 2), np.flatnonzero(~nameless), ["source", "target"])
    edges = edges.assign(weight=weights[~nameless]).dropna()
    if (gaps := nameless | np.isnan(weights)).any():
        notes.append(report_dropped(gaps, table.places, "rows that lack a value"))
    if repeats := int(edges.duplicated().sum()):
        edges = edges.drop_duplicates()
        notes.append(f"Dropped {repeats} rows that repeat an edge.")
    if weight is not None and (repeated := edges.duplicated(["source", "target"])).any():
        remedy = "Merge the two"
        if _are_timestamps(edges["weight"].to_numpy()):
            remedy = "They look like Unix times. Merge the two"
        raise InputError(
            f"{table.places[repeated.idxmax()]} repeats an edge with another weight. "
            f"{remedy}, or leave the weights out with --ignore {names[weight]}."
        )
    graph = sparse.csr_array((edges["weight"], (edges["source"], edges["target"])), (len(found),) * 2)
    weighted = "" if weight is None else f", weighted by {names[weight]}"
    if not nodes:
        notes.append(
            f"Read {len(edges)} edges from column {names[ends[0]]} to column {names[ends[1]]}{weighted}."
        )
    elif weight is not None:
        notes.append(f"The edges are weighted by {names[weight]}.")
    if others := [name for i, name in enumerate(names) if i not in (*ends, weight)]:
        notes.append(f"Set aside: {listed(others)}.")
    notes += hints
    sense = None if weight is None else _sense(names[weight], graph.data, options, notes)
    if weight is None and options.kind in ("distances", "similarities"):
        raise InputError(f"It lists pairs, but no {options.kind}. Name their column with --weight-column.")
    return Content("edges", graph, list(found), notes, sense=sense)


def knows_every_pair(graph: sparse.csr_array) -> bool:
    """Whether every two nodes have a stored entry, zero or not, one way round or the other."""
    n = graph.shape[0]
    if graph.nnz < n * (n - 1) // 2:
        return False
    known = ~np.isnan(pair_matrix(graph))
    return bool((known | known.T | np.eye(n, dtype=bool)).all())


def pair_matrix(graph: sparse.csr_array) -> np.ndarray:
    """The stored entries as a dense matrix, with NaN for the others."""
    n = graph.shape[0]
    require_memory(32.0 * n * n, f"A matrix of all pairs of {n:,} nodes", "Pass --kind edges.")
    entries = graph.tocoo()
    matrix = np.full(graph.shape, np.nan)
    matrix[entries.row, entries.col] = entries.data
    return matrix


def pivoted(content: Content, kind: str) -> Content:
    """Edges as a matrix of "distances" or "similarities". A pair that is listed once holds both ways."""
    matrix = pair_matrix(content.values)
    notes = [*content.notes, f"The pairs were laid out as a {len(matrix)} by {len(matrix)} matrix of {kind}."]
    if kind == "distances" and np.nan_to_num(matrix.diagonal()).any():
        notes.append("The distances from a node to itself were set to zero.")
    np.fill_diagonal(matrix, 0)
    gaps = np.isnan(matrix)
    # Among flows that are listed both ways, a pair that is left out has no flow.
    one_way_only = not np.triu(~gaps & ~gaps.T, 1).any()
    if (gaps & ~gaps.T).any() and (kind == "distances" or one_way_only):
        matrix = np.where(gaps, matrix.T, matrix)
        notes.append("A pair that is listed once was taken to hold both ways.")
    if kind == "distances" and (unknown := np.argwhere(np.isnan(matrix))).size:
        first, second = (content.names[node] for node in unknown[0])
        raise InputError(
            f"It gives no distance for {first!r} and {second!r}. Pairs without one: {len(unknown) // 2}. "
            "Pass --kind edges --weights length to fill them in by shortest paths."
        )
    return replace(content, kind=kind, values=np.nan_to_num(matrix), notes=notes, sense=None)
