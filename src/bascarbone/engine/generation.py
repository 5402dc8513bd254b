"""Which behaviour a rule set expects of the Python that runs it.

Signed reports are verified under the rules that they embed, so a correction that cannot be written as a
rule applies from a given generation only.
"""

from bascarbone.engine.sources import Sources

GENERATION = "generation_des_regles"


def generation_of(sources: Sources) -> int:
    entry = sources["parametres"].get(GENERATION)
    return entry.whole("valeur") if entry else 1
