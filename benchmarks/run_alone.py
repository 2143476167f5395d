"""Measures one expansion in a fresh Sage, where its peak memory can be seen. Linux only."""

import json
import re
import sys
import time
from pathlib import Path

from sage_inv_stanley import Involution


def status(field):
    return 1024 * int(re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[1])


one_line, threads = map(json.loads, sys.argv[1:])
Involution("21").stanley_symmetric_function()
idle, start = status("VmRSS"), time.perf_counter()
function = Involution(one_line).stanley_symmetric_function(threads=threads)
print(json.dumps([time.perf_counter() - start, status("VmHWM") - idle, len(function)]))
