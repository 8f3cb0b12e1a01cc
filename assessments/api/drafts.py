"""Drafting, publishing and adopting a standard."""

from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.serializers import Plain, valid
from assessments.views.access import user_of
from engineering.assess.examples import obstacles
from engineering.rulebook import parse_rulebook
from engineering.rulebook.differences import differences
from standards import drafts
from standards.editor.views import own_draft
from standards.models import Edition
from standards.services import edition_named

OBJECT = OpenApiTypes.OBJECT


class NewDraft(Plain):
    based_on = serializers.CharField(required=False, help_text="CODE@EDITION")
    content = serializers.DictField(help_text="The edition; or, with based_on, the keys that differ")


class DraftContent(Plain):
    version = serializers.IntegerField()
    content = serializers.DictField()


class Publication(Plain):
    version = serializers.IntegerField()
    reason = serializers.CharField(max_length=5000)


class NewAdoption(Plain):
    edition = serializers.CharField(help_text="CODE@EDITION")
    starts_on = serializers.DateField()
    optional = serializers.BooleanField(default=False)


def _described(draft: Edition) -> dict[str, Any]:
    rulebook, base = draft.rulebook, draft.based_on
    changed = differences(base.rulebook, rulebook) if base else None
    return {
        "id": draft.pk,
        "version": draft.version,
        "content": rulebook.as_data(),
        "differences": changed,
        "obstacles": obstacles(rulebook),
    }


@extend_schema(request=NewDraft, responses={201: OBJECT})
@api_view(["POST"])
def start(request: Request, slug: str) -> Response:
    council = get_object_or_404(drafts.administered(user_of(request)), slug=slug)
    given = valid(NewDraft, request)
    base = edition_named(given["based_on"]) if "based_on" in given else None
    rulebook = parse_rulebook((base.rulebook.as_data() if base else {}) | given["content"])
    return Response(_described(drafts.start(user_of(request), council, rulebook, base)), 201)


@extend_schema(request=DraftContent, responses=OBJECT)
@api_view(["GET", "PUT"])
def draft(request: Request, pk: int) -> Response:
    edition = own_draft(request, pk)
    if request.method == "PUT":
        given = valid(DraftContent, request)
        with drafts.editing(user_of(request), edition, given["version"]) as data:
            data.clear()
            data.update(given["content"])
    return Response(_described(edition))


@extend_schema(request=Publication, responses=OBJECT)
@api_view(["POST"])
def publish(request: Request, pk: int) -> Response:
    edition = own_draft(request, pk)
    drafts.publish(user_of(request), edition, **valid(Publication, request))
    return Response({"hash": edition.content_hash})


@extend_schema(request=NewAdoption, responses={201: OBJECT})
@api_view(["POST"])
def adopt(request: Request, slug: str) -> Response:
    council = get_object_or_404(drafts.administered(user_of(request)), slug=slug)
    given = valid(NewAdoption, request)
    adoption = drafts.adopt(
        user_of(request), council, edition_named(given["edition"]), given["starts_on"], given["optional"]
    )
    return Response({"id": adoption.pk}, 201)


@extend_schema(responses=OBJECT)
@api_view(["GET"])
def diff(request: Request, name: str, other: str) -> Response:
    return Response({"differences": differences(edition_named(name).rulebook, edition_named(other).rulebook)})
