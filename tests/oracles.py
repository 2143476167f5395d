"""Slow implementations of the definitions, sharing no code with the package. Permutations are tuples on 1..n."""

from collections import Counter
from functools import cache
from itertools import combinations, pairwise, permutations


def length(w):
    return sum(a > b for a, b in combinations(w, 2))


def inverse(w):
    return tuple(w.index(value) + 1 for value in range(1, len(w) + 1))


def compose(u, v):
    return tuple(u[value - 1] for value in v)


def transposition(n, i, j):
    return tuple({i: j, j: i}.get(point, point) for point in range(1, n + 1))


def times_letter(w, i):
    return compose(w, transposition(len(w), i, i + 1))


@cache
def reduced_words(w):
    descents = [i for i in range(1, len(w)) if w[i - 1] > w[i]]
    return [(*word, i) for i in descents for word in reduced_words(times_letter(w, i))] or [()]


def demazure(u, v):
    while descents := [i for i in range(1, len(v)) if v.index(i) > v.index(i + 1)]:
        i = descents[0]
        v = compose(transposition(len(v), i, i + 1), v)
        u = max(u, times_letter(u, i), key=length)
    return u


def theta(n):
    return tuple(i + 1 if i % 2 else i - 1 for i in range(1, n + 1))


@cache
def atoms(n, fpf=False):
    """The shortest permutations that give each involution of 1..n."""
    found = {}
    for w in sorted(permutations(range(1, n + 1)), key=length):
        y = compose(inverse(w), compose(theta(n), w)) if fpf else demazure(inverse(w), w)
        if y not in found or length(found[y][0]) == length(w):
            found.setdefault(y, []).append(w)
    return found


def words(y, fpf=False):
    return [word for atom in atoms(len(y), fpf)[y] for word in reduced_words(atom)]


def ascent_sets(listed):
    return Counter(frozenset(i for i, (a, b) in enumerate(pairwise(word), 1) if a < b) for word in listed)


def bruhat_le(u, v):
    points = range(1, len(u) + 1)
    return all(sum(x >= j for x in u[:i]) <= sum(x >= j for x in v[:i]) for i in points for j in points)


def diagram(y, fpf=False):
    points = range(1, len(y) + 1)
    return [(i, j) for i in points for j in points if j + fpf <= i < y[j - 1] and j < y[i - 1]]


def standardize(values):
    return tuple(sorted(values).index(value) + 1 for value in values)


def avoids(w, pattern):
    return all(standardize(values) != pattern for values in combinations(w, len(pattern)))


def involution_patterns(y):
    orbits = [{i, image} for i, image in enumerate(y, 1) if i <= image]
    subsets = (chosen for size in range(len(orbits) + 1) for chosen in combinations(orbits, size))
    return {standardize([y[i - 1] for i in sorted(set().union(*chosen))]) for chosen in subsets}


def strict_partitions(size, most=None):
    if size == 0:
        yield ()
    for first in range(min(size, size if most is None else most), 0, -1):
        yield from ((first, *rest) for rest in strict_partitions(size - first, first - 1))


@cache
def standard_shifted_tableaux(shape):
    """Without primes, by removing the last box."""
    corners = [i for i, part in enumerate(shape) if i + 1 == len(shape) or part - 1 > shape[i + 1]]
    smaller = (tuple(part - (i == j) for j, part in enumerate(shape) if part - (i == j)) for i in corners)
    return sum(map(standard_shifted_tableaux, smaller)) if shape else 1


def shifted_hecke(word):
    """The paper's pseudocode with its two corrections, on dictionaries of boxes."""
    P, Q = {}, {}

    def is_increasing(T):
        return all(
            (i == j or T.get((i, j - 1), entry) < entry) and (i == 1 or T.get((i - 1, j), entry) < entry)
            for (i, j), entry in T.items()
        )

    def boxes_in(axis, index):
        return sorted(box for box in P if box[axis] == index)

    for time, p in enumerate(word, 1):
        j = direction = 0
        while p:
            j += 1
            boxes = boxes_in(direction, j)
            entries, changed = [P[box] for box in boxes], dict(P)
            if not entries or p > entries[-1]:
                changed[(len(boxes) + 1, j) if direction else (j, j + len(boxes))], p = p, 0
            elif p == entries[-1]:
                p = 0
            else:
                i = next(i for i, entry in enumerate(entries) if p <= entry)
                direction |= i == 0
                changed[boxes[i]], p = p, entries[i + (p == entries[i])]
            P = changed if is_increasing(changed) else P
        if direction:
            box, sign = boxes_in(0, len(boxes_in(1, j)))[-1], -1
        elif boxes_in(0, j):
            box, sign = boxes_in(1, j + len(boxes_in(0, j)) - 1)[-1], 1
        else:
            box, sign = boxes_in(0, j - 1)[-1], -1
        Q.setdefault(box, []).append(sign * time)
    return tuple([[T[box] for box in boxes_in(0, i)] for i in sorted({i for i, _ in P})] for T in (P, Q))
