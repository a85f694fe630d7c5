"""`dimcheck coverage --html`: one page of the source, with each value's unit and its evidence."""

from base64 import b64encode
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from html import escape
from pathlib import Path
from typing import NamedTuple

from dimcheck.cli.coverage_formats import HOW_TO_DECLARE, REMEDIES, headline, instruction, promise, subject
from dimcheck.cli.terminal import count, percent, visible
from dimcheck.cli.text_formats import location
from dimcheck.coverage.files import FileCoverage, importers
from dimcheck.coverage.ranking import Suggestion
from dimcheck.lint.results import InferredUnit, Span
from dimcheck.project.files.disk import shown
from dimcheck.project.source.text import Lines

_LEGEND = (
    '<p class="legend"><span class="known">known unit</span> <span class="unknown">operand of unknown unit</span> '
    '<span class="wanted">suggested declaration</span> Point at a value for its unit and the evidence. '
    '<label><input type="checkbox" class="units" checked> Show units in the code</label></p>'
)


class _Mark(NamedTuple):
    span: Span
    style: str
    note: str
    unit: str = ""


def page(
    files: Sequence[FileCoverage], suggestions: Sequence[Suggestion], inferred: Mapping[str, Sequence[InferredUnit]]
) -> str:
    style, script = (Path(__file__).with_suffix(suffix).read_text(encoding="utf-8") for suffix in (".css", ".js"))
    # Whatever the source holds, nothing can load and only this script can run.
    policy = f"default-src 'none'; style-src '{_digest(style)}'; script-src '{_digest(script)}'"
    numbers = {file.report.path: number for number, file in enumerate(files)}
    parts = [
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>dimcheck coverage</title><style>{style}</style></head><body>",
        f'<main id="summary"><h1>dimcheck coverage</h1><p>{_text(headline(files))}</p>',
        *_suggestions(files, suggestions, numbers),
        *_files(files),
        *_imports(files),
        "</main>",
    ]
    for number, file in enumerate(files):
        if _has_section(file):
            own = [suggestion for suggestion in suggestions if suggestion.path == file.report.path]
            parts += _section(number, file, _marks(file, own, inferred.get(file.report.path, ())))
    return "\n".join([*parts, f'<div id="note" role="tooltip" hidden></div><script>{script}</script></body></html>\n'])


def _digest(text: str) -> str:
    return f"sha256-{b64encode(sha256(text.encode()).digest()).decode()}"


def _text(text: str) -> str:
    """Control characters, and those that reverse the direction of text, are shown as escapes."""
    return escape("\t".join(map(visible, text.split("\t"))))


def _prose(text: str) -> str:
    """Text in which backticks mark code."""
    return "".join(f"<code>{part}</code>" if odd % 2 else part for odd, part in enumerate(_text(text).split("`")))


def _has_section(file: FileCoverage) -> bool:
    return not file.report.failure and bool(file.report.source.text.strip())


def _suggestions(
    files: Sequence[FileCoverage], suggestions: Sequence[Suggestion], numbers: Mapping[str, int]
) -> Iterator[str]:
    if not suggestions:
        return
    yield f"<h2>Declare next</h2><p>{_text(' '.join((promise(suggestions), *HOW_TO_DECLARE)))}</p>"
    yield '<table><tr><th class="number">More operands</th><th>Declare</th><th>As</th></tr>'
    for path, opening, gain, _ in suggestions:
        where = escape(location(path, files[numbers[path]].report.source.place(opening.span)))
        link = f'<a href="#f{numbers[path]}-{opening.span.line}">{where}</a>'
        yield f'<tr><td class="number">{gain:,}</td><td>{_prose(subject(opening))}<br>{link}</td>'
        yield f"<td><code>{_text(instruction(opening))}</code></td></tr>"
    yield "</table>"


def _files(files: Sequence[FileCoverage]) -> Iterator[str]:
    yield '<h2>Files</h2><table><tr><th>File</th><th colspan="2" class="number">Share</th>'
    yield '<th class="number">Known</th><th class="number">Operands</th></tr>'
    for number, file in sorted(enumerate(files), key=lambda pair: pair[1].tally.known - pair[1].tally.operands):
        name, (known, operands) = _text(shown(file.report.path)), file.tally
        if file.report.failure:
            yield f'<tr><td>{name}</td><td colspan="4">not checked: {_text(file.report.failure.reason)}</td></tr>'
        elif _has_section(file):
            bar = f'<progress value="{known}" max="{operands}"></progress>' if operands else ""
            cells = "".join(f'<td class="number">{text}</td>' for text in (percent(known, operands), known, operands))
            yield f'<tr><td><a href="#f{number}">{name}</a></td><td>{bar}</td>{cells}</tr>'
    yield "</table>"


def _imports(files: Sequence[FileCoverage]) -> Iterator[str]:
    unfollowed = importers(files)
    for reason, remedy in REMEDIES.items():
        if rows := [(one.module, len(paths)) for one, paths in unfollowed if one.reason == reason]:
            listed = ", ".join(f"<code>{_text(module)}</code> ({count(number, 'file')})" for module, number in rows)
            yield f"<h2>Imports not followed, {reason}</h2><p>{listed}.</p><p>To follow them, {_prose(remedy)}.</p>"


def _marks(file: FileCoverage, suggestions: Sequence[Suggestion], inferred: Sequence[InferredUnit]) -> list[_Mark]:
    marks = {
        one.span: _Mark(one.span, "known", f"{one.unit}\n{one.explanation}".strip(), one.unit * one.is_binding)
        for one in inferred
    }
    marks |= {span: _Mark(span, "unknown", "unknown unit") for span in file.survey.unknown}
    for _, opening, gain, _ in suggestions:
        note = f"{count(gain, 'more operand')} with\n{instruction(opening)}"
        marks[opening.span] = _Mark(opening.span, "wanted", note)
    return list(marks.values())


def _section(number: int, file: FileCoverage, marks: Sequence[_Mark]) -> Iterator[str]:
    source, (known, operands) = file.report.source, file.tally
    yield f'<section id="f{number}"><header><a href="#summary">All files</a>'
    yield f"<h2>{_text(shown(file.report.path))}</h2>"
    yield f"<span>{known:,} of {count(operands, 'operand')} known</span>{_LEGEND}</header><div class='code'>"
    by_line = _by_line(source.lines, marks)
    cell = None
    for line in range(1, len(source.lines) + 1):
        place = source.place(Span(line, 1, line, 1))
        # A cell's own lines, since magics are masked in what is analysed.
        text = place.lines.content(place.span.line)
        if place.span.line > len(place.lines) or (place.span.line == len(place.lines) and not text):
            continue
        if place.cell != cell:
            yield f"<h3>Cell {(cell := place.cell)}</h3>"
        pieces = by_line.get(line, ()) if text == source.lines.content(line) else ()
        yield f'<div id="f{number}-{line}" data-line="{place.span.line}"><code>{_line(text, pieces)}</code></div>'
    yield "</div></section>"


def _by_line(lines: Lines, marks: Sequence[_Mark]) -> dict[int, list[tuple[int, int, _Mark]]]:
    """Each mark's start and end in each of its lines, outer ones first."""
    pieces: dict[int, list[tuple[int, int, _Mark]]] = {}
    for mark in sorted(marks, key=lambda mark: (mark.span[:2], -mark.span.end_line, -mark.span.end_column)):
        for line in range(mark.span.line, mark.span.end_line + 1):
            text = lines.content(line)
            start = mark.span.column - 1 if line == mark.span.line else len(text) - len(text.lstrip())
            end = mark.span.end_column - 1 if line == mark.span.end_line else len(text)
            pieces.setdefault(line, []).append((start, end, mark))
    return pieces


def _line(text: str, pieces: Sequence[tuple[int, int, _Mark]]) -> str:
    """Marks nest as expressions do. Units and notes are attributes, so the element's text is just the source."""
    parts: list[str] = []
    position, ends = 0, [len(text)]

    def advance(to: int) -> None:
        nonlocal position
        while len(ends) > 1 and ends[-1] <= to:
            parts.append(f"{_text(text[position : ends[-1]])}</span>")
            position = ends.pop()
        parts.append(_text(text[position:to]))
        position = to

    for start, end, mark in pieces:
        if position <= start < min(end, len(text)):
            advance(start)
            note = "&#10;".join(map(_text, mark.note.split("\n")))
            unit = f' data-unit="{_text(mark.unit)}"' if mark.unit else ""
            parts.append(f'<span class="{mark.style}" data-note="{note}"{unit}>')
            ends.append(min(end, ends[-1]))
    advance(len(text))
    return "".join(parts)
