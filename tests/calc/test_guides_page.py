import doctest
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "methods" / "guides.md"


def test_the_library_examples_run():
    result = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert result.attempted > 0
    assert result.failed == 0
