"""The rate and the unit that the lines above a table's samples declare."""

import re

from emobench.formats.clocks import usual
from emobench.formats.units import unit_named

RATE_NAME = (
    r"(?:sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)|samples[ _]per[ _]sec(?:ond)?|sampling|sfreq"
    r"|srate|(?<![a-z])fs|(?:eeg|data)[ _]?rate|abtast(?:rate|frequenz))"
    r"(?:[ _]?[(\[]Hz[)\]]|[ _]?(?:in )?Hz)?"
)
_SEPARATOR = r"""[ \t."']*(?:[:=][ "']*[,;\t|]|[:=,;\t|])[ \t"']*"""
_NUMBER = r"(?P<number>\d{1,2},000(?= ?Hz)|\d+(?:\.\d+)?)(?![\d.]|e[-+]\d)"
_RATES = (
    rf"{RATE_NAME}{_SEPARATOR}(?:eeg_)?{_NUMBER}(?! ?[mµu]s| ?s\b) ?(?P<unit>k?)",
    rf"(?:{RATE_NAME}|sampled at|(?:^[#% \"]*rate|time){_SEPARATOR}) *{_NUMBER} ?(?P<unit>k?)Hz",
    rf"sampl(?:e|ing)[ _]?(?:interval|period){_SEPARATOR}{_NUMBER} ?(?P<unit>[mµu]?s)\b",
)
_PER_SECOND = {"s": 1.0, "ms": 1e3, "us": 1e6, "µs": 1e6}
_OTHER_SENSOR = re.compile(r"\b(acc|gyr|mag|imu|motion|ppg|aux|audio|video)[\w ]{0,16}$", re.I)
_UNIT = re.compile(
    r"^\W*(?:sensor_|data[ _]|eeg )*units?[ .\"]*[:=][\s,;|\"]*(\w+)", re.IGNORECASE | re.MULTILINE
)


def declared_rate(preamble: str) -> float | None:
    """Return the first rate that is not another sensor's, as in `samplerate..= 250`."""
    for pattern in _RATES:
        for found in re.finditer(pattern, preamble, re.IGNORECASE | re.MULTILINE):
            before = preamble[max(found.start() - 30, 0) : found.start()]
            number, unit = float(found["number"].replace(",", "")), found["unit"].lower()
            if number and not _OTHER_SENSOR.search(before.rpartition("\n")[2]):
                if unit in _PER_SECOND:
                    return _of_interval(number / _PER_SECOND[unit])
                return number * (1e3 if unit == "k" else 1)
    return None


def declared_unit(preamble: str) -> str | None:
    """Return the unit of a line such as `Data units: mV`."""
    found = _UNIT.search(preamble)
    return unit_named(found[1]) if found else None


def _of_interval(seconds: float) -> float:
    """An interval is written to a few digits: 3.9 ms is that of 256 Hz."""
    return usual(1 / seconds, 0.002) or 1 / seconds
