"""The database itself refuses to change or delete a journal entry."""

from typing import Any

from django.db import migrations

_STATEMENTS = {
    "sqlite": [
        f"CREATE TRIGGER journal_no_{verb} BEFORE {verb} ON store_entry "
        "BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END"
        for verb in ("update", "delete")
    ],
    "postgresql": [
        "CREATE FUNCTION journal_refuse() RETURNS trigger LANGUAGE plpgsql AS "
        "$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'the journal is append-only'; END $$",
        "CREATE TRIGGER journal_append_only BEFORE UPDATE OR DELETE ON store_entry "
        "FOR EACH ROW EXECUTE FUNCTION journal_refuse()",
    ],
}


def protect(apps: Any, editor: Any) -> None:
    # SQLite drops triggers when a migration rebuilds the table: such a migration must run this again.
    for statement in _STATEMENTS[editor.connection.vendor]:
        editor.execute(statement)


class Migration(migrations.Migration):
    dependencies = (("store", "0001_initial"),)
    operations = (migrations.RunPython(protect),)
