from types import SimpleNamespace

from metrifold.bench.planning.ordering import Ordering
from metrifold.bench.records.costs import Cost


def test_cheap_tables_come_first_and_within_one_the_longest_job():
    tables = [
        SimpleNamespace(studies=["shared"], experiments=[]),
        SimpleNamespace(studies=["shared", "light", "heavy"], experiments=[]),
    ]
    in_order = {
        "experiment/sketch": 5,
        "embeddings/shared/slow": 30,
        "embeddings/shared/fast": 1,
        "experiment/painting": 100,
        "embeddings/heavy/slow": 200,
        "embeddings/light/fast": 2,
    }
    costs = {job: Cost(seconds, 100) for job, seconds in in_order.items()}
    ordering = Ordering(tables, costs)
    assert sorted(sorted(costs), key=ordering.priority, reverse=True) == list(in_order)
    assert ordering.priority("embeddings/heavy/unmeasured") < ordering.priority("embeddings/heavy/slow")
    assert ordering.last_of_study(SimpleNamespace(study="heavy")) < ordering.priority(
        "embeddings/heavy/unmeasured"
    )
