import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('standards', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Application',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('title', models.CharField(max_length=200)),
                ('address', models.CharField(blank=True, max_length=300)),
                ('status', models.CharField(choices=[('draft', 'Draft'), ('lodged', 'Lodged'), ('returned', 'Returned'), ('under_assessment', 'Under assessment'), ('information_requested', 'Information requested'), ('recommended', 'Awaiting decision'), ('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('refused', 'Refused'), ('withdrawn', 'Withdrawn')], default='draft', max_length=30)),
                ('draft', models.JSONField(default=dict, help_text='The proposal as the applicant now has it')),
                ('draft_version', models.PositiveIntegerField(default=0, help_text='Rises with each save, to catch a stale page')),
                ('imported', models.JSONField(blank=True, default=dict, help_text="What its files last gave, to tell the applicant's changes from theirs")),
                ('choices', models.JSONField(blank=True, default=dict, help_text="Answers to the readers' questions, by the name of the file")),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('justifications', models.JSONField(blank=True, default=dict, help_text='By the key of each finding')),
                ('declaration', models.JSONField(blank=True, default=dict)),
                ('declared_design', models.CharField(blank=True, help_text='The hash of what the declaration certifies', max_length=64)),
                ('lodged_at', models.DateTimeField(blank=True, help_text='When it was first lodged', null=True)),
                ('conditions', models.JSONField(blank=True, default=list, help_text='Besides those that rulings make')),
                ('counts', models.JSONField(blank=True, default=dict, help_text='Those of its latest assessment, for the queue')),
                ('clock_started_on', models.DateField(blank=True, help_text='When it was last lodged', null=True)),
                ('confirmed_on', models.DateField(blank=True, null=True)),
                ('referred', models.BooleanField(default=False)),
                ('extension', models.PositiveIntegerField(default=0, help_text='Days agreed, of the kind that the clock counts')),
                ('due_on', models.DateField(blank=True, null=True)),
                ('due_for', models.CharField(blank=True, max_length=30)),
                ('reminded_of', models.DateField(blank=True, null=True)),
                ('applicant', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='applications', to=settings.AUTH_USER_MODEL)),
                ('assignee', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('council', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='applications', to='accounts.council')),
                ('editions', models.ManyToManyField(blank=True, help_text='Pinned on the day it is lodged', related_name='+', to='standards.edition')),
            ],
            options={
                'ordering': ['-pk'],
            },
        ),
        migrations.CreateModel(
            name='Assessment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('state', models.CharField(choices=[('queued', 'Queued'), ('running', 'Running'), ('done', 'Done'), ('failed', 'Failed')], db_index=True, default='queued', max_length=10)),
                ('attempts', models.PositiveIntegerField(default=0)),
                ('progress', models.PositiveSmallIntegerField(default=0, help_text='Per cent')),
                ('error', models.TextField(blank=True)),
                ('queued_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('touched_at', models.DateTimeField(default=django.utils.timezone.now, help_text='When it was last dispatched or heard from')),
                ('finished_at', models.DateTimeField(blank=True, null=True)),
                ('claims', models.JSONField(blank=True, default=dict, help_text="Entered by the council's engineer, beside the applicant's")),
                ('edition_hashes', models.JSONField(default=dict)),
                ('engine_version', models.CharField(blank=True, max_length=20)),
                ('layout', models.JSONField(blank=True, help_text='The proposal with its intersections and frontages found', null=True)),
                ('notes', models.JSONField(default=list)),
                ('counts', models.JSONField(default=dict, help_text='Findings by outcome')),
                ('editions', models.ManyToManyField(related_name='+', to='standards.edition')),
                ('requested_by', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['-pk'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='Collaborator',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('email', models.EmailField(db_index=True, max_length=254)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='collaborators', to='assessments.application')),
            ],
        ),
        migrations.CreateModel(
            name='Decision',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('recommended', models.CharField(choices=[('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('refused', 'Refused')], max_length=30)),
                ('recommendation', models.TextField()),
                ('outcome', models.CharField(blank=True, choices=[('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('refused', 'Refused')], max_length=30)),
                ('reasons', models.TextField(blank=True)),
                ('conditions', models.JSONField(default=list)),
                ('decided_on', models.DateField(blank=True, null=True)),
                ('appeal_rights', models.TextField(blank=True, help_text="The council's statement, as it stood on the day")),
                ('application', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='decision', to='assessments.application')),
                ('assessment', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='assessments.assessment')),
                ('decided_by', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('recommended_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='DesignFile',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=255)),
                ('file', models.FileField(upload_to='')),
                ('sha256', models.CharField(max_length=64)),
                ('notes', models.JSONField(default=list, help_text='What the reader assumed or skipped')),
                ('questions', models.JSONField(default=list, help_text='What the reader left open, and what was chosen')),
                ('is_document', models.BooleanField(default=False, help_text='It is kept, but nothing is read from it')),
                ('is_proposal', models.BooleanField(default=False, help_text='It is a whole proposal, and not only a design')),
                ('current', models.BooleanField(default=True, help_text='One that is replaced is kept for the revisions that used it')),
                ('uploaded_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='design_files', to='assessments.application')),
            ],
            options={
                'ordering': ['-pk'],
            },
        ),
        migrations.CreateModel(
            name='Event',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('action', models.CharField(max_length=30)),
                ('title', models.CharField(max_length=200)),
                ('detail', models.TextField(blank=True)),
                ('internal', models.BooleanField(default=False)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='events', to='assessments.application')),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['pk'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='Finding',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('position', models.PositiveIntegerField()),
                ('standard', models.CharField(max_length=60)),
                ('rule', models.CharField(max_length=80)),
                ('check_name', models.CharField(max_length=80)),
                ('subject', models.TextField()),
                ('start', models.FloatField(blank=True, help_text='Its first chainage', null=True)),
                ('outcome', models.CharField(choices=[('fails', 'Fails'), ('needs_information', 'Needs information'), ('departure', 'Departure'), ('needs_judgement', 'Needs judgement'), ('complies', 'Complies'), ('information', 'Information')], max_length=20)),
                ('data', models.JSONField()),
                ('assessment', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='findings', to='assessments.assessment')),
            ],
            options={
                'ordering': ['position'],
            },
        ),
        migrations.CreateModel(
            name='Impact',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('content_hash', models.CharField(help_text='Of the edition when this was asked for', max_length=64)),
                ('requested_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('application', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.CASCADE, related_name='+', to='assessments.application')),
                ('council', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='accounts.council')),
                ('edition', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='standards.edition')),
                ('requested_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['-pk'],
            },
        ),
        migrations.CreateModel(
            name='ImpactChunk',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('state', models.CharField(choices=[('queued', 'Queued'), ('running', 'Running'), ('done', 'Done'), ('failed', 'Failed')], db_index=True, default='queued', max_length=10)),
                ('attempts', models.PositiveIntegerField(default=0)),
                ('progress', models.PositiveSmallIntegerField(default=0, help_text='Per cent')),
                ('error', models.TextField(blank=True)),
                ('queued_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('touched_at', models.DateTimeField(default=django.utils.timezone.now, help_text='When it was last dispatched or heard from')),
                ('finished_at', models.DateTimeField(blank=True, null=True)),
                ('assessments', models.JSONField()),
                ('changes', models.JSONField(default=list)),
                ('impact', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='chunks', to='assessments.impact')),
            ],
            options={
                'verbose_name_plural': 'parts of impact previews',
                'ordering': ['-pk'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='InformationRequest',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('items', models.JSONField()),
                ('responses', models.JSONField(default=list)),
                ('sent_on', models.DateField()),
                ('due_on', models.DateField(blank=True, help_text='The last day to answer, where the council sets one', null=True)),
                ('answered_on', models.DateField(blank=True, null=True)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='requests', to='assessments.application')),
                ('sent_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='LibraryCondition',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('text', models.TextField()),
                ('council', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='library', to='accounts.council')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='Report',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('state', models.CharField(choices=[('queued', 'Queued'), ('running', 'Running'), ('done', 'Done'), ('failed', 'Failed')], db_index=True, default='queued', max_length=10)),
                ('attempts', models.PositiveIntegerField(default=0)),
                ('progress', models.PositiveSmallIntegerField(default=0, help_text='Per cent')),
                ('error', models.TextField(blank=True)),
                ('queued_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('touched_at', models.DateTimeField(default=django.utils.timezone.now, help_text='When it was last dispatched or heard from')),
                ('finished_at', models.DateTimeField(blank=True, null=True)),
                ('kind', models.CharField(choices=[('advice', 'Assessment report, before any decision'), ('decided', 'Assessment report, issued with the decision'), ('notice', 'Decision notice'), ('request', 'Information request')], default='advice', max_length=10)),
                ('file', models.FileField(blank=True, upload_to='')),
                ('sha256', models.CharField(blank=True, db_index=True, max_length=64)),
                ('assessment', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='reports', to='assessments.assessment')),
                ('request', models.OneToOneField(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='letter', to='assessments.informationrequest')),
            ],
            options={
                'ordering': ['-pk'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='Revision',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveIntegerField()),
                ('proposal', models.JSONField()),
                ('content_hash', models.CharField(max_length=64)),
                ('notes', models.JSONField(default=list, help_text='What the readers of its files assumed or skipped')),
                ('justifications', models.JSONField(default=dict)),
                ('declaration', models.JSONField(default=dict)),
                ('submitted_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='revisions', to='assessments.application')),
                ('design_files', models.ManyToManyField(blank=True, related_name='revisions', to='assessments.designfile')),
                ('submitted_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['-number'],
            },
        ),
        migrations.AddField(
            model_name='assessment',
            name='revision',
            field=models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='assessments', to='assessments.revision'),
        ),
        migrations.CreateModel(
            name='Ruling',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('fingerprint', models.CharField(max_length=32)),
                ('kind', models.CharField(choices=[('accept', 'Accept'), ('condition', 'Accept with a condition'), ('ask', 'Ask for information'), ('reject', 'Reject')], max_length=10)),
                ('reason', models.TextField()),
                ('condition', models.TextField(blank=True)),
                ('application', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='rulings', to='assessments.application')),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['pk'],
                'abstract': False,
            },
        ),
        migrations.CreateModel(
            name='Timetable',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('business_days', models.BooleanField(default=False, help_text='Otherwise calendar days', verbose_name='Count business days')),
                ('closed', models.CharField(blank=True, help_text='First and last, as month-day, such as 12-26 01-01', max_length=11, validators=[django.core.validators.RegexValidator('^(0[1-9]|1[0-2])-[0-3]\\d (0[1-9]|1[0-2])-[0-3]\\d$', 'Follow the pattern 12-26 01-01.')], verbose_name='Days closed each year')),
                ('to_confirm', models.PositiveIntegerField(blank=True, help_text='If given, the days to decide run from confirmation', null=True, validators=[django.core.validators.MaxValueValidator(1000)], verbose_name='Days to confirm')),
                ('to_request', models.PositiveIntegerField(blank=True, null=True, validators=[django.core.validators.MaxValueValidator(1000)], verbose_name='Days to request information')),
                ('to_decide', models.PositiveIntegerField(validators=[django.core.validators.MaxValueValidator(1000)], verbose_name='Days to decide')),
                ('to_decide_referred', models.PositiveIntegerField(blank=True, null=True, validators=[django.core.validators.MaxValueValidator(1000)], verbose_name='Days to decide, if referred or advertised')),
                ('request_stops', models.BooleanField(default=False, verbose_name='A request stops the clock')),
                ('stops_within', models.PositiveIntegerField(blank=True, null=True, validators=[django.core.validators.MaxValueValidator(1000)], verbose_name='Only if made within these days of lodgement')),
                ('months_to_respond', models.PositiveIntegerField(blank=True, null=True, validators=[django.core.validators.MaxValueValidator(60)], verbose_name='Months for the applicant to respond')),
                ('remind_before', models.PositiveIntegerField(default=3, validators=[django.core.validators.MaxValueValidator(30)], verbose_name='Days before a deadline to send a reminder')),
                ('council', models.OneToOneField(on_delete=django.db.models.deletion.CASCADE, related_name='timetable', to='accounts.council')),
            ],
        ),
        migrations.AddIndex(
            model_name='application',
            index=models.Index(fields=['council', 'lodged_at', 'applicant', 'due_on'], name='queue'),
        ),
        migrations.AddConstraint(
            model_name='collaborator',
            constraint=models.UniqueConstraint(fields=('application', 'email'), name='each_colleague_once'),
        ),
        migrations.AddConstraint(
            model_name='finding',
            constraint=models.UniqueConstraint(fields=('assessment', 'position'), name='each_finding_once'),
        ),
        migrations.AddConstraint(
            model_name='revision',
            constraint=models.UniqueConstraint(fields=('application', 'number'), name='each_revision_once'),
        ),
    ]
