"""An application's findings, history and files."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import exceptions, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import user_of
from accounts.models import User
from assessments import impact
from assessments.api import serializers as shapes
from assessments.api.serializers import FILE, OBJECT, file_kind
from assessments.impact import comparison_of
from assessments.models import Application, Impact
from assessments.views import files, issued
from assessments.views.access import assessment_of
from assessments.workflow.applying import try_again
from assessments.workflow.archive import timeline
from assessments.workflow.case import Case, Changes
from assessments.workflow.states import STAFF, OutOfTurn, parties
from engineering.errors import InputError
from jobs.models import Job
from standards.services import edition_named

REVISION = OpenApiParameter(
    "revision", int, description="0 is the applicant's private check. Left out, the latest submitted"
)


def _number(request: Request) -> int | None:
    text = request.query_params.get("revision")
    if text is not None and not (text.isdecimal() and len(text) < 9):
        raise InputError("revision must be a whole number.")
    return None if text is None else int(text)


class Records(viewsets.GenericViewSet[Application]):
    serializer_class, lookup_value_regex = shapes.ApplicationSummary, r"[0-9]{1,9}"
    queryset = Application.objects.none()

    @property
    def user(self) -> User:
        return user_of(self.request)

    def _revision(self) -> tuple[int, int]:
        application = self.get_object()
        return application.pk, assessment_of(self.request, application, _number(self.request)).revision.number

    @extend_schema(parameters=[REVISION], responses=OBJECT)
    @action(["get"], True)
    def findings(self, request: Request, pk: str) -> Response:
        """Poll this until its state is done. An applicant sees rulings once the application is decided."""
        application = self.get_object()
        assessment = assessment_of(request, application, _number(request))
        case, shown = Case(application, assessment), application.decided or STAFF in parties(self.user, application)
        found = []
        for finding in case.findings:
            ruling = case.rulings.get(finding.fingerprint) if shown else None
            said = ruling and {name: getattr(ruling, name) for name in ("kind", "reason", "condition")}
            found.append(finding.as_data() | {"key": finding.key, "fingerprint": finding.fingerprint, "ruling": said})
        return Response(
            {
                "revision": assessment.revision.number,
                "state": assessment.state,
                "error": assessment.error,
                "report": (drawn := assessment.shown_report()) and {"state": drawn.state, "error": drawn.error},
                "notes": assessment.notes,
                "findings": found,
            }
        )

    @extend_schema(responses=OBJECT)
    @action(["get"], True)
    def timeline(self, request: Request, pk: str) -> Response:
        application = self.get_object()
        events = timeline(application, STAFF in parties(self.user, application))
        return Response(
            {
                "events": [
                    {
                        "at": e.at,
                        "author": str(e.author),
                        "action": e.action,
                        "detail": e.detail,
                        "internal": e.internal,
                    }
                    for e in events
                ]
            }
        )

    @extend_schema(parameters=[REVISION], responses=FILE)
    @action(["get"], True)
    def report(self, request: Request, pk: str) -> Any:
        return issued.report(request, *self._revision())

    @extend_schema(parameters=[REVISION, file_kind("csv", "xlsx", "geojson", "dxf")], responses=FILE)
    @action(["get"], True)
    def export(self, request: Request, pk: str) -> Any:
        return files.export(request, *self._revision(), request.query_params.get("as", "csv"))

    @extend_schema(responses=FILE)
    @action(["get"], True)
    def notice(self, request: Request, pk: str) -> Any:
        return issued.notice(request, int(pk))

    @extend_schema(responses=FILE)
    @action(["get"], True)
    def archive(self, request: Request, pk: str) -> Any:
        return issued.whole_case(request, int(pk))

    @extend_schema(responses=FILE)
    @action(["get"], True, url_path=r"requests/(?P<number>[0-9]{1,9})")
    def letter(self, request: Request, pk: str, number: str) -> Any:
        """An information request as a PDF. They are numbered from 1."""
        return issued.letter(request, int(pk), int(number))

    @extend_schema(responses=FILE)
    @action(["get"], True, url_path=r"files/(?P<file>[0-9]{1,9})")
    def file(self, request: Request, pk: str, file: str) -> Any:
        return files.design_file(request, int(pk), int(file))

    @extend_schema(parameters=[file_kind("csv", "xlsx")], responses=FILE)
    @action(["get"], True)
    def schedule(self, request: Request, pk: str) -> Any:
        """A street schedule to fill in."""
        return files.schedule(request, int(pk), request.query_params.get("as", "csv"))

    @extend_schema(parameters=[REVISION], request=None, responses={204: None})
    @action(["post"], True)
    def retry(self, request: Request, pk: str) -> Response:
        """Queue again whichever of a revision's check and documents failed."""
        try_again(self.user, assessment_of(request, self.get_object(), _number(request)).revision)
        return Response(status=204)

    @extend_schema(parameters=[REVISION], responses=OBJECT)
    @action(["get"], True)
    def changes(self, request: Request, pk: str) -> Response:
        """What differs from the revision before."""
        application = self.get_object()
        later = assessment_of(request, application, _number(request))
        if later.revision.number < 2:
            raise exceptions.NotFound("There is no earlier revision.")
        if later.state != Job.State.DONE:
            raise OutOfTurn("Its check has not finished.")
        changes = Changes(assessment_of(request, application, later.revision.number - 1), later)
        names = ("new", "remaining", "fixed", "gone")
        found = {name: [f.as_data() for f in part] for name, part in zip(names, changes.findings.values(), strict=True)}
        return Response(found | {"answers": [{"place": p, "was": was, "now": now} for p, was, now in changes.answers]})

    @extend_schema(parameters=[REVISION], responses=OBJECT)
    @action(["get"], True)
    def comparison(self, request: Request, pk: str) -> Response:
        """The design under every street standard. It is no part of the record."""
        comparison = comparison_of(self.user, assessment_of(request, self.get_object(), _number(request)))
        results = [
            {"edition": str(c.rulebook), "refusal": c.refusal, "findings": [f.as_data() for f in c.findings]}
            for c in (comparison.columns if comparison else ())
        ]
        return Response({"results": results})

    @extend_schema(request=shapes.NamedEdition, responses=OBJECT)
    @action(["get", "post"], True)
    def reassess(self, request: Request, pk: str) -> Response:
        """The outcomes that another edition would change. Post the edition, then poll while it is pending."""
        application = self.get_object()
        if STAFF not in parties(self.user, application):
            raise exceptions.PermissionDenied
        if request.method == "POST":
            edition = edition_named(shapes.valid(shapes.NamedEdition, request)["edition"])
            if edition not in impact.other_editions(assessment_of(request, application)):
                raise InputError(f"{edition} is not another edition of this application's standards.")
            impact.start(self.user, application.council, edition, application)
        return Response(impact.results(Impact.objects.filter(application=application).first()))
