from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import exceptions, mixins
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Council, User
from assessments import services
from assessments.api import serializers as shapes
from assessments.api.records import Records
from assessments.api.serializers import FILE, OBJECT
from assessments.forms.filters import Filters
from assessments.forms.steps import STEPS
from assessments.models import Application
from assessments.views import queue
from assessments.workflow import applying, deciding
from assessments.workflow.case import Case
from assessments.workflow.clock import Clock
from assessments.workflow.states import APPLICANT, RULES, available, parties
from engineering.errors import InputError

FILTERS = [OpenApiParameter(name) for name in Filters.base_fields]


def described(user: User, application: Application) -> dict[str, Any]:
    """The draft goes only to the applicant, and the council's unfinished work only to its staff."""
    held, latest, decision = (
        parties(user, application),
        application.latest_assessment(),
        getattr(application, "decision", None),
    )
    clock = Clock(application.council)
    data = dict(shapes.ApplicationSummary(application).data) | {
        "actions": sorted(available(held, application)),
        "deadlines": [
            asdict(deadline) | {"left": clock.left(deadline.due)} for deadline in clock.deadlines(application)
        ],
        "revision": latest and latest.revision.number,
        "requests": list(application.requests.values("items", "responses", "sent_on", "due_on", "answered_on")),
        "decision": {n: getattr(decision, n) for n in ("outcome", "reasons", "conditions", "decided_on")}
        if decision and decision.outcome
        else None,
    }
    if APPLICANT in held:
        own = list(application.current_files().values("id", "name", "is_document", "notes", "questions"))
        data |= {
            "proposal": application.draft,
            "version": application.draft_version,
            "justifications": application.justifications,
            "declaration": application.declaration,
            "declared": applying.is_declared(application),
            "files": own,
            "colleagues": list(application.collaborators.values_list("email", flat=True)),
        }
    elif latest:
        sent = latest.revision
        data |= {
            "proposal": sent.proposal,
            "justifications": sent.justifications,
            "declaration": sent.declaration,
            "files": list(sent.design_files.values("id", "name", "is_document", "notes")),
        }
        data |= {
            "assignee": application.assignee and application.assignee.email,
            "recommendation": decision and {"outcome": decision.recommended, "reasons": decision.recommendation},
            "conditions": Case(application, latest).conditions,
        }
    return data


@extend_schema_view(list=extend_schema(parameters=FILTERS))
class Applications(mixins.ListModelMixin, Records):
    def get_queryset(self) -> QuerySet[Application]:
        filters = Filters(self.request.query_params if self.action == "list" else {})
        return filters.applications(self.user).select_related("council")

    def _after(self, change: Callable[[Application], object], party: str = APPLICANT) -> Response:
        application = self.get_object()
        if party not in parties(self.user, application):
            raise exceptions.PermissionDenied
        change(application)
        return Response(described(self.user, application))

    @extend_schema(responses=OBJECT)
    def retrieve(self, request: Request, pk: str) -> Response:
        return Response(described(self.user, self.get_object()))

    @extend_schema(request=shapes.NewApplication, responses={201: OBJECT})
    def create(self, request: Request) -> Response:
        given = shapes.valid(shapes.NewApplication, request)
        council = Council.objects.in_service().filter(slug=given["council"]).first()
        if council is None:
            raise InputError(f"There is no council {given['council']}.")
        with transaction.atomic():
            application = services.start_application(self.user, council, given["title"], given["address"], [])
            services.save_draft(self.user, application, given["proposal"], application.draft_version)
        return Response(described(self.user, application), 201)

    @extend_schema(request=shapes.DraftChange, responses=OBJECT)
    def partial_update(self, request: Request, pk: str) -> Response:
        @transaction.atomic
        def change(application: Application) -> None:
            given = shapes.valid(shapes.DraftChange, request)
            if "proposal" in given:
                if "version" not in given:
                    raise InputError("version is missing. Send the one that the proposal was read with.")
                services.save_draft(self.user, application, given["proposal"], given["version"])
            if given.keys() & {"title", "address"}:
                services.rename(
                    self.user,
                    application,
                    given.get("title", application.title),
                    given.get("address", application.address),
                )
            applying.justify(self.user, application, given.get("justifications", {}))

        return self._after(change)

    @extend_schema(request=shapes.Files, responses=OBJECT)
    @action(["post"], True, url_path="files", url_name="files")
    def upload(self, request: Request, pk: str) -> Response:
        def change(application: Application) -> None:
            given = shapes.valid(shapes.Files, request)
            uploads = [(upload.name, upload) for upload in given["files"]]
            if given["documents"]:
                applying.add_documents(self.user, application, uploads)
            else:
                services.change_files(
                    self.user, application, uploads, given["remove"], given["choices"], given["confirmed"]
                )

        return self._after(change)

    @extend_schema(request=None, responses=OBJECT)
    @action(["post"], True)
    def check(self, request: Request, pk: str) -> Response:
        """Check the draft in private. Its findings are those of revision 0."""
        return self._after(lambda application: applying.check_privately(self.user, application))

    @extend_schema(request=None, responses=OBJECT)
    @action(["post"], True)
    def lodge(self, request: Request, pk: str) -> Response:
        """Lodge the draft, or add it as a new revision. Repeating this creates nothing twice."""
        return self._after(lambda application: applying.lodge(self.user, application))

    @extend_schema(parameters=FILTERS, responses=FILE, operation_id="applications_as_csv")
    @action(["get"], False)
    def csv(self, request: Request) -> Any:
        return queue.as_file(request)

    @extend_schema(request=shapes.Responses, responses=OBJECT)
    @action(["post"], True)
    def respond(self, request: Request, pk: str) -> Response:
        return self._after(
            lambda application: applying.respond(self.user, application, **shapes.valid(shapes.Responses, request))
        )

    @extend_schema(request=shapes.Claims, responses=OBJECT)
    @action(["post"], True)
    def claims(self, request: Request, pk: str) -> Response:
        return self._after(
            lambda application: deciding.audit_claims(self.user, application, **shapes.valid(shapes.Claims, request)),
            RULES["claims"].party,
        )


def _add_step(name: str) -> None:
    step, shape = STEPS[name], shapes.STEP_SERIALIZERS[name]

    def take(self: Applications, request: Request, pk: str) -> Response:
        def change(application: Application) -> None:
            step.service(self.user, application, **shapes.cleaned(step.form(shapes.valid(shape, request))))

        return self._after(change, RULES[step.action].party)

    take.__name__, take.__doc__ = f"step_{name.replace('-', '_')}", f"{step.title}. {step.lead}"
    routed = action(["post"], True, url_path=name, url_name=name)(take)
    setattr(Applications, take.__name__, extend_schema(request=shape, responses=OBJECT)(routed))


for _name in STEPS:
    _add_step(_name)
