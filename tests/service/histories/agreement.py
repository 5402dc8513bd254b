"""After each move, everything that shows a figure shows the one decided."""

import io

from python_calamine import CalamineWorkbook

from bascarbone.service import indexing
from bascarbone.service.papers import printing
from bascarbone.support.french import number
from tests.service import staging
from tests.service.histories.base import History
from tests.service.staging import plain
from tests.web.browsing import client_of, page, text


class Agreement(History):
    def check_the_assessment(self, now):
        result, (labelled, verified) = now.result, self.totals()
        assert (result.credits.labelled, result.credits.verified) == (labelled, verified)
        assert [one.credits for one in result.decisions] == [one.tonnes for one in self.decisions]
        assert verified <= (labelled or 0)
        periods = [audit.deadline.code for audit in result.audits if audit.decided and audit.deadline]
        assert len(periods) == len(set(periods))

    def check_the_index(self, now):
        indexing.refresh_visible(self.world.authority)
        row = self.now.project
        assert (row.labelled_credits, row.verified_credits, row.state) == (*self.totals(), now.state)
        assert row.has_moved == any(one.moved for one in now.result.decisions)

    def check_the_pages(self, now):
        (labelled, verified), client = self.totals(), client_of(self.world.authority)
        if labelled is None:
            return
        own = f"/projets/{now.project.reference}/"
        figures = page(client.get(own)).get_element_by_id("decisions").find_class("figure")
        assert [plain(one.text) for one in figures] == [plain(number(labelled)), plain(number(verified))]
        assert plain(f"{number(labelled)}labellisées") in text(client.get("/file/"))
        if self.at_length:
            for tab in ("audit", "instruction", "rapports", "journal"):
                assert client.get(f"{own}{tab}/").status_code == 200
            book = CalamineWorkbook.from_filelike(io.BytesIO(client.get("/file.xlsx").content))
            row = dict(zip(*book.get_sheet_by_index(0).to_python()[-2:], strict=True))
            assert (row["Crédits labellisés (tCO₂)"], row["Crédits vérifiés (tCO₂)"]) == (labelled, verified)

    def check_the_letters(self, now):
        tonnes = {one.event: one.tonnes for one in self.decisions}
        for letter in printing.letters(now)[: None if self.at_length else 1]:
            assert letter.refusals == []
            if tonnes.get(letter.event):
                assert staging.tonnes(tonnes[letter.event]) in staging.wording(letter)
