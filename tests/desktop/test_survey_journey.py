import pytest
from fiadb_cases import as_zip
from real_desktop import play


@pytest.mark.desktop
def test_a_download_from_fia_goes_to_a_table_a_map_and_change(tmp_path, data):
    as_zip(data / "fiadb/ri2018", tmp_path / "RI_CSV.zip")
    found = play("fiadb_journey", tmp_path, source="RI_CSV.zip")
    assert found["evaluation"].startswith("RHODE ISLAND 2018: 2012-2018: CURRENT AREA")
    assert found["volume"] == pytest.approx(906259845.6615561)
    assert found["districts"] == ["Northeast", "Northwest", "Southeast", "Southwest"]
    assert found["classes"] > 1
    assert found["change"]["mortality"] == pytest.approx(6320951.9730384145)
    assert "Oak / hickory (500)" in (tmp_path / "fiadb.html").read_text()
