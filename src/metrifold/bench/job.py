"""What every rule runs: `python -m metrifold.bench.job SPEC OUTPUT... --inputs INPUT...`.

SPEC is JSON. Its "call" names a function of (spec, inputs, first output). Because a rule passes it as a
parameter, Snakemake reruns the job whenever it changes, and it holds the fingerprint of the job's code.
"""

import gc
import json
import sys
import traceback
from pathlib import Path

from metrifold._symbols import resolve

STOPPED = "The job stopped: "  # marks the line of a log that the run repeats at its end

if __name__ == "__main__":
    spec = json.loads(sys.argv[1])
    inputs = [Path(path) for path in sys.argv[sys.argv.index("--inputs") + 1 :]]
    try:
        resolve(spec["call"])(spec, inputs, Path(sys.argv[2]))
    except Exception as error:
        traceback.print_exc()
        sys.exit(f"{STOPPED}{error}")
    gc.freeze()  # or Python sweeps every imported object on its way out, a fifth of a short job
