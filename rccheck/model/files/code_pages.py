"""Whether bytes are Thai, in code page 874, or Western, in Windows-1252.

Each run of bytes above ASCII is judged by what it would spell, and by what stands beside it.
"""

import re
from collections import Counter
from itertools import islice

THAI, WESTERN = "cp874", "cp1252"
_MOST_RUNS = 5_000
_BESIDE = 24  # bytes on each side of a run
# Quotes, dashes and the like are the same in both, and are left out.
_RUN = re.compile(b"[^\\x00-\\x7f" + "\u00a0–—‘’“”•…€".encode(WESTERN) + b"]+")
# Most vowels and all tone marks follow a consonant. A few vowels lead one.
_SPELT_AS_THAI = re.compile("(?:[เ-ไ]{0,2}[ก-ฮ][ะ-ฺๅ-๎]*|[ฯ๐-๙])+")
_SIGNS = set("²³°·×Øø±½µ")

_BARE_NUMBER = r"(?<![A-Za-z\d])\d+"
_NO_ID = r"(?<![A-Za-z\d])\d*"
_NUMBERED = r"[-.]?\d"  # as in the ids ฐ1 and พ-2
# For one byte, by its Western reading: what stands before it and after it, and the code page or
# None for either. The first that fits decides. Where none does, it is Thai.
_ALONE: tuple[tuple[str, str, str, str | None], ...] = (
    ("[£¥®±²ÄÆÉÏ]", "", "", WESTERN),  # ฃ ฅ ฎ ฑ ฒ ฤ ฦ ษ ฯ, which never stand alone
    ("[³¹]", r"[a-z)^]", "", WESTERN),  # m³
    ("°", r"(?<![Nn\d])", _NUMBERED, THAI),  # ฐ1, but N°1 and 45°30
    ("°", "", "", WESTERN),
    ("·", r"[\w)]", r"[A-Za-z(]", WESTERN),  # t·m
    ("·", r"(?:\d|[a-z)])", r"\d", WESTERN),
    ("·", " ", " ", WESTERN),
    ("·", r"(?<![\w])", r"(?![-.\w])", None),  # a bullet, or a blank cell
    ("´", "[A-Za-z]", "", WESTERN),  # f´c
    ("[ºª]", r"\b[Nn]\.?", "", WESTERN),
    ("[ºª]", r"\d ?", r" [A-Za-z]|[CF]\b", WESTERN),  # 1º piso
    ("[ºª]", _BARE_NUMBER, "", None),
    ("[¼½¾]", _NO_ID, r' ?[a-z]|"', WESTERN),  # 1½ in
    ("½", _NO_ID, rf"(?!{_NUMBERED})", WESTERN),
    ("[¼¾]", _NO_ID, rf"(?!{_NUMBERED}|[.A-Z])", None),
    ("§", "", r" ?\d+\.\d| \d", WESTERN),
    ("§", r"(?<!\w)", r"\d", None),
    ("©", r"(?<!\w)", r" \w|\d{4}", WESTERN),
    ("µ", "", r"[A-Za-z]| ?=", WESTERN),
    ("µ", r"(?<!\w)", r"(?!\.)", None),  # µ1, or ต1 for a pedestal
    ("[¡¿]", r"(?<!\w)", "[A-Z][a-z]", WESTERN),
    ("«", "", r"[^,;\t]*»(?![-.\w])| ?[A-Za-z][a-z]", WESTERN),
    ("»", r"(?:«[^,;\t]*|[a-z] ?)", r"(?![-.\w])", WESTERN),
    ("[÷ø]", "", r" ?\d", WESTERN),  # ø9, since Thai digits are not mixed with others
    ("[ð-ù]", "", r"[a-z]", WESTERN),
    ("[ð-ù]", "[A-Za-z]", r"[A-Z]", WESTERN),
    ("[ð-ù]", "[a-z]", "", WESTERN),
    ("ø", "", "", None),  # a heading, or ๘
    ("[À-Î]", "", "[a-z]|[A-Z]{3}", WESTERN),  # Área
    ("[À-Î]", "[A-Z]", "[A-Z]", WESTERN),
    ("[À-Î]", "[A-Z]{3}", r"(?!\.)", None),  # SOFÁ
    ("[ÀÅÇÈ]", "", "", None),  # Å1, or ล1
)


def code_page_of(content: bytes) -> str | None:
    """None where it could be either."""
    votes: Counter[str | None] = Counter()
    for run in islice(_RUN.finditer(content), _MOST_RUNS):
        before = content[max(run.start() - _BESIDE, 0) : run.start()].rpartition(b"\n")[2]
        after = content[run.end() : run.end() + _BESIDE].partition(b"\n")[0]
        votes[_judged(run[0], before.decode("latin-1"), after.decode("latin-1"))] += len(run[0])
    if not votes:
        return WESTERN
    thai, western = votes[THAI], votes[WESTERN]
    if thai == western or 2 * min(thai, western) > max(thai, western):
        return None
    return THAI if thai > western else WESTERN


def _judged(run: bytes, before: str, after: str) -> str | None:
    thai, western = run.decode(THAI, "replace"), run.decode(WESTERN, "replace")
    if "\ufffd" in thai:
        return WESTERN
    if not _SPELT_AS_THAI.fullmatch(thai):
        return WESTERN if len(run) < 4 else THAI  # a long one is a word with a slip in it
    if len(run) == 1:
        return _alone(western, before, after)
    if len(run) == 2 and set(western) <= _SIGNS:
        return WESTERN
    beside = f"{before[-1:]}_{after[:1]}"
    if re.fullmatch("[«¡¿À-ÿ][À-ÿ]", western) and re.search("[A-Za-z]", beside):
        return WESTERN if re.search("[a-z]|[A-Z]_[A-Z]", beside) else None  # SEÇÃO
    return THAI


def _alone(letter: str, before: str, after: str) -> str | None:
    for letters, left, right, verdict in _ALONE:
        if re.match(letters, letter) and re.search(f"{left}$", before) and re.match(right, after):
            return verdict
    return THAI
