"""Any text as LaTeX that pdflatex sets without packages, and how wide it comes out.

Widths are counted in digits of Computer Modern, and err on the wide side.
"""

import re
import unicodedata
from functools import cache, lru_cache
from math import inf

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma "
    "sigma tau upsilon phi chi psi omega"
)
_MATHS = dict(zip(map(chr, range(0x3B1, 0x3CA)), _GREEK.split(), strict=True))
_MATHS |= {own.upper(): _MATHS[own].capitalize() for own in "γδθλξπσφψω"}
_MATHS |= {"±": "pm", "×": "times", "µ": "mu", "≤": "leq", "≥": "geq", "≈": "approx"}
_MATHS |= {"→": "rightarrow", "·": "cdot", "†": "dagger", "‡": "ddagger"}
_LETTERS = dict(zip("ßæÆœŒøØłŁ", ("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L"), strict=True))
_SIGNS = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{character: rf"$\{name}$" for character, name in _MATHS.items()},
    **{character: rf"\{name}{{}}" for character, name in _LETTERS.items()},
    "\N{GREEK SMALL LETTER OMICRON}": "o",
    "\N{LATIN SMALL LETTER DOTLESS I}": r"\i{}",
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": "{`}",
    "[": "{[}",  # these three would be read as part of the command before them
    "]": "{]}",
    "*": "{*}",
    "²": "$^2$",
    "³": "$^3$",
    "°": r"$^\circ$",
    "\N{MINUS SIGN}": "$-$",
    "–": "--",
    "\N{EM DASH}": "---",
    "\N{LEFT SINGLE QUOTATION MARK}": "{`}",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
    "\N{LEFT DOUBLE QUOTATION MARK}": "{``}",
    "\N{RIGHT DOUBLE QUOTATION MARK}": "''",
    "…": r"\ldots{}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0331",
        "`'^~=u.\"rHvdcb",
        strict=True,
    )
)
_WIDTHS = {
    **dict.fromkeys("abdghknopquvxy_", 1.12),
    **dict.fromkeys("0123456789/–", 1.0),
    **dict.fromkeys("cez", 0.9),
    **dict.fromkeys("frst()-I ", 0.8),
    **dict.fromkeys("ijl.,:;![]'|", 0.6),
    **dict.fromkeys("MW\N{EM DASH}…ÆŒ", 2.1),
}
_OTHERS, _CODE_POINT = 1.68, 12


@lru_cache(4096)
def width_of(text: str) -> float:
    """Estimate the width of plain text."""
    return sum(_CODE_POINT if _sign(own) is None else _WIDTHS.get(own, _OTHERS) for own in text)


def lines_of(text: str, room: float) -> int:
    """Estimate on how many lines text is set."""
    lines, used = 1, 0.0
    for width in (width_of(piece) for word in text.split() for piece in _pieces(word, room)):
        if used and used + width > room:
            lines, used = lines + 1, 0.0
        used += width + _WIDTHS[" "]
    return lines


def lines_of_prose(text: str, room: float) -> int:
    """The same for sentences, over which the widths' errors do not all fall on one side."""
    return lines_of(text, 1.12 * room)


def escaped(text: object, room: float = inf) -> str:
    """Return text as LaTeX, in which a word that is wider than `room` can be broken."""
    words = unicodedata.normalize("NFC", str(text)).split()
    return " ".join(r"\penalty50{}".join(map(_word, _pieces(word, room))) for word in words)


def lacking(text: str) -> list[str]:
    """Return the characters that have to be written as their code points."""
    letters = dict.fromkeys("".join(unicodedata.normalize("NFC", text).split()))
    return [own for own in letters if _sign(own) is None]


def _pieces(word: str, room: float) -> list[str]:
    if width_of(word) <= room:
        return [word]
    pieces = []
    for part in re.findall(r"[^_.,=/-]*[_.,=/-]*", word)[:-1]:
        pieces.append("")
        for character in part:
            if pieces[-1] and width_of(pieces[-1] + character) > room:
                pieces.append("")
            pieces[-1] += character
    return pieces


def _word(word: str) -> str:
    unjoined = re.split(r"(?<=-)(?=-)", word)  # or `--out` would get a dash
    return "{}".join(
        "".join(_sign(own) or f"{{[}}U+{ord(own):04X}{{]}}" for own in part) for part in unjoined
    )


@cache
def _sign(character: str) -> str | None:
    if character in _SIGNS:
        return _SIGNS[character]
    if character.isascii():
        return character if character.isprintable() else None
    letter, *accents = list(unicodedata.normalize("NFD", character))
    if not (letter.isascii() and letter.isalpha() and set(accents) <= set(_ACCENTS)):
        return None
    for accent in accents:
        letter = f"\\{_ACCENTS[accent]}{{{letter}}}"
    return letter
