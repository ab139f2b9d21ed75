"""The leak gap: published against leak-free against shuffled, as a table."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from emobench.config.overrides import key_of
from emobench.records.audits import AuditedRun, AuditRecord
from emobench.records.cells import Reason, Score
from emobench.records.runs import DECIDE_LEAKS, PUBLISHED, paper_of
from emobench.records.tracked import Store, TrackedRun
from emobench.report.tables.table import Row, Table
from emobench.report.text.audit import arm_titles, finding, fix_lines
from emobench.report.text.verdict import Verdict


@dataclass(frozen=True)
class Gap:
    """An audit's record, or one put together from runs of a paper's two configs."""

    audit: AuditRecord
    experiments: Sequence[str]

    @property
    def dataset(self) -> str:
        """The dataset's name."""
        return self.audit.dataset_name

    @property
    def arms(self) -> list[tuple[str, str, AuditedRun]]:
        """The key, title and scores of each run that finished."""
        titles = arm_titles(self.audit)
        return [(key, titles[key], run) for key in titles if (run := self.audit.arms.get(key))]

    def table(self) -> Table:
        """Return the runs, then those with a single leak removed."""
        audit = self.audit
        rows = [self._row(title, run, Verdict(run).label, "") for _, title, run in self.arms]
        for name, fix, effect in fix_lines(audit):
            rows.append(self._row(name, fix.arm, effect, "One leak removed at a time"))
        # Worded anew, as the first release's stored finding promised more than it had checked.
        sentences = [finding(audit), *audit.notes, *audit.failures]
        if audit.synthetic:
            sentences.insert(0, "Synthetic data.")
        if details := audit.label.rest():
            sentences.append(f"With {details}.")
        columns = "Run", audit.metric.heading, "Verdict"
        return Table(audit.label.title, " ".join(sentences), columns, rows)

    def _row(self, title: str, run: AuditedRun | None, remark: str, section: str) -> Row:
        where = self.experiments, self.dataset
        if run is None:
            return Row([title, Reason("none"), remark], section, "", None, *where)
        score = Reason("none") if run.score is None else Score(run.score, run.interval)
        return Row([title, score, remark], section, run.command, run.run_id, *where)


def gaps(store: Store) -> list[Gap]:
    """Return the audits, and each pair of a paper's configs that ran alike outside an audit."""
    found = [Gap(audit.content, audit.experiments) for audit in store.audits]
    audited = {own for gap in found for *_, run in gap.arms for own in (run.run_id, run.command)}
    groups: dict[object, dict[str, TrackedRun]] = defaultdict(dict)
    for run in store.runs:
        result = run.content
        typed = result.label.overrides
        is_mended = result.is_altered and any(key_of(own).endswith(DECIDE_LEAKS) for own in typed)
        if (config := result.choices["paper"]) and not is_mended:
            rest = frozenset(
                own for own in typed if key_of(own) not in ("paper", "control", "checks")
            )
            side = "leaky" if config.endswith(PUBLISHED) else "clean"
            group = groups[paper_of(config), result.data.recordings_digest, rest]
            group.setdefault(f"{side}_shuffled" if result.is_control else side, run)
    for group in groups.values():
        leaky, clean = group.get("leaky"), group.get("clean")
        if not leaky or not clean or not clean.content.is_ranked:
            continue
        if audited.isdisjoint({leaky.run_id, leaky.content.command}):
            record = AuditRecord(
                metric=clean.content.task.primary,
                name=clean.content.name,
                label=clean.content.label,
                published=not leaky.content.is_altered,
                dataset=str(clean.content.choices["dataset"]),
                synthetic=clean.content.data.synthetic,
                arms={key: AuditedRun.of(run.content) for key, run in group.items()},
            )
            found.append(Gap(record, clean.experiments))
    return sorted(found, key=lambda gap: (gap.audit.synthetic, gap.dataset, gap.audit.name))
