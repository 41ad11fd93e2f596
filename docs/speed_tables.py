"""The generated blocks that come from `make bench`."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from metrifold.bench.records.rows import read_rows

REFERENCE = Path(__file__).resolve().parents[1] / "results/reference"
SETS = {"pbmc": "PBMC", "eb": "EB", "mnist": "MNIST", "flow": "flow cells"}
_LARGE = ("shifted", "roll", "velocity")
Row = dict[str, str]
Table = tuple[list[str], list[list[object]]]


def _seconds(row: Row) -> float:
    """On one thread, the CPU's time where it is known, since that holds on a busy machine too."""
    return float((row["threads"] == "1" and row["cpu_seconds"]) or row["seconds"])


class Contest(NamedTuple):
    """Ours on its first thread count, the peers from the quickest on, and ours on two threads."""

    ours: Row
    peers: list[Row]
    two_threads: Row | None

    @property
    def kind(self) -> str:
        return self.ours["contest"].partition("-")[0]

    @property
    def data(self) -> str:
        return self.ours["contest"].partition("-")[2]

    def lead(self, peer: Row) -> float:
        return _seconds(peer) / _seconds(self.ours)


def _contests() -> Iterator[Contest]:
    groups = defaultdict(list)
    for row in read_rows(REFERENCE / "speed.csv"):
        groups[row["contest"], row["n"]].append(row)
    for group in groups.values():
        ours = sorted((row for row in group if row["entrant"] == "ours"), key=lambda row: row["threads"])
        peers = sorted((row for row in group if row not in ours), key=_seconds)
        yield Contest(ours[0], peers, ours[1] if len(ours) > 1 else None)


def _on_real_data(kind: str) -> list[Contest]:
    return [each for each in _contests() if each.kind == kind and each.data in SETS]


def _times(ratio: float) -> str:
    return f"{ratio:.{int(ratio < 10)}f}×"


def _shown(row: Row, key: str, style: str) -> str:
    return f"{float(row[key]):{style}}" if row[key] else ""


def _processor(row: Row) -> str:
    return next((name for name in ("EPYC", "Xeon") if name in row["machine"]), row["machine"])


def pictures(method: str) -> Table:
    """An estimator and its peers on each real set."""
    rows = []
    for contest in _on_real_data(method):
        for row in (contest.ours, *contest.peers):
            is_ours = row is contest.ours
            rows.append(
                [
                    f"{SETS[contest.data]}, {int(row['n']):,}" if is_ours else "",
                    f"**{method}**" if is_ours else row["entrant"],
                    f"{_seconds(row):.3g}",
                    "" if is_ours else _times(contest.lead(row)),
                    *(_shown(row, key, ".3f") for key in ("quality", "recall", "global")),
                    _processor(row) if is_ours else "",
                ]
            )
    return ["data", "method", "seconds", "our lead", "accuracy", "recall", "global", "machine"], rows


def two_threads() -> Table:
    """The fits that take over a second on one."""
    rows = [
        [row["contest"], _processor(row), _shown(row, "seconds", ".2f"), f"{gain:.2f}×"]
        for _, _, row in _contests()
        if row and (gain := float(row["gain_over_one_thread"])) * float(row["seconds"]) > 1
    ]
    return ["contest", "machine", "seconds", "gain over one thread"], rows


def _against_peers(contests: list[Contest]) -> Table:
    def both(key: str, style: str, *rows: Row) -> str:
        return " / ".join(_shown(row, key, style) for row in rows)

    rows = [
        [
            contest.ours["contest"],
            peer["entrant"],
            f"{_seconds(contest.ours):.3g} / {_seconds(peer):.3g}",
            _times(contest.lead(peer)),
            both("peak_mb", ".0f", contest.ours, peer),
            f"{peer['measure']} {both('quality', '.4g', contest.ours, peer)}",
        ]
        for contest in contests
        for peer in contest.peers
    ]
    return ["contest", "peer", "seconds", "our lead", "peak MB", "quality"], rows


def layouts() -> Table:
    return _against_peers(_on_real_data("mds") + _on_real_data("finsler"))


def parts() -> Table:
    return _against_peers([each for each in _contests() if each.data not in (*SETS, *_LARGE) and each.peers])


def scale() -> Table:
    rows = [
        [
            row["contest"] if row is contest.ours else f"…{row['entrant']}",
            f"{int(row['n']):,}",
            _processor(row),
            _shown(row, "seconds", ".1f"),
            _shown(row, "cpu_seconds", ".0f"),
            row["peak_mb"],
            f"{row['measure']} {_shown(row, 'quality', '.3g')}",
            *(_shown(row, key, ".3f") for key in ("recall", "global")),
        ]
        for contest in _contests()
        if contest.data in _LARGE or not contest.peers
        for row in (contest.ours, *contest.peers)
    ]
    return [
        "contest",
        "n",
        "machine",
        "seconds",
        "CPU seconds",
        "peak MB",
        "quality",
        "recall",
        "global",
    ], rows


def guards() -> Table:
    rows = [
        [
            f"`{row['fit']}`",
            f"{row['input']}, {int(row['n']):,}",
            row["asked_mb"],
            row["taken_mb"],
            f"{float(row['asked_mb']) / float(row['taken_mb']):.2f}",
        ]
        for row in read_rows(REFERENCE / "guards.csv")
    ]
    return ["fit", "input", "asked, MB", "taken, MB", "ratio"], rows


def start_up() -> Table:
    rows = read_rows(REFERENCE / "start_up.csv")
    imports = float(rows[0]["seconds"])
    return ["command", "seconds", "over the imports"], [
        [row["command"], _shown(row, "seconds", ".2f"), f"{float(row['seconds']) / imports:.2f}×"]
        for row in rows
    ]


def headline() -> Table:
    """The range of our lead over the quickest peer, and where it is least."""
    rows = []
    for kind, name in {
        "HeatGeo": "`HeatGeo`",
        "RieSNE": "`RieSNE`",
        "NearFar": "`NearFar`",
        "IsUMap": "`IsUMap`",
        "mds": "metric MDS",
        "finsler": "`FinslerMDS`",
    }.items():
        worst, *_, best = sorted(_on_real_data(kind), key=lambda each: each.lead(each.peers[0]))
        least, most = (_times(each.lead(each.peers[0])) for each in (worst, best))
        rows.append([name, f"{least} to {most}", f"{worst.peers[0]['entrant']}, on {SETS[worst.data]}"])
    return ["on real data, one thread", "speed over the quickest peer", "closest race"], rows


BLOCKS = (pictures, two_threads, layouts, parts, scale, guards, start_up, headline)
