"""The workbench's server. It has no setting for its address: it is always the loopback one."""

from __future__ import annotations

import os
import secrets
import socket

import uvicorn

from rulecore.errors import refusal
from rulecore.web.app import make_app
from rulecore.web.guards import LOOPBACK
from rulecore.web.workbench import Workbench


class LocalServer:
    """A server that listens from the moment it is made, so its address can be opened at once."""

    def __init__(self, bench: Workbench, port: int = 0) -> None:
        try:
            self.listener = socket.create_server((LOOPBACK, port))
        except OSError as error:
            raise refusal(
                f"cannot listen on port {port}: {os.strerror(error.errno or 0)}",
                "choose another with `--port`, or leave it out",
            ) from None
        # Without this, each small answer waits some 40 ms for an acknowledgement.
        self.listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.port: int = self.listener.getsockname()[1]
        self.url = f"http://{LOOPBACK}:{self.port}/"
        config = uvicorn.Config(
            make_app(bench, self.port, secrets.token_urlsafe(32)),
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        self._server.run([self.listener])

    def stop(self) -> None:
        self._server.should_exit = True
