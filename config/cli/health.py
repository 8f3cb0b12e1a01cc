"""`kerbline health`, which a container runs on itself. It does not start Django, so it is quick."""

import argparse
import tempfile
import time
import urllib.request
from pathlib import Path

SILENT_SECONDS = 60


def _pulse() -> Path:
    return Path(tempfile.gettempdir()) / "kerbline-pulse"


def beat() -> None:
    try:
        _pulse().touch()
    except OSError:
        return  # Another user's. Only a container reads it, and that has a temporary folder of its own.


def run(options: argparse.Namespace) -> int:
    try:
        if options.web:
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            print(direct.open(f"http://127.0.0.1:{options.web.rpartition(':')[2]}/readyz", timeout=10).read().decode())
        elif time.time() - _pulse().stat().st_mtime > SILENT_SECONDS:
            raise TimeoutError(f"nothing has been heard for {SILENT_SECONDS} seconds")
    except OSError as error:
        print(f"Not healthy: {error}")
        return 1
    return 0
