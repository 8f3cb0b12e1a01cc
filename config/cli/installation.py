"""First use: create the home folder, migrate, and load the shipped editions."""

import argparse
import os

import django
from django.conf import settings
from django.core.management import call_command, execute_from_command_line
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connections

from config.home import locked
from engineering.errors import InputError


def prepare() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    try:
        django.setup()
    except OSError as error:
        raise InputError(
            f"Cannot keep data in {error.filename}: {error.strerror}. Set KERBLINE_HOME to a folder that you "
            "can write to."
        ) from None
    from django.db.migrations.executor import MigrationExecutor

    from standards.services import load_shipped_editions

    try:
        with locked(settings.KERBLINE_HOME):
            executor = MigrationExecutor(connections[DEFAULT_DB_ALIAS])
            if executor.migration_plan(executor.loader.graph.leaf_nodes()):
                call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
            load_shipped_editions()
    except DatabaseError as error:
        raise InputError(f"Cannot use the database: {str(error).splitlines()[0]}") from None


def run(options: argparse.Namespace) -> int:
    prepare()
    execute_from_command_line(["kerbline manage", *options.arguments])
    return 0
