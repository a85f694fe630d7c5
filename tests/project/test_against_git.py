"""Which files `.gitignore` and `exclude` pass over, held against git itself."""

import json
import os
import random
import subprocess

import pytest

from dimcheck.project.files.patterns import Patterns, literal_pattern

NAMES = ["a.py", "keep.py", "b1.py", "é.py", "x[1].py", "#c.py", "!d.py", " e.py", "-.py"]
FOLDERS = ["", "gen/", "gen/sub/", "gen/sub/gen/", "src/", "src/gen/", "dir.py/", "a b /"]
FILES = sorted(folder + name for folder in FOLDERS for name in NAMES)
TRICKY = [
    *("gen/**|!gen/keep.py", "gen/**/", "gen/|!src/", "gen/|!gen/keep.py", "gen/*|!gen/sub", "gen/**|!gen/sub/"),
    *(
        "*|!*/|!keep.py",
        "*|!src/",
        "/*|!/src|/src/gen",
        "**/gen",
        "**/gen/**|!**/keep.py",
        "gen/**/keep.py",
        "**",
        "**/",
    ),
    *("*/", "*/*", "/*/*/", "*.py|!gen", "*.py/", "gen/sub", "sub/gen", "!a.py|a.py", "gen/***/a.py", "g**n", "**.py"),
    *("?.py", "??.py", "[a-c]*", "[!a-c]*", "[^a]*", "[]a].py", "[a-].py", "[c-a]*", "b[[:digit:]].py", "x[[]1].py"),
    *(
        r"x\[1\].py",
        "x[1].py",
        "#c.py",
        r"\#c.py",
        r"\!d.py",
        " e.py",
        "a.py  ",
        r"a b\ ",
        "a b /",
        "gen[/]a.py",
        "gen//",
    ),
]
INVALID = ["a.py\\", "[a.py", "[[:klingon:]].py", "!", "/", "[!]", "a.py\t", "a.py\rkeep.py", "./a.py"]
PARTS = ["gen", "sub", "src", "*", "**", "*.py", "keep.py", "?e*", "[a-g]*", "*e*.*"]


def random_sets(count):
    pick = random.Random(0)

    def pattern():
        body = "/".join(pick.choices(PARTS, k=pick.randint(1, 3)))
        return pick.choice(["", "", "!"]) + pick.choice(["", "", "/"]) + body + pick.choice(["", "", "/"])

    return ["|".join(pattern() for _ in range(pick.randint(2, 5))) for _ in range(count)]


def git(*arguments, **options):
    isolated = os.environ | {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    command = ["git", "-c", f"core.excludesFile={os.devnull}", "-c", "user.name=a", "-c", "user.email=a@example.org"]
    done = subprocess.run([*command, *arguments], env=isolated, capture_output=True, encoding="utf-8", **options)
    assert not done.stderr
    return done.stdout


def kept_by_git():
    ignored = git("check-ignore", "-z", "--stdin", input="\0".join(FILES)).split("\0")
    return [name for name in FILES if name not in ignored]


@pytest.fixture
def tree(project):
    return project.write(dict.fromkeys(FILES, ""))


def test_ignore_files(tree):
    git("init", "-q")
    sets = [*TRICKY, *INVALID, *random_sets(150)]
    for outer, inner in [*((one, "") for one in sets), *zip(sets[-60:], sets, strict=False)]:
        tree.write({".gitignore": outer.replace("|", "\n"), "gen/.gitignore": inner.replace("|", "\r\n")})
        assert tree.files() == kept_by_git(), (outer, inner)


def test_exclude_for_a_walk_and_for_named_files(tree):
    git("init", "-q")
    for patterns in (text.split("|") for text in [*TRICKY, *random_sets(40)]):
        tree.write({".gitignore": "\n".join(patterns)})
        expected = kept_by_git()
        tree.write({".gitignore": "", "pyproject.toml": f"tool.dimcheck.exclude = {json.dumps(patterns)}"})
        assert tree.files() == tree.files(*FILES) == expected, patterns


@pytest.mark.parametrize("hashes", ["sha1", "sha256"])
@pytest.mark.parametrize("index_version", ["2", "3", "4"])
def test_a_tracked_file_is_never_ignored(tree, hashes, index_version):
    git("init", "-q", f"--object-format={hashes}")
    tree.write({".gitignore": "gen/\nb1.py", "gen/" + "long" * 50: ""})
    git("add", "--force", "gen/sub/keep.py", "gen/é.py", "b1.py", "gen/long*")
    if index_version != "2":
        git("add", "--force", "--intent-to-add", "gen/a.py")
    git("update-index", "--index-version", index_version)
    assert tree.files() == kept_by_git()
    assert {"gen/sub/keep.py", "b1.py"} <= set(tree.files())


def test_a_linked_worktree_has_its_own_index_and_the_shared_excludes(project):
    git("init", "-q")
    git("commit", "-q", "--allow-empty", "-m", "first")
    git("worktree", "add", "-q", "linked")
    project.write({".git/info/exclude": "b*.py", "linked/a.py": "", "linked/b1.py": "", "linked/b2.py": ""})
    git("-C", "linked", "add", "--force", "b2.py")
    assert project.files("linked") == ["linked/a.py", "linked/b2.py"]


def test_a_damaged_index_tracks_nothing(project):
    project.write({".git/index": b"DIRC\0\0\0\4\xff\xff\xff\xff" + b"\xff" * 99, ".gitignore": "a.py", "a.py": ""})
    assert project.files() == []


def test_many_stars_take_no_time():
    patterns = Patterns("/top", ["*a" * 30 + "b", "**/a*/" * 30 + "b"])
    assert patterns.verdict("/top/" + "a/" * 100 + "a" * 200) is None


def test_a_literal_pattern_matches_only_its_path():
    for name in FILES:
        patterns = Patterns("/top", [literal_pattern(name)])
        assert [other for other in FILES if patterns.covers(f"/top/{other}")] == [name]
