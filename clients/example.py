"""Runs an example lab and an experiment on BIERLAB_URL, with the token in BIERLAB_TOKEN."""

import os

import bierlab_client as bierlab

client = bierlab.ApiClient(
    bierlab.Configuration(host=os.environ["BIERLAB_URL"], access_token=os.environ["BIERLAB_TOKEN"])
)
runs = bierlab.RunsApi(client)


def result(started):
    run = runs.get_run(started.id, wait_seconds=300)
    if run.status != "succeeded":
        raise SystemExit(f"The run is {run.status}: {run.error}")
    return run.result.actual_instance


file = bierlab.ReferenceApi(client).get_example("two-subsets").document
lab = bierlab.LabsApi(client).create_lab(file, require_plan=True).id
print(len(bierlab.AnalysisApi(client).get_plan(lab).subsets), "subsets")

simulation = runs.start_run(lab, bierlab.RunRequest(kind="simulate"))
fingerprint = result(simulation).fingerprint
messages = runs.list_run_messages(simulation.id).messages
print(f"fingerprint {fingerprint}, {len(messages)} messages")

experiment = bierlab.ExperimentsApi(client).start_experiment("replication-limit")
for point in result(experiment).points:
    megabits = round(point.metrics["minGbps"].mean * 1000)
    print(f"{point.values['recirculation']}: the slowest receiver gets {megabits} Mbit/s")
