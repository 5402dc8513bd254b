"""Every route. tests/web/test_access.py walks them all, and fails on one that it does not know."""

from django.urls import include, path, re_path

from bascarbone.web.api import api
from bascarbone.web.views import (
    accounts,
    authority,
    editing,
    errors,
    events,
    home,
    project,
    public,
    reports,
    review,
    simulator,
)

handler400, handler404, handler500 = errors.bad_request, errors.not_found, errors.server_error

_project = [
    path("", project.overview, name="project"),
    path("dossier/", project.data, name="data"),
    path("saisie/<slug:key>/", editing.step, name="step"),
    path("pieces/", editing.documents, name="documents"),
    path("constats/", project.findings, name="findings"),
    path("instruction/", review.completeness, name="review"),
    path("evenements/<slug:code>/", events.event, name="event"),
    path("rectifier/<slug:event_id>/", events.correction, name="correction"),
    path("audit/", events.audit, name="audit"),
    re_path(r"^audit/terrain\.(?P<extension>pdf|xlsx)$", reports.field_sheet, name="field_sheet"),
    path("rapports/", reports.reports, name="reports"),
    path("rapports/<slug:key>.pdf", reports.paper, name="paper"),
    re_path(r"^(?P<content>calcul|dossier)\.xlsx$", reports.workbook, name="workbook"),
    path("journal/", project.history, name="journal"),
    path("journal/<int:number>/", project.entry, name="entry"),
    path("fichiers/<slug:digest>/", project.file, name="file"),
    path("acces/", review.members, name="members"),
    path("export.zip", project.export, name="export"),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("connexion/", accounts.login, name="login"),
    path("deconnexion/", accounts.logout, name="logout"),
    path("inscription/", accounts.sign_up, name="sign_up"),
    path("mot-de-passe/", accounts.forgotten, name="forgotten"),
    path("mot-de-passe/<int:user_id>/<slug:key>/", accounts.reset, name="reset"),
    path("invitation/<slug:secret>/", accounts.invitation, name="invitation"),
    path("compte/", accounts.account, name="account"),
    path("compte/mot-de-passe/", accounts.change_password, name="change_password"),
    path("compte/jetons/", accounts.new_token, name="new_token"),
    path("compte/jetons/<int:token_id>/", accounts.revoke_token, name="revoke_token"),
    path("compte/calendrier/", accounts.calendar_key, name="calendar_key"),
    path("nouveau/", home.new_project, name="new"),
    path("importer/", home.import_project, name="import"),
    path("projets/<slug:reference>/", include(_project)),
    path("file/", authority.work_queue, name="queue"),
    path("file.xlsx", authority.spreadsheet, name="spreadsheet"),
    path("retards/", authority.overdue, name="overdue"),
    path("equipe/", authority.team, name="team"),
    path("simulateur/", simulator.simulator, name="simulator"),
    path("simulateur/brouillon/", simulator.draft, name="estimate_draft"),
    path("communes.json", simulator.communes, name="communes"),
    path("courriers/", authority.letterhead, name="letterhead"),
    path("arbre/", public.tree, name="tree"),
    path("verifier/", public.verify, name="verify"),
    path("methodes/", public.methods, name="methods"),
    path("methodes/recueil.css", public.rule_book_style, name="rule_book_style"),
    path("methodes/<str:name>/", public.rule_book, name="rule_book"),
    path("calendrier/<slug:key>.ics", public.calendar, name="calendar"),
    path("sante/", public.health, name="health"),
    path("api/v1/", api.urls),
]
