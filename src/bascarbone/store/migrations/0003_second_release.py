import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import bascarbone.store.models.accounts


class Migration(migrations.Migration):
    dependencies = [
        ("store", "0002_append_only"),
    ]

    operations = [
        migrations.CreateModel(
            name="ApprovedTable",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("slug", models.CharField(max_length=120, unique=True)),
                ("name", models.TextField()),
                ("species", models.TextField()),
                ("source", models.TextField()),
                ("note", models.TextField(default="")),
                ("digest", models.CharField(max_length=64)),
                ("rows_digest", models.CharField(max_length=64)),
                ("author", models.TextField()),
                ("regions", models.JSONField(default=list)),
                ("added", models.DateField()),
                ("withdrawn", models.DateField(null=True)),
                ("withdrawal_reason", models.TextField(default="")),
            ],
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Collective",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reference", models.CharField(max_length=20, unique=True)),
                ("name", models.CharField(max_length=150)),
                ("method", models.CharField(max_length=100)),
                ("desk", models.CharField(default="", max_length=100)),
                ("notified", models.JSONField(default=list)),
                ("notified_on", models.DateField(null=True)),
                ("filed_on", models.DateField(null=True)),
                ("version", models.PositiveIntegerField(default=0)),
            ],
        ),
        migrations.CreateModel(
            name="CollectiveStep",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                ("author", models.TextField()),
                ("summary", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="FormerHolder",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="FunderLink",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("label", models.CharField(max_length=100)),
                (
                    "key",
                    models.CharField(
                        default=bascarbone.store.models.accounts.new_secret, max_length=64, unique=True
                    ),
                ),
                ("author", models.TextField()),
                ("created", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="Ground",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("label", models.TextField()),
                ("shape", models.TextField()),
                ("gap_m", models.FloatField()),
                ("least_overlap_ha", models.FloatField()),
            ],
        ),
        migrations.CreateModel(
            name="GroundCell",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(db_index=True, max_length=30)),
            ],
        ),
        migrations.CreateModel(
            name="Letterhead",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("region", models.CharField(max_length=100, unique=True)),
                ("appeal", models.TextField(default="")),
                ("contact", models.TextField(default="")),
                ("author", models.TextField(default="")),
                ("changed", models.DateTimeField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="Note",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("author", models.TextField()),
                ("written", models.DateTimeField()),
                ("after", models.PositiveIntegerField()),
                ("text", models.TextField()),
                ("files", models.JSONField(default=dict)),
                ("request", models.CharField(max_length=64, null=True, unique=True)),
            ],
        ),
        migrations.CreateModel(
            name="Organisation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=150)),
            ],
        ),
        migrations.CreateModel(
            name="QueuedMail",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("recipient", models.EmailField(max_length=254)),
                ("subject", models.TextField()),
                ("body", models.TextField()),
                ("message_id", models.CharField(max_length=300)),
                ("reminders", models.PositiveIntegerField(default=0)),
                ("created", models.DateTimeField()),
                ("held_until", models.DateTimeField()),
                ("failure", models.TextField(default="")),
            ],
        ),
        migrations.CreateModel(
            name="ReportDraft",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("content", models.JSONField()),
                ("files", models.JSONField()),
                ("author", models.TextField()),
                ("saved", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="SavedList",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=120)),
                ("method", models.TextField()),
                ("content", models.JSONField()),
            ],
        ),
        migrations.CreateModel(
            name="Seal",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("fingerprint", models.CharField(max_length=64)),
                ("certificate", models.TextField()),
                ("name", models.TextField()),
                ("roles", models.JSONField(default=list)),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="SecondFactor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("secret", models.CharField(max_length=64)),
                ("last_step", models.BigIntegerField()),
                ("recovery_digests", models.JSONField(default=list)),
            ],
        ),
        migrations.CreateModel(
            name="Staff",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("manages", models.BooleanField(default=False)),
            ],
        ),
        migrations.CreateModel(
            name="Unread",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("role", models.CharField(max_length=30)),
                ("label", models.CharField(max_length=100)),
            ],
        ),
        migrations.AddField(
            model_name="due",
            name="audit_year",
            field=models.IntegerField(null=True),
        ),
        migrations.AddField(
            model_name="due",
            name="day",
            field=models.DateField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="area_ha",
            field=models.FloatField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="assigned_credits",
            field=models.BigIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="project",
            name="available_credits",
            field=models.BigIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="closed",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="commune",
            field=models.CharField(default="", max_length=5),
        ),
        migrations.AddField(
            model_name="project",
            name="commune_name",
            field=models.TextField(default=""),
        ),
        migrations.AddField(
            model_name="project",
            name="department",
            field=models.CharField(default="", max_length=3),
        ),
        migrations.AddField(
            model_name="project",
            name="department_name",
            field=models.CharField(default="", max_length=100),
        ),
        migrations.AddField(
            model_name="project",
            name="has_ledger",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="has_letters",
            field=models.BooleanField(db_index=True, default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="has_moved",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="holder_name_order",
            field=models.CharField(default="", max_length=60),
        ),
        migrations.AddField(
            model_name="project",
            name="labelled_credits",
            field=models.BigIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="letters",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="project",
            name="name_order",
            field=models.CharField(default="", max_length=60),
        ),
        migrations.AddField(
            model_name="project",
            name="next_due",
            field=models.DateField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="next_due_opens",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="next_due_title",
            field=models.TextField(default=""),
        ),
        migrations.AddField(
            model_name="project",
            name="place_order",
            field=models.CharField(default="", max_length=60),
        ),
        migrations.AddField(
            model_name="project",
            name="promised_credits",
            field=models.BigIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="project",
            name="review_days",
            field=models.IntegerField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="review_late",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="review_year",
            field=models.IntegerField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="rules_digest",
            field=models.CharField(db_index=True, default="", max_length=64),
        ),
        migrations.AddIndex(
            model_name="due",
            index=models.Index(fields=["desk", "audit_year", "limit"], name="audits_due"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="project",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="store.project"
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="collective",
            name="person",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="collectives",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="collective",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="members",
                to="store.collective",
            ),
        ),
        migrations.AddField(
            model_name="collectivestep",
            name="collective",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="steps", to="store.collective"
            ),
        ),
        migrations.AddField(
            model_name="formerholder",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="former_holders", to="store.project"
            ),
        ),
        migrations.AddField(
            model_name="formerholder",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="funderlink",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="funder_links", to="store.project"
            ),
        ),
        migrations.AddField(
            model_name="ground",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="grounds", to="store.project"
            ),
        ),
        migrations.AddField(
            model_name="groundcell",
            name="ground",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="cells", to="store.ground"
            ),
        ),
        migrations.AddField(
            model_name="note",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="notes", to="store.project"
            ),
        ),
        migrations.AddField(
            model_name="collective",
            name="organisation",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="collectives",
                to="store.organisation",
            ),
        ),
        migrations.AddField(
            model_name="invitation",
            name="organisation",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="invitations",
                to="store.organisation",
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="organisation",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="projects",
                to="store.organisation",
            ),
        ),
        migrations.AddIndex(
            model_name="project",
            index=models.Index(
                fields=[
                    "desk",
                    "state",
                    "method",
                    "department",
                    "area_ha",
                    "credits",
                    "labelled_credits",
                    "verified_credits",
                ],
                name="dashboard",
            ),
        ),
        migrations.AddIndex(
            model_name="project",
            index=models.Index(fields=["organisation", "collective", "method", "state"], name="gathering"),
        ),
        migrations.AddIndex(
            model_name="project",
            index=models.Index(
                fields=["desk", "review_year", "method", "review_days", "review_late"], name="review_times"
            ),
        ),
        migrations.AddField(
            model_name="reportdraft",
            name="project",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="store.project"
            ),
        ),
        migrations.AddField(
            model_name="savedlist",
            name="owner",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="saved_lists",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="secondfactor",
            name="user",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="staff",
            name="organisation",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="staff", to="store.organisation"
            ),
        ),
        migrations.AddField(
            model_name="staff",
            name="user",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="unread",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="store.project"
            ),
        ),
        migrations.AddConstraint(
            model_name="formerholder",
            constraint=models.UniqueConstraint(fields=("project", "user"), name="held_once"),
        ),
        migrations.AddConstraint(
            model_name="funderlink",
            constraint=models.UniqueConstraint(fields=("project", "label"), name="one_link_a_funder"),
        ),
        migrations.AddConstraint(
            model_name="savedlist",
            constraint=models.UniqueConstraint(fields=("owner", "name"), name="one_saved_list_by_name"),
        ),
        migrations.AddConstraint(
            model_name="unread",
            constraint=models.UniqueConstraint(fields=("role", "project", "label"), name="one_badge"),
        ),
    ]
