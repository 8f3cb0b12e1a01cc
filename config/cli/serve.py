"""`kerbline serve` and `kerbline demo`: the web server in this process, and Celery workers as its children."""

import argparse
import contextlib
import logging
import os
import signal
import socket
import subprocess
import sys
import threading

from django.conf import settings

from config.cli.installation import prepare
from config.cli.services import schedule, stopped_by_signal
from engineering.errors import InputError

FIRST_PORT = 8000
PROCESSES = {"checks": 2, "reports": 2}
"""Reports have a worker of their own, so that findings never wait for a PDF."""
logger = logging.getLogger(__name__)


def run(options: argparse.Namespace) -> int:
    demo = options.command == "demo"
    os.environ["KERBLINE_DEMO"] = str(demo).lower()
    host = "127.0.0.1" if demo else options.host
    listener = _listen(host, options.port)
    address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
    os.environ.setdefault("KERBLINE_URL", address)
    prepare()
    from waitress import create_server

    from config.wsgi import application

    stopping, workers = stopped_by_signal(), {kind: _start_worker(kind) for kind in PROCESSES}

    def replace_dead_workers() -> None:
        for kind, worker in workers.items():
            if worker.poll() is not None:
                logger.error("A worker stopped with status %s, so another is starting.", worker.returncode)
                _stop([worker])
                workers[kind] = _start_worker(kind)

    try:
        welcome = _demo_welcome() if demo else _welcome()
        server = create_server(
            application,
            sockets=[listener],
            threads=6,
            ident="Kerbline",
            clear_untrusted_proxy_headers=not settings.KERBLINE_PROXIES,
        )
        threading.Thread(target=server.run, daemon=True).start()
        print(
            f"\nKerbline is running at {address}/\n\n{welcome}\n\nPress Ctrl-C to stop.",
            flush=True,
        )
        schedule(stopping, replace_dead_workers)
    finally:
        _stop(list(workers.values()))
    print("Kerbline has stopped.", flush=True)
    return 0


def _listen(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for candidate in range(FIRST_PORT, FIRST_PORT + 100) if port is None else [port]:
        try:
            return socket.create_server((host, candidate), family=family)
        except OSError as error:
            reason = (error.strerror or str(error)).split(" (")[0]
    raise InputError(f"Cannot listen on {host}, port {port or FIRST_PORT}: {reason}. Choose another with --port.")


def _start_worker(kind: str) -> subprocess.Popen[bytes]:
    """In a session of its own, so that Ctrl-C reaches only this process, which then stops the worker in good order."""
    # Celery warns a root user about pickle, which Kerbline does not accept.
    environment = {
        "PYTHONWARNINGS": "ignore:::celery.platforms",
        **os.environ,
        "KERBLINE_HOME": str(settings.KERBLINE_HOME),
    }
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "config.cli", "worker", kind, f"--processes={PROCESSES[kind]}"],
        cwd=settings.KERBLINE_HOME,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
    )


def _stop(workers: list[subprocess.Popen[bytes]]) -> None:
    """A job that does not finish in the time allowed stays in the database, and is swept up later."""
    for worker in workers:
        worker.terminate()
    for worker in workers:
        with contextlib.suppress(subprocess.TimeoutExpired):
            worker.wait(10)
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(worker.pid, signal.SIGKILL)
        worker.wait()


def _demo_welcome() -> str:
    from accounts.samples import ACCOUNTS, PASSWORD
    from assessments.samples import FOLDER, load_samples

    load_samples()
    lines = [f"  {role:<24} {email}" for email, (role, _) in ACCOUNTS.items()]
    return "\n".join(
        ["Sign in as", *lines, f"with the password {PASSWORD}", "", f"Sample designs to upload are in {FOLDER}"]
    )


def _welcome() -> str:
    from accounts.models import User

    if User.objects.filter(is_superuser=True).exists():
        return "Councils, their staff and their adopted standards are set up at /admin/."
    return "There is no administrator yet. Run `kerbline manage createsuperuser`, then set up a council at /admin/."
