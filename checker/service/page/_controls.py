"""What a form is made of.

A form's state is the case as one flat mapping of text. A control's name is the path that messages use for its key,
such as checks[0].geometry.width. NAME@source holds its source, NAME@shared marks a value that an alias repeats, and
LIST# holds the length of a list.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.formula import NUMBER, Quantity, System, display_unit, measure_text
from checker.inputs import FILE_SETTINGS, Field
from checker.results import Prose
from checker.service.page._splicing import KeyPath

FormState = Mapping[str, str]
SOURCE, SHARED, COUNT = "@source", "@shared", "#"
MAX_ROWS = 200
_FILE_SETTINGS = {declared.key for declared in FILE_SETTINGS}


def path_of(keys: KeyPath) -> str:
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys).lstrip(".")


def count_of(state: FormState, keys: KeyPath) -> int:
    """Count the rows of a list that the form shows."""
    return min(int(state.get(path_of(keys) + COUNT, 0)), MAX_ROWS)


def heading(key: str) -> str:
    return key.replace("_", " ").replace(".", ": ").capitalize()


@dataclass
class Control:
    name: str
    keys: KeyPath
    """Where its value stands in the case; nothing for a choice that has no key."""
    label: Prose
    kind: str
    """That of its field, or `lines`."""
    value: str = ""
    items: tuple[str, ...] = ()
    """The values of a list."""
    source: str = ""
    symbol: str = ""
    hint: str = ""
    """Shown while it is empty."""
    help: Prose = field(default_factory=Prose)
    options: dict[str, str] = field(default_factory=dict)
    required: bool = False
    always_written: bool = False
    """Its key is written even with no value, because the key itself chooses a rule."""
    reshapes: bool = False
    """Other controls depend on it."""
    chooses: bool = False
    """It chooses a rule, and so decides which keys of its check apply."""
    replaced: bool = False
    """Other keys show the choice, so its own key is not written."""
    shared: bool = False

    @property
    def inputs(self) -> dict[str, str]:
        """The value of each of its boxes, by name."""
        items = {f"{self.name}[{index}]": item for index, item in enumerate(self.items)}
        return (items or {self.name: self.value}) | {self.name + SOURCE: self.source}

    @property
    def filled(self) -> bool:
        return any(text.strip() for text in (self.value, self.source, *self.items))

    @property
    def takes_source(self) -> bool:
        return bool(self.source) or self.kind in ("quantity", "percent", "curve", "profile", "list", "file")

    @property
    def takes_files(self) -> bool:
        return self.kind in ("file", "profile") or (self.kind == "data" and "file:" in self.help)

    def offer(self, options: Mapping[str, str], blank: str) -> Control:
        """Make it a choice. A value that is not on offer stays, so that its error can stand beside it."""
        self.value = next((name for name in options if name.casefold() == self.value.casefold()), self.value)
        self.options = {"": blank, **options}
        self.options.setdefault(self.value, self.value)
        return self


@dataclass
class Group:
    title: str
    keys: KeyPath = ()
    controls: list[Control] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)
    folded: bool = False
    """It starts closed while it is empty."""
    row: str = ""
    """Where its groups are the rows of a list: what one is called."""
    layout: str = "cards"
    """Of its rows: cards, table, or names where each is one value under a name of the user's."""
    takes_paste: bool = False
    about: Prose = field(default_factory=Prose)
    """What its rows are, where the title does not say it."""
    id_prefix: str = ""
    """How the id of a new row starts."""
    sketch: tuple[str, Prose] | None = None
    implied: list[KeyPath] = field(default_factory=list)
    """The keys that choose its rules by being there."""

    @property
    def named_rows(self) -> bool:
        return self.layout == "names"

    def implied_keys(self) -> set[KeyPath]:
        return {keys for group in self.walk() for keys in group.implied}

    @property
    def path(self) -> str:
        return path_of(self.keys)

    @property
    def filled(self) -> bool:
        return any(control.filled for control in self.every_control())

    def walk(self) -> Iterator[Group]:
        yield self
        for group in self.groups:
            yield from group.walk()

    def every_control(self) -> Iterator[Control]:
        return (control for group in self.walk() for control in group.controls)


def control_for(declared: Field, parent: KeyPath, state: FormState) -> Control:
    keys = (*parent, *declared.key.split("."))
    name = path_of(keys)
    label, _, remark = declared.title.partition("; ")
    remark = f"{remark[:1].upper()}{remark[1:]}." if remark else ""
    control = Control(
        name,
        keys,
        Prose(label),
        declared.kind,
        state.get(name, ""),
        source=state.get(name + SOURCE, ""),
        help=Prose(f"{remark} {declared.help}".strip()),
        required=declared.required,
        shared=name + SHARED in state or path_of(keys[:-1]) + SHARED in state,
    )
    system: System = "US" if state.get("units", "").upper() == "US" else "SI"
    default = declared.default
    if declared.kind == "lines" and name + COUNT in state:
        control.value = "\n".join(state[f"{name}[{index}]"] for index in range(int(state[name + COUNT])))
    if declared.kind == "list":
        control.value = ""
        control.items = tuple(state.get(f"{name}[{index}]", "") for index in range(len(declared.symbols)))
    if declared.kind == "flag":
        blank = "Not stated" if default is None else f"{'Yes' if default else 'No'} (the default)"
        return control.offer({"true": "Yes", "false": "No"}, blank)
    if declared.choices:
        blank = f"{default} (the default)" if default else "Choose…" if declared.required else "Not stated"
        return control.offer({choice: choice for choice in declared.choices}, blank)
    if declared.kind in ("quantity", "percent", "curve"):
        control.symbol = next(iter(declared.symbols), "")
    if isinstance(default, float) and declared.kind != "unit":
        control.hint = f"{measure_text(Quantity(default, declared.unit), system)} by default"
    elif declared.kind == "profile":
        control.hint = f"[[0 mm, … {display_unit(declared.unit, system).text}], …] or {{file: …}}"
    elif declared.kind == "unit":
        control.hint = f"a unit, such as {display_unit(declared.unit, system).text or '%'}"
    elif declared.unit.dimension != NUMBER or declared.unit.text in ("%", "deg"):
        control.hint = f"… {display_unit(declared.unit, system).text}"
    elif declared.kind == "data":
        control.hint = "YAML"
    return control


def arrange(group: Group, controls: Sequence[Control]) -> Group:
    """Put controls in a group, and fold away those of deeper keys, and those that say how to read a file."""
    depth = len(group.keys) + 1
    reads = any(control.kind == "file" for control in controls if len(control.keys) == depth)
    reading, deeper = Group("How to read the file", folded=True), dict[str | int, list[Control]]()
    for control in controls:
        setting = control.keys[-1] in _FILE_SETTINGS or (control.kind == "text" and not control.options)
        if len(control.keys) > depth:
            deeper.setdefault(control.keys[depth - 1], []).append(control)
        else:
            (reading if reads and setting and not control.required else group).controls.append(control)
    for key, inner in deeper.items():
        folded = not any(control.required for control in inner)
        part = arrange(Group(heading(str(key)), (*group.keys, key), folded=folded), inner)
        (reading if reads and all(control.kind == "text" for control in inner) else group).groups.append(part)
    if reading.controls or reading.groups:
        group.groups.append(reading)
    return group
