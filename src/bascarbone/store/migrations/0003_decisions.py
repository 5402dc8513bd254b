"""In the index, the labelled figure and the rules behind each row. And the regions' letterheads."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = (("store", "0002_append_only"),)
    operations = (
        migrations.AddField("project", "labelled_credits", models.BigIntegerField(null=True)),
        migrations.AddField("project", "has_moved", models.BooleanField(default=False)),
        migrations.AddField(
            "project", "rules_digest", models.CharField(db_index=True, default="", max_length=64)
        ),
        migrations.CreateModel(
            "Letterhead",
            [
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
    )
