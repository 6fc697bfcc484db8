"""Any text is read or refused, and never raises another error.

For a long run: pytest tests/read/test_fuzz.py --hypothesis-profile long
"""

import contextlib
import math

from hypothesis import given
from hypothesis import strategies as st
from support import BEAM, run

from rccheck import dimensions, measure
from rccheck.read.grids.captions import captions_of
from rccheck.read.grids.decimals import normalised
from rccheck.read.schedules.heading_row import heading_test, meanings_of
from rccheck.read.schedules.meanings import Vocabulary
from rccheck.read.schedules.sizes import split_size
from rccheck.rules.plugins import installed
from rccheck_concrete.bars import read_bars
from rccheck_concrete.spaced_bars import read_mat, read_spaced_bars
from rccheck_concrete.split_bars import bars_from_columns, spaced_from_columns

NUMBERS = "0 1 2 4 9 12 20 25 0.2 . , - + e e9 e-9 e999 1/2 1/0 ๒ ² ½ ( ) nan inf _"
BARS = "DB RB Ø # No. M @ / + - x ป mm cm none"
UNITS = "t m kg cm ksc kN in ft ' \" lb ton - * · / ^ 2 3 ² sqrt( ) ตร. ซม. กก. deg °"
HEADINGS = "Mu Vu top bottom b h size left mid (-) (+) ( ) [ ] cm t-m no. dia เหล็กบน ซ้าย claimed id"
VOCABULARY = Vocabulary(installed().inputs(installed().kinds["beam"]))
STANDS_ALONE, _ = heading_test(installed())


def texts(*vocabularies):
    word = st.sampled_from([" ", *" ".join(vocabularies).split()])
    return st.lists(word | word | word | st.characters(codec="utf-8"), max_size=8).map("".join)


def near(*samples):
    """A sound text with a slip in it."""

    def slipped(text, at, lost, put):
        at %= len(text) + 1
        return text[:at] + put + text[at + lost :]

    slips = st.just("") | texts(NUMBERS, BARS, UNITS).map(lambda text: text[:4])
    return st.builds(slipped, st.sampled_from(samples), st.integers(0, 30), st.integers(0, 2), slips)


def assert_positive(*values):
    assert all(0 < value < math.inf for value in values)


@given(texts(NUMBERS, BARS) | near("4DB25", "2DB25+1DB20 / 2RB12", "3#8", "2 No. 25M"))
def test_bars(text):
    with contextlib.suppress(ValueError):
        if (bars := read_bars(text)).layers:
            assert_positive(bars.area, bars.largest, bars.centroid(25))


@given(texts(NUMBERS, BARS, UNITS) | near("2ป-RB9@0.20", "#4@8", "DB10 @ 20 cm"))
def test_spaced_bars(text):
    for read in (read_spaced_bars, read_mat):
        with contextlib.suppress(ValueError):
            assert read(text).spacing > 0


CELL = texts(NUMBERS, BARS).filter(bool) | near("4", "DB20", "RB9@0.2", "20 cm").filter(bool)
LAYER = st.dictionaries(st.sampled_from(["whole", "count", "size", "spacing"]), CELL, min_size=1)


@given(st.lists(LAYER, min_size=1, max_size=2))
def test_bars_in_pieces(layers):
    for join in (bars_from_columns, spaced_from_columns):
        with contextlib.suppress(ValueError):
            assert join(layers)


@given(texts(NUMBERS, UNITS) | near("24 t-m", "19'-6 1/2\"", "240 กก./ตร.ซม.", "0.53 sqrt(ksc)"))
def test_units(text):
    for dimension in (dimensions.LENGTH, dimensions.MOMENT, dimensions.STRESS, dimensions.NUMBER):
        with contextlib.suppress(ValueError):
            assert math.isfinite(measure(text, dimension))


@given(texts(NUMBERS) | near("1,250.5", "1.250,5", "(6 400)"), st.sampled_from(".,"))
def test_numbers(text, mark):
    assert isinstance(normalised(text, mark), str)


@given(st.decimals(-(10**8), 10**8, places=3), st.sampled_from([",.", ".,", " ,"]))
def test_a_number_reads_back(number, marks):
    written = f"{number:,f}".translate(str.maketrans(",.", marks))
    assert measure(f"{normalised(written, marks[1])} mm", dimensions.LENGTH) == float(number)


@given(texts(NUMBERS, UNITS, "x ×") | near("25x50", '12"x24"'), st.booleans())
def test_sizes(text, inch_pound):
    with contextlib.suppress(ValueError):
        assert all(split_size(text, "", inch_pound))


@given(st.lists(st.tuples(texts(HEADINGS), texts(HEADINGS, UNITS)), min_size=1, max_size=4))
def test_headings(stacks):
    rows = [[cell.strip() for cell in row] for row in zip(*stacks, strict=True)]
    captions = captions_of(rows, STANDS_ALONE)
    found = meanings_of(captions, VOCABULARY)
    assert len(found) == len(stacks)


ANY_CELL = texts(NUMBERS, BARS, UNITS, HEADINGS) | near(*BEAM, *BEAM.values(), "Mu(-) [t-m]", '"')


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 13), ANY_CELL), min_size=1, max_size=5))
def test_a_whole_schedule(tmp_path_factory, slips):
    rows = [["id", *BEAM], [""] * 12, ["B1", *BEAM.values()], ["B2", *BEAM.values()]]
    rows = [[*row, "", ""] for row in rows]
    for row, column, cell in slips:
        rows[row][column] = '"' + cell.replace('"', '""') + '"'
    path = tmp_path_factory.getbasetemp() / "fuzz.csv"
    path.write_bytes("\n".join(map(",".join, rows)).encode())
    status, out, err = run("check", path, "--ruleset", "eit1008-38")
    assert status != 2 or "fuzz.csv" in out + err
