"""Changing YAML text in place. PyYAML, which the splicing does not use, says what the text then holds."""

import random
import re

import pytest
import yaml

from checker.service.page._case_text import CaseText
from checker.service.page._splicing import drop, put

AWKWARD = """\
---
# head
a:   1   # one
"b c": 'it''s'
empty:
text: |
    first

    second
folded: >-
  long
  line
# middle
flush:
- x   # two
-   y: 1
    z: [1, 2]
-
  w: √2
- - p
  - q
flow: {k: v,
  # inside
  m: {n: "o"}, e: , last: [],}
deep:
  - id: one  # three
    only:
      key: value
  - {id: two}
end: 9"""


def paths(data, keys=()):
    for key, inner in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*keys, key)
        yield from paths(inner, (*keys, key))


def read(text):
    def stripped(data):
        if isinstance(data, dict):
            return {key: stripped(inner) for key, inner in data.items()}
        return list(map(stripped, data)) if isinstance(data, list) else data.strip()

    return stripped(yaml.load(text, yaml.BaseLoader))


def holder(data, keys):
    for key in keys[:-1]:
        data = data[key]
    return data


@pytest.mark.parametrize("seed", range(12))
def test_any_run_of_changes_gives_the_data_that_was_meant(seed):
    chance, text, data = random.Random(seed), AWKWARD, read(AWKWARD)
    for step in range(25):
        keys = chance.choice(list(paths(data)))
        parent = holder(data, keys)
        value = chance.choice(["5 kN", "a, b: c", "two\nlines", "", ["u", "v"], {"s": "t"}, [{"id": "r"}], {}])
        action, before = chance.choice(["set", "add", "drop"]), text
        if action == "drop" and len(data) > 1:
            del parent[keys[-1]]
            text = drop(text, keys)
        elif action == "add" and isinstance(parent, list):
            text = put(text, (*keys[:-1], len(parent)), value)
            parent.append(value)
        else:
            keys = (*keys[:-1], f"new{step}") if action == "add" else keys
            parent[keys[-1]] = value
            text = put(text, keys, value)
        assert read(text) == data, (action, keys, value, before, text)
        assert "# head" in text


def test_a_new_value_leaves_every_comment():
    data = read(AWKWARD)
    for keys in (keys for keys in paths(data) if isinstance(holder(data, keys)[keys[-1]], str)):
        assert re.findall(" *#.*", put(AWKWARD, keys, "new")) == re.findall(" *#.*", AWKWARD)


@pytest.mark.parametrize(
    ("text", "keys", "value", "expected"),
    [
        ("a:   '1'  # c\n", ("a",), "2", "a:   '2'  # c\n"),
        ('a: ""\n', ("a",), "2", "a: 2\n"),
        ('a: "1"\n', ("a",), "2", 'a: "2"\n'),
        ("a: |\n    x\n    y\n\nb: 1\n", ("a",), "x\nz", "a: |\n    x\n    z\n\nb: 1\n"),
        ("a: &n 1\nb: *n\n", ("b",), "2", "a: &n 2\nb: *n\n"),
        ("a: &m {x: 1}\nb: {<<: *m, y: 2}\n", ("b", "x"), "3", "a: &m {x: 3}\nb: {<<: *m, y: 2}\n"),
        ("a:\n  - x # 1\n  - y # 2\n  - z # 3\n", ("a",), ["x", "z"], "a:\n  - x # 1\n  # 2\n  - z # 3\n"),
        ("id: a\n# the checks\nchecks: []\n", ("title",), "T", "id: a\ntitle: T\n# the checks\nchecks: []\n"),
    ],
)
def test_the_style_of_the_text_is_kept(text, keys, value, expected):
    assert CaseText(text).changed(keys, value).text == expected
