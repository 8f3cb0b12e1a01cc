"""Starting Django; and on first use creating the home folder, migrating, and loading the shipped editions."""

import argparse
import os
import pkgutil
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import DatabaseError, connection

from config.home import locked
from engineering.errors import InputError

_LOCK = 0x4B455242
"""The number of the advisory lock under which one process at a time migrates PostgreSQL."""


def set_up() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    try:
        django.setup()
    except ImproperlyConfigured as error:
        raise InputError(str(error)) from None
    except OSError as error:
        raise InputError(
            f"Cannot keep data in {error.filename}: {error.strerror}. Set KERBLINE_HOME to a folder that you "
            "can write to."
        ) from None


@contextmanager
def alone() -> Iterator[None]:
    """While the schema is changed. A fault of the database becomes a plain message."""
    try:
        with locked(settings.KERBLINE_HOME), connection.cursor() as cursor:
            if connection.vendor == "postgresql":
                cursor.execute("SELECT pg_advisory_lock(%s)", [_LOCK])
            yield
    except DatabaseError as error:
        raise InputError(f"Cannot use the database: {str(error).splitlines()[0]}") from None
    finally:
        connection.close()


def prepare() -> None:
    set_up()
    with alone():
        upgrade()


def upgrade() -> None:
    from django.apps import apps
    from django.core.management import call_command
    from django.db.migrations.recorder import MigrationRecorder

    from standards.services import load_shipped_editions

    # Comparing names spares every command the import of every migration.
    folders = {app.label: f"{app.path}/migrations" for app in apps.get_app_configs()}
    shipped = {(label, file.name) for label, folder in folders.items() for file in pkgutil.iter_modules([folder])}
    if not shipped.issubset(MigrationRecorder(connection).applied_migrations()):
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    if connection.vendor != "sqlite":
        call_command("createcachetable", verbosity=0)
    load_shipped_editions()


def run(options: argparse.Namespace) -> int:
    from django.core.management import execute_from_command_line

    prepare()
    execute_from_command_line(["kerbline manage", *options.arguments])
    return 0
