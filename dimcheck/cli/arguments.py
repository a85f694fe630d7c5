"""The commands and their options."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Sequence

from dimcheck.lint.results import CONFIDENCES
from dimcheck.project.version import version

FORMATS = ("full", "concise", "json", "sarif", "github")
PAGE = "dimcheck-coverage.html"
_MAX_DEFAULT_JOBS = 16
_MAX_SUGGESTIONS = 100


def parse_arguments(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    # In `explain -40degC -> degF` nothing is an option.
    if arguments[:1] == ["explain"] and {"-h", "--help", "--"}.isdisjoint(arguments):
        arguments.insert(1, "--")
    options, extra = parser.parse_known_args(arguments)
    # argparse stops collecting paths at the first option that follows one.
    if options.command in ("check", "coverage") and not any(word.startswith("-") for word in extra):
        options.paths += extra
    elif extra:
        parser.error(f"unrecognized arguments: {' '.join(extra)}")
    if options.version:
        print(f"dimcheck {version()}")
        parser.exit()
    if options.command is None:
        parser.error("name a command, as in `dimcheck check .`")
    return options


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="dimcheck", description="Find mistakes in physical units and dimensions in Python code."
    )
    parser.add_argument("-V", "--version", action="store_true", help="show the version and exit")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    _add_check_options(
        commands.add_parser(
            "check",
            help="check files and folders",
            usage="dimcheck check [OPTIONS] [PATH ...]",
            description="Check Python files and notebooks. Settings are read from [tool.dimcheck] in pyproject.toml.",
            epilog="Exit status: 0 clean, 1 findings, 2 wrong usage, bad configuration or a file that was not checked.",
            allow_abbrev=False,
        )
    )
    _add_coverage_options(
        commands.add_parser(
            "coverage",
            help="show how much was understood, and what to declare next",
            usage="dimcheck coverage [OPTIONS] [PATH ...]",
            description="Show the share of operands whose unit is known, and the declarations that would add most.",
            epilog="Exit status: 0 done, 1 under --fail-under, 2 wrong usage or a file that was not checked.",
            allow_abbrev=False,
        )
    )
    commands.add_parser(
        "explain",
        help="explain a rule, a unit, a conversion, a name or a function",
        description='Explain a rule code (scale-mismatch), a quantity (torque), a unit ("kJ/(kg K)"), a conversion '
        "(3 ft to m), how a name is read (delay_ms) or a function's signature (time.sleep), or list the suffixes "
        "(suffixes).",
    ).add_argument("topic", nargs="+", metavar="WHAT", help="several words are taken as one topic")
    commands.add_parser("lsp", help="run the language server on standard input and output").add_argument(
        "--stdio", action="store_true", help="accepted for editors that always pass it"
    )
    return parser


def _add_check_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("files").add_argument
    add("paths", nargs="*", metavar="PATH", help="files and folders, or - for standard input (default: .)")
    add("--stdin-filename", metavar="PATH", help="read standard input as if it were this file")
    _add_project_options(add)
    add("--show-files", action="store_true", help="list the files that would be checked, and check none")
    add("--python", type=_path, metavar="PATH", help="read the packages of this environment or interpreter for units")

    add = parser.add_argument_group("rules", "RULES are codes, categories, groups or ALL, with commas.").add_argument
    add("--select", type=_words, action="extend", metavar="RULES", help="report only these")
    add("--extend-select", type=_words, action="extend", default=[], metavar="RULES", help="report these too")
    add("--ignore", type=_words, action="extend", default=[], metavar="RULES", help="do not report these")
    add("--min-confidence", choices=CONFIDENCES[::-1], help="report only what is at least this sure (default: medium)")

    add = parser.add_argument_group("output").add_argument
    add("--format", "--output-format", choices=FORMATS, default="full", help="(default: full)")
    add("--statistics", action="store_true", help="count findings by rule, and say how much code had known units")
    add("-v", "--verbose", action="store_true", help="name the configuration in use and each import not followed")
    add("--exit-zero", action="store_true", help="exit with 0 even if there are findings")

    add = parser.add_argument_group("fixes").add_argument
    add("--fix", action="store_true", help="apply the safe fixes, which change no computed value")
    add("--diff", action="store_true", help="print the fixes as a diff, and change no file")
    add("--unsafe-fixes", action="store_true", help="with --fix or --diff, include fixes that change a value")

    add = parser.add_argument_group("baseline").add_argument
    add("--write-baseline", action="store_true", help="accept the present findings, so that only new ones are reported")
    add("--baseline", metavar="FILE", help="(default: dimcheck-baseline.json at the project's root)")
    add("--no-baseline", action="store_true", help="report the accepted findings too")
    _add_speed_options(parser)


def _add_coverage_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("files").add_argument
    add("paths", nargs="*", metavar="PATH", help="files and folders (default: .)")
    _add_project_options(add)
    add("--python", type=_path, metavar="PATH", help="read the packages of this environment or interpreter for units")

    add = parser.add_argument_group("output").add_argument
    add("--format", "--output-format", choices=("text", "json"), default="text", help="(default: text)")
    add("--html", nargs="?", const=PAGE, metavar="FILE", help=f"also write the source with its units (default: {PAGE})")
    add("--suggestions", type=_suggestions, default=10, metavar="N", help="declarations to suggest (default: 10)")
    add("--fail-under", type=_percentage, metavar="PERCENT", help="exit with 1 if the share is below this")
    _add_speed_options(parser)


def _add_project_options(add: Callable[..., object]) -> None:
    add("--exclude", type=_words, action="extend", default=[], metavar="PATTERNS", help="skip these paths too")
    add("--extend-exclude", dest="exclude", type=_words, action="extend", metavar="PATTERNS", help="the same")
    add("--config", type=_path, metavar="FILE", help="use this TOML file for all files, in place of any pyproject.toml")


def _add_speed_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("speed").add_argument
    add("-j", "--jobs", type=_count, default=_cores(), metavar="N", help="worker processes (default: one per core)")
    add("-n", "--no-cache", action="store_true", help="neither read nor write the cache")
    add("--cache-dir", metavar="FOLDER", help="(default: .dimcheck_cache at the project's root)")


def _words(text: str) -> list[str]:
    return [word.strip() for word in text.split(",") if word.strip()]


def _path(text: str) -> str:
    if not text:
        raise argparse.ArgumentTypeError("expected a path")
    return os.path.abspath(os.path.expanduser(text))


def _count(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 1024):
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 to 1024, not {text!r}")
    return int(text)


def _suggestions(text: str) -> int:
    if not (re.fullmatch("[0-9]{1,3}", text) and int(text) <= _MAX_SUGGESTIONS):
        raise argparse.ArgumentTypeError(f"expected a whole number from 0 to {_MAX_SUGGESTIONS}, not {text!r}")
    return int(text)


def _percentage(text: str) -> str:
    number = text.removesuffix("%")
    if not (re.fullmatch(r"[0-9]{1,3}(\.[0-9]{1,20})?", number) and float(number) <= 100):
        raise argparse.ArgumentTypeError(f"expected a percentage from 0 to 100, not {text!r}")
    return number


def _cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MAX_DEFAULT_JOBS)
