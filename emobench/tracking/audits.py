"""Logging an audit as an MLflow run, where the report finds it."""

from dataclasses import replace
from pathlib import Path

from emobench._utils.files import digest
from emobench.records.audits import AuditRecord
from emobench.records.base import as_json
from emobench.records.runs import RunRecord
from emobench.report.text.wording import code_span, markdown_text
from emobench.tracking import contents
from emobench.tracking.run_log import RunLog
from emobench.tracking.updates import Update


def track_audit(path: Path, audit: AuditRecord, result: RunRecord, home: Path) -> None:
    """Log an audit beside `result`, the run that it examined, unless it is there already."""
    identity = digest("audit", contents.identity_of(result))
    name, key = f"audit of {audit.name}", ("content", digest(as_json(audit)))
    tags = {"kind": "audit", "format": audit.format, "identity": identity, "group": name}
    text = f"{markdown_text(audit.finding)}\n\n{code_span(audit.command)}"
    address = replace(contents.address_of(result, home, name), key=key)
    with RunLog(address, [Update(tags=tags), contents.described(text)]) as run_log:
        run_log.record([])
        run_log.recorded()
        run_log.finish([path])
