"""From an edit to its diagnostics, through the real language server."""

import gc
import json
import subprocess
import time
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import IO

import libcst

from benchmarks import corpus
from benchmarks.speed.timing import ENVIRONMENT, Row, medians, tool

_MISTAKE = "\nimport time\ndef pause_{}(delay_ms):\n    time.sleep(delay_ms)\n"
_EDITS_PER_RUN = 3


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    home = corpus.fetch("metpy")
    path = home / "metpy/calc/tools.py"
    text, versions = path.read_text(encoding="utf-8"), count(1)
    environment = ENVIRONMENT | {"DIMCHECK_CACHE_DIR": str(scratch)}
    pipe = subprocess.PIPE
    with subprocess.Popen([tool("dimcheck"), "lsp"], stdin=pipe, stdout=pipe, env=environment) as server:
        assert server.stdin and server.stdout
        requests, replies = server.stdin, server.stdout

        def edit() -> float:
            version = next(versions)
            document = {"uri": path.as_uri(), "version": version}
            change = {"textDocument": document, "contentChanges": [{"text": text + _MISTAKE.format(version)}]}
            start = time.perf_counter()
            _send(requests, "textDocument/didChange", change)
            _wait_for(replies, b"scale-mismatch")
            return time.perf_counter() - start

        def parse() -> float:
            gc.disable()
            start = time.perf_counter()
            libcst.parse_module(text)
            seconds = time.perf_counter() - start
            gc.enable()
            return seconds

        _send(requests, "initialize", {"rootUri": home.as_uri(), "capabilities": {}, "processId": None}, id=1)
        _wait_for(replies, b"capabilities")
        opened = {"uri": path.as_uri(), "languageId": "python", "version": 0, "text": text}
        _send(requests, "textDocument/didOpen", {"textDocument": opened})
        _wait_for(replies, b"publishDiagnostics")
        times = medians({"edit": edit, "parse": parse}, runs * _EDITS_PER_RUN)
        _send(requests, "exit", {})
    lines = text.count("\n")
    yield Row(f"Edit to diagnostics in {lines:,} lines", "libcst's bare parse", times["edit"], times["parse"], "1.5")


def _send(requests: IO[bytes], method: str, parameters: object, **fields: int) -> None:
    body = json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters, **fields}).encode()
    requests.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    requests.flush()


def _wait_for(replies: IO[bytes], word: bytes) -> None:
    while header := replies.readline():
        if header.startswith(b"Content-Length"):
            while replies.readline().strip():
                pass
            if word in replies.read(int(header.partition(b":")[2])):
                return
    raise SystemExit("the language server ended")
