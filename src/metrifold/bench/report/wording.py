"""The words that the configuration gives the report."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Wording:
    """`titles`, `about` and `captions` are by paper, and `names` by the word that they replace."""

    titles: Mapping[str, str]
    about: Mapping[str, str] = field(default_factory=dict)
    captions: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)

    def name(self, word: str) -> str:
        """A word without an entry may be a user's own, and stays as it is."""
        return self.names.get(word, word)

    def setting(self, text: str) -> str:
        """Such as "dim=3;noise=1.0"."""
        if "; " in text:  # a grid, which is written out already
            return text
        parts = (
            self.names.get(part) or " = ".join(map(self.name, part.split("="))) for part in text.split(";")
        )
        return ", ".join(parts)


def read_wording(config: Mapping[str, Any]) -> Wording:
    papers = config["papers"]
    return Wording(
        titles={paper: entry["title"] for paper, entry in papers.items()},
        about={paper: entry.get("about", "") for paper, entry in papers.items()},
        captions={
            paper: {
                figure: options["caption"]
                for experiment in entry.get("experiments", {}).values()
                for figure, options in experiment.get("figures", {}).items()
            }
            for paper, entry in papers.items()
        },
        names=config.get("names", {}),
    )
