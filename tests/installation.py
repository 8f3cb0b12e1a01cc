"""A real `kerbline` process, with a home and a database of its own."""

import json
import os
import re
import signal
import subprocess
import sys
import uuid
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import psycopg

KERBLINE = str(Path(sys.executable).with_name("kerbline"))
FIXTURES = Path(__file__).parent / "fixtures" / "format-1"
BACKUP = FIXTURES / "backup.zip"
_EVERYTHING = """
import hashlib, json
from django.apps import apps
from django.db.models import FileField
records, files = {}, {}
for model in apps.get_models(include_auto_created=True):
    records[model._meta.label] = list(model._base_manager.order_by("pk").values())
    for field in model._meta.fields:
        for row in model._base_manager.all() if isinstance(field, FileField) else ():
            if stored := getattr(row, field.name):
                files[stored.name] = hashlib.sha256(stored.read()).hexdigest()
print(json.dumps({"records": records, "files": files}, default=repr))
"""


def embedded(home):
    outer = {name: value for name, value in os.environ.items() if not name.startswith(("DJANGO", "DATABASE", "CELERY"))}
    return outer | {"KERBLINE_HOME": str(home)}


def kerbline(variables, *arguments):
    return subprocess.run([KERBLINE, *map(str, arguments)], env=variables, capture_output=True, text=True)


def printed_by(variables, script):
    done = kerbline(variables, "manage", "shell", "-v0", "-c", script)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def everything_in(variables):
    """Each record and each file's hash, read through the models and not through a backup."""
    return printed_by(variables, _EVERYTHING)


@contextmanager
def environment(home):
    """With DATABASE_URL set for the suite, the process gets a new database on the same server."""
    variables = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    variables["KERBLINE_HOME"] = str(home)
    if not (server := variables.get("DATABASE_URL")):
        yield variables
        return
    name = f"kerbline_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield variables | {"DATABASE_URL": urlsplit(server)._replace(path=f"/{name}").geturl()}
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


class Server:
    def __init__(self, command, variables):
        arguments = [KERBLINE, command, "--port", "0"]
        self.process = subprocess.Popen(
            arguments, env=variables, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        self.banner = ""
        for line in self.process.stdout:
            self.banner += line
            if "Ctrl-C" in line:
                self.address = re.search(r"http://\S+", self.banner)[0]
                return
        raise AssertionError(f"The server did not start:\n{self.banner}")

    def children(self):
        listing = subprocess.run(["ps", "-A", "-o", "pid=,ppid="], capture_output=True, text=True, check=True).stdout
        return [int(pid) for pid, parent in map(str.split, listing.splitlines()) if int(parent) == self.process.pid]

    def stop(self):
        """Presses Ctrl-C, and returns what is printed from then on."""
        self.process.send_signal(signal.SIGINT)
        return self.process.communicate(timeout=60)[0]


@contextmanager
def running(command, variables):
    server = Server(command, variables)
    try:
        yield server
    finally:
        if server.process.poll() is None:
            server.stop()
