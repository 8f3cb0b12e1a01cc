from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from jobs import health, lifecycle
from jobs.models import Job, kinds_of_job


def operations(request: HttpRequest) -> HttpResponse:
    """For whoever runs the installation. `retry` names a queue, and may add one job's number."""
    if not request.user.is_superuser:
        raise PermissionDenied("This page is for whoever runs the installation.")
    if request.method == "POST":
        queue, _, number = request.POST.get("retry", "").partition(":")
        for kind in (kind for kind in kinds_of_job() if queue == kind.QUEUE):
            failed = kind._default_manager.filter(state=Job.State.FAILED).only("pk")
            for job in failed.filter(pk=number[:18]) if number.isdecimal() else failed:
                lifecycle.retry(job)
            messages.success(request, "Queued again.")
        return redirect("operations")
    return render(request, "jobs/operations.html", {"parts": health.parts(), "queues": health.queues()})
