import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.numbers import parse_number
from orchestrator.tabular.table import read_table


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("7", 7),
        (" -7,5 ", -7.5),
        ("−.5", -0.5),
        ("0,125", 0.125),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1\u202f234,5", 1234.5),
        ("1'234", 1234),
        ("1,234,567", 1234567),
        ("+1,234.50", 1234.5),
        ("1 000,00", 1000),
        ("1 234,567", 1234.567),
        ("1,5E+2", 150),
        ("７．５", 7.5),
        ("٧٫٥", 7.5),
    ],
)
def test_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text", ["1,234", "1.234", "", "inf", "1e999", "1_0", "1,2,3", "1 2", "10²", "½", "5%", "7/10"]
)
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(InvalidInput):
        parse_number(text)


def first_value(content):
    table = read_table(content.encode(), required=["task", "value"])
    return table.number(table.rows[0], "value")


def test_a_column_settles_its_own_decimal_mark():
    assert first_value("task;value\na;1,234\nb;0,5") == 1.234
    assert first_value("task;value\na;1.234\nb;0,5") == 1234
    assert first_value("task,value\na,1.234") == 1.234


@pytest.mark.parametrize(
    "content", ["task;value\na;1,234", 'task,value\na,"1,234"', "task;value\na;1,234\nb;0,5\nc;0.5"]
)
def test_a_number_that_nothing_settles_is_refused(content):
    with pytest.raises(InvalidInput, match=r"Row 2.*Write 1234 or 1,2340"):
        first_value(content)
