"""The `dimcheck` command."""

import sys
from collections.abc import Sequence

from dimcheck.cli.arguments import parse_arguments
from dimcheck.cli.streams import discard, prepare_streams, say_last
from dimcheck.cli.terminal import visible
from dimcheck.project.errors import UsageError, os_reason

__all__ = ["main"]

# What a shell reports for a program that SIGINT or SIGPIPE has ended.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status: 0 if clean, 1 for findings, 2 if something could not be done."""
    try:
        prepare_streams()
        try:
            return _run(arguments)
        finally:
            # The language server closes it.
            if not sys.stdout.closed:
                sys.stdout.flush()
    except UsageError as error:
        say_last(f"error: {visible(str(error))}")
        return 2
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        discard(sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _PIPE_CLOSED
        say_last(f"error: {os_reason(error)}")
        return 2


def _run(arguments: Sequence[str] | None) -> int:
    options = parse_arguments(arguments)
    if options.command == "lsp":
        return _serve()
    if options.command == "explain":
        return _explain(" ".join(options.topic))
    if options.command == "coverage":
        from dimcheck.cli.coverage import coverage

        return coverage(options)
    from dimcheck.cli.check import check

    return check(options)


def _explain(topic: str) -> int:
    from dimcheck.explain import UnknownTopic, explain, project_facts

    try:
        facts = project_facts()
    except UsageError as error:
        # What is asked about may be the very thing that the configuration gets wrong.
        print(f"warning: {visible(str(error))}", file=sys.stderr)
        facts = None
    try:
        print("\n".join(map(visible, explain(topic, facts).split("\n"))))
    except UnknownTopic as error:
        raise UsageError(str(error)) from None
    return 0


def _serve() -> int:
    try:
        from dimcheck.lsp.handlers import serve
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] not in ("pygls", "lsprotocol"):
            raise
        raise UsageError("the language server needs the `lsp` extra; add it with `pip install 'pygls>=2'`") from None
    return serve()
