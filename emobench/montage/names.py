"""Electrode names, so that one channel list works on any cap that has those electrodes."""

import re
from collections.abc import Sequence
from functools import lru_cache

from emobench.errors import EmobenchError, listing

GENEVA_32 = (
    *("Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1"),
    *("Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2"),
    *("P4", "P8", "PO4", "O2"),
)
EMOTIV_14 = ("AF3", "F7", "F3", "FC5", "T7", "P7", "O1", "O2", "P8", "T8", "FC6", "F4", "F8", "AF4")

_OLD_NAMES = {"T3": "T7", "T4": "T8", "T5": "P7", "T6": "P8"}
_DECORATION = re.compile(r"^EEG[ ._-]+|-(REF|LE|AVG)$|\.+$", re.IGNORECASE)
_SCALP_SITE = re.compile(r"(N|FP|AF|F|FT|FC|T|C|TP|CP|P|PO|O|I|CB)(Z|10|[1-9])", re.IGNORECASE)
_EARS = r"[AM][12]+|\(?[AM][12] ?[+&/,]? ?[AM][12]\)?(?:/2)?"
_REFERENCES = (
    rf"{_EARS}|C?LE|[LR]M|RE|[VC]?REF|C?AR|AV[GRE]?|AVERAGE|COM(?:MON)?|CMS?|GND|G[12]|NOSE"
    r"|(?:LINKED|LNK)?[ _]?(?:EARS?|MAST(?:OIDS?)?)|LINKED"
)
_REFERENCE = re.compile(_REFERENCES, re.IGNORECASE)
# A suffix that calls itself the reference, as in Fp1-M1Ref or Fp1 (ref Cz), makes no bipolar pair.
_NAMED = rf"(?:{_REFERENCES}|[FC]?[CP]Z)"
_SAYS_REFERENCE = re.compile(
    rf"([A-Z]{{1,3}}(?:Z|\d+H?))[-:_/ (\[]+(?:{_NAMED}[ _]?)?"
    rf"REF(?:ERENCE)?(?:[ _:=]*{_NAMED}|\d)?[)\]]?",
    re.IGNORECASE,
)
_AGAINST_EARS = re.compile(rf"([A-Z]+\d*H?)[_/ ]+(?:{_EARS})", re.IGNORECASE)


def is_scalp_site(name: str) -> bool:
    """Tell whether `name` is a position of the 10-10 system, however it is spelled."""
    return _SCALP_SITE.fullmatch(canonical(name)) is not None


def canonical(name: str) -> str:
    """Spell an electrode the standard way: `EEG FP1` is `Fp1` and `T3` is `T7`."""
    spelled = _standard_case(name)
    return _OLD_NAMES.get(spelled, spelled)


def site_of(name: str) -> str:
    """Spell an electrode without its reference: `F3-Pz` and `F3:A2` are `F3`."""
    spelled = canonical(name)
    site, *rest = re.split(r" ?[-:] ?", spelled, maxsplit=1)
    if rest and (is_scalp_site(rest[0]) or _REFERENCE.fullmatch(rest[0])):
        return canonical(site)
    against_ears = _AGAINST_EARS.fullmatch(spelled)
    return canonical(against_ears[1]) if against_ears else spelled


def canonical_names(names: Sequence[str]) -> tuple[str, ...]:
    """Spell a cap's electrodes the standard way, keeping T3 apart from T7 where it has both."""
    spelled = [_standard_case(name) for name in names]
    return tuple(name if canonical(name) in spelled else canonical(name) for name in spelled)


def locate(wanted: Sequence[str], available: Sequence[str], key: str) -> list[int]:
    """Return the position in `available` of each wanted channel; `key` is the setting to blame."""
    if isinstance(wanted, str) or not isinstance(wanted, Sequence) or not wanted:
        raise EmobenchError(f"{key}={wanted} is not a list of channels. Write '{key}=[F3,F4]'.")
    positions = {canonical(name).casefold(): row for row, name in enumerate(available)}
    positions |= {_standard_case(name).casefold(): row for row, name in enumerate(available)}
    found = [
        positions.get(_standard_case(name).casefold(), positions.get(canonical(name).casefold()))
        for name in map(str, wanted)
    ]
    found = [
        _derivation(str(name), available, key) if row is None else row
        for name, row in zip(wanted, found, strict=True)
    ]
    if missing := [name for name, row in zip(wanted, found, strict=True) if row is None]:
        raise EmobenchError(
            f"{key} names channels that the data lacks: {listing(missing, most=64)}. "
            f"Choose from {listing(available, most=64)}."
        )
    rows = [row for row in found if row is not None]
    if repeated := sorted({available[row] for row in rows if rows.count(row) > 1}):
        raise EmobenchError(f"{key} names {listing(repeated)} twice. Name each channel once.")
    return rows


def _derivation(site: str, available: Sequence[str], key: str) -> int | None:
    """Find the one channel that is `site` against some reference."""
    wanted = canonical(site).casefold()
    rows = [row for row, name in enumerate(available) if site_of(name).casefold() == wanted]
    if len(rows) > 1:
        raise EmobenchError(
            f"{key}: {site} may be {listing(available[row] for row in rows)}. Name one in full."
        )
    return rows[0] if rows else None


@lru_cache(maxsize=4096)
def _standard_case(name: str) -> str:
    bare = _DECORATION.sub("", name.strip())
    if referenced := _SAYS_REFERENCE.fullmatch(bare):
        bare = referenced[1]
    if not _SCALP_SITE.fullmatch(bare):
        return bare
    return bare.upper().replace("FP", "Fp").replace("Z", "z")
