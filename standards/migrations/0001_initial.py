import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Edition',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=60)),
                ('printing', models.PositiveIntegerField(default=1, help_text='A corrected shipped edition is a new printing')),
                ('sequence', models.PositiveIntegerField(help_text="Its place among the standard's editions, oldest first")),
                ('title', models.CharField(max_length=200)),
                ('publisher', models.CharField(blank=True, max_length=200)),
                ('summary', models.TextField(blank=True)),
                ('grey_band', models.FloatField(default=0)),
                ('domains', models.JSONField(blank=True, default=dict)),
                ('errata', models.JSONField(blank=True, default=list)),
                ('examples', models.JSONField(blank=True, default=list)),
                ('version', models.PositiveIntegerField(default=0, help_text='Rises with each change to a draft, to catch a stale page')),
                ('content_hash', models.CharField(blank=True, max_length=64)),
                ('shipped_digest', models.CharField(blank=True, help_text='Of the files it was last compared with', max_length=64)),
                ('published_at', models.DateTimeField(blank=True, null=True)),
                ('based_on', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='standards.edition')),
            ],
            options={
                'ordering': ['standard__name', '-sequence', '-printing'],
            },
        ),
        migrations.CreateModel(
            name='Change',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('operator', models.CharField(blank=True, help_text='The system account, for a command', max_length=200)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('text', models.TextField()),
                ('author', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('council', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='accounts.council')),
                ('edition', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='changes', to='standards.edition')),
            ],
            options={
                'ordering': ['-pk'],
            },
        ),
        migrations.CreateModel(
            name='Section',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('position', models.PositiveIntegerField()),
                ('section', models.TextField()),
                ('title', models.TextField()),
                ('treatment', models.CharField(max_length=20)),
                ('note', models.TextField(blank=True)),
                ('edition', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='sections', to='standards.edition')),
            ],
            options={
                'ordering': ['position'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='Standard',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('code', models.SlugField(max_length=60, unique=True)),
                ('name', models.CharField(max_length=200)),
                ('owner', models.ForeignKey(blank=True, help_text='Empty for a shipped standard', null=True, on_delete=django.db.models.deletion.PROTECT, to='accounts.council')),
                ('varies', models.ForeignKey(blank=True, help_text='The standard that it stands in for', null=True, on_delete=django.db.models.deletion.PROTECT, to='standards.standard')),
            ],
            options={
                'ordering': ['name'],
            },
        ),
        migrations.AddField(
            model_name='edition',
            name='standard',
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='editions', to='standards.standard'),
        ),
        migrations.CreateModel(
            name='Table',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('position', models.PositiveIntegerField()),
                ('key', models.CharField(max_length=80)),
                ('title', models.TextField()),
                ('source', models.TextField()),
                ('provenance', models.CharField(default='printed', max_length=20)),
                ('note', models.TextField(blank=True)),
                ('keys', models.JSONField(blank=True, default=list)),
                ('columns', models.JSONField()),
                ('across', models.JSONField(blank=True, default=list)),
                ('rows', models.JSONField(blank=True, default=list)),
                ('edition', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='tables', to='standards.edition')),
            ],
            options={
                'ordering': ['position'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='Clause',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('position', models.PositiveIntegerField()),
                ('key', models.CharField(max_length=80)),
                ('clause', models.TextField(help_text='The number to cite')),
                ('measure', models.CharField(max_length=80)),
                ('test', models.CharField(max_length=20)),
                ('rule', models.JSONField(default=dict, help_text='Where it applies, its limits and its wording')),
                ('edition', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='clauses', to='standards.edition')),
            ],
            options={
                'ordering': ['position'],
                'abstract': False,
                'constraints': [models.UniqueConstraint(fields=('edition', 'key'), name='each_clause_once')],
            },
        ),
        migrations.CreateModel(
            name='Adoption',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('optional', models.BooleanField(default=False, help_text='The applicant says whether it applies, as for a state road')),
                ('starts_on', models.DateField()),
                ('ends_on', models.DateField(blank=True, help_text='The last day it is in force', null=True)),
                ('council', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='adoptions', to='accounts.council')),
                ('edition', models.ForeignKey(limit_choices_to={'published_at__isnull': False}, on_delete=django.db.models.deletion.PROTECT, related_name='adoptions', to='standards.edition')),
            ],
            options={
                'ordering': ['council', '-starts_on'],
                'constraints': [models.CheckConstraint(condition=models.Q(('ends_on__gte', models.F('starts_on'))), name='adoption_ends_after_it_starts', violation_error_message='An adoption cannot end before it starts.')],
            },
        ),
        migrations.AddConstraint(
            model_name='edition',
            constraint=models.UniqueConstraint(fields=('standard', 'name', 'printing'), name='each_printing_once'),
        ),
        migrations.AddConstraint(
            model_name='table',
            constraint=models.UniqueConstraint(fields=('edition', 'key'), name='each_table_once'),
        ),
    ]
