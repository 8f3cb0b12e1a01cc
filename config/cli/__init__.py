"""The `kerbline` command. Each subcommand imports what it needs when it runs, so the others start quickly."""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from engineering import __version__


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text} is not a port from 0 to 65535")
    return int(text)


def _count(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text} is not a whole number of 1 or more")
    return int(text)


def _choice(text: str) -> tuple[str, str]:
    key, _, answer = text.rpartition("=")
    if not key:
        raise argparse.ArgumentTypeError(f"{text} is not in the form KEY=ANSWER")
    return key, answer


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="kerbline", description="Check street designs against design standards.")
    top.add_argument("--version", action="version", version=f"kerbline {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, module: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.set_defaults(module=module)
        return added

    demo = command("demo", "serve", "serve on loopback with sample applications and a sign-in for each role")
    serve = command("serve", "serve", "serve with a worker, and no sample data or sample accounts")
    for server in (demo, serve):
        server.add_argument("--port", type=_port, help="default: the first free one from 8000")
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")

    check = command("check", "check", "assess proposals or design files against the editions in the database")
    check.add_argument("files", nargs="+", metavar="FILE")
    check.add_argument("--standard", action="append", metavar="CODE[@EDITION]", help="in place of the file's own")
    check.add_argument("--json", action="store_true", help="print every finding, one JSON object a file")
    check.add_argument("--pdf", type=Path, metavar="OUT", help="write the report; a folder, for several files")
    check.add_argument(
        "--export",
        type=Path,
        action="append",
        metavar="OUT",
        help="write the findings as .csv, .xlsx, .geojson or .dxf",
    )
    check.add_argument("--strict", action="store_true", help="exit 1 if anything fails")

    read = command("read", "read", "print each file as a proposal, one JSON object a line")
    read.add_argument("files", nargs="+", metavar="FILE")

    for reader in (check, read):
        reader.add_argument("--combine", action="store_true", help="read all the files as one proposal")
        reader.add_argument(
            "--choose",
            action="append",
            type=_choice,
            metavar="KEY=ANSWER",
            help="settle what a file leaves open, such as units=feet",
        )

    standards = command("standards", "standards", "move and compare editions of the standards")
    actions = standards.add_subparsers(dest="action", required=True, metavar="ACTION")
    actions.add_parser("list", help="print every edition")
    export = actions.add_parser("export", help="write an edition as YAML, or as a workbook if the file ends in .xlsx")
    export.add_argument("edition", metavar="CODE[@EDITION]")
    export.add_argument("--output", type=Path, metavar="FILE", help="default: print it")
    imported = actions.add_parser("import", help="store an edition from a YAML file or a workbook, as a draft")
    imported.add_argument("file", type=Path, metavar="FILE")
    imported.add_argument("--edition", metavar="NAME", help="in place of the file's own")
    publish = actions.add_parser("publish", help="freeze a draft, so that a council can adopt it")
    publish.add_argument("edition", metavar="CODE@EDITION")
    publish.add_argument("--reason", default="", help="for the edition's history")
    actions.add_parser("diff", help="print a line for each difference").add_argument(
        "editions", nargs=2, metavar="CODE[@EDITION]"
    )

    bind = os.environ.get("KERBLINE_BIND", "127.0.0.1:8000")
    web = command("web", "services", "serve in production, behind a proxy that ends TLS")
    web.add_argument("--bind", default=bind, metavar="HOST:PORT", help="default: KERBLINE_BIND, or 127.0.0.1:8000")
    worker = command("worker", "services", "do checks, uploads and previews; or draw reports and send mail")
    worker.add_argument("kind", choices=("checks", "reports"))
    for service, usual in ((web, 2), (worker, 1)):
        service.add_argument("--processes", type=_count, default=usual, metavar="N", help="default: %(default)s")
    command("scheduler", "services", "queue lost jobs again, and send reminders")
    health = command("health", "health", "exit 1 unless this machine's worker or scheduler is alive")
    health.add_argument("--web", action="store_const", const=bind, help="ask this machine's web server instead")

    backup = command("backup", "backup", "write the database and every stored file to one ZIP")
    restore = command("restore", "backup", "load a backup into an installation that is still empty")
    for mover in (backup, restore):
        mover.add_argument("file", type=Path, metavar="FILE")

    manage = command("manage", "installation", "run one of Django's commands, such as createsuperuser")
    manage.add_argument("arguments", nargs=argparse.REMAINDER)
    return top


def main(arguments: Sequence[str] | None = None) -> int:
    from engineering.errors import InputError

    options = parser().parse_args(arguments)
    # Nothing here multiplies large matrices. Threads for that would slow each start and take from a worker's memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if options.command in ("check", "read"):
        # A short run otherwise spends much of its time scanning what its imports made, and again as it exits.
        gc.set_threshold(1_000_000)
        atexit.register(gc.freeze)
    try:
        return int(import_module(f"config.cli.{options.module}").run(options))
    except InputError as error:
        print(f"kerbline: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
