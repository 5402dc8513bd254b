from bascarbone.service.drafting.merging import differences, merge

BASE = {"nom": "A", "porteur": {"nom": "P"}, "ilots": [{"id": "A", "surface": 1}, {"id": "B", "surface": 2}]}


def with_blocks(*blocks):
    return BASE | {"ilots": list(blocks)}


def test_edits_in_different_places_are_both_kept():
    mine = with_blocks({"id": "A", "surface": 5}, {"id": "B", "surface": 2}) | {"porteur": None}
    theirs = with_blocks({"id": "A", "surface": 1}, {"id": "B", "surface": 7}) | {"nom": "Z"}
    merged, clashes = merge(BASE, mine, theirs)
    assert clashes == []
    assert merged == {"nom": "Z", "ilots": [{"id": "A", "surface": 5}, {"id": "B", "surface": 7}]}


def test_edits_of_one_value_clash():
    assert merge(BASE, BASE | {"nom": "X"}, BASE | {"nom": "Y"})[1] == [("nom",)]


def test_an_edit_never_lands_on_the_item_that_took_its_place():
    mine = with_blocks({"id": "A", "surface": 5}, {"id": "B", "surface": 2})
    theirs = with_blocks({"id": "B", "surface": 2}, {"id": "C"})
    assert merge(BASE, mine, theirs)[1] == [("ilots",)]


def test_differences_reach_the_leaves_and_tell_false_from_absent():
    after = with_blocks({"id": "A", "surface": 0}) | {"porteur": {"nom": "P", "public": False}}
    assert list(differences(BASE, after)) == [
        (("porteur", "public"), None, False),
        (("ilots", 0, "surface"), 1, 0),
        (("ilots", 1, "id"), "B", None),
        (("ilots", 1, "surface"), 2, None),
    ]
