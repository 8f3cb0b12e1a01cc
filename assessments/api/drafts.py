"""Drafting, publishing and adopting a standard."""

from typing import Any

from django.db.models import F
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import council_of, user_of
from accounts.forms import not_too_large
from accounts.models import Role
from assessments import impact
from assessments.api.serializers import FILE, OBJECT, NamedEdition, Plain, file_kind, valid
from assessments.models import Impact
from engineering.assess.examples import obstacles
from engineering.rulebook import parse_rulebook
from engineering.rulebook.differences import differences
from standards import drafts, uploads
from standards.editor.views import own_draft, version_in
from standards.models import Edition
from standards.services import edition_named
from standards.views import as_file


class NewDraft(Plain):
    based_on = serializers.CharField(required=False, help_text="CODE@EDITION")
    content = serializers.DictField(help_text="The edition; or, with based_on, the keys that differ")


class DraftContent(Plain):
    version = serializers.IntegerField()
    content = serializers.DictField()


class Publication(Plain):
    version = serializers.IntegerField()
    reason = serializers.CharField(max_length=5000)


class Import(Plain):
    file = serializers.FileField(validators=[not_too_large])
    standard = serializers.CharField(required=False, help_text="A code of the council's own, in place of the file's")
    edition = serializers.CharField(required=False, help_text="In place of the file's")
    based_on = serializers.CharField(required=False, help_text="CODE@EDITION of the standard that it varies")


class NewAdoption(NamedEdition):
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
        "history": [{"author": c.made_by, "at": c.at, "text": c.text} for c in draft.changes.select_related("author")],
    }


@extend_schema(methods=["GET"], responses=OBJECT)
@extend_schema(methods=["POST"], request=NewDraft, responses={201: OBJECT})
@api_view(["GET", "POST"])
def listing(request: Request, slug: str) -> Response:
    council, user = council_of(request, slug, Role.ADMINISTRATOR), user_of(request)
    if request.method != "POST":
        rows = [{"id": d.pk, "standard": d.standard.code, "edition": d.name} for d in drafts.open_to(user)]
        return Response({"results": rows})
    given = valid(NewDraft, request)
    base = edition_named(given["based_on"]) if "based_on" in given else None
    rulebook = parse_rulebook((base.rulebook.as_data() if base else {}) | given["content"])
    return Response(_described(drafts.start(user, council, rulebook, base)), 201)


@extend_schema(request=Import, responses={201: OBJECT})
@api_view(["POST"])
def from_file(request: Request, slug: str) -> Response:
    """Start a draft from a workbook or a YAML file."""
    council, user = council_of(request, slug, Role.ADMINISTRATOR), user_of(request)
    given = valid(Import, request)
    data = uploads.edition_in(user, given.pop("file"))
    base = edition_named(given.pop("based_on")) if "based_on" in given else None
    return Response(_described(drafts.start(user, council, parse_rulebook(data | given), base)), 201)


@extend_schema(methods=["GET", "PUT"], request=DraftContent, responses=OBJECT)
@extend_schema(methods=["DELETE"], parameters=[OpenApiParameter("version", int, required=True)], responses={204: None})
@api_view(["GET", "PUT", "DELETE"])
def draft(request: Request, pk: int) -> Response:
    edition = own_draft(request, pk)
    if request.method == "DELETE":
        drafts.discard(user_of(request), edition, version_in(request.query_params))
        return Response(status=204)
    if request.method == "PUT":
        given = valid(DraftContent, request)
        with drafts.editing(user_of(request), edition, given["version"]) as data:
            data.clear()
            data.update(given["content"])
    return Response(_described(edition))


@extend_schema(parameters=[file_kind("yaml", "xlsx")], responses=FILE)
@api_view(["GET"])
def export(request: Request, pk: int) -> Any:
    return as_file(request, own_draft(request, pk).pk, request.query_params.get("as", "yaml"))


@extend_schema(responses=OBJECT)
@api_view(["GET"])
def diff(request: Request, pk: int, other: str) -> Response:
    """From a published edition to this draft."""
    rulebook = own_draft(request, pk).rulebook
    return Response({"differences": differences(edition_named(other).rulebook, rulebook)})


@extend_schema(request=None, responses=OBJECT)
@api_view(["GET", "POST"])
def preview(request: Request, pk: int) -> Response:
    """The outcomes that the draft would change. Post to start it, then poll while it is pending."""
    edition, user = own_draft(request, pk), user_of(request)
    council = impact.previewed_for(user, edition)
    if request.method == "POST":
        impact.start(user, council, edition)
    return Response(impact.results(Impact.objects.filter(edition=edition, council=council).first()))


@extend_schema(request=Publication, responses=OBJECT)
@api_view(["POST"])
def publish(request: Request, pk: int) -> Response:
    edition = own_draft(request, pk)
    drafts.publish(user_of(request), edition, **valid(Publication, request))
    return Response({"hash": edition.content_hash})


@extend_schema(methods=["GET"], responses=OBJECT)
@extend_schema(methods=["POST"], request=NewAdoption, responses={201: OBJECT})
@api_view(["GET", "POST"])
def adoptions(request: Request, slug: str) -> Response:
    council = council_of(request, slug, Role.ADMINISTRATOR)
    if request.method != "POST":
        names = {"standard": F("edition__standard__code"), "name": F("edition__name")}
        return Response({"results": list(council.adoptions.values("id", "starts_on", "ends_on", "optional", **names))})
    given = valid(NewAdoption, request)
    made = drafts.adopt(user_of(request), council, edition_named(given.pop("edition")), **given)
    return Response({"id": made.pk}, 201)


@extend_schema(responses={204: None})
@api_view(["DELETE"])
def adoption(request: Request, slug: str, pk: int) -> Response:
    council = council_of(request, slug, Role.ADMINISTRATOR)
    drafts.withdraw(user_of(request), get_object_or_404(council.adoptions, pk=pk))
    return Response(status=204)
