"""Benchmarks. Run them with ``make bench``; docs/performance.rst has the method and the figures."""
