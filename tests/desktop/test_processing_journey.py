import pytest
from real_desktop import play


@pytest.mark.desktop
def test_algorithms_run_in_dialogs_in_batch_and_in_the_example_model(tmp_path):
    found = play("processing_journey", tmp_path)
    assert found["batch"][0] > found["batch"][1] == 1
    assert found["model"][0] > 0
    assert found["model"] == pytest.approx(found["map"], rel=1e-7)
