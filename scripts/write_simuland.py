"""Writes the examples of Simuland, a fictional country whose people are simulated.

python scripts/write_simuland.py
"""

from pathlib import Path

from childmort_engine.export.csv_file import save_csv
from childmort_engine.simulation import Design, simulate

EXAMPLES = Path(__file__).resolve().parents[1] / "resources" / "examples"
SURVEY = Design(women=4_500, date=2019.54, trend="stalled", clusters=180, seed=19)

if __name__ == "__main__":
    save_csv(simulate(SURVEY).births, EXAMPLES / "simuland_survey.csv")
