"""The repulsive half of a neighbour embedding's gradient, by a vectorised Barnes-Hut method.

Points are sorted into a balanced k-d tree. Each group of nearby points walks the tree once, lists the far
cells and the near points, and then every member sums over that one list in vector registers.
"""

import numpy as np

from metrifold._kernels import kernel, run_rows

_LEAF_SIZE = 4
_GROUP_LEVELS = 3  # a group is 2³ leaves
_ONE = np.float32(1)


@kernel
def _split(points: np.ndarray, order: np.ndarray, depth: int) -> None:
    """Reorder so that each node of a full binary tree is a run of points, halved along its widest axis."""
    n = len(order)
    for level in range(depth):
        for node in range(1 << level):
            low, high = node * n >> level, ((node + 1) * n >> level) - 1
            middle, axis, widest = (2 * node + 1) * n >> (level + 1), 0, -1.0
            for k in range(len(points)):
                least, most = np.inf, -np.inf
                for i in order[low : high + 1]:
                    least, most = min(least, points[k, i]), max(most, points[k, i])
                if most - least > widest:
                    axis, widest = k, most - least
            keys = points[axis]
            while low < high:  # quickselect
                pivot, left, right = keys[order[middle]], low, high
                while left <= right:
                    while keys[order[left]] < pivot:
                        left += 1
                    while pivot < keys[order[right]]:
                        right -= 1
                    if left <= right:
                        order[left], order[right] = order[right], order[left]
                        left, right = left + 1, right - 1
                low, high = (left if right < middle else low), (right if middle < left else high)


@kernel
def _summarise(points: np.ndarray, order: np.ndarray, ordered: np.ndarray, cells: np.ndarray) -> None:
    """Per node, numbered from 1: centroid (0:3), count (3), box (4:7 and 7:10), squared diagonal (10)."""
    n, n_leaves = len(order), len(cells) // 2
    for k in range(len(points)):
        for i in range(n):
            ordered[k, i] = points[k, order[i]]
    for node in range(2 * n_leaves - 1, 0, -1):
        first, last = (node - n_leaves) * n // n_leaves, (node - n_leaves + 1) * n // n_leaves
        cells[node, 3] = last - first if node >= n_leaves else cells[2 * node, 3] + cells[2 * node + 1, 3]
        cells[node, 10] = 0
        for k in range(len(points)):
            if node >= n_leaves:
                total, low, high = np.float32(0), ordered[k, first], ordered[k, first]
                for i in range(first, last):
                    total, low, high = (
                        total + ordered[k, i],
                        min(low, ordered[k, i]),
                        max(high, ordered[k, i]),
                    )
            else:
                a, b = 2 * node, 2 * node + 1
                total = cells[a, k] * cells[a, 3] + cells[b, k] * cells[b, 3]
                low, high = min(cells[a, 4 + k], cells[b, 4 + k]), max(cells[a, 7 + k], cells[b, 7 + k])
            cells[node, k], cells[node, 4 + k], cells[node, 7 + k] = total / cells[node, 3], low, high
            cells[node, 10] += (high - low) * (high - low)


@kernel
def _list_sources(
    group: int, ordered: np.ndarray, cells: np.ndarray, angle: float, kappa: float, out: np.ndarray
) -> int:
    """Fill `out` with positions (rows 0 to 2) and masses (row 3), padded to whole vectors."""
    n, n_leaves, count, node = ordered.shape[1], len(cells) // 2, 0, 1
    while node:
        # Both kernels are smooth at short range, so small cells pass however near they are.
        reach = 0.5 / kappa if kappa else 0.25
        if not kappa:
            for k in range(3):
                gap = max(cells[group, 4 + k] - cells[node, k], cells[node, k] - cells[group, 7 + k], 0)
                reach += gap * gap
        if cells[node, 10] < angle * angle * reach:
            for k in range(4):
                out[k, count] = cells[node, k]
            count += 1
        elif node >= n_leaves:
            for i in range((node - n_leaves) * n // n_leaves, (node - n_leaves + 1) * n // n_leaves):
                out[0, count], out[1, count], out[2, count], out[3, count] = (
                    ordered[0, i],
                    ordered[1, i],
                    ordered[2, i],
                    1,
                )
                count += 1
        else:
            node *= 2
            continue
        while node & 1:
            node >>= 1
        node += node > 0
    padded = (count + 63) // 64 * 64
    out[:, count:padded] = 0
    return padded


@kernel
def _repel(
    start: int,
    stop: int,
    n_groups: int,
    order: np.ndarray,
    ordered: np.ndarray,
    cells: np.ndarray,
    angle: float,
    kappa: float,
    out: np.ndarray,
) -> None:
    n = len(order)
    sources, decay = np.empty((4, n + 64), np.float32), np.float32(kappa / 32)
    xs, ys, zs, masses = sources[0], sources[1], sources[2], sources[3]
    for group in range(start, stop):
        count = _list_sources(n_groups + group, ordered, cells, angle, kappa, sources)
        for i in range(group * n // n_groups, (group + 1) * n // n_groups):
            x, y, z = ordered[0, i], ordered[1, i], ordered[2, i]
            total = fx = fy = fz = np.float32(0)
            for j in range(count):
                dx, dy, dz = x - xs[j], y - ys[j], z - zs[j]
                squared = dx * dx + dy * dy + dz * dz
                if kappa:  # exp(−κd²) as the 32nd power of a series, since libm's exp does not vectorise
                    r = decay * squared
                    value = _ONE / (
                        _ONE
                        + r
                        * (_ONE + r * (np.float32(1 / 2) + r * (np.float32(1 / 6) + r * np.float32(1 / 24))))
                    )
                    for _ in range(5):
                        value *= value
                    pull = value * masses[j]
                else:
                    value = _ONE / (_ONE + squared)
                    pull = value * value * masses[j]
                total += value * masses[j]
                fx, fy, fz = fx + pull * dx, fy + pull * dy, fz + pull * dz
            out[0, order[i]], out[1, order[i]], out[2, order[i]], out[3, order[i]] = fx, fy, fz, total - 1


class Repulsion:
    """For n points in up to three coordinates: Σ_j K_ij s_ij (y_i − y_j) for each i, and ΣK over i ≠ j.

    With `kappa` zero, K = s = 1/(1 + d²). Otherwise K = exp(−κd²) and s = 1. `angle` zero is exact.
    """

    def __init__(self, n: int, kappa: float, angle: float, n_jobs: int | None) -> None:
        self.kappa, self.angle, self.n_jobs = float(kappa), float(angle), n_jobs
        self.depth = max(0, int(np.log2(n / _LEAF_SIZE)))
        self.order, self.calls = np.arange(n), 0
        self.ordered, self.cells = np.zeros((3, n), np.float32), np.zeros((2 << self.depth, 11), np.float32)

    def __call__(self, points: np.ndarray) -> tuple[np.ndarray, float]:
        # The boxes are refitted every time, so an older order costs time but no accuracy.
        if self.calls % 10 == 0:
            _split(points, self.order, self.depth)
        self.calls += 1
        _summarise(points, self.order, self.ordered, self.cells)
        n_groups, out = 1 << max(0, self.depth - _GROUP_LEVELS), np.empty((4, len(self.order)), np.float32)
        arguments = (n_groups, self.order, self.ordered, self.cells, self.angle, self.kappa, out)
        run_rows(_repel, n_groups, self.n_jobs, *arguments, block=max(16, n_groups // 16))
        return out[: len(points)], float(out[3].sum(dtype=np.float64))
