import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from assessments import services
from assessments.forms.topics import PATHS, TOPICS
from assessments.models import Application
from assessments.samples import DESIGN, PROPOSAL
from assessments.workflow import applying
from engineering.assess import assess
from engineering.frozen import model_in
from engineering.proposal import Proposal, parse_proposal
from engineering.readers import read_path
from tests.designs import rulebook
from tests.web.conftest import signed_in, upload


def answers(client, address):
    """What a browser would post if nothing were touched."""
    form = client.get(address).context["form"]
    ticks = {field.name: field.value() and "on" for field in form if field.widget_type == "checkbox"}
    values = {field.name: field.value() for field in form} | ticks
    return {name: value for name, value in values.items() if value is not None and (value or name not in ticks)}


def post(applicant, draft, topic="streets", **changes):
    client, address = signed_in(applicant), f"/applications/{draft.pk}/describe/{topic}/"
    response = client.post(
        address, answers(client, address) | {name.replace("__", "-"): value for name, value in changes.items()}
    )
    draft.refresh_from_db()
    return response


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"\x89PNG", "a picture"),
        (DESIGN.read_bytes()[:900], "cut short"),
        (b"streets: [{name: A, class: laneway}]", "laneway is not a class"),
    ],
)
def test_a_bad_upload_is_explained_and_what_was_typed_is_kept(applicant, council, content, message):
    data = {"council": council.pk, "title": "Kept Rise", "design": SimpleUploadedFile("design.xml", content)}
    page = signed_in(applicant).post("/applications/new/", data).text
    assert message in page
    assert 'value="Kept Rise"' in page
    assert not Application.objects.exists()


def test_an_upload_that_is_too_large_says_so(applicant, council, settings):
    settings.KERBLINE_LARGEST_UPLOAD = 2**20
    data = {"council": council.pk, "title": "Big", "design": SimpleUploadedFile("design.xml", b" " * (2**20 + 1))}
    assert "larger than 1 MB" in signed_in(applicant).post("/applications/new/", data).text


def test_numbers_are_taken_as_people_type_them(applicant, draft):
    post(applicant, draft, carriageway_width__1="5,5 m", crossfall__1="1 in 40", verge_width__1="")
    side = draft.draft["streets"][1]
    assert (side["carriageway_width"], side["crossfall"], "verge_width" in side) == (5.5, 2.5, False)


def test_a_bad_answer_is_linked_to_and_nothing_typed_is_lost(applicant, draft):
    page = post(applicant, draft, carriageway_width__1="-3", reserve_width__1="14.25").text
    assert '<a href="#id_carriageway_width-1">Carriageway width of Side Street: Enter more than 0.</a>' in page
    assert 'value="14.25"' in page
    assert "reserve_width" not in draft.draft["streets"][1]


def test_lists_are_typed_in_one_box(applicant, draft):
    post(applicant, draft, "speed", devices__1="30 at 20, 70 at 25", uses__1="4 house, 2 luxury unit")
    side = draft.draft["streets"][1]
    assert side["devices"] == [{"chainage": 30, "speed": 20}, {"chainage": 70, "speed": 25}]
    assert side["uses"] == {"house": 4, "luxury_unit": 2}
    assert "chainage 500 is not on Side Street" in post(applicant, draft, "speed", devices__1="500 at 20").text


def test_answers_reach_the_curve_and_the_intersection_that_they_are_for(applicant, draft):
    post(applicant, draft, "curves", widening__0="0.4")
    post(applicant, draft, "intersections", kerb_radius__0="5")
    found = {
        f.check: f.value for f in assess(parse_proposal(draft.draft), [rulebook()]).findings if f.outcome == "fails"
    }
    assert (found["curve_widening"], found["kerb_radius"]) == (0.4, 5)


def test_a_stale_page_does_not_overwrite_a_newer_one_unasked(applicant, draft):
    stale = draft.draft_version
    post(applicant, draft, crossfall__1="3")
    response = post(applicant, draft, crossfall__1="4", version=stale)
    assert "changed on another page" in response.text
    assert (draft.draft["streets"][1]["crossfall"], response.context["form"]["crossfall-1"].value()) == (3, "4")


def test_saving_every_page_untouched_changes_no_finding(applicant, council):
    application = services.start_application(applicant, council, "Sample", "", upload(DESIGN.name, DESIGN.read_bytes()))
    sample = read_path(PROPOSAL).proposal
    services.save_draft(applicant, application, sample.as_data(), application.draft_version)
    for topic in (topic for topic in TOPICS if topic is not PATHS):
        assert post(applicant, application, topic.slug).status_code == 302
    assert assess(parse_proposal(application.draft), [rulebook()]).findings == assess(sample, [rulebook()]).findings


def test_a_revised_drawing_keeps_the_answers(applicant, council):
    application = services.start_application(applicant, council, "Sample", "", upload(DESIGN.name, DESIGN.read_bytes()))
    sample = read_path(PROPOSAL).proposal
    services.save_draft(applicant, application, sample.as_data(), application.draft_version)
    renamed = DESIGN.read_bytes().replace(b"Myrtle Place", b"Melaleuca Place")
    with pytest.raises(services.WouldLoseAnswers, match="Myrtle Place"):
        services.change_files(applicant, application, upload("v2.xml", renamed), [DESIGN.name])
    services.change_files(applicant, application, upload("v2.xml", renamed), [DESIGN.name], confirmed=True)
    application.refresh_from_db()
    revised = parse_proposal(application.draft)
    assert revised.streets[:-1] == sample.streets[:-1]
    assert (revised.streets[-1].street_class, len(revised.intersections)) == (None, len(sample.intersections) - 1)


def test_questions_for_other_settings_are_not_asked(applicant, draft):
    assert "verge_parking_width" not in signed_in(applicant).get(f"/applications/{draft.pk}/describe/kerbs/").text
    post(applicant, draft, setting="rural_residential")
    assert "verge_parking_width" in signed_in(applicant).get(f"/applications/{draft.pk}/describe/kerbs/").text


def test_two_pages_keep_both_sets_of_answers_even_when_the_rows_have_moved(applicant, draft):
    client, address = signed_in(applicant), f"/applications/{draft.pk}/describe/streets/"
    opened = answers(client, address) | {"shown": client.get(address).context["shown"]}
    main, side = draft.draft["streets"]
    moved = draft.draft | {"streets": [side | {"crossfall": 3}, main]}
    services.save_draft(applicant, draft, moved, draft.draft_version)
    conflict = client.post(address, opened | {"reserve_width-1": "14"})
    assert "changed on another page" in conflict.text
    client.post(address, conflict.context["form"].data.dict())
    draft.refresh_from_db()
    assert draft.draft["streets"] == [side | {"crossfall": 3, "reserve_width": 14}, main]


def test_every_field_of_a_proposal_has_a_box_unless_it_describes_a_file():
    def fields(model, path=""):
        for name, field in model.model_fields.items():
            inner, name = model_in(field.annotation), path + (field.alias or name)
            yield from fields(inner, f"{name}.") if inner else [name]

    asked = tuple(f"{topic.owner.removesuffix('.typed')}.{name}" for topic in TOPICS for name in topic.fields)
    own_forms = (
        "title",
        "standards",
        "setting",
        "joins.",
        "claims",
        "site.obstacles",
        "site.manoeuvres",
        "streets.curves.chainage",
    )
    of_files = {
        "format",
        "design",
        "design_choices",
        "streets.skip",
        *(f"coordinates.{n}" for n in ("unit", "system", "projected_to")),
    }
    assert {name for name in fields(Proposal) if not name.startswith(asked + own_forms)} == of_files


def test_a_placed_design_with_a_kink_a_join_and_a_lot_is_typed_with_no_file(applicant, council):
    typed = services.start_application(applicant, council, "Typed", "", [])
    plan = "from 10,20 facing 90; 60\nstraight 30 facing 95"
    post(applicant, typed, "geometry", name__0="A", plan__0=plan, ground__0="0 5; 90 6", name__1="B", length__1="50")
    post(applicant, typed, "joins", first__0="A", second__0="B", second_end__0="end", deflection__0="10")
    post(applicant, typed, "listed-lots", name__0="1", boundary__0="20,30; 40,30; 40,60")
    for topic in ("geometry", "joins", "listed-lots"):
        assert post(applicant, typed, topic).status_code == 302
    assert {name: typed.draft[name] for name in ("streets", "joins", "lots")} == {
        "streets": [
            {
                "name": "A",
                "plan": {
                    "start": [10, 20],
                    "bearing": 90,
                    "elements": [{"straight": 60}, {"straight": 30, "bearing": 95}],
                },
                "ground": [[0, 5], [90, 6]],
            },
            {"name": "B", "length": 50},
        ],
        "joins": [{"streets": ["A", "B"], "ends": ["end", "end"], "deflection": 10}],
        "lots": [{"name": "1", "boundary": [[20, 30], [40, 30], [40, 60]]}],
    }


def test_the_questions_do_not_open_once_they_could_not_be_saved(applicant, draft):
    applying.withdraw(applicant, draft)
    page = signed_in(applicant).get(f"/applications/{draft.pk}/describe/streets/")
    assert (page.status_code, "its status is “Withdrawn”" in page.text) == (403, True)


def test_a_document_sent_to_replace_the_design_leaves_it_and_its_choices(applicant, council):
    application = services.start_application(applicant, council, "Sample", "", upload(DESIGN.name, DESIGN.read_bytes()))
    choices = {DESIGN.name: {"street:Myrtle Place": "no"}}
    services.change_files(applicant, application, choices=choices)
    services.change_files(applicant, application, upload("plans.pdf", b"%PDF-1.7"), [DESIGN.name])
    assert [file.name for file in application.current_files()] == [DESIGN.name, "plans.pdf"]
    assert application.choices[DESIGN.name] == choices[DESIGN.name]


def test_a_document_is_never_read_as_a_design_later(applicant, draft):
    applying.add_documents(
        applicant, draft, upload("notes.yaml", b"streets: [{name: Stray}]") + upload("a.docx", b"PK\x03\x04")
    )
    services.change_files(applicant, draft, choices={})
    assert [street["name"] for street in draft.draft["streets"]] == ["Main Road", "Side Street"]
