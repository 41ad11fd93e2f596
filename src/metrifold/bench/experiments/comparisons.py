"""The studies through which users' methods join an experiment's tables, on its samples, seeds and metrics.

Planning calls these functions, so this module imports nothing that is slow to load.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from metrifold.bench.model.paper import Experiment
from metrifold.bench.model.study import Case, Draw, Study
from metrifold.bench.model.symbol import Symbol

VALIDATION_SEED = 100  # no experiment reports on it
# Each of IsUMap's shapes has a table, and a metric of its own beside trustworthiness.
SHAPES = {
    "swiss_roll_hole": ("1", "roll_procrustes"),
    "torus": ("2", "loop_closure"),
    "moons": ("3", "shape_accuracy"),
    "moebius": ("4", "loop_closure"),
}
_ON_SPHERE = ("accuracy", "sphere_trustworthiness")
_OVER_TIME = ("locality", "covariance_trustworthiness", "pieces")


def _generator(name: str) -> Symbol:
    return Symbol("metrifold.bench.tasks.paper_data", name)


def _study(experiment: Experiment, cases: Iterable[Case], test_seeds: Iterable[int]) -> Study:
    return Study(
        name=f"beside-{experiment.name}",
        paper=experiment.paper,
        task="embeddings",
        cases=tuple(cases),
        methods={},
        seeds={"validation": (VALIDATION_SEED,), "test": tuple(test_seeds)},
        search_seeds=(VALIDATION_SEED,),
        beside=experiment.name,
    )


def isumap(experiment: Experiment) -> Iterator[Study]:
    cases = []
    for name, (table, metric) in SHAPES.items():
        parameters = {"name": name, "n": experiment.settings["sizes"][name]}
        draw = Draw(generator=_generator("shape"), parameters=parameters)
        cases.append(Case(name, "", draw, ("shape_trustworthiness", "density_spread", metric), table=table))
    yield _study(experiment, cases, experiment.settings["seeds"])


def riesne_digits(experiment: Experiment) -> Iterator[Study]:
    (dataset,) = experiment.data
    draw = Draw(dataset, _generator("spherical_digits"), {"n": experiment.settings["size"]})
    yield _study(
        experiment, [Case(dataset, "", draw, _ON_SPHERE, table="digits")], experiment.settings["seeds"]
    )


def riesne_overview(experiment: Experiment) -> Iterator[Study]:
    draw = Draw(generator=_generator("sphere_clusters"), parameters={"n": experiment.settings["size"]})
    case = Case("sphere_clusters", "", draw, _ON_SPHERE, table="digits")
    yield _study(experiment, [case], experiment.settings["seeds"])


def riesne_covariances(experiment: Experiment) -> Iterator[Study]:
    cases = []
    for name in ("crypto", "random_walks"):
        parameters = {"days": experiment.settings["days"], "random_walks": name == "random_walks"}
        draw = Draw("crypto", _generator("covariance_windows"), parameters)
        cases.append(Case(name, "", draw, _OVER_TIME, table="covariances"))
    # There is one series of prices and so nothing to validate on: a method runs at its first setting.
    yield replace(_study(experiment, cases, experiment.settings["seeds"]), trials=1)


def hilbert(experiment: Experiment) -> Iterator[Study]:
    settings = experiment.settings

    def cases(names: list[str], dimension_option: str, metrics: tuple[str, ...]) -> Iterator[Case]:
        for name in names:
            parameters = {"name": name, "n_nodes": settings["n_nodes"]}
            for d in settings["dimensions"]:
                draw = Draw(None, _generator("hilbert_sample"), parameters, options={dimension_option: d})
                yield Case(name, f"dim={d}", draw, metrics, table="losses")

    seeds = range(settings["draws"])
    if "points" in settings["datasets"]:
        yield _study(experiment, cases(["points"], "n_components", ("point_stress", "point_kl")), seeds)
    if graphs := [name for name in settings["datasets"] if name != "points"]:
        study = _study(experiment, cases(graphs, "dim", ("graph_stress", "graph_kl")), seeds)
        yield replace(study, name=f"{study.name}-graphs", task="reconstruction")
