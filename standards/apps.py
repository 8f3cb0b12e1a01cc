from typing import Any

from django.apps import AppConfig
from django.db import connections
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate


def _load_editions(using: str, **_: Any) -> None:
    """Only once every migration is applied: the loader uses today's models."""
    from standards.services import load_shipped_editions

    executor = MigrationExecutor(connections[using])
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        load_shipped_editions()


class StandardsConfig(AppConfig):
    name = "standards"

    def ready(self) -> None:
        post_migrate.connect(_load_editions, sender=self)
