"""A module that is parsed in pieces is, to the analysis, the module that libcst parses whole."""

import libcst as cst
import pytest
from libcst import matchers
from libcst.metadata import MetadataWrapper, PositionProvider

from dimcheck.lint import private_libcst
from dimcheck.lint.parsing import Parser
from dimcheck.lint.positions import spans_of
from dimcheck.lint.results import SourceError

FUNCTION = "def f(x):\n    return g(x)\n"
TEXTS = {
    "empty": "",
    "blank lines first": "\n\n" + FUNCTION,
    "comments between": f"# one\n\n{FUNCTION}    # two\n# three\n\n@dec\nclass A: b = c\n\n\nasync {FUNCTION}",
    "a repeated definition": f"{FUNCTION}\n" * 3,
    "unlike indents and line ends": f"{FUNCTION}\ndef h():\r\n\tif a:\r\n\t\treturn b\r\n\r\nclass B:\n  c = d",
    "a definition in a string": f'{FUNCTION}\ndef h():\n    a = """\n\n{FUNCTION}"""\n    return a\n\n{FUNCTION}',
    "a product in brackets": "c = (a\n\n@b)\n\n" + FUNCTION,
    "a blank line after a decorator": f"x = y\n\n@dec\n\n{FUNCTION}",
}


def places(tree):
    names = [node for piece in tree.pieces for node in matchers.findall(piece.module, matchers.Name())]
    spans = spans_of(tree.pieces, names)
    return [(name.value, spans[name].line, spans[name].column - 1) for name in names]


@pytest.mark.parametrize("has_private_names", [True, False])
@pytest.mark.parametrize("text", TEXTS.values(), ids=TEXTS)
def test_every_name_stands_where_libcst_puts_it(text, has_private_names, monkeypatch):
    assert private_libcst.IS_AVAILABLE
    monkeypatch.setattr(private_libcst, "IS_AVAILABLE", has_private_names)
    whole = MetadataWrapper(cst.parse_module(text)).resolve(PositionProvider).items()
    expected = [(node.value, at.start.line, at.start.column) for node, at in whole if isinstance(node, cst.Name)]
    parser = Parser()
    assert places(parser.parse(text)) == places(parser.parse(text)) == sorted(expected, key=lambda place: place[1:])


def test_only_an_edited_definition_is_parsed_again():
    parser = Parser()
    before, after = (parser.parse(f"{FUNCTION}\ndef h():\n    return {n}\n\nclass A: pass\n") for n in (1, 2))
    assert [old is new for old, new in zip(before.pieces, after.pieces, strict=True)] == [True, False, True]


def test_a_kept_definition_moves_with_an_edit_above_it():
    parser = Parser()
    first, second = (places(parser.parse(f"{above}\n{FUNCTION}"))[-1] for above in ("a\n", "a\nb\n"))
    assert (first, second) == (("x", 4, 13), ("x", 5, 13))


def test_a_syntax_error_has_its_line_in_the_file():
    with pytest.raises(SourceError) as refusal:
        Parser().parse(f"{FUNCTION}\ndef h(:\n    pass\n\n{FUNCTION}")
    assert refusal.value.line == 4
