"""`emobench audit`."""

from argparse import ArgumentParser
from functools import cache

from rich import box
from rich.table import Column, Table
from rich.text import Text

from emobench.cli.terminal import (
    console,
    print_error,
    print_note,
    progress_bar,
    stopping_on_signals,
)
from emobench.records.audits import AuditedRun, AuditRecord


def main(arguments: list[str]) -> int:
    """Run an audit and print it."""
    parser = ArgumentParser(
        "emobench audit",
        description="Run a config with its leaks and without, on true and on shuffled labels.",
        epilog="Example: emobench audit paper=george2019 dataset=synthetic",
    )
    parser.add_argument("overrides", nargs="*", metavar="key=value", help="as for a single run")
    overrides = parser.parse_args(arguments).overrides
    from emobench.audit.auditor import Audit

    def announce(step: str) -> None:
        console(stderr=True).print(f"Running: {step}", style="bold")

    with stopping_on_signals():
        audit, path = Audit(overrides, progress_bar, cache(print_note), announce).run()
    _print_audit(audit)
    console().print(f"Audit: {path}", soft_wrap=True)
    for failure in audit.failures:
        print_error(failure)
    return int(bool(audit.failures))


def _print_audit(audit: AuditRecord) -> None:
    from emobench.cli.closing import verdict_cell
    from emobench.report.text.audit import arm_titles, fix_lines
    from emobench.report.text.verdict import Verdict
    from emobench.report.text.wording import interval_text, score_text

    def scores(arm: AuditedRun | None) -> tuple[str, str]:
        return (score_text(arm.score), interval_text(arm.interval)) if arm else ("none", "")

    def table(first: str, last: str) -> Table:
        score = "\n".join(audit.metric.heading.rsplit(" ", 1))
        numbers = (Column(title, no_wrap=True) for title in (score, "95% interval"))
        return Table(first, *numbers, Column(last, overflow="fold"), box=box.SIMPLE_HEAD)

    screen, arms = console(), audit.arms
    label = " (synthetic data)" if audit.synthetic else ""
    screen.print(f"\nAudit of {audit.name}{label}", style="bold")
    overview = table("Run", "Verdict")
    for key, title in arm_titles(audit).items():
        if key in arms:
            arm = arms[key]
            overview.add_row(title, *scores(arm), verdict_cell(Verdict(arm)) if arm else "")
    screen.print(overview)
    if audit.mends:
        fixes = table("One leak removed", "Effect")
        for name, fix, effect in fix_lines(audit):
            fixes.add_row(name, *scores(fix.arm), "\n".join([effect, *fix.overrides]))
        screen.print(fixes)
    for sentence in Verdict(leaky).leak_sentences() if (leaky := arms.get("leaky")) else ():
        screen.print(sentence)
    for note in audit.notes:
        screen.print(Text.assemble(("Note: ", "yellow"), note))
    screen.print(f"\n{audit.finding}\n")
