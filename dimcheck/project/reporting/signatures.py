"""The entries of the `signatures` setting that have no effect, as when a name is misspelt."""

import contextlib
from collections.abc import Callable, Mapping, Sequence

from dimcheck.project.config.settings import SettingsFinder
from dimcheck.project.errors import UsageError


def unmatched_signatures(
    matched: Mapping[str, Sequence[str]], finder: SettingsFinder, discover: Callable[[list[str]], list[str]]
) -> list[tuple[str, str]]:
    """`matched` has the keys that each checked file used. A table is judged only if all its files are among them."""
    unmatched = []
    for file, settings in {(found := finder.of_file(path)).file: found for path in matched}.items():
        used = {key for path, keys in matched.items() if finder.of_file(path) is settings for key in keys}
        if file and (unused := [key for key in settings.facts.signatures if key not in used]):
            # A fault in a table that this run did not need must not stop it.
            with contextlib.suppress(UsageError):
                if all(path in matched or finder.of_file(path) is not settings for path in discover([settings.root])):
                    unmatched += [(file, key) for key in unused]
    return unmatched
