"""Telling EEG from the other signals in a recording, by name."""

import re
from collections.abc import Sequence

from emobench.errors import listing
from emobench.formats.units import unit_named
from emobench.montage.names import canonical, is_scalp_site, site_of
from emobench.records.notes import Note

_UNIT = re.compile(
    r"\s*[(\[]\s*((?:[uµμmn]|micro|milli|nano)?V(?:olts?)?)\s*[)\]]$|[ _]([uµμmn]V)$", re.I
)
_RAW_PREFIX = re.compile(r"^raw[ ._-]+", re.IGNORECASE)
_DENSE_SITE = re.compile(
    r"(AFP|AFF|FFT|FFC|FTT|FCC|TTP|CCP|TPP|CPP|PPO|POO|OI|AF|PO)(Z|\d+H?)", re.I
)
_REFERENCE = re.compile(r"[AM][12]", re.IGNORECASE)
_NUMBERED = re.compile(
    r"([A-Z]|CH|CHAN|CHANNEL|ELECTRODE|EEG|E[EX]G[ ._-]?CH(ANNEL)?)?[ ._#-]?\d+|EEG|RAW", re.I
)
_NOT_EEG = re.compile(
    r"e[cokm]g|ekg|exg|gsr|eda|erg|resp|plet|temp(?!oral)|ppg|pulse|spo2|aux|acc|gyr|mag|mot|analog|digital"
    r"|time|count|index|sample|mark|trig|stim|status|event|label|batt|cq|qual|interp|photic|ref$"
    r"|delta|theta|alpha|beta|gamma|^[am][12](-|$)|^other|^not used",
    re.IGNORECASE,
)


def split_unit(column: str) -> tuple[str, str | None]:
    """Split a heading such as `RAW_TP9 (uV)` into the signal's name and its unit, if any."""
    unit = _UNIT.search(column)
    name = _RAW_PREFIX.sub("", _UNIT.sub("", column))
    if unit is None:
        return name, None
    return name, unit_named(unit[1] or unit[2])


def eeg_positions(names: Sequence[str]) -> list[int]:
    """Return the positions of the names that are electrodes: scalp sites, or a numbered cap."""
    sites = [at for at, name in enumerate(names) if _is_site(name)]
    numbered = [
        at
        for at, name in enumerate(names)
        if at not in sites and _NUMBERED.fullmatch(canonical(name))
    ]
    # On a cap lettered A1 to H32, C3 and F4 only look like scalp sites.
    beside_ears = [at for at in numbered if not _REFERENCE.fullmatch(canonical(names[at]))]
    return sorted(sites + numbered) if len(beside_ears) > len(sites) else sites


def could_be_eeg(name: str) -> bool:
    """Tell whether a name that is no electrode's at least suggests no other kind of signal."""
    return not _NOT_EEG.search(canonical(name))


def unsure_note(names: Sequence[str], file: str) -> list[Note]:
    """Return a note on signals that were left out, though they may be EEG."""
    note = Note(
        "possible_eeg_left_out",
        "exclusion",
        f"Left out {listing(names)} of {file}, which may be EEG but is not named like the "
        "electrodes. To read it, list all EEG channels in dataset.channels.",
    )
    return [note] if names else []


def unpicked_note(names: Sequence[str], file: str) -> list[Note]:
    """Return a note on the scalp sites among the signals that the user's own choice leaves out."""
    if not (sites := [name for name in names if _is_site(name)]):
        return []
    return [
        Note(
            "channels_not_picked",
            "exclusion",
            f"Left out {listing(sites)} of {file}, which dataset.channels or dataset.columns does "
            "not pick.",
        )
    ]


def count_sites(names: Sequence[str]) -> int:
    """Count the names that are positions on the scalp."""
    return sum(map(_is_site, names))


def _is_site(name: str) -> bool:
    """Accept the 10-10 and 10-5 systems, and derivations such as `C3-A2` or `Fp1-F7`."""
    site = site_of(name)
    return is_scalp_site(site) or _DENSE_SITE.fullmatch(site) is not None
