from django.urls import include, path

from accounts import views

urlpatterns = [
    path("", views.account, name="account"),
    path("login/", views.SignIn.as_view(), name="account_login"),
    path("", include("allauth.urls")),
]
