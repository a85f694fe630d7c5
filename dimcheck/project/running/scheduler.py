"""Runs the analyses that a set of files needs: each once, from the cache where it can, on several workers.

A module sees the full summary of every module that precedes it in the import graph, and the isolated summary of any
other. No analysis can therefore wait for itself, and none depends on what else was asked for or on timing.
Summaries are made on demand, so checking one file analyses only the modules that it really uses.

Installed modules stay out of the graph, since a package may have thousands. The project sees the full summary of one,
and that is made from the isolated summaries of the modules that it uses.
"""

import json
import threading
from collections import deque
from collections.abc import Callable, Container, Sequence
from itertools import islice

from dimcheck.lint.results import ProjectFacts, SourceError
from dimcheck.project.config.settings import SettingsFinder
from dimcheck.project.importing.graph import ImportGraph
from dimcheck.project.importing.modules import Module, Modules
from dimcheck.project.running.cache import Cache, Entry
from dimcheck.project.running.jobs import Failure, Job, Mode, Outcome, digest
from dimcheck.project.running.worker import Worker

Progress = Callable[[int, int], None]

# A job that waits for a summary keeps its tree in memory, so only so many may wait in one worker.
_MAX_WAITING_JOBS = 5
# Starting a worker takes about as long as analysing this much.
_CHARACTERS_PER_WORKER = 100_000
_LOOKAHEAD = 100


class _Pending:
    def __init__(self) -> None:
        self.done = threading.Event()
        self.outcome = Outcome(Failure("interrupted", is_internal=True))


class Scheduler:
    """One run over files that do not change meanwhile. The results for `unsaved` files stay out of the disk cache."""

    def __init__(
        self, modules: Modules, graph: ImportGraph, settings: SettingsFinder, cache: Cache, unsaved: Container[str]
    ) -> None:
        self._modules = modules
        self._graph = graph
        self._settings = settings
        self._cache = cache
        self._unsaved = unsaved
        self._results: dict[tuple[str | Module, Mode], _Pending] = {}

    def run(
        self, paths: Sequence[str], mode: Mode, workers: Sequence[Worker], progress: Progress | None
    ) -> dict[str, Outcome]:
        sizes = {path: self._size(path) for path in paths}
        queue = deque(self._graph.by_urgency(sizes))
        lock = threading.Lock()
        outcomes: dict[str, Outcome] = {}
        errors: list[BaseException] = []

        def is_ready(path: str) -> bool:
            unfinished = (other for other in self._graph.imports(path) if other in sizes and other not in outcomes)
            return not any(self._graph.precedes(other, path) for other in unfinished)

        def take() -> str | None:
            """The most urgent file that will not have to wait for another worker, if there is one."""
            with lock:
                if errors or not queue:
                    return None
                path = next(filter(is_ready, islice(queue, _LOOKAHEAD)), queue[0])
                queue.remove(path)
                return path

        def work(worker: Worker) -> None:
            try:
                while path := take():
                    outcomes[path] = self._outcome(path, mode, worker, depth=0)
                    if progress:
                        progress(len(outcomes), len(sizes))
            except BaseException as error:
                errors.append(error)

        workers = workers[: min(len(sizes), 1 + sum(sizes.values()) // _CHARACTERS_PER_WORKER)]
        threads = [threading.Thread(target=work, args=[worker], daemon=True) for worker in workers]
        try:
            for thread in threads:
                thread.start()
            for thread in threads:
                thread.join()
        except KeyboardInterrupt as error:
            errors.append(error)
            for worker in workers:
                worker.stop()
        if errors:
            raise errors[0]
        return outcomes

    def _size(self, path: str) -> int:
        module = self._modules.get(path)
        return len(module.source.text) if isinstance(module, Module) else 0

    def _outcome(self, subject: str | Module, mode: Mode, worker: Worker, depth: int) -> Outcome:
        """The subject is the path of a project's file, or an installed module."""
        ours = _Pending()
        pending = self._results.setdefault((subject, mode), ours)
        if pending is ours:
            try:
                ours.outcome = self._compute(subject, mode, worker, depth)
            finally:
                ours.done.set()
        pending.done.wait()
        return pending.outcome

    def _compute(self, subject: str | Module, mode: Mode, worker: Worker, depth: int) -> Outcome:
        module = subject if isinstance(subject, Module) else self._modules.get(subject)
        if isinstance(module, SourceError):
            return Outcome(Failure(module.reason, module.line, module.column))
        path = module.path
        if depth == _MAX_WAITING_JOBS and mode == Mode.FULL and not module.is_installed:
            # From the bottom up, nothing has to wait.
            for earlier in self._graph.predecessors(path):
                if (earlier, mode) not in self._results:
                    self._outcome(earlier, mode, worker, depth + 1)

        facts = ProjectFacts() if module.is_installed else self._settings.of_file(path).facts_for(path)
        job = Job(module.source.text, module.name, facts, mode, module.is_installed, module.source.cell_starts)
        slot = f"{mode} installed {path}" if module.is_installed else f"{mode} {path}"
        key = digest(json.dumps(job[1:]), job.text)
        if entry := self._cache.get(slot, key):
            read = self._reader(module, worker, depth)
            if all(read(name).summary_digest == seen for name, seen in entry.reads):
                return entry.outcome

        read = self._reader(module, worker, depth)
        reads: dict[str, str | None] = {}

        def look_up(name: str) -> str | None:
            imported = read(name)
            reads[name] = imported.summary_digest
            return imported.summary

        outcome = worker.run(job, look_up)
        if not (outcome.failure and outcome.failure.is_internal):
            persist = path not in self._unsaved and mode != Mode.INFERRED
            self._cache.put(slot, Entry(key, list(reads.items()), outcome), persist=persist)
        return outcome

    def _reader(self, module: Module, worker: Worker, depth: int) -> Callable[[str], Outcome]:
        """Answers one analysis's questions. A name that it took from another summary is sought as that module would."""
        if module.is_installed:
            return lambda name: self._installed_outcome(module, name, worker, depth)
        own_names = {statement.module.partition(".")[0] for statement in module.source.imports if not statement.level}
        own_names.add(module.name.dotted.partition(".")[0])
        consulted = [module.roots]
        found: dict[str, str | None] = {}

        def read(name: str) -> Outcome:
            if name not in found:
                scopes = consulted[:1] if name.partition(".")[0] in own_names else reversed(consulted)
                found[name] = next(filter(None, (self._modules.find(roots, name) for roots in scopes)), None)
            path = found[name]
            if path is None:
                return self._installed_outcome(module, name, worker, depth)
            if path == module.path or isinstance(other := self._modules.get(path), SourceError):
                return Outcome()
            if other.roots not in consulted:
                consulted.append(other.roots)
            if self._graph.precedes(path, module.path):
                return self._outcome(path, Mode.FULL, worker, depth + 1)
            if self._is_worth_isolating(other, module):
                return self._outcome(path, Mode.ISOLATED, worker, depth + 1)
            return Outcome()

        return read

    def _installed_outcome(self, importer: Module, name: str, worker: Worker, depth: int) -> Outcome:
        other = self._modules.installed(importer, name)
        if other is None or other.path == importer.path:
            return Outcome()
        return self._outcome(other, Mode.ISOLATED if importer.is_installed else Mode.FULL, worker, depth + 1)

    def _is_worth_isolating(self, other: Module, module: Module) -> bool:
        """It costs a second parse, and a search through `import *` asks for many modules that have nothing to offer."""
        return (
            other.name.is_package
            or other.path in self._graph.imports(module.path)
            or not other.source.defined_names.isdisjoint(module.source.foreign_names)
        )
