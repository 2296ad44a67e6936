"""A template file to a `Template`: one form for each case and choice of units."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from gatedrill.bank.assemble import assemble, layers_of, read_condition
from gatedrill.bank.examples import read_example
from gatedrill.bank.givens import helper_variable, read_given
from gatedrill.bank.model import Model
from gatedrill.bank.schema import GivenSpec, ModelSpec, Story, TemplateSpec
from gatedrill.bank.source import Document, place, placed
from gatedrill.bank.story import Teller
from gatedrill.bank.template import Entry, Form, Template
from gatedrill.errors import GatedrillError
from gatedrill.quantities import parse_unit

MOST_FORMS = 48

_MERGED = ("hidden", "given", "words", "statements", "choices")


def read_entry(spec: TemplateSpec) -> Entry:
    for name in (spec.id, spec.topic):
        if not re.fullmatch(r"\w[\w./-]{0,119}", name):
            cause = f"{name[:80]!r} cannot be an id or topic; use letters, digits, - and /, as in wells/find-k"
            raise GatedrillError(cause, place(name))
    return Entry(str(spec.id), str(spec.topic), tuple(dict.fromkeys(spec.types)), spec.marks, len(spec.parts) or 1)


def read_template(document: Document, models: Mapping[str, ModelSpec]) -> Template:
    spec = document.validate(TemplateSpec)
    entry = read_entry(spec)
    forms: list[Form] = []
    for name, case in (spec.cases or {"": Story()}).items():
        story = _overlay(spec, case)
        with placed(name or spec.id):
            if (len(story.parts) or 1) != entry.parts:
                raise GatedrillError("every case must have as many parts as the template itself")
            model = assemble([*layers_of(spec.model, models), spec, case], _mentioned(story))
            forms += _forms(str(name), story, model, entry, Path(document.file).parent, MOST_FORMS - len(forms))
    examples = [read_example(one, forms, document.place("examples", n)) for n, one in enumerate(spec.examples)]
    own = tuple(str(name) for story in (spec, *spec.cases.values()) for name in story.mistakes)
    return Template(entry, tuple(forms), tuple(examples), own, place(spec.id))


def _overlay(spec: TemplateSpec, case: Story) -> Story:
    """A case adds to the template's mappings and conditions, and replaces all else that it names."""
    changes = {field: getattr(case, field) for field in case.model_fields_set}
    changes |= {field: getattr(spec, field) | getattr(case, field) for field in _MERGED}
    return spec.model_copy(update=changes | {"require": spec.require + case.require})


def _mentioned(story: Story) -> list[str]:
    asked = [name for part in (story, *story.parts) if part.ask for name in part.ask.find]
    return [*_present(story.given), *_present(story.hidden), *asked]


def _present(specs: Mapping[str, GivenSpec | None]) -> dict[str, GivenSpec]:
    return {name: spec for name, spec in specs.items() if spec is not None}


def _forms(case: str, story: Story, model: Model, entry: Entry, folder: Path, room: int) -> Iterator[Form]:
    hidden_specs, given_specs = _present(story.hidden), _present(story.given)
    for name in hidden_specs.keys() & given_specs.keys():
        raise GatedrillError(f"{name} is both hidden and given; keep one", place(name))
    helpers = {name: helper_variable(name, spec) for name, spec in hidden_specs.items() if name not in model.variables}
    model = replace(model, variables=model.variables | {str(name): helper for name, helper in helpers.items()})
    hidden = tuple(read_given(name, spec, model.variables)[0] for name, spec in hidden_specs.items())
    choices = [read_given(name, spec, model.variables) for name, spec in given_specs.items()]
    if math.prod(map(len, choices)) > room:
        raise GatedrillError(f"cases and also_in make more than {MOST_FORMS} combinations; use fewer")
    require = tuple(read_condition(text, model.variables) for text in story.require)
    with placed(next(iter(story.work), None)):
        work = tuple(map(parse_unit, story.work))
    for givens in itertools.product(*choices):
        teller = Teller(story, model, givens, hidden, entry)
        common, parts = teller.parts()
        yield Form(case, model, hidden, givens, require, work, common, parts, teller.table(), teller.figure(folder))
