from typing import Any

from django.http import Http404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework.decorators import api_view, permission_classes
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from accounts.models import Council
from assessments.api import drafts
from assessments.api.applications import Applications
from engineering.assess import assess
from engineering.errors import InputError
from engineering.findings import worst_first
from engineering.proposal import parse_proposal
from standards.models import Edition
from standards.services import edition_named

OBJECT = OpenApiTypes.OBJECT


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
    try:
        return Response(edition_named(name.replace("\0", "")).rulebook.as_data())
    except InputError as error:
        raise Http404(str(error)) from None


@extend_schema(responses=OBJECT)
@api_view(["GET"])
def councils(request: Request) -> Response:
    return Response({"results": list(Council.objects.in_service().values("slug", "name", "state"))})


@extend_schema(request=OBJECT, responses=OBJECT)
@api_view(["POST"])
def check(request: Request) -> Response:
    """Assess a proposal against the standards that it names, and store nothing."""
    proposal = parse_proposal(request.data)
    if proposal.design or not proposal.standards:
        raise InputError("design cannot be followed here." if proposal.design else "standards is missing.")
    result = assess(proposal, [edition.rulebook for edition in dict.fromkeys(map(edition_named, proposal.standards))])
    return Response(
        {"findings": [finding.as_data() for finding in worst_first(result.findings)], "notes": result.notes}
    )


router = SimpleRouter()
router.register("applications", Applications, "api-application")
urlpatterns: list[Any] = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("standards/", standards, name="api-standards"),
    path("standards/<str:name>/", standard, name="api-standard"),
    path("councils/", councils, name="api-councils"),
    path("standards/<str:name>/diff/<str:other>/", drafts.diff, name="api-standard-diff"),
    path("councils/<slug:slug>/drafts/", drafts.start, name="api-council_drafts"),
    path("councils/<slug:slug>/adoptions/", drafts.adopt, name="api-council_adoptions"),
    path("drafts/<int:pk>/", drafts.draft, name="api-draft"),
    path("drafts/<int:pk>/publish/", drafts.publish, name="api-draft-publish"),
    path("check/", check, name="api-check"),
    *router.urls,
]
