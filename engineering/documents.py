"""Text, YAML and JSON as people really save them, read into plain data."""

import codecs
import json
import re
from collections import Counter
from typing import Any

import yaml

from engineering.errors import InputError

MOST_NESTING = 50
MOST_VALUES = 5_000_000
AS_WRITTEN = "claims"
"""The key under which a decimal is kept as text, because 0.10 claims more than 0.1 does."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(content: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by the zero bytes of UTF-16 that has none."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if len(content) >= 4 and content[1] == content[3] == 0 and content[0] and content[2]:
        return "utf-16-le"
    if len(content) >= 4 and content[0] == content[2] == 0 and content[1] and content[3]:
        return "utf-16-be"
    return None


def decoded(content: bytes, declared: str | None = None) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be guessed. Valid UTF-8 outranks a declaration."""
    if encoding := marked_encoding(content):
        try:
            return content.decode(encoding).lstrip("\ufeff"), []
        except UnicodeDecodeError as error:
            raise InputError(f"The file is cut short or damaged at byte {error.start}.") from None
    for candidate in ("utf-8", declared):
        try:
            if candidate and not candidate.lower().startswith(("utf-16", "utf-32")):
                return content.decode(candidate), []
        except (UnicodeError, LookupError):
            continue
    text = content.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", text)) >= 10 * damaged - 9 and not re.search(r"\ufffd[^\x00-\x7f]", text):
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        return text, [f"The file is in UTF-8, but has a damaged character on line {line}."]
    encoding = _legacy_encoding(content)
    note = f"The file is not in UTF-8, so it was read as {encoding}. Check any accented names."
    return content.decode(encoding, "replace"), [note]


def _legacy_encoding(content: bytes) -> str:
    """Western Windows text has its accents singly or in pairs; anything else is left to detection."""
    if not re.search(rb"[\x80-\xff]{3}", content):
        return "cp1252"
    import charset_normalizer

    best = charset_normalizer.from_bytes(content).best()
    return best.encoding if best else "cp1252"


def _keep_digits(node: yaml.Node) -> None:
    if isinstance(node, yaml.CollectionNode):
        for child in node.value:
            _keep_digits(child[1] if isinstance(child, tuple) else child)
    elif node.tag.endswith(":float") and "e" not in node.value.lower():
        node.tag = "tag:yaml.org,2002:str"


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """YAML without its surprises: 012, 1:40, No and 2026-12-21 stay text, and a repeated key is refused."""

    yaml_implicit_resolvers: dict[Any, Any] = {}

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, value in node.value:
            if key.value == AS_WRITTEN:
                _keep_digits(value)
            if isinstance(key, yaml.ScalarNode) and key.tag != "tag:yaml.org,2002:merge":
                if key.value in seen:
                    raise InputError(f"The key {key.value} is repeated on line {key.start_mark.line + 1}.")
                seen.add(key.value)
        return super().construct_mapping(node, deep)

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        super().flatten_mapping(node)
        node.value = list({k.value if isinstance(k, yaml.ScalarNode) else k: (k, v) for k, v in node.value}.values())


for _tag, _pattern, _first in (
    ("bool", r"true|True|TRUE|false|False|FALSE", list("tTfF")),
    ("int", r"[-+]?(0|[1-9][0-9]{0,17})", list("-+0123456789")),
    ("float", r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?", list("-+0123456789.")),
    ("null", r"~|null|Null|NULL|", ["~", "n", "N", ""]),
    ("merge", r"<<", ["<"]),
):
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"^(?:{_pattern})$"), _first)


def from_yaml(text: str) -> Any:
    try:
        _check_size(text)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = f" at line {mark.line + 1}, column {mark.column + 1}" if mark else ""
        cause = "; ".join(filter(None, (error.context, error.problem)))
        raise InputError(f"The YAML is broken or cut short{place}: {cause}.") from None
    except (yaml.YAMLError, ValueError, KeyError, AttributeError, IndexError):
        raise InputError("The file is not readable YAML: it holds characters or tags that YAML refuses.") from None


def _check_size(text: str) -> None:
    """Count values as aliases would expand them, before anything is built."""
    count, sizes = 0, dict[str | None, int]()
    opened: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            sizes[event.anchor] = MOST_VALUES
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = count - before
        count += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if count > MOST_VALUES or len(opened) > MOST_NESTING:
            raise InputError(f"The YAML holds over {MOST_VALUES:,} values or nests over {MOST_NESTING} deep.")


def from_json(text: str) -> Any:
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats)
        if isinstance(data, dict) and AS_WRITTEN in data:
            data[AS_WRITTEN] = json.loads(text, parse_float=lambda t: float(t) if "e" in t.lower() else t)[AS_WRITTEN]
        return data
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"The JSON is broken or cut short at {place}: {error.msg.lower()}.") from None
    except (RecursionError, ValueError):
        raise InputError("The JSON nests too deeply, or holds a number too long to read.") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data = dict(pairs)
    if len(data) < len(pairs):
        repeated, _ = Counter(key for key, _ in pairs).most_common(1)[0]
        place = f" in {data['name']}" if "name" in data else ""
        raise InputError(f"The key {repeated} is repeated{place}.")
    return data
