"""From a Jinja template under reports/ to a PDF/A-3u file."""

from bascarbone.documents.pdf.printer import Attachment, html_to_pdf
from bascarbone.documents.pdf.templates import render_html

__all__ = ["Attachment", "html_to_pdf", "render_html"]
