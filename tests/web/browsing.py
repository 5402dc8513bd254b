"""Filling in the pages' own forms without a browser."""

from django.test import Client
from lxml import html


def client_of(user):
    client = Client()
    if user:
        client.force_login(user)
    return client


def page(response):
    return html.fromstring(response.content.decode())


def text(response):
    return " ".join(page(response).find(".//main").text_content().split())


def fields(response, having):
    """What a browser would send for the form that holds the field named `having`."""
    form = next(form for form in page(response).forms if having in form.inputs)
    # lxml reads a checked radio whose value is empty as "on".
    return {name: value for name, value in form.form_values() if value != "on"}


def submit(client, path, having, **changes):
    return client.post(path, fields(client.get(path), having) | changes)
