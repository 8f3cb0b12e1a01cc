"""Settings, URLs, the Celery app and the `kerbline` command."""
