import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from assessments import services
from assessments.models import Application
from engineering.errors import InputError
from tests.web.conftest import lodge, signed_in, upload
from tests.web.test_forms import post


def landxml(units='<Units><Metric linearUnit="meter"/></Units>', length=100):
    lines = {"Main": ("0 0", "0 400"), "Side": ("0 200", f"{length} 200"), "Cable 1": ("9 0", "9 100")}
    body = "".join(
        f'<Alignment name="{name}"><CoordGeom><Line><Start>{a}</Start><End>{b}</End></Line></CoordGeom></Alignment>'
        for name, (a, b) in lines.items()
    )
    return f"<LandXML>{units}<Alignments>{body}</Alignments></LandXML>".encode()


SCHEDULE = b"Street,Existing,Class,Carriageway width\nmain,yes,,\nSide,,Access Place,5.5 m\n"


def start(applicant, council, **files):
    design = [SimpleUploadedFile(name.replace("_", "."), content) for name, content in files.items()]
    response = signed_in(applicant).post("/applications/new/", {"council": council.pk, "title": "T", "design": design})
    return Application.objects.first(), response


def choose(applicant, application, **answers):
    client, address = signed_in(applicant), f"/applications/{application.pk}/design/"
    form = client.get(address).context["choices"]
    values = {field.name: answers.get(field.label.replace(" ", "_"), field.value()) for field in form}
    client.post(address, {"choosing": "", **{name: value for name, value in values.items() if value}})
    application.refresh_from_db()


def street(application, name):
    application.refresh_from_db()
    return next(item for item in application.draft["streets"] if item["name"] == name)


def test_several_files_make_one_draft_and_a_pdf_is_kept(applicant, council):
    application, _ = start(applicant, council, a_xml=landxml(), b_csv=SCHEDULE, c_pdf=b"%PDF-1.7")
    assert (street(application, "Side")["class"], street(application, "Main")["existing"]) == ("access_place", True)
    assert "Export the design as LandXML" in signed_in(applicant).get(f"/applications/{application.pk}/design/").text
    assert lodge(applicant, application).revision.design_files.count() == 3


def test_a_file_with_no_units_waits_for_the_answer(applicant, council):
    application, response = start(applicant, council, a_xml=landxml(units=""))
    assert response.url.endswith("/design/")
    with pytest.raises(InputError, match="no design to assess"):
        lodge(applicant, application)
    choose(applicant, application, Unit_of_length="feet")
    assert street(application, "Side")["plan"]["elements"] == [{"straight": 30.48}]


def test_a_revised_upload_keeps_the_choices_and_later_answers(applicant, council):
    application, _ = start(applicant, council, a_xml=landxml(), b_csv=SCHEDULE)
    assert street(application, "Cable 1")["skip"]
    choose(applicant, application, Cable_1=True)
    post(applicant, application, carriageway_width__1="6")
    services.change_files(applicant, application, upload("v2.xml", landxml(length=120)), ["a.xml"])
    assert "skip" not in street(application, "Cable 1")
    assert (street(application, "Side")["carriageway_width"], street(application, "Side")["plan"]["elements"]) == (
        6,
        [{"straight": 120}],
    )
    services.change_files(applicant, application, upload("b.csv", SCHEDULE.replace(b"5.5", b"7")))
    assert street(application, "Side")["carriageway_width"] == 7


def test_one_bad_file_changes_nothing(applicant, draft):
    with pytest.raises(InputError, match=r"b\.csv: Row 3, Carriageway width"):
        services.change_files(applicant, draft, upload("b.csv", SCHEDULE.replace(b"5.5 m", b"wide")))
    assert [file.name for file in draft.design_files.all()] == ["design.json"]


def test_a_proposal_can_name_only_a_file_sent_with_it(applicant, council):
    proposal = b"design: a.xml\nstreets: [{name: Side, class: collector}]"
    application, _ = start(applicant, council, p_yaml=proposal, a_xml=landxml())
    assert street(application, "Side").keys() >= {"class", "plan"}
    _, response = start(applicant, council, p_yaml=proposal.replace(b"a.xml", __file__.encode()))
    assert "not sent with the proposal" in response.text


def test_the_schedule_template_reads_back_without_changing_anything(applicant, draft):
    before = draft.draft
    for suffix in ("csv", "xlsx"):
        content = signed_in(applicant).get(f"/applications/{draft.pk}/street-schedule.{suffix}").getvalue()
        services.change_files(applicant, draft, upload(f"schedule.{suffix}", content))
    draft.refresh_from_db()
    assert draft.draft == before


def test_the_findings_download_in_each_format(applicant, draft, checked):
    files = {
        s: signed_in(applicant).get(f"/applications/{draft.pk}/revisions/1/findings.{s}")
        for s in ("csv", "xlsx", "geojson", "dxf", "exe")
    }
    assert [response.status_code for response in files.values()] == [200, 200, 200, 200, 404]
    assert len(json.loads(files["geojson"].getvalue())["features"]) == checked.findings.count()
