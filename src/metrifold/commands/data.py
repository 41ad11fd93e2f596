"""`metrifold fetch` and `metrifold list`."""

from argparse import Namespace

from metrifold.commands.methods import METHODS
from metrifold.datasets.catalogue import GENERATORS, catalogue, local_files, locate, sources
from metrifold.datasets.fetch import CorruptFile, NoData, forget_unreachable_hosts


def _is_downloadable(name: str) -> bool:
    return all(file.url for file in sources(name)[-1][1])


def fetch(arguments: Namespace) -> int:
    forget_unreachable_hosts()
    status = 0
    for name in arguments.names or catalogue():
        try:
            locate(name)
            print(f"{name} is at hand")
        except (NoData, CorruptFile) as error:
            print(error)
            if arguments.names or _is_downloadable(name):
                status = 1
    return status


def show(arguments: Namespace) -> int:
    print("Methods of `metrifold embed`:")
    for name, choice in METHODS.items():
        print(f"  {name:<10}{choice.summary:<50}{', '.join(choice.kinds)}")
    print("\nGenerated data:\n  " + ", ".join(GENERATORS) + "\n\nReal data:")
    for name, entry in catalogue().items():
        state = (
            "at hand"
            if local_files(name) is not None
            else "downloadable"
            if _is_downloadable(name)
            else "supply it"
        )
        print(f"  {name:<17}{state:<14}{entry['title']}")
    return 0
