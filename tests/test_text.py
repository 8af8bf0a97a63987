import pytest

from forest_sampler.plugin.text import number, some


@pytest.mark.parametrize(
    ("value", "shown"),
    [(1234567.8, "1,234,568"), (12.3456, "12.35"), (0.5, "0.5"), (100, "100"), (None, "–")],
)
def test_numbers_keep_their_whole_part_and_four_digits(value, shown):
    assert number(value) == shown


def test_long_lists_say_how_many_are_not_shown():
    assert some(range(5), limit=2) == "0, 1 and 3 more"
