"""The processes of a production installation: `web`, `worker` and `scheduler`."""

import argparse
import logging
import os
import signal
import threading
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db import close_old_connections

from config.cli.health import beat
from config.cli.installation import prepare

QUEUES = {"checks": "errands,checks,previews", "reports": "reports,mail"}
logger = logging.getLogger(__name__)


def run(options: argparse.Namespace) -> int:
    if options.command == "web":
        os.environ["KERBLINE_PRODUCTION"] = "true"
    prepare()
    if options.command == "web":
        _web(options.bind, options.processes)
    elif options.command == "worker":
        _worker(options.kind, options.processes)
    else:
        schedule(stopped_by_signal(), beat)
    return 0


def _web(bind: str, processes: int) -> None:
    from gunicorn.app.base import BaseApplication

    from config.wsgi import application

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            logs = settings.LOGGING | {
                "loggers": {"gunicorn.access": {"level": "ERROR"}, "gunicorn.error": {"propagate": True}}
            }
            chosen = {
                "bind": bind,
                "workers": processes,
                "threads": 8,
                "logconfig_dict": logs,
                "control_socket_disable": True,
            }
            for name in chosen.keys() & self.cfg.settings.keys():
                self.cfg.set(name, chosen[name])

        def load(self) -> Any:
            return application

    Server().run()


def _worker(kind: str, processes: int) -> None:
    from config.celery import Watch, app

    app.steps["consumer"].add(Watch)
    quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    app.start(["--quiet", "worker", f"--queues={QUEUES[kind]}", f"--concurrency={processes}", *quiet])


def stopped_by_signal() -> threading.Event:
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())
    return stopping


def schedule(stopping: threading.Event, each_round: Callable[[], None]) -> None:
    """This is no Celery task, because it is what recovers from a broker that has lost its messages."""
    from django.core.management import call_command

    from assessments.workflow.mail import remind
    from jobs import health, lifecycle

    chores: list[tuple[Callable[[], object], float]] = [
        (lifecycle.sweep, 0),
        (health.note_sweep, 0),
        (remind, 60),
        (lambda: call_command("clearsessions"), 3600),
    ]
    due = [0.0] * len(chores)
    while not stopping.is_set():
        each_round()
        for position, (chore, every) in enumerate(chores):
            try:
                if time.monotonic() >= due[position]:
                    chore()
                    due[position] = time.monotonic() + every
            except Exception:
                logger.exception("A scheduled chore failed, and will be tried again.")
            close_old_connections()
        stopping.wait(min(5, settings.KERBLINE_LEASE_SECONDS / 4))
