import pytest

OUTSIDE = "import motors\nfrom motors import Motor\n"
OWN = """class Motor:
    def __init__(self, ramp): ...
    def spin(self, ramp): ...
    @classmethod
    def make(cls, ramp): ...
    @staticmethod
    def guess(ramp): ...

class Servo(Motor): ...

def spin(ramp): ...
"""
PACKAGE = {
    "motors/__init__.py": "from .core import Motor, Servo, spin, spin as turn\nfrom .extra import *\n",
    "motors/core.py": OWN,
    "motors/extra.py": "def brake(ramp): ...\n",
}


def check(project, key, signature, code, files):
    """The code is right with `wait_s` and wrong with `wait_ms`."""
    project.write({"pyproject.toml": f"[tool.dimcheck.signatures]\n'{key}' = '{signature}'", **files})
    project.write(
        {name: OUTSIDE + code.replace("WAIT", unit) for name, unit in [("a.py", "wait_s"), ("b.py", "wait_ms")]}
    )
    assert [(path, code) for path, _, code in project.findings()] == [("b.py", "scale-mismatch")]
    assert project.checker.unmatched_signatures(project.reports()) == []


@pytest.mark.parametrize("files", [{}, PACKAGE], ids=["outside", "own"])
@pytest.mark.parametrize("signature", ["ramp: s", "self, ramp: s"])
@pytest.mark.parametrize(
    "code",
    [
        "motors.Motor(1).spin(WAIT)",
        "m = Motor(1)\nm.spin(ramp=WAIT)",
        "def f(m: Motor):\n    m.spin(WAIT)",
        "Motor.spin(Motor(1), WAIT)",
        "class Arm(Motor):\n    def go(self):\n        self.spin(WAIT)",
        "class Arm:\n    def __init__(self):\n        self.m = Motor(1)\n    def go(self):\n        self.m.spin(WAIT)",
    ],
)
def test_a_method(project, files, signature, code):
    check(project, "motors.Motor.spin", signature, code, files)


@pytest.mark.parametrize("files", [{}, PACKAGE], ids=["outside", "own"])
@pytest.mark.parametrize(
    ("key", "signature", "code"),
    [
        ("motors.Motor", "ramp: s", "Motor(WAIT)"),
        ("motors.Motor.__init__", "self, ramp: s", "Motor(WAIT)"),
        ("motors.Motor.make", "cls, ramp: s", "Motor.make(WAIT)"),
        ("motors.Motor.guess", "ramp: s", "Motor.guess(WAIT)"),
        ("motors.Motor.guess", "ramp: s", "Motor(1).guess(WAIT)"),
        ("motors.Servo.spin", "self, ramp: s", "motors.Servo(1).spin(WAIT)"),
    ],
)
def test_other_members(project, files, key, signature, code):
    check(project, key, signature, code, files)


@pytest.mark.parametrize(
    ("key", "code"),
    [
        ("motors.spin", "motors.spin(WAIT)"),
        ("motors.spin", "from motors.core import spin as go\ngo(WAIT)"),
        ("motors.core.spin", "motors.spin(WAIT)"),
        ("motors.turn", "motors.turn(WAIT)"),
        ("motors.brake", "motors.brake(WAIT)"),
        ("motors.core.Motor.spin", "motors.Servo(1).spin(WAIT)"),
    ],
)
def test_a_name_that_is_exported_again(project, key, code):
    check(project, key, "ramp: s", code, PACKAGE)


def test_a_signature_by_the_exported_name_holds_in_the_body(project):
    body = {"motors/core.py": "import time\n\ndef spin(ramp):\n    time.sleep(ramp)\n"}
    project.write({**PACKAGE, **body, "pyproject.toml": "tool.dimcheck.signatures.motors.spin = 'ramp: ms'"})
    assert project.findings() == [("motors/core.py", 4, "scale-mismatch")]


def test_another_class_or_an_override_is_not_matched(project):
    code = "class Arm(Motor):\n    def spin(self, ramp): ...\nArm().spin(wait_ms)\nmotors.Fan().spin(wait_ms)"
    project.write({"pyproject.toml": "tool.dimcheck.signatures.motors.Motor.spin = 'ramp: s'", "a.py": OUTSIDE + code})
    assert project.findings() == []


def test_one_that_matches_nothing_is_named_only_when_the_whole_project_is_checked(project):
    settings = "[tool.dimcheck.signatures]\nmotors.spin = 'x: s'\nmotors.spni = 'x: s'\nb.idle = 'x: s'"
    project.write({"pyproject.toml": settings, "a.py": OUTSIDE + "motors.spin(1)", "b.py": "def idle(x): ..."})
    for paths in ["."], ["a.py", "b.py"]:
        unmatched = project.checker.unmatched_signatures(project.reports(*paths))
        assert unmatched == [(str(project.folder / "pyproject.toml"), "motors.spni")]
    assert project.checker.unmatched_signatures(project.reports("a.py")) == []
