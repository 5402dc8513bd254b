"""What the templates of reports/gfsc/ can call, beyond what every report has."""

from bascarbone.methods.gfsc import inventory_report, sampling

HELPERS: dict[str, object] = {"inventory": inventory_report, "sampling": sampling}
