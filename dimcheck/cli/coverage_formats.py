"""The `text` and `json` formats of `dimcheck coverage`."""

from collections.abc import Iterator, Sequence
from typing import Any

from dimcheck.cli.machine_formats import to_json
from dimcheck.cli.terminal import Palette, count, percent, visible
from dimcheck.cli.text_formats import location
from dimcheck.coverage.files import FileCoverage, Tally, importers, total
from dimcheck.coverage.ranking import Suggestion
from dimcheck.lint.results import UNIT_BLANK, Opening
from dimcheck.project.files.disk import shown
from dimcheck.project.source.sources import Source

HOW_TO_DECLARE = (
    f'Put the unit for {UNIT_BLANK}, such as "m/s", or "1" for a pure number, and import Annotated from typing.',
    "A suffix (depth_m), a comment (# [m]) or a docstring declares a unit too.",
)
REMEDIES = {
    "outside the project": "name their environment with --python, or write [tool.dimcheck.signatures]",
    "not found": "list the folders that imports start from under `src` in [tool.dimcheck]",
    "unreadable": "mend what `dimcheck check` reports for them",
}
_MOST_IMPORTS = 15


def subject(opening: Opening) -> str:
    """`depth` in `profile()`."""
    if opening.kind == "result":
        return f"the result of `{'.'.join(filter(None, (opening.owner, opening.name)))}()`"
    if not opening.owner:
        return f"`{opening.name}`"
    return f"`{opening.name}` in `{opening.owner}{'' if opening.kind == 'attribute' else '()'}`"


def instruction(opening: Opening) -> str:
    return opening.written + "  # on a line of its own, above" * opening.edit.text.endswith("\n")


def headline(files: Sequence[FileCoverage]) -> str:
    known, operands = total(file.tally for file in files)
    checked = count(sum(not file.report.failure for file in files), "file")
    if not operands:
        return f"There is no arithmetic that could have units in {checked}."
    return f"Units are known for {known:,} of {count(operands, 'operand')} ({percent(known, operands)}) in {checked}."


def text(files: Sequence[FileCoverage], suggestions: Sequence[Suggestion], paint: Palette) -> Iterator[str]:
    if measured := [file for file in files if file.tally.operands]:
        yield paint("bold", " Share    Known  Operands  File")
        for file in measured:
            known, operands = file.tally
            yield f"{percent(known, operands):>6} {known:>8,} {operands:>9,}  {location(file.report.path, None)}"
        yield ""
    yield from _imports(files, paint)
    yield paint("bold", headline(files))
    if suggestions:
        yield ""
        yield from _suggestions(files, suggestions, paint)


def _imports(files: Sequence[FileCoverage], paint: Palette) -> Iterator[str]:
    unfollowed = importers(files)
    for reason, remedy in REMEDIES.items():
        if rows := [(module.module, paths) for module, paths in unfollowed if module.reason == reason]:
            yield f"{paint('bold', f'Imports not followed, {reason}')} ({remedy}):"
            for module, paths in rows[:_MOST_IMPORTS]:
                others = f" and {count(len(paths) - 1, 'other file')}" if len(paths) > 1 else ""
                yield f"  {visible(module)}, in {location(paths[0], None)}{others}"
            if len(rows) > _MOST_IMPORTS:
                yield f"  and {len(rows) - _MOST_IMPORTS:,} more, which --format json lists"
            yield ""


def _suggestions(files: Sequence[FileCoverage], suggestions: Sequence[Suggestion], paint: Palette) -> Iterator[str]:
    sources = {file.report.path: file.report.source for file in files}
    for path, opening, gain, _ in suggestions:
        where = paint("bold", location(path, sources[path].place(opening.span)))
        yield f"{where}: declare {visible(subject(opening))}: {count(gain, 'more operand')}"
        yield f"    {paint('help', visible(instruction(opening)))}"
    yield ""
    yield promise(suggestions)
    yield from HOW_TO_DECLARE


def promise(suggestions: Sequence[Suggestion]) -> str:
    these = "This declaration" if len(suggestions) == 1 else f"These {len(suggestions)} declarations"
    return f"{these} would raise the share to about {percent(*suggestions[-1].after)}."


def json_object(files: Sequence[FileCoverage], suggestions: Sequence[Suggestion]) -> str:
    sources = {file.report.path: file.report.source for file in files}
    return to_json(
        {
            **_tally(total(file.tally for file in files)),
            "files": [_file(file) for file in files],
            "suggestions": [_suggestion(suggestion, sources[suggestion.path]) for suggestion in suggestions],
        }
    )


def _tally(tally: Tally) -> dict[str, float]:
    return {"share": tally.share, "known": tally.known, "operands": tally.operands}


def _file(file: FileCoverage) -> dict[str, Any]:
    failure = file.report.failure
    return {
        "path": shown(file.report.path),
        **_tally(file.tally),
        **({"share": 0.0, "error": failure.reason} if failure else {}),
        "unfollowed_imports": [unfollowed._asdict() for unfollowed in file.unfollowed],
    }


def _suggestion(suggestion: Suggestion, source: Source) -> dict[str, Any]:
    path, opening, gain, after = suggestion
    place, edit = source.place(opening.span), source.place(opening.edit.span)
    return {
        "path": shown(path),
        **({"cell": place.cell} if place.cell else {}),
        "line": place.span.line,
        "column": place.span.column,
        "name": opening.name,
        "kind": opening.kind,
        "owner": opening.owner,
        "gain": gain,
        "share_after": after.share,
        "declaration": opening.written,
        "edit": {**edit.span._asdict(), "text": opening.edit.text},
    }
