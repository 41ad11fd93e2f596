"""Which torch `make` installs. pip, uname and nvidia-smi are stand-ins."""

import os
import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "envs/install_torch.sh"


@pytest.mark.parametrize(
    ("system", "has_card", "index", "pip_status", "asked", "said", "status"),
    [
        ("Linux", False, "", 0, "/whl/cpu torch==", "0.2 GB", 0),
        ("Linux", False, "", 1, "/whl/cpu torch==", "3 GB", 0),
        ("Linux", True, "", 0, None, "3 GB", 0),
        ("Linux", True, "file:///older", 0, "file:///older torch==", "", 0),
        ("Linux", False, "file:///older", 1, "file:///older torch==", "did not supply", 1),
        ("Darwin", False, "", 0, None, "", 0),
    ],
)
def test_cuda_is_never_fetched_unannounced(
    tmp_path, system, has_card, index, pip_status, asked, said, status
):
    programs = {
        "pip": f'echo "$@" > "$0.asked"; exit {pip_status}',
        "uname": f"echo {system}",
        "nvidia-smi": f"exit {int(not has_card)}",
    }
    for name, body in programs.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    environment = {"PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}", "TORCH_INDEX": index}
    done = subprocess.run(["sh", SCRIPT, tmp_path / "pip"], env=environment, capture_output=True, text=True)
    assert done.returncode == status and said in done.stdout
    record = tmp_path / "pip.asked"
    assert asked in record.read_text() if asked else not record.exists()
