import django.db.models.deletion
from django.db import migrations, models

import bascarbone.store.models.accounts


class Migration(migrations.Migration):
    dependencies = [
        ("store", "0002_append_only"),
    ]

    operations = [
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
            name="has_moved",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="project",
            name="labelled_credits",
            field=models.BigIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="project",
            name="promised_credits",
            field=models.BigIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="project",
            name="rules_digest",
            field=models.CharField(db_index=True, default="", max_length=64),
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
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="funder_links",
                        to="store.project",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("project", "label"), name="one_link_a_funder")
                ],
            },
        ),
    ]
