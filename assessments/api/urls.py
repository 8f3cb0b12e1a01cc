from typing import Any

from django.urls import path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.routers import SimpleRouter

from assessments.api import councils, drafts, public
from assessments.api.applications import Applications

router = SimpleRouter()
router.register("applications", Applications, "api-application")
urlpatterns: list[Any] = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("check/", public.check, name="api-check"),
    path("documents/<str:sha256>/", public.document, name="api-document"),
    path("standards/", public.standards, name="api-standards"),
    path("standards/<str:name>/", public.standard, name="api-standard"),
    path("standards/<str:name>/export/", public.export, name="api-standard-export"),
    path("standards/<str:name>/diff/<str:other>/", public.diff, name="api-standard-diff"),
    path("councils/", councils.listing, name="api-councils"),
    path("councils/<slug:slug>/figures/", councils.figures, name="api-council_figures"),
    path("councils/<slug:slug>/staff/", councils.staff, name="api-council_staff"),
    path("councils/<slug:slug>/staff/<int:pk>/", councils.member, name="api-council_member"),
    path("councils/<slug:slug>/settings/", councils.settings, name="api-council_settings"),
    path("councils/<slug:slug>/logo/", councils.logo, name="api-council_logo"),
    path("councils/<slug:slug>/drafts/", drafts.listing, name="api-council_drafts"),
    path("councils/<slug:slug>/imports/", drafts.from_file, name="api-council_imports"),
    path("councils/<slug:slug>/adoptions/", drafts.adoptions, name="api-council_adoptions"),
    path("councils/<slug:slug>/adoptions/<int:pk>/", drafts.adoption, name="api-council_adoption"),
    path("drafts/<int:pk>/", drafts.draft, name="api-draft"),
    path("drafts/<int:pk>/export/", drafts.export, name="api-draft-export"),
    path("drafts/<int:pk>/diff/<str:other>/", drafts.diff, name="api-draft-diff"),
    path("drafts/<int:pk>/impact/", drafts.preview, name="api-draft-impact"),
    path("drafts/<int:pk>/publish/", drafts.publish, name="api-draft-publish"),
    *router.urls,
]
