"""A module for each subcommand, named after it and exporting a click ``command``."""
