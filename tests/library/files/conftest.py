from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest
from scipy.spatial.distance import cdist

from metrifold.cli import main
from metrifold.datasets.files import ReadOptions, read_input


class Run(NamedTuple):
    status: int
    said: str
    written: pd.DataFrame | None


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def read(tmp_path):
    """Save text or bytes, and read them with the given options."""

    def reader(content, name="data.txt", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_input(name, ReadOptions(**options))

    return reader


@pytest.fixture
def embed(capsys, tmp_path):
    """Run `metrifold embed`."""

    def run(file, flags=""):
        output = tmp_path / "embedded.csv"
        output.unlink(missing_ok=True)
        status = main(["embed", str(file), "-o", str(output), "--n-jobs", "1", *flags.split()])
        written = None
        if output.exists():
            written = pd.read_csv(output, dtype={"name": str}, keep_default_na=False).set_index("name")
        return Run(status, capsys.readouterr().err, written)

    return run


@pytest.fixture
def counts(rng):
    """24 cells × 40 genes, named as Cell Ranger names them."""
    barcodes = ["".join(rng.choice(list("ACGT"), 16)) + "-1" for _ in range(24)]
    rates = rng.lognormal(0, 1.3, 40) * rng.lognormal(0, 0.4, (24, 1))
    return pd.DataFrame(rng.poisson(rates), barcodes, [f"GENE{i}" for i in range(40)])


@pytest.fixture
def towns(rng):
    """The distances among 12 towns on a plane."""
    names = ["Alby", "Brent", "Corve", "Dunn", "Esk", "Frome", "Gale", "Holt", "Ince", "Jura", "Kew", "Lyme"]
    places = 100 * rng.random((12, 2))
    return pd.DataFrame(cdist(places, places).round(1), names, names)


@pytest.fixture
def flows(towns, rng):
    """Counts that fall with distance, and differ between the two directions."""
    sizes = rng.lognormal(0, 0.3, (12, 1))
    values = np.round(3e5 * sizes / (towns + 5) ** 2)
    return values.where(towns > 0, 0).astype(int)
