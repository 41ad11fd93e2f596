"""Speed and memory, ours beside a peer's. Run with `make bench`."""
