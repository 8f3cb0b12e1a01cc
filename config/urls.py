from allauth.account.decorators import secure_admin_login
from allauth.account.models import EmailAddress
from allauth.socialaccount.models import SocialApp, SocialToken
from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView

from jobs.views import operations

admin.autodiscover()
admin.site.unregister([EmailAddress, SocialApp, SocialToken])
# The admin's own sign-in page knows nothing of rate limits or second factors.
admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]
admin.site.site_header = admin.site.site_title = "Kerbline installation"

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="applications"), name="home"),
    path("accounts/", include("accounts.urls")),
    path("admin/", admin.site.urls),
    path("api/v1/", include("assessments.api.urls")),
    path("operations/", operations, name="operations"),
    path("standards/", include("standards.urls")),
    path("", include("assessments.urls")),
]
