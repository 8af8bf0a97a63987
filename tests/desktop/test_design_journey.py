import pytest
from real_desktop import play


@pytest.mark.desktop
def test_the_demo_goes_to_a_search_radius_and_points_for_the_gps(tmp_path):
    found = play("design_journey", tmp_path)
    plans = found["plans"]
    assert plans["design"] == ["adaptive", "ordinary", "ordinary"]
    assert plans["se_percent"][0] <= 20 < plans["se_percent"][1]
    assert "Estimate, adapting" in found["hover"]
    assert "Crew instruction" in (tmp_path / "design.html").read_text()
    assert (tmp_path / "points.gpx").read_text().count("<wpt") == plans["points"][0]
    assert found["roles"] == ["found", "tallied"]
    assert "Trees in the domain: 268" in found["generated"]
