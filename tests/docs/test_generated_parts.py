"""The generated parts of the manual say what the code declares."""

import update_docs

TEXTS = {page: page.read_text("utf-8") for page in update_docs.pages()}


def test_no_page_is_out_of_date():
    stale = [page.name for page, text in TEXTS.items() if update_docs.updated(text) != text]
    assert stale == [], "run tools/update_docs.py"


def test_each_generator_has_one_part():
    parts = [part[2] for text in TEXTS.values() for part in update_docs.PART.finditer(text)]
    assert sorted(parts) == sorted(update_docs.GENERATORS)


def test_only_the_marked_part_is_rewritten():
    page = update_docs.updated("Before\n<!-- generated: commands -->\nStale\n<!-- end -->\nAfter\n")
    assert page.startswith("Before\n<!-- generated: commands -->\n\n## dmi run\n")
    assert page.endswith("\n\n<!-- end -->\nAfter\n")
    assert "Stale" not in page
    assert "| `--units KMH\\|MPH` |" in page
