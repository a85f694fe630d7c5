"""What a run says about itself on standard error: `--verbose`, and settings that had no effect."""

from collections.abc import Iterator, Sequence

from dimcheck.cli.terminal import count, visible
from dimcheck.project.checker import Checker
from dimcheck.project.files.disk import shown


def configurations(checker: Checker, paths: Sequence[str]) -> Iterator[str]:
    files = [checker.settings(path).file for path in paths]
    for file in dict.fromkeys(files):
        name = visible(shown(file)) if file else "the defaults, as no [tool.dimcheck] table was found"
        yield f"note: configuration for {count(files.count(file), 'file')}: {name}"


def unfollowed_imports(checker: Checker, paths: Sequence[str]) -> Iterator[str]:
    for path in paths:
        for module, reason in checker.unfollowed_imports(path):
            yield visible(f"note: {shown(path)}: the import of `{module}` was not followed: {reason}")


def unmatched_signatures(unmatched: Sequence[tuple[str, str]]) -> Iterator[str]:
    for file, key in unmatched:
        yield visible(
            f"warning: {shown(file)}: the signature `{key}` matches no definition or call in the checked code"
        )
