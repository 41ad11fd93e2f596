import os

import numpy as np
import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=20, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def no_network(tmp_path_factory):
    """No test reaches the internet, the user's cache, or a GPU, which draws other random numbers."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("METRIFOLD_OFFLINE", "1")
        patch.setenv("METRIFOLD_DEVICE", "cpu")
        patch.setenv("METRIFOLD_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@pytest.fixture
def real_data():
    if not os.environ.get("METRIFOLD_DATA"):
        pytest.skip("METRIFOLD_DATA is not set")
