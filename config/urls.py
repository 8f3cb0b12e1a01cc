from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView

admin.autodiscover()
admin.site.site_header = admin.site.site_title = "Kerbline installation"

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="applications"), name="home"),
    path("accounts/", include("accounts.urls")),
    path("admin/", admin.site.urls),
    path("api/v1/", include("assessments.api.urls")),
    path("standards/", include("standards.urls")),
    path("", include("assessments.urls")),
]
