"""Which packs `lint PATH` and `test PATH` are about."""

from collections.abc import Sequence
from pathlib import Path

from tribolex._cache.library import Library, environment_paths, rule_files


def packs_in_scope(targets: Sequence[Path], rules: Sequence[Path]) -> tuple[Library, list[str]]:
    """Those that the targets define or amend, and those that an amendment reaches. With no target, all."""
    library = Library([*environment_paths(), *rules, *targets])
    packs = library.index.packs
    if not targets:
        return library, list(packs)
    files = {file for target in targets for file in rule_files(target)}
    of_users = files.difference(library.built_in)
    chosen = [
        pack
        for pack, entry in packs.items()
        if files.intersection(entry.own_files) or of_users.intersection(entry.files)
    ]
    return library, chosen
