"""Files that format 1 wrote still open. Never edit the samples; a new format adds a folder of its own."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from metrifold import DigraphEmbedding
from metrifold.bench.cells import read_cells, read_rows
from metrifold.bench.costs import read_costs
from metrifold.bench.store import read_json
from metrifold.bench.tuned import read_tuned

SAMPLES = Path(__file__).parent / "samples/format1"


def test_results():
    cell = read_cells(SAMPLES / "scores.csv")[0]
    assert cell.key == ("heatgeo", "1", "swiss_roll", "dim=3;noise=1.0", "heatgeo", "pearson")
    assert (round(cell.mean, 3), cell.n, cell.published, cell.verdict) == (0.702, 5, 0.702, "reproduced")
    assert read_rows(SAMPLES / "claims.csv")[0]["holds"] == "yes"
    assert read_json(SAMPLES / "table.json")["budget"] == "paper"
    assert "numba" in read_json(SAMPLES / "provenance.json")["tables"]["heatgeo_1"]["versions"]
    assert min(next(iter(read_costs(SAMPLES / "costs.csv").values()))) > 0


def test_tuned_settings():
    winner = read_tuned(SAMPLES / "tuned.yaml")["shortest_path"]["winners"]["tree dim=10;noise=5.0"][
        "pearson"
    ]
    assert winner["setting"] == {"n_neighbors": 5}


def test_a_methods_outputs():
    run = read_json(SAMPLES / "embeddings/index.json")["runs"][0]
    assert (run["space"], np.load(SAMPLES / "embeddings" / run["file"]).shape) == ("euclidean", (250, 5))


def test_a_saved_model():
    model = DigraphEmbedding.load(SAMPLES / "digraph.npz")
    assert (model.embedding_.shape, model.max_iter) == ((30, 3), 50)
    np.testing.assert_allclose(model.predict_proba([[0, 1], [1, 0]]), [3.23181e-15, 0.00269975], rtol=1e-4)


def test_a_newer_format_is_refused_by_name(tmp_path):
    path = Path(shutil.copy(SAMPLES / "table.json", tmp_path))
    path.write_text(path.read_text().replace('"format": 1', '"format": 99'))
    with pytest.raises(ValueError, match=r"table\.json has format 99"):
        read_json(path)
