"""IsUMap's Tables 1 to 5: every m-scheme on four shapes, beside Isomap, UMAP and the controls."""

import warnings
from collections.abc import Iterator

import numpy as np
from scipy.spatial.distance import cdist

from metrifold.bench.contracts import Context, Findings, Settings
from metrifold.bench.experiments.comparisons import SHAPES
from metrifold.bench.methods import packages, plain
from metrifold.bench.metrics import shapes
from metrifold.bench.tasks.paper_data import shape
from metrifold.estimators.isumap import IsUMap
from metrifold.solvers.smacof import smacof

_TABLES = {name: table for name, (table, _) in SHAPES.items()}
_FAMILIES = ("v", "product", "wiener")
_WORKING = [("v", "1"), ("hyperbolic", ""), ("product", "1")]


def _schemes(dataset: str, settings: Settings) -> Iterator[tuple[str, str, float | None]]:
    """(table, scheme, parameter); "v" at 1 comes first, since it is the minimum that the others are held to."""
    for scheme in _FAMILIES:
        yield from (
            (_TABLES[dataset], scheme, value) for value in sorted(settings["parameters"], reverse=True)
        )
    yield _TABLES[dataset], "hyperbolic", None
    if dataset in ("swiss_roll_hole", "moons"):
        yield from (
            ("5", scheme, value) for scheme in _FAMILIES[1:] for value in settings["large_parameters"]
        )


def _rivals(points: np.ndarray, seed: int, settings: Settings) -> Iterator[tuple[str, np.ndarray]]:
    inputs, count = {"points": points, "n_components": np.array(2)}, settings["n_neighbors"]
    yield "isomap", smacof(plain.graph_geodesics(points, count), random_state=seed).embedding
    if settings["umap"]:
        yield "umap", next(packages.umap(inputs, [{"n_neighbors": count + 1}], seed)).values
    yield "pca", next(plain.pca(inputs, [{}], seed)).values
    yield "random", next(plain.random_embedding(inputs, [{}], seed)).values


def _run_shape(findings: Findings, dataset: str, seed: int, settings: Settings) -> None:
    data = shape(seed, settings["sizes"][dataset], dataset)
    points = np.asarray(data.points)
    labels = np.asarray(data.labels)
    point_distances = cdist(points, points)
    minimum = None

    def record(
        table: str, row: str, method: str, setting: str, embedding: np.ndarray, **scores: float
    ) -> None:
        if dataset == "swiss_roll_hole":
            scores["procrustes"] = shapes.roll_disparity(embedding, points, labels, seed)
        elif dataset == "moons":
            scores["accuracy"] = shapes.accuracy(embedding, labels, seed)
        else:
            scores["loop_closure"] = shapes.loop_closure(embedding, labels, seed)
        trustworthiness = shapes.trustworthiness(embedding, point_distances, seed)
        findings.measure(table, dataset, setting, method, trustworthiness=trustworthiness, **scores)
        title = f"{method} {setting}".strip()
        findings.panel(f"isumap_table{table}", f"{dataset} {row}", title, embedding, labels, show_row=False)

    for table, scheme, value in _schemes(dataset, settings):
        model = IsUMap(
            n_neighbors=settings["n_neighbors"],
            scheme=scheme,
            scheme_parameter=value or 1,
            max_iter=100,
            random_state=seed,
        )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # collapse is what this measures
            geodesics = np.nan_to_num(model.fit(points).dissimilarity_[::10], posinf=0)
        minimum = geodesics if minimum is None else minimum
        gap = float(np.linalg.norm(geodesics - minimum) / np.linalg.norm(minimum))
        row = "" if table == "5" else scheme
        zeros = float(np.sum(model.dissimilarity_[::10] == 0) / np.isfinite(model.dissimilarity_[::10]).sum())
        record(
            table,
            row,
            scheme,
            f"{value:g}" if value else "",
            model.embedding_,
            zero_share=zeros,
            gap_to_min=gap,
        )
    for method, embedding in _rivals(points, seed, settings):
        record(_TABLES[dataset], "hyperbolic", method, "", embedding)


def _claims(findings: Findings, settings: Settings) -> None:
    def means(
        datasets: list[str], methods: list[tuple[str, str]], metric: str, table: str = ""
    ) -> list[float]:
        return [
            findings.mean(table or _TABLES[name], name, setting, method, metric)
            for name in datasets
            for method, setting in methods
        ]

    roll, which = ["swiss_roll_hole"], "over M_V(1), H and M_Π(1)"
    small = [("wiener", f"{value:g}") for value in settings["parameters"] if value < 1]
    largest = [(scheme, f"{max(settings['large_parameters']):g}") for scheme in _FAMILIES[1:]]
    schemes = [("v", f"{value:g}") for value in settings["parameters"]] + _WORKING
    claim = findings.claim
    claim(
        "The schemes unroll the Swiss roll",
        f"worst Procrustes disparity {which}",
        max(means(roll, _WORKING, "procrustes")),
        below=0.1,
    )
    claim(
        "The schemes keep the roll's neighbourhoods",
        f"worst trustworthiness {which}",
        min(means(roll, _WORKING, "trustworthiness")),
        above=0.99,
    )
    claim(
        "The torus and the Möbius strip keep their loop",
        f"worst loop closure {which}",
        min(means(["torus", "moebius"], _WORKING, "loop_closure")),
        above=0.9,
    )
    claim(
        "The two moons stay apart",
        f"worst neighbour accuracy {which}",
        min(means(["moons"], _WORKING, "accuracy")),
        above=0.99,
    )
    claim(
        "M_W collapses the data for c < 1",
        "least share of zero geodesics",
        min(means(list(SHAPES), small, "zero_share")),
        above=0.9,
    )
    claim(
        "M_W is meaningful at c = 1",
        "least share of zero geodesics over the shapes",
        min(means(list(SHAPES), [("wiener", "1")], "zero_share")),
        below=0.5,
    )
    claim(
        "For large c, M_Π and M_W approach the minimum",
        "larger relative gap of the roll's geodesics at the largest c",
        max(means(roll, largest, "gap_to_min", "5")),
        below=0.15,
    )
    ratio = min(means(roll, schemes, "procrustes")) / means(roll, [("isomap", "")], "procrustes")[0]
    claim(
        "IsUMap improves on Isomap",
        "the best scheme's Procrustes disparity on the roll over Isomap's",
        ratio,
        below=1,
    )


def run(context: Context) -> Findings:
    findings = Findings()
    for dataset in SHAPES:
        for seed in context.settings["seeds"]:
            _run_shape(findings, dataset, seed, context.settings)
    _claims(findings, context.settings)
    return findings
