"""`python -m metrifold.bench.stages STAGE --job JSON --NAME FILE…` calls that stage's `run`.

Each flag is a parameter of `run`, whose annotation says whether it takes one file, at most one, or a list.
"""

import json
import sys
import traceback
from argparse import ArgumentParser
from importlib import import_module
from pathlib import Path
from typing import get_type_hints

import msgspec

from metrifold._collector import collect_seldom
from metrifold._files import write_utf8
from metrifold.bench.stages import STOPPED


def main(stage: str, words: list[str]) -> None:
    run = import_module(f"metrifold.bench.stages.{stage}").run
    kinds = get_type_hints(run)
    job_kind = kinds.pop("job", None)
    del kinds["return"]
    parser = ArgumentParser(stage)
    parser.add_argument("--job", type=json.loads, required=True)
    for name, kind in kinds.items():
        count = {Path: None, Path | None: "?", list[Path]: "*"}[kind]
        parser.add_argument(f"--{name}", type=Path, nargs=count, required=kind is Path)
    arguments = vars(parser.parse_args(words))
    job = arguments.pop("job")["job"]
    if job_kind:
        arguments["job"] = msgspec.convert(job, job_kind)
    run(**arguments)


if __name__ == "__main__":
    write_utf8()
    collect_seldom()
    try:
        main(sys.argv[1], sys.argv[2:])
    except Exception as error:
        traceback.print_exc()
        sys.exit(f"{STOPPED}{error}")
