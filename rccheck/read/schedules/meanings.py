"""What a column's heading means: an input, a label, a claim, a note, or a slip."""

import re
from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from rccheck.dimensions import SPAN
from rccheck.model.quantity import Input
from rccheck.read.grids.captions import SIGN_WORDS, Caption
from rccheck.read.grids.headings import key_of
from rccheck.read.schedules.qualifiers import Qualifiers, alone, among, readings_of, spaced

_IDS = """id mark name member beam label beam_id member_id beam_no beam_mark beam_name beam_label member_mark
ชื่อคาน ชื่อ คาน เบอร์คาน หมายเลขคาน สัญลักษณ์ รหัสคาน ชิ้นส่วน slab_no slab_mark ชื่อพื้น เบอร์พื้น"""
LABELS = {
    "id": tuple(_IDS.split()),
    "case": ("case", "load_case", "combination", "กรณี"),
    "zone": ("zone", "โซน"),
    "frames": ("frames", "frame"),
    "story": ("story", "storey", "ชั้น"),
    "kind": ("kind",),
}
_LABEL_OF = {alias: label for label, aliases in LABELS.items() for alias in aliases}
_SIZE = re.compile(
    r"(?:(?:beam|section) )?(?:size|section|dimensions?|ขนาด(?:คาน|หน้าตัด)?|หน้าตัด|(?=\w+ ?[x*]))"
    r" ?(?:([bw]|width|กว้าง) ?[x*] ?(?:[hdt]|depth|ลึก)|([hd]|depth|ลึก) ?[x*] ?(?:[bw]|width|กว้าง))?"
)
# Usual remarks, some of which are a letter or two from an input's name.
_REMARK_WORDS = """no note notes floor level story storey grid type by ok date item status section rev ref qty quantity
check result remark remarks elevation elev el size location ระดับ หมายเหตุ ลำดับ จำนวน"""
_REMARKS = set(_REMARK_WORDS.split())
_OF_BARS = re.compile("bar|reinf|steel|เหล็ก", re.IGNORECASE)
_TAKE_OFF = re.compile(
    r"(steel|rebar|bar)_(weight|length)|weight_of_(steel|bars)|formwork.*|(concrete_)?volume|cost|price"
    r"|(น้ำหนัก|ความยาว)เหล็ก.*|(ไม้แบบ|ปริมาตร|ราคา|ระดับ).*"
)
_ACTION = re.compile(
    r"[mvtnpqf][uxyzdlt0-9]{0,2}(_.*|max|min|neg|pos|supp?|ends?|left|right|mid|cant|span|top|bot"
    r"|des(ign)?|ult|ed|sd|env|face)?|s\.?f|b\.?m|neg|pos|.*\d\.\d+_?[dl].*"
    r"|.*(moment|shear|tors|torq|twist|axial|force|load|bending|hogg|sagg"
    r"|แรง|โมเมนต์|น้ำหนักบรรทุก|บิด|ดัด|เฉือน|ทอร์).*"
)
SCALE = re.compile(r"[x×*/] ?(10\b|1,?000)|1,?000 ?[x×]|thousand|พัน", re.IGNORECASE)
_PLAIN = Qualifiers()


class Meaning(NamedTuple):
    sort: str  # input, label, claim, size or note
    name: str = ""  # of a size: "turned" where the depth comes first
    of: Qualifiers = _PLAIN


def label_of(name: str) -> str | None:
    return _LABEL_OF.get(key_of(name))


def claim_of(name: str) -> str | None:
    match = re.fullmatch(r"claimed[ ._]+(\S.*)", name, re.IGNORECASE)
    return match[1] if match else None


def spellings(declared: Input) -> list[str]:
    return [key_of(name) for name in (declared.name, *declared.aliases, declared.th) if name]


class Vocabulary:
    """The headings that a kind's schedule may have."""

    def __init__(self, inputs: Mapping[str, Input]) -> None:
        self.inputs = inputs
        self._spelt: dict[str, dict[str, None]] = {}
        for declared in inputs.values():
            for key in spellings(declared):
                self._spelt.setdefault(spaced(key), {})[declared.name] = None

    def find(self, name: str) -> Input | None:
        """By its name; else in any letter case or by an alias, if that fits only one."""
        if name in self.inputs:
            return self.inputs[name]
        fitting = list(self._spelt.get(spaced(key_of(name)), ()))
        signed = re.search(r"^[-+]|[-+]$", name.strip())
        return self.inputs[fitting[0]] if len(fitting) == 1 and not signed else None

    def meaning(self, name: str) -> Meaning | None:
        if declared := self.find(name):
            return Meaning("input", declared.name)
        if label := label_of(name):
            return Meaning("label", label)
        if claimed := claim_of(name):
            return Meaning("claim", claimed)
        if size := _SIZE.fullmatch(" ".join(re.sub("[()]", " ", key_of(name)).replace("_", " ").split())):
            return Meaning("size", "turned" if size[2] else "")
        for rest, qualifiers in readings_of(name):
            declared = self.find(rest)
            if declared and declared.dimension == SPAN and _OF_BARS.search(name):
                continue
            if declared and _takes(declared, qualifiers, rest):
                return Meaning("input", declared.name, qualifiers)
        return None

    def of_caption(self, caption: Caption) -> Meaning | None:
        """All its words together; else those under a group's name, such as Section or Materials."""
        words = caption.words
        if caption.mapped and key_of(caption.name) == "note":
            return Meaning("note")
        if len(words) > 1 and not self.find(caption.name) and self._are_plain(words[0], words[-1]):
            return self.meaning(words[-1])
        for start in range(len(words)):
            if found := self.meaning(" ".join(words[start:])):
                return self._under(found, " ".join(words[:start]))
            over = self.meaning(words[start])
            if (over and over.sort == "input" and not self._same(over, words[-1])) or (self._qualifies(words[start])):
                break
        return self._described(words)

    def _are_plain(self, group: str, lowest: str) -> bool:
        """Span and Support name zones over bars and actions, and are only groups over the rest."""
        over, under = self.find(group), self.find(lowest)
        return bool(
            over and (over.dimension == SPAN or over.choices) and under and not (under.notation or under.action)
        )

    def _under(self, found: Meaning, group: str) -> Meaning | None:
        """A group's name may give a sign or a zone, as Hogging moment does, but no scale."""
        declared = self.inputs.get(found.name) if found.sort == "input" else None
        if not group or not declared or not declared.action:
            return None if declared and SCALE.search(group) else found
        own = found.of
        for part, value in among(group):
            if getattr(own, part) not in ("", value):
                return None
            own = own._replace(**{part: value})
        own = own if declared.action == "moment" else own._replace(sign="")
        return None if SCALE.search(group) else found._replace(of=own)

    def _same(self, over: Meaning, lowest: str) -> bool:
        return self.meaning(lowest) in (over, over._replace(of=_PLAIN)) and (
            not any(over.of) or bool(self.inputs[over.name].action)
        )

    @staticmethod
    def _qualifies(word: str) -> bool:
        found = alone(word)
        return bool(found and (found.zone or found.sign or found.layer))

    def _described(self, words: Sequence[str]) -> Meaning | None:
        """A name with a description under it or in brackets, where no unit could be meant."""
        for end in reversed(range(1, len(words))):
            found = self.meaning(" ".join(words[:end]))
            declared = self.inputs.get(found.name) if found and found.sort == "input" else None
            rest = [word for word in words[end:] if word != SIGN_WORDS["-"]]
            plain = found and (declared is None or declared.dimension.powers is None)
            if found and (not rest or (plain and not any(map(_changes_meaning, rest)))):
                return found
        return None


def _changes_meaning(word: str) -> bool:
    extra = re.search("extra|add|cut|curtail|req|พิเศษ|ต้องการ", word, re.IGNORECASE)
    return bool(extra or len(word.strip("()")) < 3 or any(any(q) for _, q in readings_of(word)))


def _takes(declared: Input, qualifiers: Qualifiers, name: str) -> bool:
    """A name of one letter takes no qualifier: "L mid" is too little to go on."""
    split = qualifiers.piece or qualifiers.layer
    return (
        (bool(declared.from_columns) or not split)
        and (declared.action == "moment" or not qualifiers.sign)
        and (
            bool(declared.notation or declared.action) or not qualifiers.zone or len(name) > 1 or declared.name == name
        )
        and (any(qualifiers) or bool(declared.notation) or len(name) > 3)
    )


def is_remark(name: str) -> bool:
    return key_of(name) in _REMARKS


def is_take_off(name: str) -> bool:
    """A quantity for the builder, whatever its unit."""
    return bool(_TAKE_OFF.fullmatch(key_of(name[:80])))


def resembles(name: str, inputs: Iterable[Input]) -> bool:
    """Whether an unknown heading could be meant for an input, so that to pass it by is unsafe."""
    key = key_of(name[:80])
    if key in _REMARKS or not any(letter.isalpha() for letter in key):
        return False
    known = ["case", "zone", "frames", "claimed"]
    for declared in inputs:
        known += spellings(declared)
        topics = [check.partition(".")[0] for check in declared.bears_on]
        numeric = declared.dimension.powers is not None
        if key in topics or (numeric and key in re.findall(r"[a-z]{5,}", declared.en.lower())):
            return True
    words = set(key.split("_")) - {"no", "id"}
    return any(_alike(key, each) or (each in words and len(each) > 1) for each in known)


def names_an_action(name: str) -> bool:
    return not is_remark(name) and bool(_ACTION.fullmatch(key_of(name[:80])))


def _alike(one: str, other: str) -> bool:
    """One slip of the finger apart, or nearly all the same."""
    if sorted(one) == sorted(other):
        return True
    same = sum(block.size for block in SequenceMatcher(None, one, other).get_matching_blocks())
    longest = max(len(one), len(other))
    return same > 0 and (longest - same <= 1 or same >= 0.75 * longest)
