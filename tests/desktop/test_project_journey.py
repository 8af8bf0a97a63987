import pytest
from real_desktop import play

pytestmark = pytest.mark.desktop


def test_inputs_survive_reopening_and_panels_survive_the_loss_of_their_layers(tmp_path):
    found = play("project_journey", tmp_path)
    assert found["saved"]["survey"][1]["GROUP_BY"] == "species"
    assert found["reopened"] == found["saved"]
    assert all("is needed" in message for message in found["refusals"].values())
