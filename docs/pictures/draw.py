"""Redraw the pictures of docs/heights.md and docs/plots.md. METRIFOLD_DATA must hold the pancreas and Cora."""

from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from PIL import Image
from scipy.sparse.csgraph import shortest_path

from metrifold import FinslerMDS, SpaceMDS
from metrifold.datasets.catalogue import load
from metrifold.graphs.arcs import adjacency
from metrifold.plots import plot_embedding

FOLDER = Path(__file__).parent


def save(figure: Figure, name: str) -> None:
    path = FOLDER / f"{name}.png"
    figure.savefig(path, dpi=90)
    Image.open(path).convert("RGB").quantize(64, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def main() -> None:
    cells = load("pancreas")
    model = FinslerMDS(input="points").fit(cells.points, velocity=cells.velocity)
    save(plot_embedding(model, colour=cells.labels, points=cells.points, velocity=cells.velocity), "pancreas")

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
