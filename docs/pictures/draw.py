"""Redraw the manual's own pictures. METRIFOLD_DATA must hold the pancreas, Cora, EB and MNIST."""

import re
import tempfile
from contextlib import chdir
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from PIL import Image
from scipy.sparse.csgraph import shortest_path
from sklearn.datasets import make_swiss_roll

from metrifold import DigraphEmbedding, FinslerMDS, HeatGeo, IsUMap, RieSNE, SpaceMDS
from metrifold.bench.methods.heat import principal_components
from metrifold.bench.records.cells import INFORMATIVE, read_cells
from metrifold.datasets.catalogue import load
from metrifold.datasets.digraphs import ranked_digraph
from metrifold.graphs._digraphs.arcs import adjacency
from metrifold.plots import plot_embedding

FOLDER = Path(__file__).resolve().parent


def save(figure: Figure, name: str) -> None:
    path = FOLDER / f"{name}.png"
    figure.savefig(path, dpi=90)
    Image.open(path).convert("RGB").quantize(128, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def overview() -> Figure:
    """Each estimator at its defaults."""
    embryoid, images, pancreas = load("eb"), load("mnist_t10k"), load("pancreas")
    roll, position = make_swiss_roll(5000, hole=True, random_state=0)
    panels = {
        "HeatGeo\nstem cells, by day": (
            HeatGeo().fit_transform(principal_components(embryoid.points, 50)),
            embryoid.times,
        ),
        "Rie-SNE\n10,000 handwritten digits": (
            RieSNE().fit_transform(principal_components(images.points, 50)),
            images.labels,
        ),
        "Finsler MDS\ncells that develop downhill": (
            FinslerMDS(input="points").fit_transform(pancreas.points, velocity=pancreas.velocity),
            pancreas.times,
        ),
        "IsUMap\na Swiss roll with a hole": (IsUMap().fit_transform(roll)[:, ::-1], position),
    }
    figure = Figure((15, 5), layout="constrained")
    axes = figure.subplots(1, 4, width_ratios=[1.4, 1.6, 1.15, 0.75])
    for axis, (title, (points, colour)) in zip(axes, panels.items(), strict=True):
        shades = "tab10" if "digits" in title else "viridis"
        axis.scatter(*points.T, c=colour, cmap=shades, s=28_000 / (len(points) + 1000), linewidths=0)
        axis.set_title(title, fontsize=13)
        axis.set_aspect("equal", adjustable="datalim")
        axis.set_axis_off()
    return figure


def published() -> Figure:
    """The accepted run's informative cells of three tables, as the report draws them."""
    cells = read_cells(FOLDER.parents[1] / "results/reference/paper/scores.csv")
    tables = {
        ("heatgeo", "1"): "HeatGeo's Table 1: geodesics",
        ("heatgeo", "2"): "HeatGeo's Table 2: clusters",
        ("finsler", "2"): "Finsler MDS's Table 2: links",
    }
    figure = Figure((12, 4.3), layout="constrained")
    for axis, (table, title) in zip(figure.subplots(1, 3), tables.items(), strict=True):
        shown = [cell for cell in cells if cell.key[:2] == table and cell.evidence in INFORMATIVE]
        for label, differs, style in (("agrees", False, "oC0"), ("differs", True, "xC1")):
            own = [cell for cell in shown if (cell.evidence == "differs") == differs]
            pairs = [cell.published for cell in own], [cell.mean for cell in own]
            axis.plot(*pairs, style, markersize=5, label=f"{label} ({len(own)})")
        limits = min(axis.axis()), max(axis.axis())
        axis.plot(limits, limits, color="0.7", linewidth=1, zorder=0)
        axis.set(title=title, xlabel="published", ylabel="ours", xlim=limits, ylim=limits, aspect="equal")
        axis.legend(loc="lower right", frameon=False)
    return figure


def learned_digraph() -> Figure:
    graph = ranked_digraph(seed=0, n=60).graph
    return plot_embedding(DigraphEmbedding(2).fit(graph), arcs=graph)


def tutorial(name: str) -> Figure:
    """The figure that a tutorial's own code makes."""
    page, names = (FOLDER.parent / f"tutorial-{name}.md").read_text(encoding="utf-8"), {}
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        exec("\n".join(re.findall(r"```python\n(.*?)```", page, re.S)), names)
    return names["figure"]


def main() -> None:
    save(overview(), "overview")
    save(published(), "published")
    for name in ("cells", "covariances"):
        save(tutorial(name), name)

    cells = load("pancreas")
    model = FinslerMDS(input="points").fit(cells.points, velocity=cells.velocity)
    save(plot_embedding(model, colour=cells.labels, points=cells.points, velocity=cells.velocity), "pancreas")

    save(learned_digraph(), "digraph")

    names, ends = np.unique(pd.read_csv(FOLDER / "courses.csv").to_numpy(), return_inverse=True)
    courses = adjacency(ends.reshape(-1, 2), len(names))
    save(plot_embedding(FinslerMDS().fit(courses), names=names, arcs=courses), "courses")

    cora = load("cora").graph
    save(plot_embedding(FinslerMDS(3).fit(cora), arcs=cora), "cora")

    hops = shortest_path(courses, directed=False)
    figure = Figure((10, 5), layout="constrained")
    for half, space in zip(figure.subfigures(1, 2), ("hilbert", "hyperboloid"), strict=True):
        plot_embedding(SpaceMDS(space=space).fit(hops), names=names, arcs=courses + courses.T, figure=half)
    save(figure, "spaces")


if __name__ == "__main__":
    main()
