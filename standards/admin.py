from django.contrib import admin

from standards.models import Adoption


@admin.register(Adoption)
class AdoptionAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    list_display = ["council", "edition", "optional", "starts_on", "ends_on"]
    list_filter = ["council"]
