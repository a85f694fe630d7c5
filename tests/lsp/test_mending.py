"""Half-typed code is made to parse, and what was not being typed stays where it was."""

import ast

import pytest

from dimcheck.lsp.mending import mended

ABOVE = '''import math

def above(a):
    """Words."""
    return a

class Wheel:
    def first(self):
        return 1

'''
TYPED = '''    @cache(size=2)
    def typed(self, a: float = 1.0,
              b: "str" = "(") -> float:  # note:
        """Some words.

        More: words.
        """
        query = """
select *
"""
        try:
            x = {"a": [a, b]}
        except ValueError:
            x, y = f"{a}", \\
                2
        else:
            for i in range(3):
                x += i
        return (
            x
        )
'''
BELOW = '''

    def last(self):
        """Words."""
        return 2

@decorated
def below(b):
    return b
'''


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_at_each_keystroke_the_other_definitions_stay(line_end):
    for end in range(len(TYPED)):
        text = (ABOVE + TYPED[:end] + BELOW).replace("\n", line_end)
        result = mended(text).text
        ast.parse(result)
        assert result.count(line_end) == text.count(line_end)
        assert result.startswith(ABOVE.replace("\n", line_end)), TYPED[:end]
        assert result.endswith(BELOW[BELOW.index("@") :].replace("\n", line_end)), TYPED[:end]
        # Text at the margin, in a string that is still open, seems to end the class.
        if "\ns" not in TYPED[:end] or TYPED[:end].count('"""') == 4:
            assert result.endswith(BELOW.lstrip().replace("\n", line_end)), TYPED[:end]


def test_code_that_parses_is_left_alone():
    assert mended(ABOVE + TYPED + BELOW) == (ABOVE + TYPED + BELOW, frozenset())


def test_only_the_broken_statement_is_set_aside():
    text = "for x in xs:\n    a = 1\n    b, c.d = f(a,\n        2,\n    e = 3\nelse:\n    # dimcheck: ignore-file\n"
    assert mended(text) == (
        "for x in xs:\n    a = 1\n    b = _(); c.d = _(); pass\n\n    e = 3\nelse: pass\n    # dimcheck: ignore-file\n",
        {3, 4},
    )
