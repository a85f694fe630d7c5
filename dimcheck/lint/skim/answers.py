"""Answers about one definition, read from the summary of a module or of some of its parts."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from dimcheck.lint.model.values import BYTES, OBJECT
from dimcheck.lint.results import Summary
from dimcheck.lint.skim import signs
from dimcheck.lint.skim.mentions import ARGUMENT
from dimcheck.lint.skim.offers import HINT, INDEX, INSTANCE, VALID, Ask, Definition, Hint

_WITH_UNIT = frozenset(("Measure", "Opaque", "Tool", "DimensionType", "Step"))


def definition_in(question: str) -> Definition:
    scope, _, name = question[1:].rpartition(" ")
    return Definition(scope, name)


def with_whole_summaries(ask: Ask) -> Ask:
    """A module that is analysed whole gives its summary in place of an index, and is asked nothing more."""

    @cache
    def answered(module: str, question: str) -> Any:
        index = ask(module, INDEX)
        if index is None or "whole" not in index:
            return index and ask(module, question)
        if question == INDEX:
            names = index["whole"].get("names", {})
            aliases = {name: data["dotted"] if data["is"] == "Reference" else "" for name, data in names.items()}
            return {**index, "names": aliases, "stars": index["whole"].get("stars", [])}
        return answer_from(index["whole"], question)

    return answered


def answer_from(summary: Summary, question: str) -> Any:
    if question == VALID:
        return True
    definition = definition_in(question)
    return _hint(summary, definition) if question[0] == HINT else summary_of(summary, definition)


def summary_of(summary: Summary, definition: Definition) -> dict[str, Any]:
    scope, name = definition
    answer: dict[str, Any] = {}
    if scope.endswith(":"):
        answer |= {"value": value} if (value := summary.get("names", {}).get(name)) else {}
    elif (owner := summary.get("classes", {}).get(scope)) and not name:
        answer["value"] = {"bases": owner["bases"], "fields": owner["fields"]}
    elif owner:
        answer |= {"is_declared": True} if name in owner["declared"] else {}
        answer |= {"value": owner["members"][name]} if name in owner["members"] else {}
    return answer | {"has_unit": True} if any(map(_has_unit, _within(answer.get("value")))) else answer


def _has_unit(data: Mapping[str, Any]) -> bool:
    return data.get("is") in _WITH_UNIT or "ratio" in data or data.get("owner") == BYTES.owner


def _hint(summary: Summary, definition: Definition) -> Hint:
    answer = summary_of(summary, definition)
    has_unit = "has_unit" in answer
    if not definition.name:
        owner = summary.get("classes", {}).get(definition.scope, {})
        return Hint(_objects(owner.get("bases", ())), has_unit, members=sorted(owner.get("members", ())))
    inside = [*_within(answer.get("value"))]
    kinds = {data.get("is") for data in inside}
    is_telling = any(data.get("has_pi") or data.get("is") == "Tool" or _is_telling_text(data) for data in inside)
    objects = _objects(data.get("key") or data.get("owner") for data in inside)
    objects += (data["dotted"] for data in inside if "dotted" in data)
    objects += [ARGUMENT] * ("Formula" in kinds)
    numbers = [abs(data["value"]) for data in inside if data.get("is") == "Number" and data.get("value")]
    is_inert = not (has_unit or is_telling or numbers or "Formula" in kinds)
    return Hint(objects, has_unit or is_telling, is_telling, is_inert, numbers, None, "Formula" in kinds)


def _is_telling_text(data: Mapping[str, Any]) -> bool:
    return data.get("is") == "Text" and (signs.is_telling_text(data["value"]) or signs.may_tell(data["value"]))


def _objects(owners: Iterable[str | None]) -> list[str]:
    return [owner if ":" in owner else INSTANCE + owner for owner in owners if owner and owner != OBJECT.owner]


def _within(data: Any) -> Iterator[Mapping[str, Any]]:
    waiting = [data]
    while waiting:
        if type(data := waiting.pop()) is dict:
            yield data
            waiting += data.values()
        elif type(data) is list:
            waiting += data
