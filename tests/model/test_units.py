"""Units against their definitions: 1 kgf = 9.80665 N, 1 lbf = 4.4482216 N, 1 in = 25.4 mm."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rccheck import measure
from rccheck.dimensions import AREA, AREA_LOAD, FORCE, LENGTH, LINE_LOAD, MOMENT, ROOT_STRESS, STRESS
from rccheck.read.grids.decimals import normalised
from rccheck.read.grids.headings import split_heading
from rccheck_concrete.bars import read_bars
from rccheck_concrete.spaced_bars import read_spaced_bars


@pytest.mark.parametrize(
    ("texts", "dimension", "value"),
    [
        (["1 t", "1 ton", "1000 kg", "1 tonf", "๑ ตัน", "1000 กก.", "１ t"], FORCE, 9806.65),
        (["1 t-m", "1 t.m", "1 t*m", "1 t·m", "1 ตัน-เมตร", "1000 กก.-ม.", "1tm"], MOMENT, 9806650),
        (["1 kNm", "1 kN-m", "1 KN-m", "1e6 N*mm"], MOMENT, 1e6),
        (["1 kip-ft", "12 k-in", "1 ft-kip"], MOMENT, 1355817.9),
        (["100 ksc", "100 kg/cm2", "100 kg/cm²", "100 กก./ตร.ซม.", "100 kgf/cm^2"], STRESS, 9.80665),
        (["1 ksm", "1 kg/m2", "1 กก./ตร.ม."], AREA_LOAD, 9.80665e-6),
        (["1 psf"], AREA_LOAD, 47.880259e-6),
        (["1 klf", "1000 lb/ft"], LINE_LOAD, 14.593903),
        (["1 cm²", "1 cm2", "1 ตร.ซม.", "1 sq cm"], AREA, 100),
        (["1 sqrt(psi)"], ROOT_STRESS, 0.08303468),
        (["−1 ft", "-12 in"], LENGTH, -304.8),
    ],
)
def test_units_as_engineers_write_them(texts, dimension, value):
    assert [measure(text, dimension) for text in texts] == pytest.approx([value] * len(texts))


@pytest.mark.parametrize("text", ["30", "30 t", "30 cmm", "3O cm", "10² cm", "1,5 m", "nan cm", "cm"])
def test_what_is_no_length_is_refused(text):
    with pytest.raises(ValueError, match=r"\w"):
        measure(text, LENGTH)


PARSERS = [
    lambda text: measure(text, MOMENT),
    read_bars,
    read_spaced_bars,
    split_heading,
    lambda text: normalised(text, ","),
]
PIECES = [*"0123456789 .,-+*/@#()[]^e²", "DB", "RB", "ป", "sqrt", "t", "m", "kN", "cm", "No.", "ตร."]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=14).map("".join))
def test_a_parser_gives_a_value_or_a_message(text):
    for parse in PARSERS:
        try:
            assert parse(text) is not None
        except ValueError as error:
            assert type(error) is ValueError
            assert "could not convert" not in str(error)


@pytest.mark.parametrize("piece", ["1", " ", "1 ", "1,", "4DB25+", "4DB25/", "m-", "(", "@", "sqrt("])
def test_long_text_is_parsed_in_bounded_work(piece):
    # A million repeats: a parser that took the square of the length would never return.
    for parse in PARSERS:
        try:
            parse("1" + piece * 1_000_000 + "!")
        except ValueError as error:
            assert len(str(error)) < 300
