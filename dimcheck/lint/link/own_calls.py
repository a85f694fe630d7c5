"""Calls that a project's `signatures` setting describes."""

from typing import NamedTuple

from dimcheck.algebra.signatures import Signature, signature_of
from dimcheck.lint.link.context import Call
from dimcheck.lint.link.signatures import call_signature
from dimcheck.lint.model.values import Bound, Class, Function, Instance, Reference, Value


class Described(NamedTuple):
    result: Value


def described_call(made: Call, target: Value, receiver: Value, name: str) -> Described | None:
    own = made.walk.imports.own_signatures
    if not own.entries:
        return None
    if isinstance(target, Class):
        return _constructed(made, target.key, name)
    if isinstance(target, Reference) and own.lists_members_of(target.dotted):
        return _constructed(made, target.dotted, name) or (
            None if signature_of(target.dotted) else Described(Instance(target.dotted))
        )
    found = None
    if isinstance(receiver, Instance | Class):
        found = own.of_member(receiver.key if isinstance(receiver, Class) else receiver.owner, name)
    if not found and isinstance(target, Function | Bound | Reference):
        function = target.function if isinstance(target, Bound) else target
        dotted = function.dotted if isinstance(function, Reference) else function.name
        found = (dotted, signature) if (signature := own.find(dotted, name)) else None
    if not found:
        return None
    dotted, signature = found
    if _is_given_its_object(made, target, receiver, dotted, signature):
        made = made._replace(positional=made.positional[1:])
    is_plain = isinstance(target, Function) and target.binding == "function"
    return Described(call_signature(made, dotted, signature if is_plain else _without_receiver(signature)))


def _constructed(made: Call, class_key: str, name: str) -> Described | None:
    own, dotted = made.walk.imports.own_signatures, class_key.replace(":", ".")
    found = (dotted, signature) if (signature := own.find(dotted, name)) else own.of_member(class_key, "__init__")
    if not found:
        return None
    return Described(call_signature(made, dotted, _without_receiver(found[1])) or Instance(class_key))


def _is_given_its_object(made: Call, target: Value, receiver: Value, dotted: str, signature: Signature) -> bool:
    """As in `Motor.spin(motor, speed)`."""
    if isinstance(target, Function):
        return target.binding == "method"
    if isinstance(target, Bound) or isinstance(receiver, Instance) or not made.positional:
        return False
    given = made.positional[0].value
    if isinstance(given, Instance):
        owners = [base for known in made.walk.imports.lineage(given.owner) for base in known.bases]
        if dotted.rpartition(".")[0] in (owner.replace(":", ".") for owner in (given.owner, *owners)):
            return True
    return _first_name(signature) == "self"


def _without_receiver(signature: Signature) -> Signature:
    is_listed = _first_name(signature) in ("self", "cls")
    return signature._replace(positional=signature.positional[1:]) if is_listed else signature


def _first_name(signature: Signature) -> str | None:
    return signature.positional[0].name if signature.positional else None
