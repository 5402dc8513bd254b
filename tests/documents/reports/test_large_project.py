from dataclasses import replace

from bascarbone import assess
from bascarbone.documents.pdf import html_to_pdf
from bascarbone.documents.reports import ReportOptions
from bascarbone.documents.reports.abridgement import attached_workbook, printed_units
from bascarbone.documents.reports.record import attachments_of, record_of
from bascarbone.documents.reports.render import report_html
from bascarbone.documents.verification import verify_pdf
from benchmarks.generator import ON
from benchmarks.large_report import planting


def test_each_table_is_printed_once_and_the_attached_workbook_is_verified():
    small, result, other = (assess(planting(count).build(), ON) for count in (12, 13, 14))
    assert (len(printed_units(small, "projet")), attached_workbook(small, "projet")) == (12, None)
    assert len(printed_units(result, "projet")) == len(result.dossier.data_files)
    record = record_of(result, "projet", ReportOptions())
    html = report_html(result, "projet", record.options, record.provenance)
    assert verify_pdf(html_to_pdf(html, attachments_of(record))).reproduced
    forged = replace(record, workbook=attached_workbook(other, "projet"))
    assert not verify_pdf(html_to_pdf(html, attachments_of(forged))).reproduced
