"""The styles of an .ods workbook, with each number style turned into a format's code."""

import re
from decimal import Decimal
from xml.etree.ElementTree import Element

from rccheck.read.grids.books.number_formats import number_format
from rccheck.read.grids.books.styles import Style
from rccheck.read.grids.books.visible import Formatted

OFFICE, TABLE, TEXT, STYLE, NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)


class Styles:
    def __init__(self) -> None:
        self._styles: dict[tuple[str, str | None], Element] = {}
        self._numbers: dict[str | None, Element] = {}
        self._cells: dict[str | None, Style] = {}

    def add(self, listing: Element) -> None:
        """A family's default style has no name."""
        for style in listing:
            if style.tag.startswith(NUMBER):
                self._numbers[style.get(STYLE + "name", "")] = style
            else:
                self._styles[style.get(STYLE + "family", ""), style.get(STYLE + "name")] = style

    def of_cell(self, name: str | None) -> Style:
        if name not in self._cells:
            line = self._line("table-cell", name or "Default") + self._line("table-cell", None)
            key = next(filter(None, (each.get(STYLE + "data-style-name") for each in line)), None)
            self._cells[name] = Style(bool(_struck(line)), number_format(self._code(key)))
        return self._cells[name]

    def strikes(self, family: str, name: str | None) -> bool | None:
        """None where the style does not say."""
        return _struck(self._line(family, name)) if name else None

    def hides(self, name: str | None) -> bool:
        settings = (
            each.get(TABLE + "display")
            for style in self._line("table", name)
            for each in style.iterfind(STYLE + "table-properties")
        )
        return next(filter(None, settings), None) == "false"

    def _line(self, family: str, name: str | None) -> list[Element]:
        """A style, then its parents."""
        line: list[Element] = []
        while (style := self._styles.get((family, name))) is not None and style not in line:
            line.append(style)
            name = style.get(STYLE + "parent-style-name", "")
        return line

    def _code(self, name: str | None) -> str:
        if (style := self._numbers.get(name)) is None:
            return ""
        sections = []
        for branch in style.iterfind(STYLE + "map"):
            condition = branch.get(STYLE + "condition", "").replace("value()", "")
            section = _section(self._numbers[branch.get(STYLE + "apply-style-name")])
            sections.append(f"[{condition}]{section}")
        if style.tag == NUMBER + "text-style" and sections:
            sections += ["General"] * (3 - len(sections))
        return ";".join([*sections, _section(style)])


def as_in_text(value: float, text: str) -> float | str:
    """A formula with no format shows that of a cell it refers to. Only its text tells of it."""
    if not any(map(str.isalpha, re.sub(r"(?<=\d)E[-+]?\d", "", text))):
        return value
    numbers = [
        found
        for found in re.finditer(r"(?:^-)?\d+(?:\.(\d+))?", text)
        if abs(float(found[0]) - value) <= 0.5001 * 10 ** -len(found[1] or "")
    ]
    if len(numbers) != 1:
        return text
    full = Decimal(repr(value)).normalize()
    return Formatted(f"{text[: numbers[0].start()]}{full:f}{text[numbers[0].end() :]}")


def _struck(line: list[Element]) -> bool | None:
    for style in line:
        for font in style.iterfind(STYLE + "text-properties"):
            marks = {font.get(f"{STYLE}text-line-through-{each}") for each in ("style", "type")}
            if marks != {None}:
                return "none" not in marks
    return None


def _section(style: Element) -> str:
    if style.tag in (NUMBER + "date-style", NUMBER + "time-style"):
        return "[h]" if style.get(NUMBER + "truncate-on-overflow") == "false" else "d"
    code = ""
    for part in style:
        tag, text = part.tag.rpartition("}")[2], part.text or ""
        if tag == "text" and style.tag == NUMBER + "percentage-style":
            code += "%".join(map(_escaped, text.split("%", 1)))
        elif tag == "text":
            code += _escaped(text)
        elif tag == "currency-symbol":
            code += f"[${text}]"
        elif tag == "text-content":
            code += "@"
        elif tag == "number":
            code += _digits(part)
        elif tag in ("scientific-number", "fraction"):
            code += "General"
    return code


def _digits(number: Element) -> str:
    # A literal's position counts the digits between it and the point.
    embedded = {
        int(each.attrib[NUMBER + "position"]): _escaped(each.text or "")
        for each in number.iterfind(NUMBER + "embedded-text")
    }
    zeros = int(number.get(NUMBER + "min-integer-digits", 1))
    places = range(min(max(zeros - 1, 0, *embedded), 30), -1, -1)
    code = "".join(("0" if at < zeros else "#") + embedded.get(at, "") for at in places)
    if number.get(NUMBER + "decimal-places", "0") != "0":
        code += ".0" + "".join(f"{text}0" for at, text in embedded.items() if at < 0)
    factor = float(number.get(NUMBER + "display-factor", 1))
    return code + "," * [1000.0**commas for commas in range(8)].index(factor)


def _escaped(text: str) -> str:
    return "".join("\\" + letter for letter in text)
