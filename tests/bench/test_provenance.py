import json

import pytest

from metrifold import __version__
from metrifold.bench.records.provenance import installed_origin

FROM_GIT = {"url": "file:///repo", "vcs_info": {"vcs": "git", "commit_id": "0123456789ab" + "c" * 28}}
FROM_WHEEL = {"url": "file:///metrifold.whl", "archive_info": {}}


@pytest.mark.parametrize(
    ("source", "expected"),
    [(FROM_GIT, "0123456789ab"), (FROM_WHEEL, f"version {__version__}"), (None, f"version {__version__}")],
)
def test_an_installed_copy_names_its_commit_where_pip_recorded_one(tmp_path, source, expected):
    record = tmp_path / f"metrifold-{__version__}.dist-info"
    record.mkdir()
    if source:
        (record / "direct_url.json").write_text(json.dumps(source))
    assert installed_origin(tmp_path) == expected
