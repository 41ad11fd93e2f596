import hashlib
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import anndata
import numpy as np
import pandas as pd
import pytest
from scipy import io

from metrifold.datasets import catalogue, cells, digraphs
from metrifold.datasets.fetch import CorruptFile, DataFile, NoData, fetch, find_local

BODY = b"0123456789" * 500
CHECKSUM = hashlib.sha256(BODY).hexdigest()


class Upstream(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        body = {"/short": BODY[:100], "/cut": BODY[:100], "/wrong": BODY[::-1]}.get(self.path, BODY)
        self.send_response(404 if self.path == "/gone" else 200)
        self.send_header("Content-Length", len(BODY if self.path == "/cut" else body))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.delenv("METRIFOLD_OFFLINE")
    monkeypatch.setenv("METRIFOLD_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("METRIFOLD_DATA", str(tmp_path))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Upstream) as upstream:
        upstream.requests = []
        upstream.file = lambda path: DataFile(
            "file.bin", CHECKSUM, f"http://127.0.0.1:{upstream.server_port}/{path}"
        )
        threading.Thread(target=upstream.serve_forever, args=(0.01,), daemon=True).start()
        yield upstream
        upstream.shutdown()


def test_a_download_is_cached(server):
    assert fetch(server.file("good")).read_bytes() == fetch(server.file("good")).read_bytes() == BODY
    assert server.requests == ["/good"]


@pytest.mark.parametrize("path", ["short", "cut", "wrong", "gone"])
def test_a_bad_download_is_refused_and_never_cached(server, tmp_path, path):
    with pytest.raises(NoData):
        fetch(server.file(path))
    assert not list((tmp_path / "cache").iterdir())


def test_the_data_folder_and_offline_mode_spare_the_network(server, tmp_path, monkeypatch):
    (tmp_path / "file.bin").write_bytes(BODY)
    assert fetch(server.file("good")) == tmp_path / "file.bin"
    (tmp_path / "file.bin").unlink()
    monkeypatch.setenv("METRIFOLD_OFFLINE", "1")
    with pytest.raises(NoData, match="OFFLINE"):
        fetch(server.file("good"))
    assert not server.requests


def test_a_corrupt_cached_file_is_named(server):
    path = fetch(server.file("good"))
    path.write_bytes(BODY[:-1])
    with pytest.raises(CorruptFile, match=str(path)):
        fetch(server.file("good"))


def test_a_silent_host_is_tried_once_not_per_file(server, monkeypatch):
    monkeypatch.setattr("metrifold.datasets.fetch._READ_SECONDS", 0.1)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        for name in "abc":
            with pytest.raises(NoData, match="can't be reached"):
                fetch(DataFile(name, CHECKSUM, f"http://127.0.0.1:{silent.getsockname()[1]}/{name}"))
        silent.setblocking(False)
        silent.accept()[0].close()
        with pytest.raises(BlockingIOError):
            silent.accept()


def test_every_set_is_credited_and_all_but_six_download():
    manual = []
    for name, entry in catalogue.catalogue().items():
        assert entry["citation"] and entry["licence"]
        if not all(file.url and len(file.sha256) == 64 for file in catalogue.sources(name)[-1][1]):
            manual.append(name)
    assert manual == ["cite", "multi", "ipsc", "pancreas", "polblogs", "celegans"]


def test_sets_that_users_supply_are_read_from_their_layout(tmp_path, monkeypatch, rng):
    monkeypatch.setenv("METRIFOLD_DATA", str(tmp_path))
    with pytest.raises(NoData, match=r"put cells/cite/op_cite_inputs_0\.h5ad from https"):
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
