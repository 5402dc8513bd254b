"""Forest projects of the Label Bas-Carbone: eligibility, deadlines, credits and reports."""
