import copy

import pytest

from metrifold.bench.model.home import workflow_home
from metrifold.bench.model.settings import read_settings


@pytest.fixture(scope="session")
def shipped():
    return read_settings(workflow_home())


@pytest.fixture
def config(shipped):
    """The shipped configuration, to be edited."""
    return copy.deepcopy(shipped)
