"""Prints the judge's findings on dumps as JSON, each with its endpoint and cluster.

usage: ask_judge.py JUDGE DUMP...
"""
import importlib.util
import json
import sys

sys.dont_write_bytecode = True
spec = importlib.util.spec_from_file_location('judge', sys.argv[1])
judge = importlib.util.module_from_spec(spec)
spec.loader.exec_module(judge)

TESTS = [(owner, name) for owner, names in judge.TESTS for name in names.split()]
# These do not say which endpoint they mean, so they get one at a time.
BY_ENDPOINT = ['IDM_10_5', 'IDM_10_6']


def findings_of(file):
    device, found = judge.from_dump(file), []
    for test in TESTS:
        judge.TESTS = [test]
        if test[1] not in BY_ENDPOINT:
            found += judge.judge(device)
            continue
        for endpoint, clusters in device.items():
            found += [(it[0], endpoint, *it[2:]) for it in judge.judge({endpoint: clusters})]
    return [dict(zip(['test', 'endpoint', 'cluster', 'element', 'text'], it)) for it in found]


json.dump({'tests': [name for _, name in TESTS], 'findings': [findings_of(it) for it in sys.argv[2:]]}, sys.stdout)
