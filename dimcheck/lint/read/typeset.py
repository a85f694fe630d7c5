"""Units that are typeset for TeX, in docstrings and in the labels of plots."""

import re

_MATHS = re.compile(r":math:`([^`]{1,60})`|\$([^$]{1,60})\$")
_SUPERSCRIPT = re.compile(r"\\? ?:sup:`([^`]{1,5})`")
_SIGNS = (
    (re.compile(r"\\+mu\b ?"), "μ"),
    (re.compile(r"\^\{?\\+circ\}? ?|\\+degree ?"), "°"),
    (re.compile(r"\\+(?:[,; ]|cdot\b)|~"), " "),
    (re.compile(r"\\+(?:mathrm|textrm|text|rm) ?|[{}]"), ""),
    (re.compile(" {2,}"), " "),
)


def as_plain_text(text: str) -> str:
    r"""`[$\mathrm{km\,s^{-1}}$]` is `[km s^-1]`."""
    text = _SUPERSCRIPT.sub(r"^\1", text) if ":sup:" in text else text
    return _MATHS.sub(lambda found: _plain(found[1] or found[2]), text) if "$" in text or ":math:" in text else text


def _plain(formula: str) -> str:
    for sign, text in _SIGNS:
        formula = sign.sub(text, formula)
    return formula.strip()
