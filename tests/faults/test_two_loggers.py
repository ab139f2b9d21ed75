import os

from emobench.tracking.mlflow_store import open_client
from emobench.tracking.tracker import Tracker
from emobench.tracking.updates import Address, Update


def test_a_killed_job_and_its_repeat_log_each_fold_and_trial_once(lab):
    address = Address(str(lab.home), "emobench", "a run", ("identity", "same"))
    with open_client(lab.home) as client:
        trackers = [Tracker(client, address, os.getpid()) for _ in range(2)]
        for update in (Update(tags={"kind": "run"}), Update(("fold 1", "trial 0"))):
            for tracker in trackers:
                tracker.apply([update])
    assert lab.tracked() == {"run RUNNING": 1, "fold RUNNING": 1, "trial RUNNING": 1}
