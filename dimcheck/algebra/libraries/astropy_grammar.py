"""astropy's generic format, in which every product binds more tightly than a solidus: `J/kg*K` is J/(kg·K)."""

import re
import unicodedata

from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.libraries.terms import Rewrite, Term, TokenReader, absorb_number, tokenize
from dimcheck.algebra.parser import Reading, UnitError, Unmodelled
from dimcheck.algebra.unit import UNIT_ONE

_REWRITES: tuple[Rewrite, ...] = (
    (re.compile("−"), ["-"]),
    (re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"), ["(", 0, ")"]),
    # The superscript minus of the electron's symbol stays.
    *((re.compile(rf"(?<=\(){sign}"), [plain]) for sign, plain in ("⁻-", "⁺+")),
    *((re.compile(sign), [plain]) for sign, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True)),
)
_TOKENS = re.compile(
    r"(?P<decimal>(?:\d+\.?\d*|\.\d+)[eE][-+]?\d+|\d*\.\d+)|(?P<integer>\d+\.?)|(?P<sign>[-+](?=\d))"
    r"|(?P<function>(?:sqrt|ln|exp|log|mag|dB|dex)(?= *\())|(?P<word>[^-+\s\d./*^(),]+)"
    r"|(?P<power>\^|\*\*)|(?P<times>[*.])|(?P<operator>[/(),])|(?P<stray>[^ ])"
)
_FACTORS = ("word", "function", "(")
_SIGNS = {"%": "percent", "′": "arcmin", "″": "arcsec", "ʰ": "hourangle", "e⁻": "electron", "°": "deg"}
_ENDINGS = {"⊙": "sun", "☉": "sun", "⊕": "earth", "♁": "earth", "♃": "jupiter", "ₑ": "_e", "ₚ": "_p", "R∞": "Ry"}


def registered_name(word: str) -> str:
    """The name under which astropy keeps a unit that was written with a sign, such as `°C` or `M⊙`."""
    word = unicodedata.normalize("NFC", word)
    if word in _SIGNS:
        return _SIGNS[word]
    word = re.sub("^°", "deg_", word)
    return next((word.removesuffix(sign) + name for sign, name in _ENDINGS.items() if word.endswith(sign)), word)


def read_astropy_unit(text: str, dialect: Dialect) -> Reading:
    if not text:
        return Reading(UNIT_ONE, ())
    if "," in text:
        raise Unmodelled("a comma makes a structured unit", text.index(","))
    reader = _Reader(text, tokenize(text, _TOKENS, _REWRITES), dialect)
    return absorb_number(reader.finish(reader.unit(0)))


class _Reader(TokenReader):
    def unit(self, depth: int) -> Term:
        term = Term()
        if self.peek().kind in ("sign", "integer", "decimal"):
            term = self.scale()
            if not self.take("times") and self.peek().kind in ("end", ")"):
                return term
        if self.take("/"):
            return term.over(self.factor(depth))
        term = term.times(self.product(depth))
        while self.take("/"):
            term = term.over(self.product(depth))
        return term

    def scale(self) -> Term:
        """`1e-3`, `10**-3`, `10-3`, `10(-3)` or `2.5 10+3`."""
        is_integer = self.peek().kind == "integer"
        term = Term(written_number=self.signed("integer", "decimal"))
        if base := self.take("integer"):
            if not self.take("power") and self.peek().kind != "sign":
                raise self.unexpected()
            return term.times(Term(written_number=float(base.text)).power(self.exponent()))
        if is_integer and self.peek().kind in ("power", "sign", "("):
            if not self.take("power") and self.peek().kind == "(" and self.peek(1).kind != "sign":
                raise self.unexpected()
            if term.number != 10:
                raise Unmodelled("astropy reads only some powers of numbers other than ten", self.peek().start)
            return term.power(self.exponent())
        return term

    def product(self, depth: int) -> Term:
        term = self.factor(depth)
        while self.take("times") or self.peek().kind in _FACTORS:
            term = term.times(self.factor(depth))
        return term

    def factor(self, depth: int) -> Term:
        self.check_depth(depth)
        token = self.expect(*_FACTORS)
        if token.kind == "word":
            term = self.word(token)
            has_power = self.take("power") or self.peek().kind in ("sign", "integer", "(")
            return term.power(self.exponent()) if has_power else term
        if token.kind == "(":
            term = self.product(depth + 1)
        elif token.text == "sqrt":
            self.expect("(")
            term = self.unit(depth + 1).power(0.5)
        elif token.text in ("mag", "dB", "dex"):
            raise Unmodelled("a logarithmic unit with a reference is not followed", token.start)
        else:
            raise UnitError(f"astropy has no unit function {token.text!r}", token.start)
        self.expect(")")
        return term

    def exponent(self) -> float:
        if not self.take("("):
            if self.peek(self.peek().kind == "sign").kind == "decimal":
                raise UnitError("astropy needs brackets around a decimal exponent", self.peek().start)
            return self.signed("integer")
        value = self.signed("integer", "decimal")
        if self.peek(-1).kind == "integer" and self.take("/"):
            value = Term(written_number=value).over(Term(written_number=self.signed("integer"))).number
        self.expect(")")
        return value

    def signed(self, *kinds: str) -> float:
        sign = self.take("sign")
        return float((sign.text if sign else "") + self.expect(*kinds).text)
