"""Finds a clone that holds the listed commits of each repository, or makes one."""

import os
import subprocess
import sys
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import NamedTuple

from benchmarks import corpus
from benchmarks.ecosystem.errors import BenchmarkError

CACHE = corpus.FOLDER / "clones"
REMOTE = "https://github.com"


class Clone(NamedTuple):
    repo: str
    git_folder: Path

    @classmethod
    def within(cls, folder: Path, repo: str) -> "Clone":
        home = folder / repo.replace("/", "+") / "repo"
        return cls(repo, home / ".git" if (home / ".git").exists() else home)

    def command(self, *arguments: str) -> list[str]:
        # Named outright, or git would take a folder that is no clone for a part of the repository around it.
        return ["git", f"--git-dir={self.git_folder}", *arguments]

    def git(self, *arguments: str) -> bytes:
        # A host asks for a password when a repository is gone.
        environment = os.environ | {"GIT_TERMINAL_PROMPT": "0"}
        done = subprocess.run(self.command(*arguments), capture_output=True, env=environment, check=False)
        if done.returncode:
            said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
            raise BenchmarkError(f"{self.repo}: git {arguments[0]} failed: {said}")
        return done.stdout

    def commit(self, revision: str) -> str:
        return self.git("rev-parse", "--verify", revision + "^{commit}").decode().strip()

    def has(self, revision: str) -> bool:
        try:
            self.commit(revision)
        except BenchmarkError:
            return False
        return True


class Supply(NamedTuple):
    """Where clones come from. The given folder is only read."""

    given: Path | None
    cache: Path
    remote: str

    def obtain_all(self, revisions: Mapping[str, Collection[str]]) -> dict[str, Clone]:
        """Either every repository or an error, since a figure for some of them would pass for the whole."""
        clones, faults = {}, []
        for repo, wanted in revisions.items():
            try:
                clones[repo] = self.obtain(repo, wanted)
            except BenchmarkError as error:
                faults.append(f"\n  {error}")
        if faults:
            raise BenchmarkError(
                f"{len(faults)} of {len(revisions)} repositories cannot be had:{''.join(faults)}\n"
                "Give them as owner+name/repo in the folder of --clones, or pick others with --batch or --repo."
            )
        return clones

    def obtain(self, repo: str, revisions: Collection[str]) -> Clone:
        cached = Clone.within(self.cache, repo)
        for clone in (Clone.within(self.given, repo), cached) if self.given else (cached,):
            if all(map(clone.has, revisions)):
                return clone
        url = f"{self.remote.rstrip('/')}/{repo}"
        print(f"Fetching {url}", file=sys.stderr)
        cached.git_folder.mkdir(parents=True, exist_ok=True)
        cached.git("init", "--quiet", "--bare")
        # Only the listed commits and their parents. The refs keep them from being collected as garbage.
        commits = sorted({revision.removesuffix("^") for revision in revisions})
        cached.git("fetch", "--quiet", "--no-tags", "--depth=2", "--", url, *(f"{c}:refs/listed/{c}" for c in commits))
        if absent := sorted(revision for revision in revisions if not cached.has(revision)):
            raise BenchmarkError(f"{repo}: there is no commit {', '.join(absent)}")
        return cached
