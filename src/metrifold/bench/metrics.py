"""Each metric's direction and tolerances. docs/benchmark.md explains the two rules that use them."""

import math
from typing import NamedTuple


class Metric(NamedTuple):
    """Tolerances are (absolute, relative): `agreement` with a published value, `drift` between two runs."""

    higher_is_better: bool | None
    agreement: tuple[float, float] = (0.01, 0.0)
    drift: tuple[float, float] = (0.002, 0.0)


_CORRELATION = Metric(True)
_NORM = Metric(False, (0.0005, 0.1), (1e-5, 0.01))
_CLUSTERS = Metric(True, drift=(0.02, 0.0))
_TRANSPORT = Metric(False, drift=(0.0, 0.05))
_LOSS = Metric(False, drift=(1e-5, 0.05))
_DESCRIPTIVE = Metric(None, drift=(0.01, 0.02))

METRICS = {
    "pearson": _CORRELATION,
    "spearman": _CORRELATION,
    "norm_fro_n2": _NORM,
    "norm_inf_n2": _NORM,
    "pearson_2d": Metric(True, drift=(0.01, 0.0)),
    "spearman_2d": Metric(True, drift=(0.01, 0.0)),
    "norm_fro_n2_2d": _NORM,
    "norm_inf_n2_2d": _NORM,
    "homogeneity": _CLUSTERS,
    "ari": _CLUSTERS,
    "ami": _CLUSTERS,
    "medoid_ami": Metric(True, drift=(0.05, 0.0)),
    "emd": _TRANSPORT,
    "emd_exact": _TRANSPORT,
    "emd_ratio": _TRANSPORT,
    "time_detour": _TRANSPORT,
    "trustworthiness": Metric(True, drift=(0.01, 0.0)),
    "continuity": Metric(True, drift=(0.01, 0.0)),
    "accuracy": Metric(True, drift=(0.03, 0.0)),
    "locality": Metric(True, drift=(0.03, 0.0)),
    "loop_closure": Metric(True, drift=(0.03, 0.0)),
    "procrustes": Metric(False, drift=(0.005, 0.05)),
    "stress": _LOSS,
    "kl": _LOSS,
    "distortion": Metric(False, drift=(0.002, 0.05)),
    "distortion_all_pairs": Metric(False, drift=(0.001, 0.05)),
    "map": Metric(True, drift=(0.03, 0.0)),
    "auc_percent": Metric(True, (1.0, 0.0), (2.0, 0.0)),
    "mean_rank": Metric(False, drift=(1.0, 0.0)),
    "rank_low": Metric(None, drift=(2.0, 0.0)),
    "rank_high": Metric(None, drift=(2.0, 0.0)),
    "depth_spearman": Metric(True, drift=(0.05, 0.0)),
    "height_correlation": Metric(True, drift=(0.05, 0.0)),
    "rises": Metric(False, drift=(3.0, 0.5)),
    "steps": Metric(None, drift=(10.0, 0.5)),
    # Times belong to a machine, so the gate only asks that they exist.
    "seconds": Metric(None, drift=(math.inf, 0.0)),
    "time_s": Metric(None, drift=(math.inf, 0.0)),
    "time_ratio": Metric(False, (0.0, 0.5), (math.inf, 0.0)),
}


def metric(name: str) -> Metric:
    """A metric by name, which may follow a "setting/" prefix. An unlisted one merely describes."""
    return METRICS.get(name.rpartition("/")[2], _DESCRIPTIVE)


def allowance(tolerance: tuple[float, float], value: float) -> float:
    return tolerance[0] + tolerance[1] * abs(value)
