"""`metrifold fetch` and `metrifold list`."""

from argparse import Namespace

from metrifold.commands.methods import METHODS
from metrifold.datasets.catalogue import GENERATORS, catalogue, is_downloadable, is_large, local_files, locate
from metrifold.datasets.fetch import CorruptFile, NoData, forget_unreachable_hosts


def fetch(arguments: Namespace) -> int:
    forget_unreachable_hosts()
    status = 0
    for name in arguments.names or catalogue():
        large = bool(arguments.names) or arguments.large
        try:
            locate(name, large)
            print(f"{name} is at hand")
        except (NoData, CorruptFile) as error:
            print(error)
            if arguments.names or (is_downloadable(name) and (large or not is_large(name))):
                status = 1
    return status


def _state(name: str) -> str:
    if local_files(name) is not None:
        return "at hand"
    if not is_downloadable(name):
        return "supply it"
    return "on request" if is_large(name) else "downloadable"


def show(arguments: Namespace) -> int:
    print("Methods of `metrifold embed`:")
    for name, choice in METHODS.items():
        print(f"  {name:<10}{choice.summary:<50}{', '.join(choice.kinds)}")
    print("\nGenerated data:\n  " + ", ".join(GENERATORS) + "\n\nReal data:")
    for name, entry in catalogue().items():
        print(f"  {name:<17}{_state(name):<14}{entry['title']}")
    return 0
