"""Packs that run together: a user's own, and the shipped ones that are selected."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterable
from pathlib import Path

from normcheck.core.errors import Fault, InputError, Problem
from normcheck.core.spelling import folded, suggestion
from normcheck.core.text import Text
from normcheck.model.declarations import declare
from normcheck.model.fields import Model
from normcheck.model.schema import project_model
from normcheck.rulebook.amending import amended
from normcheck.rulebook.caching import Finder, cached_pack
from normcheck.rulebook.pack import Inspection, Pack
from normcheck.rulebook.replacements import replacement_problems, unknown_targets
from normcheck.rulebook.sharing import sharing_problems
from normcheck.rulebook.shelf import packs_marked, shipped_ids, shipped_pack, shipped_topics, topic_names
from normcheck.rulebook.topic import Topic


class Rulebook:
    """Loads a user's packs and checks how they fit together. Raises `InputError` with every problem.

    Given a `linter` to load them with, it raises nothing, and `problems` and `advice` say what it found.
    """

    def __init__(self, paths: Iterable[Path] = (), linter: Callable[[Path, Finder], Inspection] | None = None) -> None:
        self.paths = list({path.resolve(): path for path in paths}.values())
        self.own: dict[str, Pack] = {}
        self.problems: list[Problem] = []
        self.advice: list[Problem] = []
        self._selections: dict[tuple[str, ...], list[Pack]] = {}
        for path in self.paths:
            try:
                self._add((linter or cached_pack)(path, self.find))
            except InputError as error:
                self.problems += error.problems
        self.model = self._joint_model()
        known = [*shipped_ids(), *self.own]
        mistyped, absent = unknown_targets(self.own.values(), known)
        unshared, alone = sharing_problems(self.own.values(), self.find, known)
        self.problems += mistyped + replacement_problems(self.own.values(), self.find) + unshared
        self.advice += absent + alone
        if self.problems and not linter:
            raise InputError(self.problems)

    def find(self, pack_id: str) -> Pack | None:
        return self.own.get(pack_id) or shipped_pack(pack_id)

    def known_id(self, name: str) -> str:
        """The id of the pack that a user names. Raises `Fault`."""
        ids = [*self.own, *shipped_ids()]
        for pack_id in ids:
            if folded(pack_id) == folded(name):
                return pack_id
        raise Fault(Text(f"unknown pack '{name}'", f"неизвестный пакет правил «{name}»"), suggestion(name, ids))

    def topics(self, name: str | None = None) -> list[Topic]:
        """Those of the shipped packs, then the user's. With a name, or `pack:name`, no other pack is loaded."""

        def is_meant(pack_id: str, own: str) -> bool:
            return name is None or folded(name) in (folded(own), folded(f"{pack_id}:{own}"))

        ids = [each for each, names in topic_names().items() if any(is_meant(each, own) for own in names)]
        topics = [topic for pack_id in ids if pack_id not in self.own for topic in shipped_topics(pack_id)]
        topics += [topic for pack in self.own.values() for topic in pack.topics]
        return [topic for topic in topics if is_meant(topic.pack, topic.name)]

    def select(self, ids: Iterable[str]) -> list[Pack]:
        """The packs with these ids, and the user's own, which always run. Their amendments are made."""
        key = tuple(dict.fromkeys([*ids, *self.own]))
        if key not in self._selections:
            self._selections[key] = amended([pack for pack_id in key if (pack := self.find(pack_id))])
        return self._selections[key]

    def to_run(self, ids: Iterable[str]) -> list[Pack]:
        """The same, with the packs that run whenever a shipped one does."""
        named = [*ids, *self.own]
        return self.select([*named, *(packs_marked("accompanies") if set(named) - self.own.keys() else ())])

    def _add(self, inspection: Inspection) -> None:
        pack = inspection.pack
        self.problems += inspection.problems
        self.advice += inspection.advice
        taken = [
            each for each in shipped_ids() if folded(each) == folded(pack.id) and each not in packs_marked("yields")
        ]
        if taken or folded(pack.id) in map(folded, self.own):
            message = Text(f"there is already a pack '{pack.id}'", f"пакет «{pack.id}» уже есть")
            raise InputError([Problem(pack.place, message, Text("Choose another id.", "Выберите другое имя."))])
        self.own[pack.id] = pack

    def _joint_model(self) -> Model:
        if not any(pack.inputs for pack in self.own.values()):
            return project_model()
        model = Model(project_model().fields)
        inputs = [entry for pack in self.own.values() for entry in pack.inputs]
        declare(model, [(dataclasses.replace(file, problems=self.problems), at, spec) for file, at, spec in inputs])
        return model
