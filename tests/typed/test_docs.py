"""The examples in the pages on typed code run, and get exactly the errors that they show."""

import re

from tests.typed.checking import ROOT, mypy, stage

PAGES = ("README.md", "docs/typed-code.md", "docs/arrays.md")


def test_examples(tmp_path):
    text = "\n".join((ROOT / page).read_text(encoding="utf-8") for page in PAGES)
    shown = {}
    for number, source in enumerate(re.findall(r"```python\n(from .*?|import .*?)```", text, re.DOTALL)):
        name = f"example{number}.py"
        exec(compile(source, name, "exec"), {})
        (tmp_path / name).write_text(source, encoding="utf-8")
        for line, content in enumerate(source.splitlines(), 1):
            if "# error: " in content:
                shown[name, line] = content.partition("# error: ")[2]
    reported = {(row["file"], row["line"]): row["message"] for row in mypy(stage(tmp_path), ".")}
    assert len(shown) >= 5
    assert {place: message[: len(shown.get(place, message))] for place, message in reported.items()} == shown
