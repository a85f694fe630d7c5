"""Errors in how dimcheck was called or set up. A fault in one checked file is a `SourceError` instead."""

from collections.abc import Iterable


class UsageError(Exception):
    """A bad option, configuration or baseline. It stops the run, and its text is one line."""


def unknown(what: str, name: str, known: Iterable[str]) -> str:
    """Say that a name is unknown, and suggest the closest known one or else list them."""
    from difflib import get_close_matches

    by_folded = {choice.lower(): choice for choice in sorted(known)}
    if close := get_close_matches(name.lower(), by_folded, n=1):
        return f"unknown {what} `{name}`; did you mean `{by_folded[close[0]]}`?"
    return f"unknown {what} `{name}`; expected one of {', '.join(by_folded.values())}"


def os_reason(error: OSError) -> str:
    reason = error.strerror or str(error)
    return reason[:1].lower() + reason[1:]
