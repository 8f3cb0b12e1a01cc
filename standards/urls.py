from django.urls import path

from standards import views

urlpatterns = [
    path("", views.standards, name="standards"),
    path("<slug:code>/<str:name>/", views.register, name="edition"),
    path("<slug:code>/<str:name>/tables/", views.tables, name="edition_tables"),
]
