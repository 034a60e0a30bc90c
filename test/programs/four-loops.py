# The recurrence of docs/lesson.md as four loops over every entry. It is right, and slow on CPython.
import sys

STEPS = [(-1, 0), (0, 1), (0, -1), (1, 0)]
words = iter(sys.stdin.read().split())


def pay(coins, operator, k):
    if operator == "+":
        return coins + k
    if operator == "-":
        return coins - k
    return coins * k if operator == "*" else coins // k


def solve():
    n, p, minutes, start_row, start_column = (int(next(words)) for _ in range(5))
    tolls = [(next(words), int(next(words))) for _ in STEPS]
    homes = {(int(next(words)) - 1, int(next(words)) - 1): (1 << i, int(next(words))) for i in range(p)}
    best = [[[None] * (1 << p) for _ in range(n)] for _ in range(n)]
    best[start_row - 1][start_column - 1][0] = 0
    for _ in range(minutes):
        earlier, best = best, [[sets[:] for sets in line] for line in best]
        for row in range(n):
            for column in range(n):
                bit, payment = homes.get((row, column), (0, 0))
                for served in range(1 << p):
                    most = best[row][column][served]
                    for (down, right), (operator, k) in zip(STEPS, tolls):
                        r, c = row - down, column - right
                        if not (0 <= r < n and 0 <= c < n):
                            continue
                        coins = earlier[r][c][served]
                        if coins is not None:
                            total = pay(coins, operator, k)
                            most = total if most is None else max(most, total)
                        coins = earlier[r][c][served ^ bit] if served & bit else None
                        if coins is not None:
                            total = pay(coins, operator, k) + payment
                            most = total if most is None else max(most, total)
                    best[row][column][served] = most
    return max((sets[-1] for line in best for sets in line if sets[-1] is not None), default="IMPOSSIBLE")


for case in range(1, int(next(words)) + 1):
    print(f"Case #{case}: {solve()}")
