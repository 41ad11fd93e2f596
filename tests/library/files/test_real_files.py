"""Files as Cell Ranger, Seurat, mothur, r5py, R and a cytometer wrote them."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.spatial.distance import pdist, squareform
from scipy.stats import spearmanr

from metrifold.datasets.files import ReadOptions, read_input


@pytest.fixture
def path(real_data):
    def find(name):
        found = Path(os.environ["METRIFOLD_DATA"], name if "/" in name else f"formats/{name}")
        if not found.exists():
            pytest.skip(f"METRIFOLD_DATA has no {name}")
        return found

    return find


@pytest.fixture(autouse=True)
def absolute_data_folder(monkeypatch, request):
    if folder := os.environ.get("METRIFOLD_DATA"):
        monkeypatch.setenv("METRIFOLD_DATA", str(request.config.invocation_params.dir / folder))


@pytest.mark.parametrize(
    ("name", "options", "shape", "first"),
    [
        ("10x_v3", {}, (1107, 507), "AAACCCAAGGAGAGTA-1"),
        ("example.loom", {}, (100, 50), "cell_1"),
        ("pbmc_raw.txt", {"transpose": True}, (80, 230), "ATGCCAGAACGACT"),
        ("microbes/mouse_gut/mice.shared", {}, (360, 2425), "F3D0"),
        ("penguins.csv", {"drop_missing": True}, (342, 5), "0"),
        ("USArrests.csv", {}, (50, 4), "Alabama"),
    ],
)
def test_points(path, name, options, shape, first):
    found = read_input(path(name), ReadOptions(**options))
    assert (found.kind, found.values.shape, found.names[0]) == ("points", shape, first)


def test_both_10x_layouts_agree(path):
    folder = read_input(path("10x_v3"))
    single = read_input(path("filtered_feature_bc_matrix.h5"))
    assert (folder.names, folder.features) == (single.names, single.features)
    assert (folder.values != single.values).nnz == 0


def test_fcs_agrees_with_its_published_markers(path):
    markers = np.load(path("cells/hesc_blood_flow/markers.npz"))
    found = read_input(path("cells/hesc_blood_flow/D0.fcs"), ReadOptions(columns=markers["marker"].tolist()))
    values = pd.DataFrame(found.values, columns=found.features)[markers["marker"]]
    np.testing.assert_array_equal(values, markers["X"][markers["day"] == 0])


@pytest.mark.parametrize(
    ("name", "n", "pair", "distance"),
    [
        ("eurodist_as_printed.csv", 21, ("Athens", "Vienna"), 1991),
        ("mice_simple.braycurtis.dist", 10, ("F3D1", "F3D11"), 0.547535),
        ("test_travel_times_car.csv", 19, ("0", "10"), 8),
    ],
)
def test_distances(path, name, n, pair, distance):
    found = read_input(path(name), ReadOptions(kind="distances"))
    assert len(found.names) == n
    assert pd.DataFrame(found.values, found.names, found.names).loc[pair] == distance


@pytest.mark.parametrize(
    ("name", "column", "sign"),
    [
        ("eurodist_as_printed.csv", None, 1),
        ("mice_simple.braycurtis.dist", None, 1),
        ("test_travel_times_car.csv", None, 1),
        ("morse_confusions.csv", None, -1),
        ("Migration.csv", "migrants", -1),
        ("Migration.csv", "distance", 1),
    ],
)
def test_the_default_picture_has_the_right_sense(path, embed, name, column, sign):
    values = read_input(path(name), ReadOptions(weight_column=column)).values
    values = values if isinstance(values, np.ndarray) else values.toarray()
    run = embed(path(name), f"--weight-column {column}" if column else "")
    assert sign * spearmanr(squareform(values + values.T, checks=False), pdist(run.written)).statistic > 0.8
