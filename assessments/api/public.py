"""The published standards, the stateless check, and confirming a document."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes, permission_classes
from rest_framework.parsers import JSONParser
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import user_of
from accounts.limits import spend
from assessments.api.serializers import FILE, OBJECT, file_kind
from assessments.designs import check_only
from assessments.views.issued import standing
from engineering.errors import InputError
from engineering.rulebook.differences import differences
from standards.models import Edition
from standards.services import edition_named
from standards.views import as_file


def _published(name: str) -> Edition:
    try:
        return edition_named(name)
    except InputError as error:
        raise Http404(str(error)) from None


@extend_schema(responses=OBJECT, operation_id="standards_list")
@api_view(["GET"])
@permission_classes([AllowAny])
def standards(request: Request) -> Response:
    """Every published edition."""
    editions = Edition.objects.published()
    return Response(
        {
            "results": [
                {
                    "standard": e.standard.code,
                    "edition": e.name,
                    "printing": e.printing,
                    "name": e.title,
                    "hash": e.content_hash,
                }
                for e in editions
            ]
        }
    )


@extend_schema(responses=OBJECT)
@api_view(["GET"])
@permission_classes([AllowAny])
def standard(request: Request, name: str) -> Response:
    """The tables and clauses of CODE or CODE@EDITION."""
    return Response(_published(name).rulebook.as_data())


@extend_schema(parameters=[file_kind("yaml", "xlsx")], responses=FILE)
@api_view(["GET"])
@permission_classes([AllowAny])
def export(request: Request, name: str) -> Any:
    return as_file(request, _published(name).pk, request.query_params.get("as", "yaml"))


@extend_schema(responses=OBJECT)
@api_view(["GET"])
@permission_classes([AllowAny])
def diff(request: Request, name: str, other: str) -> Response:
    return Response({"differences": differences(_published(name).rulebook, _published(other).rulebook)})


@extend_schema(responses=OBJECT)
@api_view(["GET"])
@permission_classes([AllowAny])
def document(request: Request, sha256: str) -> Response:
    """The issued document that has this hash, if there is one."""
    if not (sha256.isalnum() and (found := standing(sha256))):
        raise Http404("No issued document has that hash.")
    return Response(found)


@extend_schema(request=OBJECT, responses=OBJECT)
@api_view(["POST"])
@parser_classes([JSONParser])
def check(request: Request) -> Response:
    """Assess a proposal against the standards that it names, and keep nothing."""
    spend(user_of(request), "checks")
    return Response(check_only(request.data))
