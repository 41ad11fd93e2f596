from types import SimpleNamespace

from metrifold.bench.ordering import Ordering


def test_cheap_tables_come_first_and_within_one_the_longest_job():
    tables = {
        "small": {"studies": ["shared"], "experiments": []},
        "large": {"studies": ["shared", "light", "heavy"], "experiments": []},
    }
    in_order = {
        "experiment/sketch": 5,
        "embeddings/shared/slow": 30,
        "embeddings/shared/fast": 1,
        "experiment/painting": 100,
        "embeddings/heavy/slow": 200,
        "embeddings/light/fast": 2,
    }
    costs = {job: (seconds, 100) for job, seconds in in_order.items()}
    ordering = Ordering(SimpleNamespace(tables=tables), costs)
    assert sorted(sorted(costs), key=ordering.priority, reverse=True) == list(in_order)
    assert ordering.priority("embeddings/heavy/unmeasured") < ordering.priority("embeddings/heavy/slow")
