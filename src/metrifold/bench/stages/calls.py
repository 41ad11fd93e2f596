"""Write the table of calls that a user's rule works through: a row for each sample and setting."""

import csv
import io
import json
from dataclasses import dataclass
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.model.method import Format
from metrifold.bench.records.handover import CallInputs, call_name
from metrifold.bench.records.samples import INDEX_FILE, file_stem
from metrifold.bench.records.store import read_record
from metrifold.bench.running.wanted import Wanted


@dataclass(frozen=True)
class Job:
    """The rule writes into the folder `answers`. `files_code` goes into the files' names, so that an edit of
    the user's code changes the table, and Snakemake reruns the rule."""

    wanted: Wanted
    columns: tuple[str, ...]
    answers: str
    format: Format
    files_code: str


def run(job: Job, samples: Path, inputs: Path, winners: list[Path], output: Path) -> None:
    role = job.wanted.role
    of_sample = read_record(inputs / INDEX_FILE, CallInputs).samples
    text = io.StringIO()
    table = csv.DictWriter(text, job.columns, delimiter="\t", lineterminator="\n")
    table.writeheader()
    for case, seed, settings in job.wanted.calls(samples, winners):
        for setting in settings:
            answer = f"{job.answers}/{call_name(case, role, seed, setting, job.files_code)}.{job.format}"
            values = {
                key: json.dumps(each) if isinstance(each, dict | list) else str(each)
                for key, each in setting.items()
            }
            # Link prediction has no dimension, and a shell's `read` would skip an empty field.
            row = {"output": answer, "seed": seed, "n_components": 0}
            table.writerow({**row, **of_sample[file_stem(case, role, seed)], **values})
    write_text(output, text.getvalue())
