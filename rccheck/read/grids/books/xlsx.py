"""An .xlsx or .xlsm workbook: its list of sheets, its styles and its text."""

from functools import cached_property, partial
from xml.etree.ElementTree import Element

from rccheck.read.grids.books.archive import Archive, Growing
from rccheck.read.grids.books.canvas import Tab
from rccheck.read.grids.books.refusals import NO_WORKBOOK, Refusal
from rccheck.read.grids.books.styles import Runs, Style, excel_style
from rccheck.read.grids.books.xlsx_sheet import draw_sheet, is_struck, is_true, string_of


class Book:
    def __init__(self, archive: Archive, path: str) -> None:
        self.archive, self._path = archive, path
        self._root = archive.tree(path)
        if self._root.tag.rpartition("}")[2] != "workbook":
            raise Refusal(NO_WORKBOOK)
        # A program that cannot work formulas asks for this, and stores a zero for each.
        self.unworked = is_true(self._setting("calcPr", "fullCalcOnLoad"))
        # Excel copies a row's or a column's style to its cells, so one with none was cleared.
        self.inherits = self._setting("fileVersion", "appName") != "xl"

    def tabs(self) -> list[Tab]:
        relations, found = self.archive.relations(self._path), []
        for sheet in self._root.iterfind("{*}sheets/{*}sheet"):
            key = next((value for name, value in sheet.items() if name.endswith("}id")), "")
            hidden = sheet.get("state", "visible") != "visible"
            if hidden and not key:  # a macro module from an old workbook
                continue
            kind, path = relations[key]
            if kind == "worksheet":
                draw = partial(draw_sheet, self, path)
                found.append(Tab(sheet.get("name", ""), hidden, draw))
        return found

    @cached_property
    def strings(self) -> list[str | Runs]:
        path = self.archive.related(self._path, "sharedStrings") or "xl/sharedStrings.xml"
        if path not in self.archive:
            return []
        items = Growing(self.archive, path).children("{*}sst")
        return [string_of(item) for item in items if item.tag.endswith("si")]

    @cached_property
    def styles(self) -> dict[int, Style]:
        path = self.archive.related(self._path, "styles") or "xl/styles.xml"
        if path not in self.archive:
            return {}
        root = self.archive.tree(path)
        codes = {
            int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/{*}numFmt")
        }
        struck = {index for index, font in enumerate(_listed(root, "fonts")) if is_struck(font)}
        from_1904 = is_true(self._setting("workbookPr", "date1904"))
        return {
            index: excel_style(int(xf.get("fontId", 0)) in struck, int(xf.get("numFmtId", 0)), codes, from_1904)
            for index, xf in enumerate(_listed(root, "cellXfs"))
        }

    def _setting(self, tag: str, name: str) -> str | None:
        element = self._root.find("{*}" + tag)
        return None if element is None else element.get(name)


def _listed(root: Element, tag: str) -> list[Element]:
    """An entry may be wrapped in a choice between versions, of which the last is the standard."""
    entries = root.iterfind(f"{{*}}{tag}/*")
    return [each[-1][0] if each.tag.endswith("}AlternateContent") else each for each in entries]
