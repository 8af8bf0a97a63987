import pytest
from forest_sampler.plugin.demo.stand import RARE, demo_stand
from real_desktop import play


@pytest.mark.desktop
def test_the_demo_goes_to_every_zone_and_an_estimate(tmp_path):
    found = play("zones_journey", tmp_path)
    rare = int((demo_stand().species == RARE).sum())
    assert found["selectionareas"] == found["inclusionzones"] == rare
    assert found["jigsaw"] > rare
    estimates = found["estimates"]
    ht = estimates["estimator"].index("HT")
    assert estimates["ci_low"][ht] < rare < estimates["ci_high"][ht]
