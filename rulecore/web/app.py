"""The routes, which are shaped for the workbench's own page."""

from __future__ import annotations

import json
import secrets
import threading
from collections import defaultdict
from collections.abc import Callable, Mapping
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from rulecore import limits
from rulecore.errors import RulecoreError, refusal
from rulecore.geometry.files import SUFFIXES as HULL_SUFFIXES
from rulecore.report.files import SUFFIXES, render_report
from rulecore.source.yaml_edits import parse
from rulecore.web import detail, folder
from rulecore.web.changes import CHANGES, OutdatedError
from rulecore.web.comparison import common_measures, least_measures
from rulecore.web.confirming import entries_to_confirm, under_own_books
from rulecore.web.derivation import derivation
from rulecore.web.finite_elements import analysed
from rulecore.web.forms import Forms
from rulecore.web.grid import grids
from rulecore.web.guards import UPLOAD_ROUTE, Guards
from rulecore.web.model import model
from rulecore.web.new_design import BUILDS, hull_preview
from rulecore.web.options import missing_on_members, option_cards
from rulecore.web.overview import book_name, example_cards, overview, refusal_data
from rulecore.web.proposals import Proposal, Trial, solved
from rulecore.web.requests import read_path
from rulecore.web.results import Data, MemberKey
from rulecore.web.sizing import sized
from rulecore.web.structure import structure_groups
from rulecore.web.title_block import title_card
from rulecore.web.workbench import Workbench

_STATIC = Path(__file__).parent / "static"
_REPORT_STYLE = Path(__file__).parent.parent / "report" / "document" / "report.css"
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
# A request picks from this list; it never supplies a path.
_ASSETS = {p.name: p for p in (*_STATIC.iterdir(), _REPORT_STYLE) if p.suffix in _MEDIA_TYPES}

_Query = Mapping[str, str]


def _member(query: _Query) -> MemberKey:
    return query["entity"], query["member"] or None


def _forms(bench: Workbench) -> Forms:
    return Forms(bench.current, parse(bench.text))


def _folder(bench: Workbench) -> Data:
    books = (files for files in bench.registry.installed if not files.info.is_library)
    return {
        **folder.contents(bench.folder),
        "path": str(bench.folder),
        "books": {files.info.label: book_name(files) for files in books},
        "builds": BUILDS,
        "hull_suffixes": HULL_SUFFIXES,
        "largest_hull": limits.HULL_BYTES,
    }


_QUESTIONS: dict[str, Callable[[Workbench, _Query], Data]] = {
    "pulse": lambda bench, _: {},
    "overview": lambda bench, _: overview(bench),
    "examples": lambda bench, _: {"examples": example_cards()},
    "member": lambda bench, query: detail.member_detail(
        bench.current, bench.previous, _member(query), query["view"]
    ),
    "values": lambda bench, query: {
        "values": detail.member_values(bench.current.run(query["ruleset"]), _member(query))
    },
    "bases": lambda bench, _: {"bases": detail.bases(bench.current)},
    "derivation": lambda bench, query: derivation(bench.current, query),
    "comparison": lambda bench, _: common_measures(bench.current),
    "library": lambda bench, _: {
        "members": _forms(bench).library(),
        "adders": _forms(bench).adders(),
    },
    "folder": lambda bench, _: _folder(bench),
    "structure": lambda bench, _: {"groups": structure_groups(bench.current)},
    "model": lambda bench, _: model(bench.current),
    "grids": lambda bench, _: {"grids": grids(bench.current, _forms(bench))},
    "title-block": lambda bench, _: {"card": title_card(bench.current)},
    "to-confirm": lambda bench, query: {
        "entries": entries_to_confirm(under_own_books(bench), query["ruleset"])
    },
    "form": lambda bench, query: {"cards": _forms(bench).cards(query["entity"], query["member"])},
    "options": lambda bench, _: {
        "cards": option_cards(bench.current),
        "missing": missing_on_members(bench.current),
    },
}


class _Endpoints:
    def __init__(self, bench: Workbench, token: str) -> None:
        self._bench = bench
        self._token = token
        self._lock = threading.Lock()
        # Reports and searches take turns, since matplotlib's settings are global.
        self._slow_lock = threading.Lock()

    def page(self, _: Request) -> Response:
        page = (_STATIC / "index.html").read_text("utf-8")
        return HTMLResponse(page.replace("{{token}}", self._token))

    def asset(self, request: Request) -> Response:
        if not (path := _ASSETS.get(request.path_params["name"])):
            raise HTTPException(404)
        content = path.read_bytes()
        if path == _REPORT_STYLE:  # it is for the report's own blocks, not for the page round them
            content = b".typeset {\n%b}\n" % content
        return Response(content, media_type=_MEDIA_TYPES[path.suffix])

    def question(self, request: Request) -> Response:
        if not (answer := _QUESTIONS.get(request.path_params["name"])):
            raise HTTPException(404)
        bench = self._bench
        with self._lock:
            bench.follow_disk()
            data = answer(bench, defaultdict(str, request.query_params))
            counters = {"revision": bench.revision, "layout": bench.layout}
            return JSONResponse(data | counters | {"run": self._token[:6]})

    async def change(self, request: Request) -> Response:
        if not (change := CHANGES.get(request.path_params["name"])):
            raise HTTPException(404)
        try:
            body = dict(json.loads(await request.body()))
        except (ValueError, TypeError, RecursionError):
            raise refusal("a change must be a JSON object") from None

        def changed() -> Response:
            with self._lock:
                self._bench.follow_disk()
                outcome = change(self._bench, body) or {}
                self._bench.keep_unsaved()
                return JSONResponse(overview(self._bench) | outcome)

        return await run_in_threadpool(changed)

    def least(self, _: Request) -> Response:
        with self._lock:
            self._bench.follow_disk()
            setup, revision = self._bench.private_setup(), self._bench.revision
        with self._slow_lock:
            return JSONResponse({"measures": least_measures(setup()), "revision": revision})

    async def upload(self, request: Request) -> Response:
        name, content = request.query_params.get("name", ""), await request.body()
        path = await run_in_threadpool(folder.store_hull, self._bench.folder, name, content)
        return JSONResponse({"file": path.name})

    def hull(self, request: Request) -> Response:
        with self._slow_lock:
            return JSONResponse(hull_preview(self._bench.folder, request.query_params))

    def solve(self, request: Request) -> Response:
        query = request.query_params
        try:
            path = read_path(json.loads(query.get("path", "")))
        except (ValueError, RecursionError):
            raise refusal("a path is a list of keys and positions") from None
        return self._proposed(lambda trial: solved(trial, path, query.get("member", "")))

    def size(self, _: Request) -> Response:
        return self._proposed(sized)

    def finite_elements(self, request: Request) -> Response:
        with self._lock:
            self._bench.follow_disk()
            setup = self._bench.private_setup()
        with self._slow_lock:
            return JSONResponse(analysed(setup(), request.query_params.get("member", "")))

    def _proposed(self, search: Callable[[Trial], tuple[list[Proposal], list[str]]]) -> Response:
        bench = self._bench
        with self._lock:
            bench.follow_disk()
            trial, revision = Trial(bench.text, bench.private_calculator()), bench.revision
        with self._slow_lock:
            proposals, remarks = search(trial)
        by_id = {secrets.token_hex(8): proposal for proposal in proposals}
        with self._lock:
            if bench.revision != revision:
                raise refusal("the design changed during the search", "search again")
            bench.offered = {(revision, key): (p.text, p.change) for key, p in by_id.items()}
        shown = [proposal.shown | {"id": key} for key, proposal in by_id.items()]
        return JSONResponse({"proposals": shown, "remarks": remarks, "revision": revision})

    def download(self, request: Request) -> Response:
        suffix, bench = f".{request.path_params['kind']}", self._bench
        if suffix not in (*SUFFIXES, ".yaml"):
            raise HTTPException(404)
        with self._lock:
            bench.follow_disk()
            if suffix == ".yaml":
                return _attachment(bench.opened.encoded(bench.text))
            setup = bench.private_setup()
        with self._slow_lock:
            return _attachment(render_report(setup(), suffix, full=False, strict=False))


def _attachment(content: bytes) -> Response:
    return Response(content, 200, {"content-disposition": "attachment"}, "application/octet-stream")


def _refused(_: Request, error: Exception) -> Response:
    assert isinstance(error, RulecoreError)
    return JSONResponse(refusal_data(error), 409 if isinstance(error, OutdatedError) else 422)


def _crashed(_: Request, error: Exception) -> Response:
    message = f"this is a bug in rulecore, and no result was reached: {error!r}"
    return JSONResponse({"problems": [{"message": message}]}, 500)


def make_app(bench: Workbench, port: int, token: str) -> ASGIApp:
    endpoints = _Endpoints(bench, token)
    routes = [
        Route("/", endpoints.page),
        Route("/static/{name}", endpoints.asset),
        Route("/download/{kind}", endpoints.download),
        Route("/api/least", endpoints.least),
        Route("/api/hull", endpoints.hull),
        Route("/api/finite-elements", endpoints.finite_elements),
        Route("/api/size", endpoints.size),
        Route("/api/solve", endpoints.solve),
        Route(UPLOAD_ROUTE, endpoints.upload, methods=["POST"]),
        Route("/api/{name}", endpoints.question),
        Route("/change/{name}", endpoints.change, methods=["POST"]),
    ]
    handlers = {RulecoreError: _refused, Exception: _crashed}
    return Guards(Starlette(routes=routes, exception_handlers=handlers), port, token)
