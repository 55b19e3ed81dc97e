"""Prints the judge's findings on .zap files as JSON, each with its endpoint and cluster.

usage: ask_judge.py JUDGE < jobs.json, where a job is {"file": FILE, "pics": FOLDER or null}
"""
import importlib.util
import json
import sys

sys.dont_write_bytecode = True
spec = importlib.util.spec_from_file_location('judge', sys.argv[1])
judge = importlib.util.module_from_spec(spec)
spec.loader.exec_module(judge)

# These do not say which endpoint they mean, or stop at the first that they cannot read, so each gets one at a time.
BY_ENDPOINT = ['IDM_10_2', 'IDM_10_3', 'IDM_10_5', 'IDM_10_6', 'DESC_2_3']
ALL_TESTS = list(judge.TESTS)


def run(device, name):
    judge.TESTS = [(owner, name) for owner, names in ALL_TESTS if name in names.split()]
    return judge.judge(device)


def with_derived_responses(device):
    """The SDK lists the response to each request that a server accepts, whatever the file says."""
    for clusters in device.values():
        for code, cluster in clusters.items():
            known = judge.C.ClusterObjects.ALL_ACCEPTED_COMMANDS.get(code, {})
            names = {known[it].response_type for it in cluster[0xFFF9] if it in known}
            responses = judge.C.ClusterObjects.ALL_GENERATED_COMMANDS.get(code, {})
            cluster[0xFFF8] = [judge.uint(it) for it, response in responses.items() if response.__name__ in names]
    return device


def findings_of(file, pics):
    device = with_derived_responses(judge.from_zap(file))
    found = []
    for name in ' '.join(names for _, names in ALL_TESTS).split():
        if name not in BY_ENDPOINT:
            found += run(device, name)
            continue
        on_root = run({0: device[0]}, name) if 0 in device else []
        for endpoint, clusters in device.items():
            needs_root = name == 'DESC_2_3' and 0 in device
            own = run({0: device[0], endpoint: clusters} if needs_root else {endpoint: clusters}, name)
            found += [(name, endpoint, *it[2:]) for it in own if not (needs_root and endpoint and it in on_root)]
    if pics:
        found += judge.judge_pics(judge.from_zap(file), pics)
    return [dict(zip(['test', 'endpoint', 'cluster', 'element', 'text'], it)) for it in found]


json.dump([findings_of(job['file'], job.get('pics')) for job in json.load(sys.stdin)], sys.stdout)
