"""A material's properties for one set of parameters: as typed, at the service temperature, or derived."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from checker.case import CaseInput
from checker.errors import Diagnostics, InputError
from checker.evaluation import typed_input
from checker.formula import BINARY, Quantity, equal, measure_text
from checker.inputs import FieldValues, ParsedFields
from checker.results import FrozenDict, MaterialResult, TypedInput, exported
from checker.rulepack import DESCRIPTION, ROWS, SERVICE_TEMPERATURE
from checker.verdict._derivations import Deriver

_WORDS = {declared.key for declared in DESCRIPTION}


@dataclass(frozen=True)
class Properties:
    values: FieldValues
    result: MaterialResult
    from_library: frozenset[str]
    """The keys whose values are the library's, and not read from its rows by temperature."""
    library_temperatures: tuple[float, ...]
    above_tests: Mapping[str, bool]
    doubts: Mapping[str, str]


class PropertyReader:
    """`stated` holds the service temperature, and `conditions` its value."""

    def __init__(
        self, case: CaseInput, stated: ParsedFields, conditions: FieldValues, diagnostics: Diagnostics
    ) -> None:
        self._case, self._stated, self._conditions, self._diagnostics = case, stated, conditions, diagnostics
        self._material = case.material
        self._inputs: list[TypedInput] = []
        self._notes: list[str] = []

    def read(self, parameters: Mapping[str, np.float64]) -> Properties:
        filled, library = self._material.filled, self._material.library
        values = FieldValues.of(filled, parameters, self._diagnostics)
        self._inputs += [
            typed_input(key, entry, values.by_key.get(key))
            for key, entry in filled.entries.items()
            if key not in _WORDS
        ]
        if self._material.rows:
            self._interpolate(values, parameters)
        deriver = Deriver(self._case, self._stated, self._conditions, self._diagnostics)
        deriver.derive(values)
        self._inputs = [typed for typed in self._inputs if typed.key not in deriver.displaced]
        self._notes += deriver.notes
        if library:
            self._notes.insert(0, f"Library material {library.id}: {library.basis} {library.note}".strip())
            self._notes.insert(1, f"Source of the library values: {library.source.with_checks}.")
        temperature = self._conditions.by_key.get("temperature")
        if temperature is not None and not self._material.rows:
            self._notes.append(
                f"The properties are taken to hold at the service temperature, {self._degrees(temperature)}."
            )
        fields = self._case.rules.material_fields
        measures = {
            key: Quantity(float(value), fields[key].unit)
            for key, value in values.by_key.items()
            if key in fields and fields[key].kind in ("quantity", "percent")
        }
        result = MaterialResult(
            name=filled.content("name", library.title if library else ""),
            source=filled.content("source", ""),
            library=library.id if library else "",
            values=FrozenDict(
                {key.replace(".", "_"): exported(value) for key, value in (deriver.measures | measures).items()}
            ),
            _inputs=tuple(self._inputs),
            _notes=tuple(self._notes),
            _derivations=tuple(deriver.calculations),
        )
        from_library = self._material.from_library - deriver.displaced
        temperatures = library.temperatures if library else ()
        return Properties(values, result, from_library, temperatures, deriver.above_tests, deriver.doubts)

    def _degrees(self, temperature: float) -> str:
        return measure_text(Quantity(float(temperature), SERVICE_TEMPERATURE.unit), self._case.system)

    def _interpolate(self, values: FieldValues, parameters: Mapping[str, np.float64]) -> None:
        columns: dict[str, list[tuple[float, float, ParsedFields]]] = {}
        for row in self._material.rows:
            own = FieldValues.of(row, parameters, self._diagnostics)
            for key in (own.by_key.keys() | own.faulty.keys()) - {"temperature", "source"}:
                if key in own.faulty or "temperature" in own.faulty:
                    values.faulty[key] = InputError()
            for key in (key for key in own.by_key if key not in ("temperature", "source", *values.faulty)):
                columns.setdefault(key, []).append((own.by_key["temperature"], own.by_key[key], row))
        temperature = self._conditions.by_key.get("temperature")
        if temperature is None:
            if "temperature" not in self._conditions.faulty:
                message = f"this is missing, and the material's {ROWS} needs it. Add the service temperature."
                self._diagnostics.add(*self._stated.locate("temperature"), message, "missing")
            values.faulty |= {key: InputError() for key in columns}
            return
        for key, column in columns.items():
            try:
                values.by_key[key] = self._read_column(key, sorted(column, key=lambda cell: cell[0]), temperature)
            except InputError as error:
                values.faulty[key] = error
                self._notes.append(f"{key} is not known at {self._degrees(temperature)}; no check needs it.")

    def _read_column(self, key: str, column: list[tuple[float, float, ParsedFields]], temperature: float) -> np.float64:
        temperatures, amounts, _ = zip(*column, strict=True)
        rows = [row for _, _, row in column]
        for earlier, later, row in zip(temperatures, temperatures[1:], rows[1:], strict=False):
            if equal(earlier, later):
                self._diagnostics.add(*row.locate(key), f"this is given twice at {self._degrees(later)}. Keep one row.")
                raise InputError
        if BINARY["<"](temperature, temperatures[0]) or BINARY[">"](temperature, temperatures[-1]):
            span = " to ".join(dict.fromkeys(map(self._degrees, (temperatures[0], temperatures[-1]))))
            raise InputError.at(
                *self._stated.locate("temperature"),
                f"{self._degrees(temperature)} is outside the rows of {ROWS}, which give {key} for {span}. "
                "Properties are never extrapolated: add a row that covers it.",
            )
        value = np.float64(np.interp(temperature, temperatures, amounts))
        entries = [row.entries[key] for row in rows]
        typed = "; ".join(f"{row.entries[key].typed} at {row.entries['temperature'].typed}" for row in rows)
        sources = (entry.source or row.content("source", "") for entry, row in zip(entries, rows, strict=True))
        on_a_row = any(equal(stated, temperature) for stated in temperatures)
        note = f"{'Read' if on_a_row else 'Interpolated linearly'} at {self._degrees(temperature)}."
        entry = replace(entries[0], typed=typed, source="; ".join(filter(None, dict.fromkeys(sources))))
        self._inputs.append(typed_input(key, entry, value, note))
        return value
