"""How the points of each space are shown on flat panels."""

from dataclasses import dataclass, field

import numpy as np

from metrifold.spaces import SPD, Hyperboloid, Randers, Space, Sphere
from metrifold.spaces.simplex import SimplexSpace
from metrifold.spaces.spd import matrix_function, square

_TRIANGLE = np.array([[0, 0], [1, 0], [0.5, np.sqrt(3) / 2]])
_TURN = np.linspace(0, 2 * np.pi, 241)
_CIRCLE = np.column_stack([np.cos(_TURN), np.sin(_TURN)])
_SIMPLEX_REACH = 3.0  # the log-ratio from the centre beyond which points crowd at the sides


@dataclass(frozen=True)
class Panel:
    """Places (n, 2) on a panel. It has either two axis `labels`, or `outlines`, the first of which is its rim."""

    places: np.ndarray
    labels: tuple[str, str] = ("", "")
    outlines: list[np.ndarray] = field(default_factory=list)
    corners: tuple[str, ...] = ()
    has_height: bool = False


def panels_of(points: np.ndarray, space: Space) -> tuple[list[Panel], list[str]]:
    """One or two panels for `points` (n, d), and notes on what they show or leave out."""
    if isinstance(space, Randers) and space.alpha > 0:
        return _landscape(points)
    if isinstance(space, SimplexSpace):
        return _simplex(points, space)
    if isinstance(space, Hyperboloid):
        return _disc(points)
    if isinstance(space, Sphere):
        return _globe(points)
    if isinstance(space, SPD):
        logarithms = matrix_function(square(points), np.log)
        rows, columns = np.triu_indices(logarithms.shape[-1])
        panels, notes = _flat(logarithms[:, rows, columns] * np.where(rows == columns, 1, np.sqrt(2)))
        return panels, ["The coordinates are those of the matrices' logarithms.", *notes]
    return _flat(points)


def _widest(points: np.ndarray, count: int) -> np.ndarray:
    """The coordinates along the `count` directions in which the points lie furthest from the origin."""
    if points.shape[1] <= count:
        return np.pad(points, ((0, 0), (0, count - points.shape[1])))
    scaled = points / (np.abs(points).max() or 1)
    return points @ np.linalg.eigh(scaled.T @ scaled)[1][:, ::-1][:, :count]


def _only(shown: int, dimension: int, which: str) -> list[str]:
    return [f"Only {shown} of {dimension} dimensions are shown: {which}."] if dimension > shown else []


def _flat(points: np.ndarray) -> tuple[list[Panel], list[str]]:
    dimension = points.shape[1]
    name = "axis" if dimension <= 3 else "principal axis"
    shown = _widest(points if dimension <= 3 else points - points.mean(axis=0), 3)
    panels = [Panel(shown[:, :2], (f"{name} 1", f"{name} 2" if dimension > 1 else ""))]
    if dimension > 2:
        panels.append(Panel(shown[:, ::2], (f"{name} 1", f"{name} 3")))
    return panels, _only(3, dimension, "the principal axes")


def _landscape(points: np.ndarray) -> tuple[list[Panel], list[str]]:
    dimension = points.shape[1]
    level = points[:, :-1]
    name = "level axis" if dimension <= 3 else "principal level axis"
    level = _widest(level if dimension <= 3 else level - level.mean(axis=0), 2)
    across = {1: "", 2: name}.get(dimension, f"{name} 1")
    panels = [Panel(np.column_stack([level[:, 0], points[:, -1]]), (across, "height"), has_height=True)]
    if dimension > 2:
        panels.append(Panel(level, (across, f"{name} 2 (seen from above)")))
    return panels, _only(3, dimension, "the height, and the two widest others")


def _simplex(points: np.ndarray, space: SimplexSpace) -> tuple[list[Panel], list[str]]:
    points = points - points.mean(axis=1, keepdims=True)
    if points.shape[1] == 2:
        return [Panel(_widest(points[:, :1] - points[:, 1:], 2), ("log(p1 / p2)", ""))], []
    parts = np.sort(np.argsort(-points.std(axis=0), kind="stable")[:3])
    notes = _only(2, points.shape[1] - 1, "the three parts that vary most")
    logarithms = points[:, parts]
    if space.scale_free:  # then a shift keeps the distances, and a factor scales them all alike
        logarithms = logarithms - logarithms.mean(axis=0)
        reach = np.quantile(np.ptp(logarithms, axis=1), 0.95)
        if reach > _SIMPLEX_REACH or 0 < reach < _SIMPLEX_REACH / 2:
            logarithms *= _SIMPLEX_REACH / reach
            notes.append(f"Distances are multiplied by {_SIMPLEX_REACH / reach:.2g} to suit the triangle.")
    corners = tuple(f"p{part + 1}" for part in parts)
    panel = Panel(
        space.probabilities(logarithms) @ _TRIANGLE, outlines=[_TRIANGLE[[0, 1, 2, 0]]], corners=corners
    )
    return [panel], ["The simplex: a step near a side is longer than it looks.", *notes]


def _disc(points: np.ndarray) -> tuple[list[Panel], list[str]]:
    """Poincaré's disc, after the Lorentz boost that brings the points' centroid to its centre."""
    lifts = np.hypot(1, np.linalg.norm(points, axis=1))
    drift = points.sum(axis=0) / lifts.sum()
    gamma = 1 / np.sqrt(max(1 - drift @ drift, 1e-12))
    points = points + np.outer(gamma**2 / (1 + gamma) * (points @ drift) - gamma * lifts, drift)
    ball = points / (1 + np.hypot(1, np.linalg.norm(points, axis=1, keepdims=True)))
    outlines = [_CIRCLE, *(np.tanh(radius / 2) * _CIRCLE for radius in (1, 2, 3, 4))]
    notes = ["The Poincaré disc: the rings are 1 apart, and the rim is infinitely far."]
    return [Panel(_widest(ball, 2), outlines=outlines)], notes + _only(2, ball.shape[1], "the widest plane")


def _globe(points: np.ndarray) -> tuple[list[Panel], list[str]]:
    """Hammer's equal-area map, turned so that the cut passes through the emptiest place on the equator."""
    if points.shape[1] == 2:
        return [Panel(points, outlines=[_CIRCLE])], []
    x, y, z = _widest(points, 3).T
    longitudes = np.arctan2(y, x)
    ordered = np.sort(longitudes)
    gaps = np.diff(ordered, append=ordered[0] + 2 * np.pi)
    longitudes = (longitudes - ordered[gaps.argmax()] - gaps.max() / 2) % (2 * np.pi) - np.pi
    half_turn = np.linspace(-np.pi / 2, np.pi / 2, 61)
    outlines = [_CIRCLE * [2, 1]]
    outlines += [_hammer(longitude, half_turn) for longitude in np.radians([-120, -60, 0, 60, 120])]
    outlines += [_hammer(2 * half_turn, latitude) for latitude in np.radians([-60, -30, 0, 30, 60])]
    panel = Panel(_hammer(longitudes, np.arctan2(z, np.hypot(x, y))), outlines=outlines)
    notes = ["The sphere as an equal-area map: its left and right edges meet."]
    return [panel], notes + _only(2, points.shape[1] - 1, "the nearest great sphere")


def _hammer(longitudes: np.ndarray | float, latitudes: np.ndarray | float) -> np.ndarray:
    divisor = np.sqrt(1 + np.cos(latitudes) * np.cos(longitudes / 2))
    return np.column_stack(
        [2 * np.cos(latitudes) * np.sin(longitudes / 2) / divisor, np.sin(latitudes) / divisor]
    )
