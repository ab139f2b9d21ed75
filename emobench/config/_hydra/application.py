"""Hydra's own application and its parser of flags, which only `hydra.main` would hand out."""

from argparse import ArgumentParser
from pathlib import Path

from hydra._internal.hydra import Hydra as Hydra
from hydra._internal.utils import get_args_parser

from emobench.config._hydra.loader import Loader
from emobench.config._hydra.sources import search_path


def flag_parser() -> ArgumentParser:
    """Return the parser of Hydra's flags."""
    parser = get_args_parser()
    parser.prog = "emobench"
    return parser


def application(extra: Path | None) -> Hydra:
    """Return Hydra with our loader, and with the conf folder `extra` first in its search."""
    return Hydra("emobench", Loader(search_path(extra)))
