"""Square matrices: distances, similarities, an adjacency, or points after all."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from metrifold.datasets.files.missing import report_dropped
from metrifold.datasets.files.model import Content, InputError, ReadOptions

_ROUNDING = 1e-6
_SAMPLED_NODES = 100


def detour_ratios(matrix: np.ndarray) -> np.ndarray:
    """For sampled pairs, the shortest way through one other node over the direct entry. Distances give 1."""
    nodes = np.arange(len(matrix))[:: -(-len(matrix) // _SAMPLED_NODES)]
    direct = matrix[np.ix_(nodes, nodes)].astype(float)
    np.fill_diagonal(direct, 0)
    shortest = (direct[:, :, None] + direct[None]).min(axis=1)
    apart = (direct > 0) & np.isfinite(direct)
    return shortest[apart] / direct[apart]


def _off_diagonal(values: np.ndarray) -> np.ndarray:
    return values[~np.eye(len(values), dtype=bool)]


def _filled_half(values: np.ndarray) -> str | None:
    """The one triangle that is not all zeros, if there is just one."""
    lower = np.tril(values, -1).any()
    upper = np.triu(values, 1).any()
    return None if lower == upper else "lower" if lower else "upper"


def _is_correlation(values: np.ndarray) -> bool:
    if np.abs(values.diagonal() - 1).max() > _ROUNDING or np.abs(values).max() > 1 + _ROUNDING:
        return False
    symmetric = np.allclose(values, values.T, atol=1e-3) or _filled_half(values) is not None
    return symmetric and not np.isin(values, (0, 1)).all()


def _peaks_on_diagonal(values: np.ndarray) -> bool:
    """As in a table of confusions, where the right answer is usually the commonest."""
    others = np.where(np.eye(len(values), dtype=bool), -np.inf, values).max(axis=1)
    return len(values) > 3 and (values.diagonal() > others).mean() >= 2 / 3


def _zeros_mean_no_edge(values: np.ndarray) -> bool:
    """Whether zeros abound between unlike rows. Things at distance zero have the same row."""
    both_ways = values + values.T if _filled_half(values) else values
    zeros = np.argwhere((both_ways == 0) & ~np.eye(len(values), dtype=bool))
    if len(zeros) <= 0.25 * (values.size - len(values)):
        return False
    first, second = zeros[:: -(-len(zeros) // 200)].T
    return np.isclose(both_ways[first], both_ways[second]).all(axis=1).mean() < 0.5


def square_kind(values: np.ndarray, options: ReadOptions, notes: list[str]) -> str:
    """Whether a dense matrix holds points, distances, similarities or edges."""
    square = values.ndim == 2 and values.shape[0] == values.shape[1]
    if options.kind in ("distances", "similarities") and not square:
        what = "distance" if options.kind == "distances" else "similarity"
        raise InputError(f"A {what} matrix is square, but this one has shape {values.shape}.")
    if square and options.weights == "similarity" and options.kind in (None, "distances"):
        return "similarities"
    if options.kind or not square:
        return options.kind or "points"
    if (
        np.abs(values.diagonal()).max() <= _ROUNDING
        and values.min() >= -_ROUNDING
        and not np.isin(values, (0, 1)).all()
    ):
        if _zeros_mean_no_edge(values):
            raise InputError(
                "The table is square with many zeros: are they absent edges, or distances of zero? "
                "Pass --kind edges or --kind distances, or --weights similarity for flows."
            )
        notes.append(
            "It is square with a zero diagonal, so it was read as distances; --kind points overrides that."
        )
        return "distances"
    if options.weights is None and _is_correlation(values):
        notes.append(
            "It is square with a diagonal of ones and nothing larger, so it was read as similarities, "
            "such as correlations; --kind points overrides that."
        )
        return "similarities"
    raise InputError(
        "The table is square: are its rows points, distances or an adjacency? Pass --kind points, distances "
        "or edges, or --weights similarity for confusions, flows or correlations."
    )


def _without_gaps(content: Content, options: ReadOptions) -> Content:
    """A missing diagonal is zero. Any other gap costs a row and its column."""
    gaps = np.isnan(content.values)
    if not gaps.any() or options.kind == "points":
        return content
    values = content.values.copy()
    np.fill_diagonal(values, np.where(gaps.diagonal(), 0, values.diagonal()))
    np.fill_diagonal(gaps, False)
    if gaps.any() and options.kind == "edges" and not options.drop_missing:
        notes = [*content.notes, f"Its {gaps.sum()} cells without a value were taken as absent edges."]
        return replace(content, values=np.where(gaps, 0, values), notes=notes)
    if gaps.any() and not options.drop_missing:
        row, column = np.argwhere(gaps)[0]
        raise InputError(
            f"The pair {content.names[row]!r}, {content.names[column]!r} has no value. Pairs without one: "
            f"{gaps.sum()}. Pass --drop-missing to drop rows and their columns until none is left, "
            "or --kind edges to take them as absent edges."
        )
    if not gaps.any():
        return replace(content, values=values)
    kept = np.ones(len(values), bool)
    while gaps.any():
        worst = (gaps.sum(axis=0) + gaps.sum(axis=1)).argmax()
        kept[worst] = False
        gaps[worst] = False
        gaps[:, worst] = False
    note = report_dropped(~kept, content.names, "rows, with their columns, for missing values")
    aside = content.aside and replace(
        content.aside, columns=[(name, column[kept]) for name, column in content.aside.columns]
    )
    return replace(
        content,
        values=values[np.ix_(kept, kept)],
        names=[content.names[row] for row in np.flatnonzero(kept)],
        notes=[*content.notes, note],
        aside=aside,
        kept=kept,
    )


def _is_mirrored(values: np.ndarray) -> bool:
    """Whether one triangle is empty, or padded with zeros, and so is to be filled from the other."""
    gaps = np.isnan(values)
    one_each = _off_diagonal(gaps != gaps.T)
    return len(values) > 2 and (
        (one_each.all() and _filled_half(gaps) is not None)
        or (not _off_diagonal(gaps).any() and _filled_half(values) is not None)
    )


def _mirror(content: Content) -> Content:
    values = content.values
    half = _filled_half(np.nan_to_num(values)) or "lower"
    triangle = np.tril(values, -1) if half == "lower" else np.triu(values, 1)
    mirrored = triangle + triangle.T + np.diag(values.diagonal())
    notes = [*content.notes, f"Only its {half} triangle is filled, so that was mirrored."]
    return replace(content, values=mirrored, notes=notes)


def square_content(content: Content, options: ReadOptions, same_names: bool = False) -> Content:
    """Settle the kind of a dense square matrix. `same_names` tells that its columns are named as its rows."""
    if options.kind == "points":
        return content
    # Zeros above the diagonal of an adjacency are absent edges, as in any sorted acyclic graph.
    if _is_mirrored(content.values) and (options.kind != "edges" or np.isnan(content.values).any()):
        content = _mirror(content)
    content = _without_gaps(content, options)
    values = content.values
    notes = list(content.notes)
    confusions = options.weights is None and _peaks_on_diagonal(values)
    if confusions and (options.kind == "edges" or (options.kind is None and same_names)):
        notes.append(
            "Its diagonal is larger than the rest, so it was read as similarities; --kind or --weights "
            "overrides that."
        )
        options = replace(options, weights="similarity")
    kind = square_kind(values, options, notes)
    if kind == "edges":
        return replace(
            content, kind=kind, values=sparse.csr_array(values), notes=notes, sense=options.weights
        )
    if kind == "distances" and (confusions or _is_correlation(values)):
        raise InputError(
            "Its diagonal is larger than the rest, so it holds similarities, such as confusions or "
            "correlations, and not distances. Pass --weights similarity."
        )
    # A detour halves a squared distance at most, so the bar is lower than that.
    if kind == "distances" and options.weights is None and len(ratios := detour_ratios(values)):
        share = (ratios < 0.4).mean()
        if share > 0.1:
            notes.append(
                f"Warning: For {share:.0%} of the pairs a detour is far shorter than the entry, which is unlike "
                "distances. For flows or counts pass --weights similarity; --weights length keeps this reading."
            )
    return replace(content, kind=kind, notes=notes)
