"""``python -m benchmarks [NAME ...]``"""

import sys

from . import comparisons, reach
from .measure import describe_machine

QUICK = {name: getattr(comparisons, name) for name in comparisons.__all__}
LONG = {name: getattr(reach, name) for name in reach.__all__}

names = sys.argv[1:] or list(QUICK)
if not set(names) <= set(QUICK | LONG):
    sys.exit(f"choose from: {' '.join(QUICK)}; or, only on request: {' '.join(LONG)}")
print(describe_machine())
for name in names:
    print(f"\n{name}", flush=True)
    (QUICK | LONG)[name]()
