"""A whole installation as one ZIP file, which restores to either database and either file store.

It names the migrations that its records follow. A later Kerbline migrates to those, loads it, and migrates onward.
"""

import hashlib
import json
import os
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any

from django.apps import apps
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from engineering import __version__
from engineering.errors import InputError
from jobs import store
from jobs.errors import Unavailable

FORMAT = 1
CONTENTS = "contents.json"
LEFT_OUT = ("sessions.session", "jobs.errand")
"""They last only as long as a sign-in or a request."""
_IN_USE = ("accounts_user", "accounts_council", "standards_change")


def back_up(path: Path) -> dict[str, Any]:
    """It may run while Kerbline does. Nothing is left at the path unless it is whole."""
    partial = path.with_name(f".{path.name}.partial")
    try:
        with (
            open(partial, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as out,
            zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as bundle,
        ):
            contents, names = _write_records(bundle)
            for name in sorted(names):
                if default_storage.exists(name):
                    with store.opened(name) as source, bundle.open(f"files/{name}", "w", force_zip64=True) as target:
                        contents["files"][name] = _copied(source, target)
                else:
                    contents["missing"].append(name)
            bundle.writestr(CONTENTS, json.dumps(contents, indent=1))
        partial.replace(path)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        if partial.exists():
            partial.unlink()
    return contents


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every table as it stood at one instant, without holding up anything that writes."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
        else:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")


def _write_records(bundle: zipfile.ZipFile) -> tuple[dict[str, Any], set[str]]:
    counts, names = {}, set()
    with _one_moment():
        for model in apps.get_models(include_auto_created=True):
            if (label := model._meta.label_lower) in LEFT_OUT:
                continue
            files = [field.attname for field in model._meta.fields if isinstance(field, models.FileField)]
            counts[label] = 0
            with bundle.open(f"records/{label}.jsonl", "w", force_zip64=True) as target:
                for row in model._base_manager.order_by("pk").values().iterator(200):
                    target.write(json.dumps(row, default=str).encode() + b"\n")
                    counts[label] += 1
                    names |= {row[name] for name in files if row[name]}
    return {
        "format": FORMAT,
        "kerbline": __version__,
        "made_at": timezone.now().isoformat(timespec="seconds"),
        "migrations": MigrationExecutor(connection).loader.graph.leaf_nodes(),
        "records": counts,
        "files": {},
        "missing": [],
    }, names


def _copied(source: IO[bytes], target: IO[bytes]) -> str:
    digest = hashlib.sha256()
    while chunk := source.read(2**20):
        digest.update(chunk)
        target.write(chunk)
    return digest.hexdigest()


def restore(path: Path) -> dict[str, Any]:
    """The whole backup is checked before anything is changed, and its records go in as one transaction."""
    try:
        with zipfile.ZipFile(path) as bundle:
            contents = _checked(bundle)
            _empty_the_database()
            for name in contents["files"]:
                _restore_file(bundle, name)
            executor = MigrationExecutor(connection)
            state = executor.migrate([tuple(node) for node in contents["migrations"]])
            _restore_records(bundle, [state.apps.get_model(label) for label in contents["records"]])
            return contents
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or error}.") from None
    except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, json.JSONDecodeError) as error:
        raise InputError(f"{path} is not a whole Kerbline backup: {error}") from None


def _checked(bundle: zipfile.ZipFile) -> dict[str, Any]:
    contents: dict[str, Any] = json.loads(bundle.read(CONTENTS))
    known = MigrationExecutor(connection).loader.graph.nodes
    if contents["format"] > FORMAT or any(tuple(node) not in known for node in contents["migrations"]):
        raise InputError(f"The backup was made by Kerbline {contents['kerbline']}, which is newer. Upgrade this one.")
    for label, count in contents["records"].items():
        with bundle.open(f"records/{label}.jsonl") as lines:
            if sum(1 for _ in lines) != count:
                raise zipfile.BadZipFile(f"it should have {count} records of {label}.")
    for name, digest in contents["files"].items():
        with bundle.open(f"files/{name}") as stream:
            if hashlib.file_digest(stream, "sha256").hexdigest() != digest:  # type: ignore[call-overload]
                raise zipfile.BadZipFile(f"{name} has been altered.")
    return contents


def _empty_the_database() -> None:
    """A new installation holds only the shipped editions, and the backup has its own."""
    ours = {"django_migrations", *connection.introspection.django_table_names()}
    tables = ours.intersection(connection.introspection.table_names())
    with connection.cursor() as cursor, connection.constraint_checks_disabled():
        for table in tables.intersection(_IN_USE):
            if cursor.execute(f"SELECT 1 FROM {table} LIMIT 1").fetchone():
                raise InputError(
                    "This installation is in use, so nothing was restored. Point KERBLINE_HOME or DATABASE_URL at "
                    "an empty one."
                )
        for table in tables:
            cursor.execute(f"DROP TABLE {table}" + " CASCADE" * (connection.vendor == "postgresql"))


def _restore_file(bundle: zipfile.ZipFile, name: str) -> None:
    store.discard(name)
    with bundle.open(f"files/{name}") as stream:
        content = File(stream)
        content.size = bundle.getinfo(f"files/{name}").file_size
        if store.put_as(name, content) != name:
            raise Unavailable(f"The file store already holds {name}, and would not replace it.")


@transaction.atomic
def _restore_records(bundle: zipfile.ZipFile, tables: list[Any]) -> None:
    for model in tables:
        model._base_manager.all()._raw_delete(connection.alias)  # Whatever a migration has put there.
    for model in tables:
        with bundle.open(f"records/{model._meta.label_lower}.jsonl") as lines:
            while batch := list(islice(lines, 200)):
                model._base_manager.bulk_create(model(**json.loads(line)) for line in batch)
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), tables):
            cursor.execute(statement)
