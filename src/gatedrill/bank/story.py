"""Reading what a form shows and asks: its text, table, figure, and the question or pool of each part."""

import re
from collections.abc import Sequence
from pathlib import Path

from gatedrill.bank.assemble import check_id, check_unit, read_condition
from gatedrill.bank.model import Model
from gatedrill.bank.placeholders import read_wording
from gatedrill.bank.schema import AskSpec, PartSpec, StatementSpec, Story
from gatedrill.bank.source import Scalar, place, placed
from gatedrill.bank.template import (
    Ask,
    Drawing,
    Entry,
    FigureValue,
    Given,
    Image,
    Part,
    Pool,
    Reading,
    Statement,
    Symbol,
)
from gatedrill.bank.wording import Wording
from gatedrill.errors import GatedrillError, unknown
from gatedrill.quantities import ONE, parse_number, parse_unit

_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_IMAGE = 'figure: {image: wall.png, alt: "A wall, with sand behind it"}'
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


class Teller:
    def __init__(
        self, story: Story, model: Model, givens: Sequence[Given], hidden: Sequence[Given], entry: Entry
    ) -> None:
        self.story, self.model, self.entry = story, model, entry
        self.shown = {given.name: given.shown for given in givens}
        self.drawn = {given.name: given.shown for given in hidden} | self.shown
        self.symbolic = any(isinstance(given.source, Symbol) for given in givens)

    def wording(self, text: str) -> Wording:
        return read_wording(text, self.shown, self.story.words)

    def parts(self) -> tuple[Wording, tuple[Part, ...]]:
        """The common data, and the questions on it."""
        story = self.story
        if not story.parts:
            return Wording(), (self.part(story),)
        if story.ask or story.statements or story.choices or not story.text or len(story.parts) < 2:
            raise GatedrillError("with parts, text is the common data, and each of two or more parts has its own ask")
        return self.wording(story.text), tuple(map(self.part, story.parts))

    def part(self, spec: PartSpec) -> Part:
        if bool(spec.ask) + bool(spec.statements) + bool(spec.choices) != 1:
            raise GatedrillError("a question needs exactly one of ask, statements and choices", place(spec.text))
        if not spec.text.strip() and not spec.statements:
            raise GatedrillError("text is missing")
        return Part(self.wording(spec.text), self.ask(spec.ask) if spec.ask else self.pool(spec))

    def ask(self, spec: AskSpec) -> Ask:
        with placed(next(iter(spec.find), None)):
            if not 1 <= len(set(spec.find)) == len(spec.find) <= 3 or len(spec.unit) not in (0, 1, len(spec.find)):
                raise GatedrillError("ask finds one to three different variables, with one unit for all or one each")
            self.check_finds(spec)
            variables = [self.model.variables.get(name) for name in spec.find]
            units = [parse_unit(text) for text in spec.unit] * (len(spec.find) if len(spec.unit) == 1 else 1)
            units = units or [variable.unit if variable else ONE for variable in variables]
            for unit, variable in zip(units, variables, strict=True):
                if variable:
                    check_unit(unit, variable)
        return Ask(tuple(map(str, spec.find)), tuple(units), spec.shape == "expression", place(spec.find[0]))

    def check_finds(self, spec: AskSpec) -> None:
        known = [*self.model.variables, *self.model.categories]
        for name in spec.find:
            if name not in known:
                raise GatedrillError(unknown("variable", name, known))
            if name in self.shown:
                raise GatedrillError(f"{name} is both given and asked for; take it out of given")
            if name in self.model.categories and (len(spec.find) > 1 or len(self.model.categories[name].labels) < 4):
                raise GatedrillError(f"{name} is a category: ask for it alone, and give it at least four labels")
        if "MSQ" in self.entry.types:
            raise GatedrillError("an MSQ needs statements or choices; take MSQ out of types")
        one_number = len(spec.find) == 1 and spec.find[0] in self.model.variables and spec.shape == "number"
        if "NAT" in self.entry.types and not one_number:
            raise GatedrillError("a NAT asks for one number; take NAT out of types")
        if spec.shape == "expression" and not (self.symbolic and len(spec.find) == 1):
            raise GatedrillError("an expression is one answer, in terms of givens that have a symbol")

    def pool(self, spec: PartSpec) -> Pool:
        specs = spec.statements or spec.choices
        where = place(next(iter(specs)))
        if "NAT" in self.entry.types:
            raise GatedrillError("statements and choices make an MCQ or MSQ; take NAT out of types", where)
        if len(specs) < 4:
            raise GatedrillError("a pool needs at least four entries", where)
        statements = tuple(self.statement(name, one) for name, one in specs.items())
        return Pool("statements" if spec.statements else "choices", statements, where)

    def statement(self, name: str, spec: StatementSpec) -> Statement:
        truth = _TRUTHS.get(spec.holds.lower())
        holds = read_condition(spec.holds, self.model.variables) if truth is None else truth
        text, why = (read_wording(words, self.drawn, self.story.words) for words in (spec.text, spec.why))
        return Statement(check_id(name, "statement"), text, holds, why, frozenset(map(str, spec.about)))

    def table(self) -> tuple[tuple[Wording, ...], ...]:
        spec = self.story.table
        if spec is None:
            return ()
        for row in spec.rows:
            if len(row) != len(spec.header):
                cause = f"this row has {len(row)} cells and the header has {len(spec.header)}"
                raise GatedrillError(cause, place(row[0] if row else spec.header[0]))
        return tuple(tuple(map(self.wording, row)) for row in (spec.header, *spec.rows))

    def figure(self, folder: Path) -> Drawing | Image | None:
        spec = self.story.figure
        if not spec:
            return None
        where = place(next(iter(spec.values()))) or place(next(iter(spec)))
        if isinstance(spec.get("draw"), str):
            parameters = {str(key): self.parameter(key, value) for key, value in spec.items() if key != "draw"}
            return Drawing(str(spec["draw"]), parameters, where)
        if set(spec) != {"image", "alt"} or not all(isinstance(value, str) for value in spec.values()):
            raise GatedrillError(f"write {_IMAGE}, or draw and a drawing's parameters; alt describes the image", where)
        path = (folder / spec["image"].replace("\\", "/").replace("\0", "")).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise GatedrillError("an image must be in the template's folder, or in a folder below it", where)
        return Image(path, str(spec["alt"]), where)

    def parameter(self, key: str, value: object) -> FigureValue:
        """A bare variable or number is a reading; anything in quotes, and any label, is words."""
        if isinstance(value, list):
            return tuple(self.parameter(key, item) for item in value)
        if isinstance(value, dict):
            if "value" in value and set(value) <= {"value", "label"}:
                return self.reading(key, value["value"], value.get("label"))
            return {str(inner): self.parameter(inner, item) for inner, item in value.items()}
        if not isinstance(value, Scalar):
            raise GatedrillError(f"{key} has no value", place(key))
        if not value.quoted and key != "label":
            if value in self.model.variables or _NUMBER.fullmatch(value):
                return self.reading(key, value, None)
            if value.lower() in ("true", "false"):
                return _TRUTHS[value.lower()]
        return self.wording(value)

    def reading(self, key: str, value: object, label: object) -> Reading:
        if not isinstance(value, str) or not isinstance(label, str | None):
            raise GatedrillError("value is a variable or a number, and label is text", place(key))
        if value not in self.model.variables and not _NUMBER.fullmatch(value):
            raise GatedrillError(unknown("variable", value, self.model.variables), place(value))
        number = str(value) if value in self.model.variables else float(parse_number(value))
        return Reading(number, None if label is None else self.wording(label))
