"""Times SciPy's vectorized asymptotic test: python3 columns.py FILE

Each line of FILE holds x and then an equally long y.
Prints the median seconds of a call on all lines, and the two-sided p-value of the first.
"""
import sys
import time

import numpy
from scipy.stats import mannwhitneyu

x, y = (numpy.ascontiguousarray(half) for half in numpy.hsplit(numpy.loadtxt(sys.argv[1], ndmin=2), 2))
mannwhitneyu(x[:10], y[:10], axis=1, method="asymptotic")
seconds = []
while sum(seconds) < 2:
    start = time.perf_counter()
    result = mannwhitneyu(x, y, axis=1, method="asymptotic")
    seconds.append(time.perf_counter() - start)
print(numpy.median(seconds), result.pvalue[0])
