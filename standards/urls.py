from django.urls import path

from standards import views
from standards.editor import clauses, tables
from standards.editor import views as editor

urlpatterns = [
    path("", views.standards, name="standards"),
    path("compare/", views.compare, name="compare_editions"),
    path("edition-<int:pk>.<slug:suffix>", views.as_file, name="edition_file"),
    # No standard's code starts with an underscore.
    path("_councils/<slug:slug>/", editor.council_standards, name="council_standards"),
    path("_drafts/<int:pk>/", editor.draft, name="draft"),
    path("_drafts/<int:pk>/tables/<slug:key>/", tables.table, name="draft_table"),
    path("_drafts/<int:pk>/tables/<slug:key>/columns/", tables.columns, name="draft_table_columns"),
    path("_drafts/<int:pk>/details/", editor.details, name="draft_details"),
    path("_drafts/<int:pk>/clauses/", clauses.clause, name="draft_new_clause"),
    path("_drafts/<int:pk>/clauses/<slug:key>/", clauses.clause, name="draft_clause"),
    path("<slug:code>/<str:name>/", views.register, name="edition"),
    path("<slug:code>/<str:name>/tables/", views.tables, name="edition_tables"),
]
