"""Prints "N passed, N failed" for Meson's testlog.json, counting each GLib test case."""

import json
import re
import sys
from collections import Counter


def count_program(result: str, output: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for line in output.splitlines():
        if re.match(r"ok \d+ .*# SKIP", line):
            counts["skipped"] += 1
        elif re.match(r"ok \d+", line):
            counts["passed"] += 1
        elif re.match(r"not ok \d+", line):
            counts["failed"] += 1
    # A program that crashes or times out reports no failed case.
    if result not in ("OK", "SKIP"):
        counts["failed"] = max(counts["failed"], 1)
    elif not counts:
        counts["passed" if result == "OK" else "skipped"] = 1
    return counts


def main(path: str) -> int:
    total: Counter[str] = Counter()
    with open(path, encoding="utf-8") as log:
        for line in log:
            program = json.loads(line)
            total += count_program(program["result"], program.get("stdout", ""))
    if total["skipped"]:
        print(f"{total['skipped']} skipped, for want of an outside program or sample")
    print(f"{total['passed']} passed, {total['failed']} failed")
    return 1 if total["failed"] or not total["passed"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
