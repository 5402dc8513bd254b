import base64

from django.test import Client

from bascarbone.web.api import api


def evaluation(size):
    body = {"dossier": {"methode": "gfsc-v1"}, "fichiers": {"a.csv": base64.b64encode(bytes(size)).decode()}}
    return Client().post("/api/v1/evaluation", body, content_type="application/json")


def test_a_large_file_is_read_and_one_past_the_limit_is_refused_as_such(world, settings):
    assert evaluation(3_300_000).status_code == 200
    settings.UPLOAD_BYTES, most = 999, settings.UPLOAD_BYTES
    assert evaluation(1000).status_code == 413
    settings.UPLOAD_BYTES, settings.REQUEST_BYTES = most, 1000
    assert (
        evaluation(1000).status_code,
        "limité à 50 Mo" in evaluation(1000).json()["erreurs"][0]["cause"],
    ) == (413, True)


def test_openapi_lists_the_refusal_of_the_mail_server(world):
    assert Client().get("/api/v1/methodes").status_code == 200
    operation = api.get_openapi_schema(path_prefix="/")["paths"]["/projets/{reference}/invitations"]["post"]
    assert 503 in operation["responses"]
