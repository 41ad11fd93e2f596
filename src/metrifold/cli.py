"""The `metrifold` command. Only the parser lives here, so that `--help` imports nothing heavy."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from metrifold import __version__
from metrifold._collector import collect_seldom
from metrifold._files import write_utf8
from metrifold.commands.methods import METHODS


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",")]


def _add_embed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        help="a table, an array, cells (.h5ad, .h5mu, 10x, loom, FCS), a BIOM, mothur, GEO or PHYLIP file, a graph, "
        "or vectors (Parquet, JSON Lines, word2vec, a projector's folder); may be gzipped",
    )
    parser.add_argument(
        "-m",
        "--method",
        choices=METHODS,
        help="default: heatgeo for points and graphs, spacemds for distances, finsler where they have a direction",
    )
    _add_outputs(parser)
    parser.add_argument(
        "-d", "--n-components", type=int, help="dimensions of the embedding (default: 2; digraph: 16)"
    )
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="an argument of the estimator; repeatable",
    )
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "--colour",
        "--color",
        metavar="COLUMN",
        help="colour the plot by a gene, a vector, or a column, which is then no data; with --trust, also by trust",
    )
    parser.add_argument(
        "--trust",
        action="store_true",
        help="add each row's trust, and whether it is doubtful beside a fit of shuffled data",
    )
    parser.add_argument(
        "--save", type=Path, metavar="MAP", help="also write a map that `place` can put new rows on"
    )
    parser.add_argument(
        "--like",
        type=Path,
        metavar="EARLIER",
        help="start from, and line up with, these earlier coordinates, by row name",
    )
    _add_reading(parser)
    _add_preparation(parser)


def _add_outputs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, help="a .csv, .tsv or .h5ad file (default: CSV on standard output)"
    )
    parser.add_argument(
        "--obsm-key",
        metavar="KEY",
        help="where an .h5ad output has the coordinates in obsm, and their settings in uns (default: X_METHOD)",
    )
    parser.add_argument(
        "--plot",
        type=Path,
        metavar="FILE",
        help="also draw a .png, .pdf or .svg, or an .html page to explore",
    )
    parser.add_argument("--n-jobs", type=int, help="threads (default: all cores)")


def _add_place(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("map", type=Path, help="what `embed --save` wrote")
    parser.add_argument("file", type=Path, help="the new rows, unprepared, in any format that `embed` reads")
    _add_outputs(parser)
    parser.add_argument(
        "--transfer", metavar="COLUMN", help="label the new rows by a column that the map has kept"
    )
    parser.add_argument(
        "--drop-missing", action="store_true", help="drop and report the rows that lack a value"
    )
    _add_reading(parser)


def _add_plot(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "coordinates", type=Path, help="a table or an .h5ad file, as `embed` or `place` writes"
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FILE", help="a .png, .pdf, .svg or .html"
    )
    parser.add_argument(
        "--data",
        type=Path,
        metavar="FILE",
        help="where to find columns and genes, and a page's true neighbours",
    )
    parser.add_argument("--obsm-key", metavar="KEY", help="which coordinates of an .h5ad file to draw")
    listed: dict[str, Any] = {"type": _names, "action": "extend", "default": [], "metavar": "A,B,…"}
    parser.add_argument("--colour", "--color", **listed, help="columns or genes: a panel for each")
    parser.add_argument(
        "--split", metavar="COLUMN", help="a panel for each of its classes, with the same scales"
    )
    parser.add_argument("--highlight", **listed, help="classes of --colour to draw over the rest")
    parser.add_argument("--label-clusters", action="store_true", help="write the classes' names on the map")
    parser.add_argument(
        "--palette", help="a Matplotlib colour map, or colours with commas (default: an .h5ad file's own)"
    )
    parser.add_argument("--limits", metavar="LOW,HIGH", help="the ends of the colour bar, or 'shared'")
    parser.add_argument("--size", type=float, help="a point's area, in square typographic points")
    parser.add_argument(
        "--space",
        help="the coordinates' geometry, such as sphere (default: as recorded, or the method's usual one)",
    )
    parser.add_argument("--title")
    _add_reading(parser)
    _add_preparation(parser)


def _add_reading(parser: argparse.ArgumentParser) -> None:
    reading = parser.add_argument_group("reading the file", "Each is worked out from the file unless given.")
    reading.add_argument("--kind", choices=("points", "distances", "similarities", "edges"))
    reading.add_argument(
        "--transpose",
        action=argparse.BooleanOptionalAction,
        help="whether the samples are the file's columns",
    )
    reading.add_argument(
        "--weights", choices=("length", "similarity"), help="whether a larger value means further, or nearer"
    )
    reading.add_argument("--weight-column", metavar="COLUMN", help="the edges' weight, or 'none'")
    reading.add_argument(
        "--columns", type=_names, metavar="A,B,…", help="the data columns, by name or number from 1"
    )
    reading.add_argument("--ignore", type=_names, default=[], metavar="A,B,…", help="columns to leave out")
    reading.add_argument("--id-column", metavar="COLUMN", help="the column of row names, or 'none'")
    reading.add_argument(
        "--header", action=argparse.BooleanOptionalAction, help="whether the first row names the columns"
    )
    reading.add_argument("--delimiter", help="a character, 'tab' or 'space'")
    reading.add_argument("--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark: . or ,")
    reading.add_argument("--encoding")
    reading.add_argument("--sheet", help="the sheet of a workbook")
    reading.add_argument(
        "--key",
        help="the array, layer, modality or relation of a file that has several; raw for an .h5ad's .raw",
    )
    reading.add_argument(
        "--velocity",
        metavar="KEY",
        help="the array of the points' velocities, or of the transitions among them",
    )


def _add_preparation(parser: argparse.ArgumentParser) -> None:
    steps = parser.add_argument_group("preparing points", "Each is done only if asked for, in this order.")
    steps.add_argument(
        "--drop-missing", action="store_true", help="drop and report the rows that lack a value"
    )
    steps.add_argument(
        "--counts", action="store_true", help="normalise counts, take logarithms, and reduce to 50 components"
    )
    steps.add_argument(
        "--arcsinh", type=float, metavar="COFACTOR", help="take arcsinh(x / COFACTOR), for cytometry"
    )
    steps.add_argument(
        "--standardise", "--standardize", action="store_true", help="scale each column to variance 1"
    )
    steps.add_argument(
        "--metric",
        help="euclidean (default), cosine, correlation, aitchison, braycurtis, or another of scikit-learn's",
    )


def _add_compare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "methods",
        nargs="+",
        metavar="MODULE:CLASS",
        help="a class with fit_transform, or the name of a method that this folder declares",
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument("--name", help="what to call the class (default: its own name in lower case)")
    repeatable: dict[str, Any] = {"action": "append", "default": []}
    parser.add_argument(
        "--set", **repeatable, metavar="KEY=VALUE", help="an argument of the class; repeatable"
    )
    parser.add_argument(
        "--grid",
        **repeatable,
        metavar="KEY=A,B,…",
        help="values to tune among, as the rivals then do; repeatable",
    )
    listed: dict[str, Any] = {"type": _names, "action": "extend", "default": [], "metavar": "A,B,…"}
    parser.add_argument("--against", **listed, help="the rivals (default: all of the leaderboard's)")
    parser.add_argument("--sets", **listed, help="the data sets (default: the whole panel)")
    parser.add_argument("--data", type=Path, metavar="FILE", help="also a data set of your own")
    parser.add_argument("--labels", metavar="COLUMN_OR_FILE", help="the classes of --data")
    parser.add_argument(
        "--standardise",
        "--standardize",
        action="store_true",
        help="scale each column of --data to variance 1",
    )
    parser.add_argument(
        "--size", type=int, metavar="N", help="rows a sample (default: 500); another reruns the rivals"
    )
    parser.add_argument(
        "--seeds", type=int, metavar="N", help="test seeds (default: 3); more rerun the rivals"
    )
    parser.add_argument("--cores", type=int, metavar="N", help="default: all")


def _add_explain(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "cell",
        metavar="PAPER/TABLE/DATASET/METHOD/METRIC",
        help="such as leaderboard/scores/digits/tsne/continuity",
    )
    parser.add_argument(
        "--results",
        type=Path,
        metavar="FOLDER",
        help="a run, a comparison or a reference (default: this folder's run, or else the accepted one)",
    )
    parser.add_argument("--recompute", action="store_true", help="measure it again, and fail if it differs")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="metrifold", description="Embeddings that preserve geometry, and their benchmark."
    )
    parser.add_argument("--version", action="version", version=f"metrifold {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(name: str, function: str, help: str) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=help, description=help)
        command.set_defaults(function=f"metrifold.commands.{function}")
        return command

    _add_embed(add("embed", "embed:embed", "embed the points, distances or edges in a file"))
    _add_place(add("place", "_place:place", "put the rows of a file on a saved map"))
    _add_plot(add("plot", "_plot:plot", "draw stored coordinates, without fitting again"))
    add("run", "workflow:run", "run the benchmark in this folder; takes Snakemake's arguments")
    _add_compare(
        add("compare", "_compare:compare", "compare your method with the leaderboard's, and write a page")
    )
    _add_explain(
        add("explain", "_explain:explain", "trace a cell to its samples, setting, seeds and embedding")
    )
    check = add("check", "_check:check", "compare a run with the accepted reference")
    check.add_argument("--budget", choices=("ci", "quick", "paper"), default="ci", help="default: ci")
    check.add_argument("--update", action="store_true", help="accept the tables that the run has finished")
    check.add_argument(
        "--keep-reused", action="store_true", help="with --update: also accept a run under `only`"
    )
    check.add_argument(
        "--finished", action="store_true", help="compare only the tables that the run has finished"
    )
    check.add_argument("--method", metavar="NAME", help="judge, or accept, this method's cells alone")
    check.add_argument(
        "--max-slowdown",
        type=float,
        metavar="FACTOR",
        help="with --method: fail if its time, beside a baseline's in the same run, grew by more than this",
    )
    check.add_argument("--results", type=Path, metavar="FOLDER", help="default: results/BUDGET")
    check.add_argument(
        "--reference",
        type=Path,
        metavar="FOLDER",
        help="default: results/reference/BUDGET, or the shipped one",
    )
    report = add(
        "report", "workflow:report", "write the accepted full run's report, without running anything"
    )
    report.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("metrifold-report"),
        metavar="FOLDER",
        help="default: %(default)s",
    )
    report.add_argument("--reference", type=Path, metavar="FOLDER", help="default: the shipped one")
    fetch = add("fetch", "data:fetch", "download and verify the real data sets")
    fetch.add_argument("names", nargs="*", help="default: all that can be downloaded, but for the large ones")
    fetch.add_argument("--large", action="store_true", help="also the files of over 1 GB")
    add("list", "data:show", "list the methods and the data sets")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    write_utf8()
    if argv is None:
        collect_seldom()
    words = list(sys.argv[1:] if argv is None else argv)
    try:
        if words[:1] == ["run"]:  # every further word is Snakemake's, --help included
            return resolve_name("metrifold.commands.workflow:run")(words[1:])
        arguments = _parser().parse_args(words, argparse.Namespace(words=words))
        return resolve_name(arguments.function)(arguments)
    except BrokenPipeError:
        return 141
    except (ValueError, OSError, MemoryError, ImportError, FloatingPointError) as error:
        print(f"metrifold: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
