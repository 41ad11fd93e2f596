"""A user's program as a method: files in, a file out, under a time limit."""

import contextlib
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import psutil

from metrifold.bench.contracts import Arrays, Output, Settings, WrongOutput
from metrifold.bench.records.exchange import read_answer, write_inputs


def _run(command: str, timeout: float, errors: Path) -> None:
    with errors.open("w") as stream:
        process = subprocess.Popen(
            ["bash", "-o", "pipefail", "-ec", command], stdin=subprocess.DEVNULL, stderr=stream
        )
    try:
        process.wait(timeout)
    except subprocess.TimeoutExpired:
        for each in [*psutil.Process(process.pid).children(recursive=True), process]:
            with contextlib.suppress(psutil.NoSuchProcess):
                each.kill()
        process.wait()
        raise TimeoutError(f"it ran past the timeout of {timeout:g} s") from None
    finally:
        said = errors.read_text(encoding="utf-8", errors="replace")
        sys.stderr.write(said)
    if process.returncode:
        raise WrongOutput(f"it exited with status {process.returncode}: {said.strip()[-200:]}")


def run_command(
    inputs: Arrays,
    grid: Sequence[Settings],
    seed: int,
    command: str,
    files: list[str],
    yields: str,
    format: str,
    timeout: float,
) -> Iterator[Output]:
    """Run `command` once a setting, with its placeholders filled in and quoted."""
    with tempfile.TemporaryDirectory(prefix="metrifold-") as name:
        folder = Path(name)
        output = folder / f"output.{format}"
        values = write_inputs(inputs, folder / "sample", format) | {
            "output": output,
            "seed": seed,
            "python": sys.executable,
        }
        for setting in grid:
            quoted = {key: shlex.quote(str(value)) for key, value in {**values, **setting}.items()}
            output.unlink(missing_ok=True)
            _run(command.format(**quoted, files=shlex.join(files)), timeout, folder / "errors.txt")
            yield Output(read_answer(output, yields, "{output}"))
