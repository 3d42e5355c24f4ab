"""Keeps other web pages, and other names for this machine, away from the workbench."""

from __future__ import annotations

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rulecore import limits

LOOPBACK = "127.0.0.1"
TOKEN_HEADER = "x-rulecore-token"
UPLOAD_ROUTE = "/upload"
_LARGEST_REQUEST = 100_000
_RESPONSE_HEADERS = {
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "cross-origin-resource-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
}


class Guards:
    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self._app = app
        self._token = token.encode()
        names = (LOOPBACK, "localhost")
        # A browser leaves the default port out.
        self._hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_RESPONSE_HEADERS)
            await send(message)

        app = self._app
        if objection := self._objection(scope):
            app = JSONResponse({"problems": [{"message": objection}]}, 403)
        await app(scope, receive, send_guarded)

    def _objection(self, scope: Scope) -> str:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        # A hostile site can point a name of its own at this machine.
        if host not in self._hosts:
            return "the workbench answers only at its own loopback address"
        is_foreign = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        if headers.get("origin", f"http://{host}") != f"http://{host}" or (
            is_foreign and scope["path"] != "/"
        ):
            return "the workbench answers only its own page"
        if scope["method"] in ("GET", "HEAD"):
            return ""
        if not secrets.compare_digest(headers.get(TOKEN_HEADER, "").encode(), self._token):
            return "this page belongs to another run of the workbench; reload it"
        length = headers.get("content-length", "")
        most = limits.HULL_BYTES if scope["path"] == UPLOAD_ROUTE else _LARGEST_REQUEST
        if not (length.isdecimal() and int(length) <= most) or "transfer-encoding" in headers:
            return f"a change must state its length, of at most {most} bytes"
        return ""
