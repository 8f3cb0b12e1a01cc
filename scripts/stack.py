"""The services of docker-compose.yml as plain processes on loopback, for the fault tests and the benchmark.

Each runs the file's own command, environment and health check. Only the addresses and the folders differ.
"""

import json
import os
import pwd
import re
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import psycopg
import requests
import yaml

COMPOSE = Path(__file__).parents[1] / "docker-compose.yml"
Found = TypeVar("Found")
_SEED = """
import json
from accounts.models import *
from standards.models import Adoption
from standards.services import edition_named
council = Council.objects.create(name="Test Shire", slug="test")
Adoption.objects.create(council=council, edition=edition_named("queensland-streets"), starts_on="2020-01-01")
users = {name: User.objects.create_user(f"test-{name}@example.org") for name in %r}
for role in Role:
    Membership.objects.create(user=users["staff"], council=council, role=role)
print(json.dumps({name: Token.issue(user.pk, "stack") for name, user in users.items()}))
"""


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


def until(found: Callable[[], Found], seconds: float = 180, pause: float = 0.05) -> Found:
    """Poll until something is true. The limit only keeps a fault from hanging the run."""
    deadline = time.monotonic() + seconds
    while not (value := found()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Still waiting after {seconds} seconds.")
        time.sleep(pause)
    return value


def _postgres_tool(name: str) -> str:
    packaged = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), key=lambda path: float(path.parts[-3]))
    return str(packaged[-1]) if packaged else name


class Stack:
    def __init__(self, folder: Path, settings: dict[str, str]) -> None:
        self.folder, self.home, self.processes = folder, folder / "home", dict[str, subprocess.Popen[bytes]]()
        self.ports = {name: free_port() for name in ("web", "postgres", "redis", "mail")}
        self.given = {
            "KERBLINE_URL": "https://kerbline.example.org",
            "KERBLINE_SECRET_KEY": secrets.token_hex(32),
            "POSTGRES_PASSWORD": secrets.token_hex(8),
            "EMAIL_URL": f"smtp://127.0.0.1:{self.ports['mail']}",
            **settings,
        }
        text = re.sub(r"\$\{(\w+):([?-])([^}]*)\}", self._variable, COMPOSE.read_text("utf-8"))
        text = re.sub(r"\b(postgres|redis):(?:5432|6379)\b", lambda found: f"127.0.0.1:{self.ports[found[1]]}", text)
        self.services: dict[str, Any] = yaml.safe_load(text)["services"]
        self.address, self.tokens = f"http://127.0.0.1:{self.ports['web']}", dict[str, str]()

    def _variable(self, found: re.Match[str]) -> str:
        return self.given[found[1]] if found[2] == "?" else self.given.get(found[1], found[3])

    def environment(self, name: str = "web") -> dict[str, str]:
        (own := self.folder / name).mkdir(exist_ok=True)
        outer = {key: value for key, value in os.environ.items() if not key.startswith(("KERBLINE", "DJANGO"))}
        local = {
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "KERBLINE_HOME": str(self.home),
            "KERBLINE_BIND": f"127.0.0.1:{self.ports['web']}",
            "TMPDIR": str(own),
        }
        return outer | self.given | dict(self.services[name.partition("-")[0]].get("environment", {})) | local

    def start(self, name: str, **settings: str) -> None:
        """A second of one service takes a name such as checks-2."""
        command, user = list(self.services[name.partition("-")[0]].get("command", ())), None
        if name == "redis":
            command += ["--bind", "127.0.0.1", "--port", str(self.ports[name])]
        elif name == "postgres":
            command, user = self._postgres()
        variables = self.environment(name) | settings
        (self.folder / name / "kerbline-pulse").unlink(missing_ok=True)
        with (self.folder / f"{name}.log").open("ab") as log:
            self.processes[name] = subprocess.Popen(
                command, env=variables, cwd=self.folder, user=user, stdout=log, stderr=log, start_new_session=True
            )

    def _postgres(self) -> tuple[list[str], int | None]:
        data, user = self.folder / "database", pwd.getpwnam("postgres").pw_uid if os.geteuid() == 0 else None
        if not data.exists():
            data.mkdir()
            if user:
                self.folder.chmod(0o755)
                shutil.chown(data, user)
            making = [
                _postgres_tool("initdb"),
                "-U",
                "kerbline",
                "-A",
                "trust",
                "-E",
                "UTF8",
                "--no-locale",
                "-N",
                str(data),
            ]
            subprocess.run(making, user=user, cwd=self.folder, check=True, capture_output=True)
            single = [_postgres_tool("postgres"), "--single", "-D", str(data), "postgres"]
            subprocess.run(
                single, input=b"CREATE DATABASE kerbline", user=user, cwd=data, check=True, capture_output=True
            )
        return [
            _postgres_tool("postgres"),
            "-D",
            str(data),
            "-h",
            "127.0.0.1",
            "-p",
            str(self.ports["postgres"]),
            "-k",
            "",
        ], user

    def healthy(self, name: str) -> bool:
        if self.processes[name].poll() is not None:
            raise RuntimeError(f"{name} has stopped:\n{self.log(name)[-3000:]}")
        command = self.services[name.partition("-")[0]]["healthcheck"]["test"][1:]
        if name in ("postgres", "redis"):
            tool = _postgres_tool(command[0]) if name == "postgres" else command[0]
            command = [tool, "-p", str(self.ports[name]), *command[1:]]
        return subprocess.run(command, env=self.environment(name), capture_output=True, check=False).returncode == 0

    def up(self, *names: str, **settings: str) -> None:
        for name in (name for name in names if name not in self.processes):
            self.start(name, **settings)
        for name in names:
            until(partial(self.healthy, name), pause=0.3)

    def kill(self, *names: str) -> None:
        """With no warning, as when its machine loses power. PostgreSQL is given the moment it needs to tidy up."""
        for name in (name for name in names if name in self.processes):
            process = self.processes.pop(name)
            with suppress(ProcessLookupError):
                process.send_signal(signal.SIGQUIT) if name == "postgres" else os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def log(self, name: str) -> str:
        return (self.folder / f"{name}.log").read_text("utf-8", "replace")

    def connect(self) -> psycopg.Connection[Any]:
        return psycopg.connect(self.environment()["DATABASE_URL"], autocommit=True)

    def sql(self, query: str, *values: object) -> list[Any]:
        with self.connect() as connection:
            cursor = connection.execute(query, values or None)
            return cursor.fetchall() if cursor.description else []

    def kerbline(self, *arguments: object) -> subprocess.CompletedProcess[str]:
        command = ["kerbline", *map(str, arguments)]
        return subprocess.run(command, env=self.environment(), capture_output=True, text=True, check=False)

    def seed(self, applicants: int = 1) -> None:
        """A council, one user with every role there, and some applicants, each with a token."""
        names = ["staff", "applicant", *(f"applicant-{number}" for number in range(1, applicants))]
        done = self.kerbline("manage", "shell", "-v0", "-c", _SEED % names)
        if done.returncode:
            raise RuntimeError(done.stderr)
        self.tokens = json.loads(done.stdout)

    def headers(self, who: str) -> dict[str, str]:
        """With what the proxy in front would add."""
        proxy = {"X-Forwarded-Proto": "https", "X-Forwarded-For": "127.0.0.1"}
        return {"Authorization": f"Bearer {self.tokens[who]}", **proxy}

    def call(self, method: str, path: str, who: str = "applicant", **options: Any) -> requests.Response:
        with requests.Session() as session:
            session.trust_env = False
            return session.request(
                method, f"{self.address}/api/v1/{path}", headers=self.headers(who), timeout=300, **options
            )

    def prepared(self, proposal: dict[str, Any], who: str = "applicant") -> int:
        """An application that is ready to lodge."""
        made = self.call("POST", "applications/", who, json={"council": "test", "title": "Rise", "proposal": proposal})
        made.raise_for_status()
        self.declare(number := int(made.json()["id"]), who)
        return number

    def declare(self, number: int, who: str = "applicant") -> None:
        declaration = {"certifier": "Certifying engineer", "registration": "RPEQ 00000", "declared": True}
        self.call("POST", f"applications/{number}/declare/", who, json=declaration).raise_for_status()


@contextmanager
def stack(*services: str, **settings: str) -> Iterator[Stack]:
    """PostgreSQL and Redis, and then the services named."""
    with tempfile.TemporaryDirectory(prefix="kerbline-stack-") as folder:
        running = Stack(Path(folder), settings)
        try:
            running.up("postgres", "redis")
            running.up(*services)
            yield running
        finally:
            running.kill(*reversed(running.processes))
