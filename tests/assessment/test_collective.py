import pytest

from bascarbone.assessment.groups.collective import assess_collective, load_collective
from bascarbone.support.errors import InputError
from tests.assessment.examples import TODAY, copied

SMALLER = (
    ("surface_ha: 52", "surface_ha: 50"),
    ("surface_ha: 22", "surface_ha: 10"),
    ("surface_eligible_ha: 74", "surface_eligible_ha: 60"),
)


def collective(folder, *second, members="[a, b]"):
    copied("gfsc-v1", folder / "a")
    copied("gfsc-v1", folder / "b", *second)
    (folder / "collectif.yaml").write_text(f"nom: Collectif fictif\nmembres: {members}\n", "utf-8")
    return assess_collective(load_collective(folder), TODAY)


def test_cobenefits_are_weighted_by_area_and_credits_add_up(tmp_path):
    result = collective(tmp_path, *SMALLER, ("SE.3: oui", "SE.4: oui"))
    assert (result.verdict, result.area_ha) == ("conforme", 134)
    assert result.cobenefits[0].points == pytest.approx((3 * 74 + 5 * 60) / 134)
    assert result.net_credits == sum(member.credits.net for member in result.members)


def test_two_notifications_and_two_regions_both_fail(tmp_path):
    result = collective(tmp_path, ("date: 2025-06-02", "date: 2025-06-03"), ('"61"', '"28"'))
    assert result.verdict == "non_conforme"
    assert {f.rule for f in result.findings if f.blocks} == {
        "collectif_meme_region",
        "collectif_notification_unique",
    }


@pytest.mark.parametrize(("members", "cause"), [("[a, ../b]", "sort du dossier"), ("[a, a]", "figure déjà")])
def test_a_bad_member_is_named_with_its_line(tmp_path, members, cause):
    with pytest.raises(InputError, match=f"collectif.yaml, ligne 2 : .*{cause}"):
        collective(tmp_path, members=members)
