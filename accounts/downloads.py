import io
from typing import IO

from django.http import FileResponse


def download(content: bytes | IO[bytes], name: str, content_type: str = "application/octet-stream") -> FileResponse:
    """Always as an attachment, so that a browser never runs what a user wrote."""
    stream = io.BytesIO(content) if isinstance(content, bytes) else content
    return FileResponse(stream, as_attachment=True, filename=name, content_type=content_type)
