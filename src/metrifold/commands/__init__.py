"""What the subcommands of `metrifold` do."""
