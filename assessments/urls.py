from django.urls import path

from assessments.views import applications, describing, files, reviewing, sites

urlpatterns = [
    path("applications/", applications.listing, name="applications"),
    path("applications/new/", applications.start, name="start_application"),
    path("applications/<int:pk>/", reviewing.application, name="application"),
    path("applications/<int:pk>/design/", files.design, name="design"),
    path("applications/<int:pk>/describe/<slug:slug>/", describing.describe, name="describe"),
    path("applications/<int:pk>/swept-paths/preview/", sites.preview, name="preview_paths"),
    path("applications/<int:pk>/revisions/<int:number>/claims/", sites.claims, name="claims"),
    path("applications/<int:pk>/street-schedule.<slug:suffix>", files.schedule, name="schedule"),
    path("applications/<int:pk>/revisions/<int:number>/findings.<slug:suffix>", files.export, name="export"),
    path("applications/<int:pk>/files/<int:file>/", reviewing.design_file, name="design_file"),
    path("applications/<int:pk>/revisions/<int:number>/", reviewing.application, name="revision"),
    path("applications/<int:pk>/revisions/<int:number>/complies/", reviewing.compliant, name="compliant"),
    path("applications/<int:pk>/revisions/<int:number>/compare/", reviewing.compare, name="compare"),
    path("applications/<int:pk>/revisions/<int:number>/progress/", reviewing.progress, name="progress"),
    path("applications/<int:pk>/revisions/<int:number>/report.pdf", reviewing.report, name="report"),
    path("applications/<int:pk>/revisions/<int:number>/retry/", reviewing.retry, name="retry"),
    path("schema/proposal.json", applications.proposal_schema, name="proposal_schema"),
]
