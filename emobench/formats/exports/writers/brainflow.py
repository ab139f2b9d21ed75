"""Files of BrainFlow, which have no header. The column of Unix times shows the board."""

from dataclasses import dataclass
from pathlib import Path

from emobench.formats.clocks import clock_of, seconds_of
from emobench.formats.exports.columns import Column, usual_amplitude
from emobench.formats.exports.layout import Export, Layout
from emobench.formats.exports.nameless import by_position, roles
from emobench.records.notes import Note


@dataclass(frozen=True)
class Board:
    """A row of BrainFlow's table of boards. Columns count from 0."""

    name: str
    time: int  # the marker follows it, except in files of early versions
    eeg: range
    rates: tuple[float, ...]
    sites: str = ""  # only where the headset fixes them
    counter: int = 0


# Boards with nothing but a counter, EEG, the time and a marker need no row.
BOARDS = (
    Board("Cyton", 22, range(1, 9), (250, 500, 1000)),
    Board("Cyton with Daisy", 30, range(1, 17), (125, 250, 500, 1000)),
    Board("Ganglion", 13, range(1, 5), (200,)),
    Board("Ganglion with WiFi", 23, range(1, 5), (200, 400, 800, 1600)),
    Board("Muse", 6, range(1, 5), (256,), "TP9 AF7 AF8 TP10"),
    Board("Muse", 11, range(1, 5), (256,), "TP9 AF7 AF8 TP10"),
    Board("BrainBit", 6, range(1, 5), (250,), "T3 T4 O1 O2"),
    Board("BrainBit", 10, range(1, 5), (250,), "T3 T4 O1 O2"),
    Board("Crown", 10, range(1, 9), (256,), "CP3 C3 F5 PO3 PO4 F6 C4 CP4"),
    Board("Notion or eego", 10, range(1, 9), (250, 512, 2000)),
    Board("Unicorn", 17, range(8), (250,), "Fz C3 Cz C4 Pz PO7 Oz PO8", counter=15),
)
_MOST_AFTER_TIME = 3  # the marker, and what users append
_UNIX_SECONDS = (1e9, 4e9)


def recognise(export: Export, columns: list[Column], path: Path) -> Layout | None:
    """Find the board whose counter, EEG, time and rate all fit."""
    skip = export.index_columns
    own, kinds = columns[skip:], roles(columns)[skip:]
    fitting = [board for board in BOARDS if _fits(board, own, kinds)]
    if not fitting:
        return None
    # Unusable timestamps leave the rate to the user, and the electrodes' names open.
    clocks = {b: clock_of(seconds_of(export.table[b.time + skip], "time")) for b in fitting}
    rates = {board: clock and (clock.settled or clock.rate) for board, clock in clocks.items()}
    misfit = {
        board: min(abs(rate / nominal - 1) for nominal in board.rates) if rate else 0.1
        for board, rate in rates.items()
    }
    board = min(fitting, key=lambda board: (misfit[board], -len(board.eeg)))
    if misfit[board] > 0.1 and board.time < 20:  # a wide layout is proof enough
        return None
    eeg = [at + skip for at in board.eeg]
    others = {board.counter: "counter", board.time: "time", board.time + 1: "marker"}
    names = by_position(
        [None if at in eeg else others.get(at - skip, "aux") for at in range(len(columns))]
    )
    after = own[board.eeg.stop]
    amplitude = usual_amplitude([columns[at] for at in eeg])
    if not after.whole and not kinds[board.eeg.stop] and after.resembles(amplitude, 5):
        if board.eeg.stop + 1 < board.time:
            return None  # more channels than this board has
        question = (
            f"{path} has no header, and column {eeg[-1] + 2} may be EEG or the auxiliary input "
            f"of a {board.name}."
        )
        return Layout(names, eeg, question=question)
    if board.sites and misfit[board] < 0.01:
        names[eeg[0] : eeg[-1] + 1] = board.sites.split()
    note = Note(
        "brainflow_layout",
        "data",
        f"{path.name} is read as BrainFlow's layout for the {board.name}, with the EEG in columns "
        f"{eeg[0] + 1} to {eeg[-1] + 1}.",
    )
    if names[eeg[0]].startswith("ch"):
        note = note.reworded(f"{note} dataset.names says where their electrodes were.")
    return Layout(names, eeg, device_rates=board.rates, notes=[note])


def _fits(board: Board, columns: list[Column], kinds: list[str | None]) -> bool:
    if not 0 < len(columns) - board.time <= _MOST_AFTER_TIME + 1:
        return False
    earliest, latest = _UNIX_SECONDS
    eeg = [columns[at] for at in board.eeg]
    return (
        earliest < columns[board.time].level < latest
        and kinds[board.time - 1] != "time"
        and columns[board.counter].whole
        and (columns[board.counter].kind != "lively" or columns[board.counter].peak <= 255)
        and not any(kinds[at] in ("counter", "time", "motion") for at in board.eeg)
        and any(column.kind == "lively" for column in eeg)
        # A narrow layout with dead channels is more likely another one with fewer channels.
        and (board.time > 12 or all(kinds[at] is None for at in board.eeg))
    )
