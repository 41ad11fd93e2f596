"""How far the log-sum-exp distance is from Hilbert's (Figure 7), and the sites of the Voronoi diagrams."""

import numpy as np

from metrifold.bench.contracts import Findings
from metrifold.bench.findings import Context
from metrifold.spaces import Hilbert, SmoothHilbert

_SHARPNESSES = (1, 5)


def _histogram(values: np.ndarray, edges: np.ndarray) -> np.ndarray:
    return np.array([edges, np.r_[np.histogram(values, edges)[0] / len(values), 0]])


def run(context: Context) -> Findings:
    findings, settings = Findings(), context.settings
    generator, sizes = np.random.default_rng(0), settings["coordinates"]
    findings.arrays["sites"] = np.log(generator.dirichlet([2.5] * 3, 16))
    for size in sizes:
        exact, errors = [], {sharpness: [] for sharpness in _SHARPNESSES}  # type: ignore[var-annotated]
        for _ in range(10):  # each tenth of the pairs is one draw of the table's statistics
            # Independent exponentials are uniform on the simplex, up to the scale that the distance ignores.
            p, q = np.log(generator.standard_exponential((2, settings["pairs"] // 10, size)))
            exact.append(Hilbert().distance(p, q))
            for sharpness, parts in errors.items():
                parts.append(SmoothHilbert(sharpness).distance(p, q) / exact[-1] - 1)
                median, tail = np.quantile(parts[-1], [0.5, 0.95])
                findings.measure(
                    "smoothing",
                    "uniform_pairs",
                    f"k={size}",
                    f"T={sharpness}",
                    median_error=median,
                    error_95th=tail,
                )
        findings.arrays[f"histogram|hilbert_fig7|Hilbert distance ρ|k = {size}"] = _histogram(
            np.hstack(exact), np.linspace(0, 20, 61)
        )
        for sharpness, parts in errors.items():
            key = f"histogram|hilbert_fig7|relative error at T = {sharpness}|k = {size}"
            findings.arrays[key] = _histogram(
                np.hstack(parts), np.geomspace(1e-6 if sharpness > 1 else 1e-3, 100, 61)
            )

    def error(size: int, sharpness: int, metric: str = "median_error") -> float:
        return findings.mean("smoothing", "uniform_pairs", f"k={size}", f"T={sharpness}", metric)

    claim = findings.claim
    claim(
        "The smooth distance improves with T",
        "worst ratio of the median errors at T = 5 and T = 1",
        max(error(k, 5) / error(k, 1) for k in sizes),
        below=0.5,
    )
    for word, metric in (("typical", "median_error"), ("tail", "error_95th")):
        ratio = error(sizes[0], 1, metric) / error(sizes[-1], 1, metric)
        claim(
            f"The {word} smoothing error is worst in few dimensions",
            f"{metric} at the smallest k over the largest, T = 1",
            ratio,
            above=2,
        )
    return findings
