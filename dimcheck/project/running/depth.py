"""Recursion as deep as a chain of imports is long."""

import threading
from collections.abc import Callable

_LEVELS_PER_STACK = 20


def deeper(depth: int, step: Callable[[], object]) -> None:
    """Take a step at this depth. Now and then it gets a thread, for the fresh stack, while the caller waits."""
    if depth % _LEVELS_PER_STACK < _LEVELS_PER_STACK - 1:
        step()
        return
    errors: list[BaseException] = []

    def guarded() -> None:
        try:
            step()
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=guarded, daemon=True)
    thread.start()
    thread.join()
    if errors:
        raise errors[0]
