import anndata
import h5py
import numpy as np
import pandas as pd
import pytest
from scipy import io

from metrifold.datasets import catalogue, cells, digraphs
from metrifold.datasets.fetch import DataFile, NoData, find_local


def test_every_set_is_credited_and_all_but_four_download():
    assert all(entry["citation"] and entry["licence"] for entry in catalogue.catalogue().values())
    names = list(catalogue.catalogue())
    assert [name for name in names if not catalogue.is_downloadable(name)] == [
        "pancreas",
        "emg",
        "polblogs",
        "celegans",
    ]
    assert list(filter(catalogue.is_large, names)) == ["cite", "multi"]


def test_the_time_courses_are_read_from_their_layout(tmp_path, monkeypatch, rng):
    monkeypatch.setenv("METRIFOLD_DATA", str(tmp_path))
    with pytest.raises(NoData, match=r"1.2 GB .* `metrifold fetch cite` .* put cells/cite/op_cite_inputs_0"):
        catalogue.locate("cite")
    points, days = rng.normal(size=(8, 100)), [2, 3, 4, 7] * 2
    for name in ("cite", "multi", "ipsc"):
        path = tmp_path / catalogue.sources(name)[0][1][0].path
        path.parent.mkdir(parents=True)
        if name == "ipsc":
            io.savemat(path, {"data": points, "data_time": np.c_[days]})
        else:
            obs = pd.DataFrame(
                {"day": pd.Categorical(days) if name == "cite" else days}, index=list("abcdefgh")
            )
            anndata.AnnData(np.zeros((8, 3)), obs, obsm={"X_pca": points}).write_h5ad(path)
        data = catalogue.load.__wrapped__(name)
        np.testing.assert_array_equal(data.points, points)
        np.testing.assert_array_equal(data.times, days)


@pytest.mark.parametrize("dtype", [int, object])
def test_the_whole_eb_gives_a_hundred_components(tmp_path, rng, dtype):
    components = rng.normal(size=(5, 120))
    np.savez(tmp_path / "eb.npz", pcs=components, sample_labels=np.arange(5).astype(dtype))
    data = cells.all_embryoid_bodies(tmp_path / "eb.npz")
    np.testing.assert_array_equal(data.points, components[:, :100])
    assert data.times.tolist() == [0, 1, 2, 3, 4]


def test_pbmc_is_read_in_the_layout_from_before_anndata_0_7(tmp_path):
    with h5py.File(tmp_path / "pbmc.h5ad", "w") as file:
        file["X"] = np.eye(3, dtype="f4")
        file["obs"] = np.array([(b"x", 1), (b"y", 0), (b"z", 1)], [("index", "S1"), ("louvain", "i1")])
        file["var"] = np.array([(b"a", 3), (b"b", 4), (b"c", 5)], [("index", "S1"), ("n_cells", "i8")])
        file["uns/louvain_categories"] = np.array([b"CD4 T cells", b"B cells"])
    data = cells.pbmc_from_anndata(tmp_path / "pbmc.h5ad")
    assert data.labels.tolist() == ["B cells", "CD4 T cells", "B cells"]
    np.testing.assert_array_equal(data.points, np.eye(3))


def test_upstream_formats_of_converted_copies(tmp_path):
    obs = pd.DataFrame({"louvain": pd.Categorical(["B", "NK"])}, index=["x", "y"])
    anndata.AnnData(np.eye(2), obs).write_h5ad(tmp_path / "pbmc.h5ad")
    data = cells.pbmc_from_anndata(tmp_path / "pbmc.h5ad")
    assert (data.labels.tolist(), data.points.tolist()) == (["B", "NK"], [[1, 0], [0, 1]])
    (tmp_path / "edges.txt").write_bytes(b"# From\tTo\r\n5\t9\r\n9\t9\r\n5\t9\r\n")
    assert digraphs.snap(tmp_path / "edges.txt").graph.toarray().tolist() == [[0, 1], [0, 0]]


@pytest.mark.parametrize(
    ("name", "nodes", "arcs", "largest_in", "largest_out"),
    [
        ("cora", 2708, 5429, 166, 5),
        ("citeseer", 3327, 4608, 99, 26),
        ("gr-qc", 5242, 28_968, 81, 81),
        ("chameleon", 2277, 36_051, 728, 88),
        ("squirrel", 5201, 216_933, 1883, 264),
        ("arxiv-year", 169_343, 1_166_243, 13_155, 436),
    ],
)
def test_real_graphs_have_their_size_and_direction(real_data, name, nodes, arcs, largest_in, largest_out):
    graph = catalogue.load(name).graph
    assert (graph.shape[0], graph.nnz, graph.sum(axis=0).max(), graph.sum(axis=1).max()) == (
        nodes,
        arcs,
        largest_in,
        largest_out,
    )


@pytest.mark.parametrize(
    ("name", "shape", "groups"),
    [
        ("pbmc", (2638, 1838), 8),
        ("mnist_t10k", (10_000, 784), 10),
        ("coil20", (1440, 1024), 20),
        ("eb", (2750, 100), 5),
        ("emt", (3133, 10), 4),
        ("guo_qpcr", (437, 48), 7),
        ("hesc_blood_flow", (50_674, 10), 6),
        ("hesc_endoderm", (758, 100), 6),
        ("crypto", (1261, 10), 1261),
    ],
)
def test_real_points_have_their_size(real_data, name, shape, groups):
    data = catalogue.load(name)
    assert data.points.shape == shape
    assert np.isfinite(data.points).all()
    assert len(np.unique(data.labels if data.times is None else data.times)) == groups


def test_raw_files_give_the_known_values(real_data):
    np.testing.assert_allclose(
        catalogue.load("pbmc").points[0, :4], [-0.171470, -0.280812, -0.046677, -0.475169], atol=1e-5
    )
    assert catalogue.load("crypto").points[395, 0] == 430.72  # Bitcoin on 1 January 2016
    if exported := find_local(DataFile("cells/hesc_blood_flow/markers.npz", None)):
        np.testing.assert_allclose(
            150 * np.sinh(catalogue.load("hesc_blood_flow").points), np.load(exported)["X"], rtol=1e-6
        )
