"""Writes reference.csv, from this folder: python3 reference.py > reference.csv

Each approximation is taken straight from its definition, in 120 digits with mpmath: moments by
counting, polynomials by inverting the moment matrix, the saddlepoint by a general root finder.
"""

from collections import Counter
from functools import cache
from math import comb

from mpmath import betainc, beta, binomial, exp, factorial, findroot, hermite, log, lu_solve
from mpmath import bernoulli, gammainc, matrix, mp, mpf, ncdf, npdf, sign, sinh, sqrt

mp.dps = 120


@cache
def counted_moments(scores, m, order):
    ways = {0: Counter({0: 1})}
    for a, t in scores[:-1]:
        before, ways = ways, {size: Counter() for size in range(m + 1)}
        for size, sums in before.items():
            for k in range(min(t, m - size) + 1):
                ways[size + k].update({s + k * a: c * comb(t, k) for s, c in sums.items()})
    a, t = scores[-1]
    counts = Counter()
    for k in range(min(t, m) + 1):
        counts.update({s + k * a: c * comb(t, k) for s, c in ways[m - k].items()})
    total = sum(counts.values())
    mean = sum(mpf(s) * c for s, c in counts.items()) / total
    central = [sum((s - mean) ** r * c for s, c in counts.items()) / total for r in range(order + 1)]
    return mean, central, min(counts), max(counts)


def he(k, z):
    return hermite(k, z / sqrt(2)) / sqrt(2) ** k


def partitions(n, largest):
    if n == 0:
        yield []
    for part in range(min(n, largest), 0, -1):
        yield from ([part] + rest for rest in partitions(n - part, part))


def edgeworth(scores, m, order, sheppard, s):
    mean, mu, _, _ = counted_moments(scores, m, 10)
    kappa = [0, 0]
    for r in range(2, 11):
        kappa.append(mu[r] - sum(binomial(r - 1, j - 1) * kappa[j] * mu[r - j] for j in range(2, r - 1)))
    kappa = [k - (bernoulli(r) / r if sheppard and r > 1 else 0) for r, k in enumerate(kappa)]
    sd = sqrt(kappa[2])
    z = (s + 0.5 - mean) / sd
    value = ncdf(z)
    for power in range(1, 2 * order + 1):
        for parts in partitions(power, power):
            term = he(power + 2 * len(parts) - 1, z)
            for j, times in Counter(parts).items():
                term *= (kappa[j + 2] / sd ** (j + 2) / factorial(j + 2)) ** times / factorial(times)
            value -= npdf(z) * term
    return value


def adjusted(partial_moment, end, moments, at):
    size = len(moments)
    whole = [partial_moment(r, end) for r in range(2 * size)]
    theta = lu_solve(matrix([[whole[i + j] for j in range(size)] for i in range(size)]), matrix(moments))
    return sum(theta[i] * partial_moment(i, at) for i in range(size))


def normal_polynomial(scores, m, degree, _, s):
    mean, mu, _, _ = counted_moments(scores, m, degree)
    sd = sqrt(mu[2])

    def partial_moment(r, z):
        def beyond(x):
            return gammainc(mpf(r + 1) / 2, x * x / 2) * sqrt(2) ** (r - 1) * npdf(0)

        return (-1) ** r * beyond(z) if z < 0 else (1 + (-1) ** r) * beyond(0) - beyond(z)

    return adjusted(partial_moment, mp.inf, [mu[r] / sd**r for r in range(degree + 1)], (s + 0.5 - mean) / sd)


def beta_polynomial(scores, m, degree, _, s):
    mean, mu, low, high = counted_moments(scores, m, degree)
    width = high - low + 1
    centre = (mean - low + 0.5) / width
    shapes = centre * (1 - centre) * width**2 / mu[2] - 1
    a, b = shapes * centre, shapes * (1 - centre)
    raw = [sum(binomial(r, j) * mu[j] / width**j * centre ** (r - j) for j in range(r + 1)) for r in range(degree + 1)]
    return adjusted(lambda r, x: betainc(a + r, b, 0, x) / beta(a, b), 1, raw, mpf(s - low + 1) / width)


def saddlepoint(scores, m, _, __, s):
    total = sum(t for _, t in scores)
    share = mpf(m) / total
    s += mpf(10) ** -25  # takes the limit where s + 0.5 is the mean

    def chances(u, v):
        return [(a, t, 1 / (1 + (1 - share) / share * exp(-u - v * a))) for a, t in scores]

    def gradient(u, v):
        tilted = chances(u, v)
        return sum(t * p for _, t, p in tilted) - m, sum(t * p * a for a, t, p in tilted) - s - 0.5

    u, v = findroot(gradient, (0, 0), maxsteps=200)
    cgf = sum(t * log(1 - share + share * exp(u + v * a)) for a, t in scores)
    h = [sum(t * p * (1 - p) * a**r for a, t, p in chances(u, v)) for r in range(3)]
    w = sign(v) * sqrt(2 * (u * m + v * (s + 0.5) - cgf))
    slope = 2 * sinh(v / 2) * sqrt((h[0] * h[2] - h[1] ** 2) / (total * share * (1 - share)))
    return ncdf(w + log(slope / w) / w)


def row(method, scores, m, size, flag, s):
    value = method(tuple(scores), m, size, flag, s)
    cells = [method.__name__.replace("_", "-"), size, str(flag).lower(), " ".join(f"{a}:{t}" for a, t in scores), m, s]
    print(*cells, int(sign(value)), mp.nstr(log(abs(value)), 17), mp.nstr(1 - value, 17), sep=",")


print("id,size,sheppard,scores,m,s,sign,logAbsLower,rest")
skewed = [(1, 14), (2, 7), (3, 6), (4, 3), (6, 4), (7, 2), (9, 3), (12, 1)]
for s in (15, 24, 40, 41, 60, 76):
    for order in (1, 2, 3, 4):
        row(edgeworth, skewed, 12, order, order % 2 == 0, s)
    for degree in (3, 8, 30):
        row(normal_polynomial, skewed, 12, degree, False, s)
        row(beta_polynomial, skewed, 12, degree, False, s)
    row(saddlepoint, skewed, 12, 0, False, s)
# Tails that underflow, and counts in the billions.
wide = [(0, 1500), (1, 1500)]
row(edgeworth, wide, 1400, 1, False, 20)
row(normal_polynomial, wide, 1400, 4, False, 20)
row(beta_polynomial, wide, 1400, 4, False, 20)
huge = [(0, 10**9), (1, 5 * 10**8), (3, 5 * 10**8)]
for s in (8 * 10**8, 8 * 10**8 - 3, 8 * 10**8 - 10**5, 8 * 10**8 - 4 * 10**6, 4 * 10**8):
    row(saddlepoint, huge, 8 * 10**8, 0, False, s)
