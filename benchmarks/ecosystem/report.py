"""Output that applications and bugs share."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol, TypeVar


class Batched(Protocol):
    @property
    def batch(self) -> str: ...


Result = TypeVar("Result", bound=Batched)


def share(outcomes: Sequence[bool]) -> str:
    counts = f"{sum(outcomes)} of {len(outcomes)}"
    return f"{counts} ({100 * sum(outcomes) / len(outcomes):.1f} %)" if outcomes else counts


def print_unchecked(repo: str, reasons: Sequence[str]) -> None:
    for reason in reasons:
        print("unchecked", repo, reason, sep="\t", flush=True)


def print_table(results: Sequence[Result], figures: Callable[[Sequence[Result]], Mapping[str, object]]) -> None:
    """In Markdown, with a row for each batch and one for all."""
    batches = dict.fromkeys(result.batch for result in results)
    rows = [(batch, figures([result for result in results if result.batch == batch])) for batch in batches]
    total = figures(results)
    print(f"\n| Batch | {' | '.join(total)} |\n|---|{'--:|' * len(total)}")
    for name, row in (*rows, ("All", total)):
        print(f"| {name} | {' | '.join(map(str, row.values()))} |")
    print(flush=True)
