from django.contrib import admin
from django.contrib.auth.admin import UserAdmin as DjangoUserAdmin
from django.contrib.auth.models import Group

from accounts.models import Council, Membership, User

admin.site.unregister(Group)


class MembershipInline(admin.TabularInline):  # type: ignore[type-arg]
    model = Membership
    extra = 1
    autocomplete_fields = ["user"]


@admin.register(User)
class UserAdmin(DjangoUserAdmin):  # type: ignore[type-arg]
    fieldsets = [(None, {"fields": ["email", "name", "password", "is_active", "is_staff", "is_superuser"]})]
    add_fieldsets = ((None, {"fields": ["email", "name", "password1", "password2"]}),)
    list_display = ["email", "name", "is_active"]
    list_filter = ["is_active", "memberships__council"]
    search_fields = ["email", "name"]
    ordering = ["email"]
    inlines = [MembershipInline]


@admin.register(Council)
class CouncilAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    prepopulated_fields = {"slug": ["name"]}
    inlines = [MembershipInline]
