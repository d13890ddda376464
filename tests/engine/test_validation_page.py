from scripts import write_validation_page


def test_the_page_is_current():
    written = write_validation_page.OUTPUT.read_text(encoding="utf-8")
    assert written == write_validation_page.page(), "run python scripts/write_validation_page.py"
