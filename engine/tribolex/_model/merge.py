"""The files of a pack, of the packs that it uses and of their amendments, merged into one set of entries."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from tribolex._base.diagnostics import Diagnostics
from tribolex._base.spelling import did_you_mean
from tribolex._read.rule_file import RuleFile
from tribolex._read.yaml_tree import Node

# Sections that share their names: an amendment may replace a chart by a rule.
_NAMESPACES = {
    **dict.fromkeys(("inputs", "rules", "charts", "lists"), "values"),
    **{section: section for section in ("tables", "checks", "groups", "parts", "part_checks")},
}
_OWN_HEADER = ("title", "description", "outputs")
_SHARED_HEADER = ("diagram", "selection")
BODIES = ("formula", "text", "ask", "none", "cases")
_ADDED_TO = ("choices", "aliases", "corrections", "accepted", "withdrawn", "except")


@dataclass(frozen=True)
class Entry:
    """`earlier` is the entry that this one extends or replaces."""

    section: str
    name: str
    node: Node
    file: RuleFile
    faulty: bool
    earlier: "Entry | None" = None

    @property
    def amended_in(self) -> list[str]:
        before = self.earlier.amended_in if self.earlier else []
        return [*before, PurePath(self.file.path).name] if self.file.is_amendment else before


@dataclass
class Merged:
    header: dict[str, Node] = field(default_factory=dict)
    entries: dict[tuple[str, str], Entry] = field(default_factory=dict)
    examples: list[Node] = field(default_factory=list)
    files: dict[str, RuleFile] = field(default_factory=dict)
    publications: dict[str, str] = field(default_factory=dict)

    def section(self, name: str) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.section == name]


def merge(pack: str, files: Sequence[RuleFile], diagnostics: Diagnostics) -> Merged:
    """`files` are in the order in which they apply: each pack after those that it uses, and then its amendments."""
    merged = Merged(files={file.path: file for file in files}, publications=_publications(files))
    for file in files:
        diagnostics.extend(file.diagnostics)
        if file.document is None:
            continue
        _merge_header(merged, file, file.document, file.pack == pack, diagnostics)
        for section, node in file.document.value.items():
            for name in file.document.entries(section) if section in _NAMESPACES else ():
                _merge_entry(merged, Entry(section, name, node[name], file, file.is_faulty(section, name)), diagnostics)
        if file.pack == pack and not file.is_faulty("examples"):
            examples = enumerate(file.document.elements("examples"))
            merged.examples += [example for index, example in examples if not file.is_faulty("examples", index)]
    return merged


def _publications(files: Sequence[RuleFile]) -> dict[str, str]:
    documents = [(file, file.document) for file in files if file.document]
    of_pack = {
        file.pack: document.text_of("publication")
        for file, document in documents
        if "title" in document and not file.is_amendment
    }
    return {
        file.path: document.text_of("publication", "" if file.is_amendment else of_pack.get(file.pack, ""))
        for file, document in documents
    }


def _merge_header(merged: Merged, file: RuleFile, document: Node, own: bool, diagnostics: Diagnostics) -> None:
    for key in _SHARED_HEADER + _OWN_HEADER if own else _SHARED_HEADER:
        if key not in document or file.is_faulty(key):
            continue
        first = merged.header.get(key)
        if first and not file.is_amendment and merged.files[first.source.file].pack == file.pack:
            # Each file of a pack may carry the same heading.
            if first.plain() != document[key].plain():
                message = f"The pack has a different {key} already."
                diagnostics.error("duplicate", document[key].key_place, message, "Keep one.", [first.key_place])
        elif not (file.is_amendment and key in ("title", "description")):
            merged.header[key] = document[key]


def _merge_entry(merged: Merged, entry: Entry, diagnostics: Diagnostics) -> None:
    key = _NAMESPACES[entry.section], entry.name
    earlier = merged.entries.get(key)
    place, extends = entry.node.key_place, entry.node.flag("extend")
    if earlier is None and extends:
        known = [other.name for other in merged.section(entry.section)]
        mend = did_you_mean(entry.name, known) or "Remove extend to add it as a new entry."
        diagnostics.error("nothing-to-amend", place, f"There is no {entry.name} in {entry.section} to extend.", mend)
        merged.entries[key] = replace(entry, faulty=True)
    elif earlier is None:
        merged.entries[key] = entry
    elif _is_duplicate(earlier, entry, extends):
        shared = earlier.file.pack != entry.file.pack
        mend = "To change the shared one, add extend: true." if shared else "Keep one of them, or rename one."
        diagnostics.error("duplicate", place, f"{entry.name} is defined twice.", mend, [earlier.node.key_place])
    elif not extends:
        merged.entries[key] = replace(entry, earlier=earlier)
    elif earlier.section != entry.section:
        message = f"{entry.name} stands in {earlier.section}, so it cannot be extended in {entry.section}."
        diagnostics.error("nothing-to-amend", place, message, f"Move it to {earlier.section}.")
    else:
        faulty = entry.faulty or earlier.faulty
        node = entry.node if faulty else _extend(earlier.node, entry.node)
        merged.entries[key] = replace(entry, node=node, faulty=faulty, earlier=earlier)


def _is_duplicate(earlier: Entry, entry: Entry, extends: bool) -> bool:
    if entry.file.is_amendment:
        # Which of two whole replacements wins must not hang on the order of file names.
        rival = earlier.file.is_amendment and earlier.file.pack == entry.file.pack
        return not extends and rival and PurePath(earlier.file.path).parent == PurePath(entry.file.path).parent
    return not extends or earlier.file.pack == entry.file.pack


def _extend(old: Node, new: Node) -> Node:
    keys: dict[str, Node] = dict(old.value)
    for alternatives in (BODIES, ("formula", "points"), ("require", "expect", "designation")):
        if any(key in new for key in alternatives):
            keys = {key: node for key, node in keys.items() if key not in alternatives}
    if "source" in new:
        keys.pop("publication", None)
    if "points" in new and "curves" in old and "curves" not in new:
        del keys["curves"]
    for key, node in new.value.items():
        keys[key] = _extend_key(key, old, node) if key in keys else node
    return new.with_value(keys)


def _extend_key(key: str, entry: Node, new: Node) -> Node:
    old = entry[key]
    if key in _ADDED_TO:
        return new.with_value(old.value + new.value)
    if key == "choice_aliases":
        added = {choice: node.with_value(old.elements(choice) + node.value) for choice, node in new.value.items()}
        return new.with_value(old.value | added)
    if key == "curves":
        fresh = {name: curve for name, curve in new.value.items() if name not in old}
        kept = {name: _extend(curve, new[name]) if name in new else curve for name, curve in old.value.items()}
        return new.with_value(fresh | kept)
    if key == "rows":
        width = len(entry.elements("by"))
        replacing = {_keys_of(row, width): row for row in reversed(new.value)}
        rows = [replacing.get(_keys_of(row, width), row) for row in old.value]
        return new.with_value(list(dict.fromkeys(rows + new.value)))
    return new


def _keys_of(row: Node, width: int) -> str:
    def spelled(cell: Node) -> object:
        return float(cell.value) if type(cell.value) in (int, float) else cell.text.replace(" ", "")

    return repr([sorted(map(spelled, cell.as_list()), key=str) for cell in row.value[:width]])
