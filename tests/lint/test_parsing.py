"""A module that is parsed in pieces is, to the analysis, the module that libcst parses whole."""

import libcst as cst
import pytest
from libcst import matchers
from libcst.metadata import MetadataWrapper, PositionProvider

from dimcheck.lint import parsing, private_libcst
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


METHOD = "    def f(self):\n        return 1\n"
CLASSES = {
    "plain": f"@dec\nclass A(B):  # one\n    'text'\n\n{METHOD}\n    @dec\n{METHOD}\n{METHOD}    # two\n# three\nx = 1",
    "a blank line first": f"class A:\n\n{METHOD}\n{METHOD}",
    "comments between": f"class A:\n{METHOD}        # one\n\n{METHOD}# two\n\n{METHOD}\n\n{METHOD}  \n\n{METHOD}",
    "a method in a string": f"class A:\n{METHOD}\n{METHOD}        '''a\n\n{METHOD}'''\n\n{METHOD}",
    "a block after it": f"class A:\n{METHOD}\n{METHOD}if a:\n    b\n\n{METHOD}",
    "no block": f"class A: pass\nif a:\n    b\n\n{METHOD}",
    "bases at the indent of a nested block": f"class A(\n    B):\n  if a:\n    b\n\n{METHOD}",
    "other line ends": f"class A:\n{METHOD}\n{METHOD}".replace("\n", "\r\n") + f"\n{METHOD}",
}


@pytest.mark.parametrize("text", CLASSES.values(), ids=CLASSES)
def test_a_class_that_is_parsed_by_methods_has_its_usual_tree(text, monkeypatch):
    monkeypatch.setattr(parsing, "_LONG_CLASS", 0)
    [piece] = Parser().parse(text).pieces
    assert piece.module.deep_equals(cst.parse_module(text))


def test_only_an_edited_method_is_parsed_again_and_no_node_stands_twice(monkeypatch):
    monkeypatch.setattr(parsing, "_LONG_CLASS", 0)
    parser = Parser()
    texts = (f"class A:\n    a = {a}\n\n{METHOD}\nclass B:\n    b = {b}\n\n{METHOD}" for a, b in ("11", "21", "22"))
    (a1, b1), (a2, b2), (a3, b3) = ([one.body.body[1] for one in parser.parse(text).module.body] for text in texts)
    assert a1 is a2 is a3 and b1 is b2 and a3 is not b3


def test_a_kept_definition_moves_with_an_edit_above_it():
    parser = Parser()
    first, second = (places(parser.parse(f"{above}\n{FUNCTION}"))[-1] for above in ("a\n", "a\nb\n"))
    assert (first, second) == (("x", 4, 13), ("x", 5, 13))


def test_a_syntax_error_has_its_line_in_the_file():
    with pytest.raises(SourceError) as refusal:
        Parser().parse(f"{FUNCTION}\ndef h(:\n    pass\n\n{FUNCTION}")
    assert refusal.value.line == 4
