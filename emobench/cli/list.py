"""`emobench list`."""

from argparse import ArgumentParser

from rich.text import Text

from emobench.cli.terminal import console
from emobench.config.catalog import GROUPS, description, folder_of, options
from emobench.errors import require_choice


def main(arguments: list[str]) -> int:
    """Print each option of each group on a line."""
    parser = ArgumentParser("emobench list", description="List the groups and their options.")
    parser.add_argument("groups", nargs="*", help="only these groups")
    screen = console()
    for group in parser.parse_args(arguments).groups or GROUPS:
        require_choice("group", group, GROUPS)
        if folder_of(group) != group:
            screen.print(Text.assemble((group, "bold"), f"\n  any option of {folder_of(group)}"))
            continue
        found = options(group)
        width = max([*map(len, found), 20])
        screen.print(group, style="bold")
        for name, path in found.items():
            line = Text.assemble((f"  {name:<{width}}  ", "cyan"), description(path))
            screen.print(line, soft_wrap=True)
    return 0
