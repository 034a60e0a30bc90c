# Pizza Delivery by dynamic programming, in O(M * 2^P * N^2). docs/lesson.md explains it.
import sys
from functools import lru_cache

STEPS = [(-1, 0), (0, 1), (0, -1), (1, 0)]  # north, east, west, south
words = iter(sys.stdin.read().split())


def number():
    return int(next(words))


def pay(coins, operator, k):
    if operator == "+":
        return coins + k
    if operator == "-":
        return coins - k
    if operator == "*":
        return coins * k
    return coins // k  # Rounds down, as the rules do.


def solve():
    n, p, minutes, start_row, start_column = (number() for _ in range(5))
    tolls = [(next(words), number()) for _ in STEPS]
    customers = {(number(), number()): (1 << i, number()) for i in range(p)}

    @lru_cache(maxsize=None)
    def least_minutes(row, column, served):
        trips = [abs(r - row) + abs(c - column) for (r, c), (bit, _) in customers.items() if bit & ~served]
        return max(max(trips), min(trips) + len(trips) - 1) if trips else 0

    # best[row, column, served]: the most coins on that crossing, with that set served, by this minute.
    best = {(start_row, start_column, 0): 0}
    improved = dict(best)
    for left in reversed(range(minutes)):
        # Pruning 1: an entry that only stayed has already made its moves, with the same coins.
        movers, improved = improved, {}
        for (row, column, served), coins in movers.items():
            for (down, right), (operator, k) in zip(STEPS, tolls):
                r, c = row + down, column + right
                if not (1 <= r <= n and 1 <= c <= n):
                    continue
                paid = pay(coins, operator, k)
                choices = [((r, c, served), paid)]  # She may pass a customer by.
                bit, payment = customers.get((r, c), (0, 0))
                if bit & ~served:
                    choices.append(((r, c, served | bit), paid + payment))
                for state, total in choices:
                    # Pruning 2: she must get to the farthest customer, and to the nearest and a step on for each other.
                    if (state not in best or total > best[state]) and least_minutes(*state) <= left:
                        best[state] = improved[state] = total

    everyone = (1 << p) - 1
    return max((coins for (_, _, served), coins in best.items() if served == everyone), default="IMPOSSIBLE")


for case in range(1, number() + 1):
    print(f"Case #{case}: {solve()}")
