"""The contract tests of emobench's own components, to run on yours."""

from emobench._utils.process import process_kept

with process_kept():  # some libraries draw numbers as they are imported
    from emobench.testing.checking import check_component

__all__ = ["check_component"]
