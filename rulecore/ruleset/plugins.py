"""The pluggy hooks. The bundled rulesets arrive through them like anyone else's."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from importlib import metadata
from pathlib import Path
from typing import Any

import pluggy

from rulecore import resources
from rulecore.errors import Problem, RulecoreError, refusal
from rulecore.formula.functions import BUILT_IN, Function
from rulecore.formula.parser import AGGREGATES, PRESENCE_TESTS, RESERVED, RUNNING_SUM

PROJECT = "rulecore"
SEARCH_PATH_VARIABLE = "RULECORE_PATH"

hookimpl = pluggy.HookimplMarker(PROJECT)
_hookspec = pluggy.HookspecMarker(PROJECT)


@dataclass(frozen=True)
class ReportFormat:
    """Renders an audit record, given as the data of its JSON, for files that end in `suffix`."""

    suffix: str
    render: Callable[[Mapping[str, Any]], bytes | str]


class _Hooks:
    @_hookspec
    def rulecore_rulesets(self) -> Iterable[str | os.PathLike[str]]:
        """Paths of ruleset files, of ruleset folders, or of folders that hold several."""
        raise NotImplementedError

    @_hookspec
    def rulecore_functions(self) -> Iterable[Function]:
        """Functions for formulas, each with its dimension rule."""
        raise NotImplementedError

    @_hookspec
    def rulecore_report_formats(self) -> Iterable[ReportFormat]:
        """Kinds of file for `rulecore report`."""
        raise NotImplementedError


class _Bundled:
    @hookimpl
    def rulecore_rulesets(self) -> list[Path]:
        return [resources.RULESETS]


class _SearchPath:
    @hookimpl
    def rulecore_rulesets(self) -> list[str]:
        return [part for part in os.environ.get(SEARCH_PATH_VARIABLE, "").split(os.pathsep) if part]


class Plugins:
    """The installed plugins. One that is broken is named in `warnings` and skipped."""

    def __init__(self) -> None:
        self.warnings: list[Problem] = []
        self._manager = pluggy.PluginManager(PROJECT)
        self._manager.add_hookspecs(_Hooks)
        self._manager.register(_Bundled(), PROJECT)
        self._manager.register(_SearchPath(), SEARCH_PATH_VARIABLE)
        # pluggy's own loader stops at the first broken plugin and drops a repeated name unseen.
        for entry_point in metadata.entry_points(group=PROJECT):
            package = entry_point.dist
            owner = f"{package.name} {package.version}" if package else entry_point.value
            self._register(entry_point, f"{owner} ({entry_point.name})")
        self.functions = self._functions()

    def _register(self, entry_point: metadata.EntryPoint, name: str) -> None:
        try:
            self._manager.register(entry_point.load(), name)
            self._manager.check_pending()
        except (Exception, SystemExit) as error:
            self._skip(name, error)

    def _skip(self, name: str, error: BaseException) -> None:
        if self._manager.has_plugin(name):
            self._manager.unregister(name=name)
        self.warnings.append(
            Problem(f"the plugin {name} is skipped: {type(error).__name__}: {error}")
        )

    def offers(self, hook: str, kinds: tuple[type, ...]) -> list[tuple[str, Any]]:
        """What the plugins return from a hook, each item with the name of its provider."""
        offered = []
        for implementation in getattr(self._manager.hook, hook).get_hookimpls():
            provider = implementation.plugin_name
            try:
                returned = implementation.function()
                items = [returned] if isinstance(returned, kinds) else list(returned or ())
                if wrong := [item for item in items if not isinstance(item, kinds)]:
                    raise TypeError(f"{hook} returned {wrong[0]!r}")
            except Exception as error:
                self._skip(provider, error)
            else:
                offered += [(provider, item) for item in items]
        return offered

    def ruleset_paths(self) -> list[tuple[str, Path]]:
        offered = self.offers("rulecore_rulesets", (str, os.PathLike))
        return [(provider, Path(path)) for provider, path in offered]

    def _functions(self) -> Mapping[str, Function]:
        functions = dict(BUILT_IN)
        for provider, function in self.offers("rulecore_functions", (Function,)):
            if function.name in (*BUILT_IN, *RESERVED, *AGGREGATES, *PRESENCE_TESTS, RUNNING_SUM):
                message = f"`{function.name}` of {provider} is skipped: the language has that name"
                self.warnings.append(Problem(message))
            elif first := functions.get(function.name):
                raise _provided_twice(f"the function `{function.name}`", first.provider, provider)
            else:
                functions[function.name] = replace(function, provider=provider)
        return functions

    def report_format(self, suffix: str) -> ReportFormat | None:
        offered = self.offers("rulecore_report_formats", (ReportFormat,))
        found = [(provider, kind) for provider, kind in offered if kind.suffix.lower() == suffix]
        if len(found) > 1:
            raise _provided_twice(f"the report format `{suffix}`", found[0][0], found[1][0])
        return found[0][1] if found else None


def _provided_twice(subject: str, first: str, second: str) -> RulecoreError:
    return refusal(f"{subject} is provided twice: by {first} and {second}", "uninstall one")
