"""What findings are about, and the facts by which a clause chooses its subjects and its table rows."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar, cast

from engineering.findings import Edit
from engineering.frozen import Frozen
from engineering.proposal.quantities import field_label
from engineering.rulebook import Scalar
from engineering.study.tracing import Lacking, Missing, Trace

if TYPE_CHECKING:
    from engineering.study.study import Study

Fact = Scalar | Missing
Method = TypeVar("Method", bound=Callable[[Any], Fact])


def fact(name: str, description: str) -> Callable[[Method], Method]:
    def register(method: Method) -> Method:
        method.__dict__["fact"] = name, description
        return method

    return register


class Subject:
    """Its facts are those registered with @fact, and each of the fields listed in `given_facts`, as given."""

    kind: ClassVar[str]
    model: ClassVar[type[Frozen]]
    given_facts: ClassVar[tuple[str, ...]] = ()
    given_paths: ClassVar[dict[str, str]]
    computed_facts: ClassVar[dict[str, Callable[[Any], Fact]]]

    street_name: str | None = None
    span: tuple[float, float] | None = None
    existing = False

    def __init_subclass__(cls) -> None:
        cls.given_paths = {path.replace(".", "_"): path for path in cls.given_facts}
        cls.computed_facts = {
            m.__dict__["fact"][0]: m for m in vars(cls).values() if "fact" in getattr(m, "__dict__", ())
        }

    def __init__(self, study: "Study", name: str, data: Any, path: tuple[str | int, ...]) -> None:
        self.study, self.name, self.data, self.path = study, name, data, path
        self._facts: dict[str, tuple[Fact, Trace]] = {}

    @classmethod
    def fact_descriptions(cls) -> dict[str, str]:
        given = {name: f"{field_label(cls.model, path)[0]}, as given" for name, path in cls.given_paths.items()}
        return given | {name: method.__dict__["fact"][1] for name, method in cls.computed_facts.items()}

    def fact(self, name: str) -> Fact:
        if name not in self._facts:
            self._facts[name] = self.study.traced(lambda: self._compute(name))
        value, trace = self._facts[name]
        if trace:
            self.study.trace.update(trace)
        return value

    def _compute(self, name: str) -> Fact:
        try:
            return (
                self.computed_facts[name](self) if name in self.computed_facts else self.given(self.given_paths[name])
            )
        except Lacking as lack:
            return lack.missing

    def need(self, name: str) -> Any:
        """A fact that the caller cannot do without."""
        value = self.fact(name)
        if isinstance(value, Missing):
            raise Lacking(value)
        return value

    def given(self, field: str) -> Fact:
        """A field, which may be a path such as median.width."""
        value = self.data
        for name in field.split("."):
            if (value := getattr(value, name)) is None:
                return self.missing(field)
        return cast(Scalar, value)

    def require(self, field: str) -> Any:
        """A field that the caller cannot do without."""
        if isinstance(value := self.given(field), Missing):
            raise Lacking(value)
        return value

    def look_up(self, table: str, column: str, **keys: Scalar) -> Any:
        """A cell, by the subject's own facts for whichever of the table's keys are not supplied."""
        lookup = self.study.rulebook.lookups.get(table)
        values = lookup.keyed(lambda name: keys[name] if name in keys else self.need(name)) if lookup else ()
        return self.study.read(table, column, **dict(zip(lookup.keys if lookup else (), values, strict=True)))

    def missing(self, field: str) -> Missing:
        title, _ = field_label(self.model, field)
        return Missing(f"{self.path[0]}[{self.name}].{field}", f"the {title.lower()} of {self.name}")

    def edit(self, value: Any, *steps: str | int) -> Edit:
        return Edit((*self.path, *steps), value)
