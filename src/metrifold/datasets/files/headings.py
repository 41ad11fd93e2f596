"""What the headings of a table say about its meaning."""

import re
from collections.abc import Sequence

TOTAL_NAME = re.compile(r"(?i)(grand )?(totals?|sum|mean|average)\s*:?")
OTU_NAME = re.compile(r"(?i)#\s?(otu|asv|feature)[ _]?id|otu id")
FEATURE_NAME = re.compile(
    r"(?i)(ensembl|entrez|hgnc|hugo|mgi)?[ _.]?"
    r"(genes?|transcript|probe(set)?|otus?|asvs?|feature[ _.]?id|id_ref|(?<=[ _.])symbol)"
    r"[ _.]?(id|name|symbol)?s?"
)

_SOURCES = {"source", "src", "from", "origin", "orig", "o", "start", "sender", "exporter", "stimulus"}
_TARGETS = {"target", "dst", "to", "destination", "dest", "d", "end", "receiver", "recipient", "importer"}
_TARGETS |= {"response"}
_SENSES = {
    "length": re.compile(
        r"(travel)?time|duration|minutes|mins|hours|seconds|secs?|costs?|fare|dist(ances?)?|length|km|miles"
        r"|(kilo)?met(re|er)s|dissimilarity|divergence|latency|delay|impedance|braycurtis|unifrac|fst"
    ),
    "similarity": re.compile(
        r"flows?|counts?|n|freq(uency)?|migrants|migration|trips|passengers|commuters|volume|trade|exports"
        r"|imports|citations|confusions?|corr?|correlation|sim|similarity|affinity|strength|probability"
        r"|capacity|synapses|cooccurrences?"
    ),
}


def _words(heading: str) -> list[str]:
    return [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+", heading)]


def weight_sense(heading: str) -> str | None:
    """Whether a measure of this name is a "length" or a "similarity", if its words agree."""
    words = _words(heading)
    senses = [sense for sense, pattern in _SENSES.items() if any(map(pattern.fullmatch, words))]
    # A speed, or the reciprocal of a length, has a length's word and the other sense.
    inverted = {"per", "inv", "inverse", "speed", "h"} & set(words)
    return senses[0] if len(senses) == 1 and not inverted else None


def paired_ends(headings: Sequence[str]) -> list[tuple[int, int]]:
    """The positions of headings that differ only as source from target: origin_zone and destination_zone."""

    def by_remainder(marks: set[str]) -> dict[tuple[str, ...], int]:
        return {
            tuple(word for word in words if word not in marks): position
            for position, words in enumerate(map(_words, headings))
            if marks & set(words)
        }

    sources = by_remainder(_SOURCES)
    targets = by_remainder(_TARGETS)
    return [(sources[rest], targets[rest]) for rest in sources if rest in targets]
