from datetime import date, timedelta

import pytest
from django.utils import timezone

import engineering
from assessments import services, tasks
from assessments.models import Assessment, Report
from jobs import lifecycle
from standards.models import Adoption
from standards.services import edition_named
from tests.designs import FIRST, LATEST
from tests.web.conftest import lodge, signed_in


def age(job, **fields):
    type(job).objects.filter(pk=job.pk).update(touched_at=timezone.now() - timedelta(hours=1), **fields)


def test_a_check_is_dispatched_by_id_only_after_commit(applicant, draft, sent, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        assessment = lodge(applicant, draft)
        assert sent == []
    assert sent == [("assessments.check_revision", assessment.pk)]


def test_an_assessment_records_what_it_was_made_from(checked):
    assert checked.edition_hashes == {LATEST: edition_named(LATEST).content_hash}
    assert (checked.state, checked.engine_version) == ("done", engineering.__version__)
    assert checked.findings.get(rule="verge_width").data["value"] == 2
    assert sum(checked.counts.values()) == checked.findings.count()


def test_a_task_delivered_twice_records_once(reported, checked):
    findings, digest = checked.findings.count(), reported.sha256
    tasks.check_revision(checked.pk)
    tasks.draw_report(reported.pk)
    assert (checked.findings.count(), Report.objects.get().sha256, Report.objects.get().attempts) == (
        findings,
        digest,
        1,
    )


def test_submitting_twice_lodges_once(applicant, draft):
    assert lodge(applicant, draft) == lodge(applicant, draft)
    assert draft.revisions.count() == 1


def test_a_later_revision_keeps_the_editions_pinned_at_lodgement(checked, applicant, draft, council):
    Adoption.objects.create(council=council, edition=edition_named(FIRST), starts_on=date(2021, 1, 1))
    draft.refresh_from_db()
    draft.draft["streets"][1]["verge_width"] = 3
    services.save_draft(applicant, draft, draft.draft, draft.draft_version)
    second = lodge(applicant, draft)
    assert (second.revision.number, second.editions.get().name) == (2, "1993-commentary")
    assert checked.findings.get(rule="verge_width").outcome == "fails"


def test_a_broker_that_is_down_loses_no_lodgement(
    applicant, draft, sent, monkeypatch, django_capture_on_commit_callbacks
):
    def refuse(*_, **__):
        raise ConnectionError

    with monkeypatch.context() as broken, django_capture_on_commit_callbacks(execute=True):
        broken.setattr("jobs.broker.send", refuse)
        assessment = lodge(applicant, draft)
    with django_capture_on_commit_callbacks(execute=True):
        lifecycle.sweep()
        age(assessment)
        lifecycle.sweep()
    assert sent == [("assessments.check_revision", assessment.pk)]


@pytest.mark.parametrize(("attempts", "state"), [(1, "queued"), (Assessment.MOST_ATTEMPTS, "failed")])
def test_a_job_whose_worker_died_is_tried_again_but_not_for_ever(applicant, draft, attempts, state):
    age(lodge(applicant, draft), state="running", attempts=attempts)
    lifecycle.sweep()
    assert Assessment.objects.get().state == state


def test_a_worker_that_was_given_up_on_records_nothing(applicant, draft, monkeypatch):
    def overtaken(*arguments):
        Assessment.objects.update(attempts=2)
        return engineering.assess.assess(*arguments)

    monkeypatch.setattr(tasks, "assess", overtaken)
    assessment = lodge(applicant, draft)
    tasks.check_revision(assessment.pk)
    assert (assessment.findings.count(), Assessment.objects.get().state) == (0, "running")


def test_a_failed_check_is_shown_and_can_be_tried_again(applicant, draft, monkeypatch):
    assessment, client = lodge(applicant, draft), signed_in(applicant)
    with monkeypatch.context() as broken:
        broken.setattr(tasks, "assess", lambda *_: 1 / 0)
        tasks.check_revision(assessment.pk)
    assert "The check could not finish" in client.get(draft.get_absolute_url()).text
    client.post(f"/applications/{draft.pk}/revisions/1/retry/")
    tasks.check_revision(assessment.pk)
    assert "does not comply" in client.get(draft.get_absolute_url()).text
