"""The peak memory of `metrifold embed --counts` on 50,000 cells × 20,000 genes: python -m benchmarks.counts."""

import argparse
import gzip
import os
import subprocess
import sys
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import anndata
import h5py
import numpy as np
from scipy import io, sparse

from benchmarks.usage import peak_bytes

CELLS = 50_000
GENES = 20_000
LIMIT_GB = 4.0
LAYOUTS = ("cells.h5ad", "cells.h5", "matrix.mtx.gz")
_COMMAND = "from metrifold.cli import main; raise SystemExit(main())"


def _counts() -> sparse.csr_matrix:
    """Ten types of cell, with about 2,000 genes detected in each cell."""
    generator = np.random.default_rng(0)
    base = generator.lognormal(-3.3, 1.6, GENES)
    blocks = []
    for _ in range(10):
        rates = base * generator.lognormal(0, 0.5, GENES)
        for _ in range(CELLS // 10 // 500):
            depths = generator.lognormal(0, 0.3, (500, 1))
            blocks.append(sparse.csr_matrix(generator.poisson(depths * rates), dtype=np.int32))
    return sparse.vstack(blocks, format="csr")


def _write(folder: Path, layouts: list[str]) -> None:
    counts = _counts()
    print(f"{counts.nnz:,} entries are not zero", flush=True)
    barcodes = np.array([f"cell{i}" for i in range(CELLS)], "S")
    if "cells.h5ad" in layouts:
        anndata.AnnData(counts.astype(np.float32)).write_h5ad(folder / "cells.h5ad")
    if "cells.h5" in layouts:
        with h5py.File(folder / "cells.h5", "w") as file:
            group = file.create_group("matrix")
            group.update(data=counts.data, indices=counts.indices.astype(np.int64), indptr=counts.indptr)
            group.update(shape=(GENES, CELLS), barcodes=barcodes)
            group["features/id"] = np.arange(GENES).astype("S")
    if "matrix.mtx.gz" in layouts:
        (folder / "barcodes.tsv").write_bytes(b"\n".join(barcodes))
        with gzip.open(folder / "matrix.mtx.gz", "wb", compresslevel=1) as stream:
            io.mmwrite(stream, counts.T, symmetry="general")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("layouts", nargs="*", default=LAYOUTS, help=f"default: {' '.join(LAYOUTS)}")
    layouts = parser.parse_args().layouts
    status = 0
    with TemporaryDirectory() as name:
        folder = Path(name)
        # A child's peak starts at its parent's, so the parent must never hold the counts.
        writer = get_context("spawn").Process(target=_write, args=(folder, layouts))
        writer.start()
        writer.join()
        for layout in layouts:
            words = ["embed", folder / layout, "--counts", "--n-jobs", "1", "--output", folder / "out.csv"]
            child = subprocess.Popen([sys.executable, "-c", _COMMAND, *words])
            _, failure, usage = os.wait4(child.pid, 0)
            peak = peak_bytes(usage) / 1e9
            print(f"{layout}: {peak:.2f} GB, {usage.ru_utime + usage.ru_stime:.0f} CPU seconds", flush=True)
            status |= bool(failure) or peak > LIMIT_GB
    return status


if __name__ == "__main__":
    raise SystemExit(main())
