"""German and French are whole, keep every placeholder, and reach the user."""

import re
from string import Formatter

import pytest
import translations
from real_desktop import play

from forest_sampler.plugin import main, text

TEXTS = translations.source_texts()


def placeholders(template):
    return sorted({name for _, name, _, _ in Formatter().parse(template) if name is not None})


@pytest.fixture(params=translations.LANGUAGES)
def language(request, qgis_app):
    main.use_language(request.param)
    yield request.param
    main.use_language("en")


def test_every_text_is_translated_and_compiled(language):
    catalogue = translations.read(language)
    assert set(catalogue) == set(TEXTS), "run `make translations`"
    assert [source for source in TEXTS if text.tr(source) != catalogue[source]] == []
    assert "Model-translated" in translations.catalogue(language).read_text()


def test_translations_keep_their_placeholders_and_paragraphs(language):
    for source, translated in translations.read(language).items():
        assert placeholders(translated) == placeholders(source), source
        assert len(re.findall("\n", translated)) == len(re.findall("\n", source)), source


def test_thousands_are_not_set_off_by_what_reads_as_a_decimal_mark(language):
    assert text.number(606_785) == "606\N{NARROW NO-BREAK SPACE}785"


@pytest.mark.desktop
@pytest.mark.parametrize("locale", ["de", "fr_CA"])
def test_every_tool_runs_on_its_demo_in_the_users_language(tmp_path, locale):
    found = play("language_journey", tmp_path, locale=locale)
    assert found["menu"] == translations.read(locale[:2])["Load the demo"]
    assert found["tools run"] >= 30
