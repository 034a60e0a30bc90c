# A solution with one mistake in it, for trying `pizza-delivery check`.
import sys

STEPS = [(-1, 0), (0, 1), (0, -1), (1, 0)]  # north, east, west, south
words = iter(sys.stdin.read().split())


def number():
    return int(next(words))


def pay(coins, operator, k):
    if operator == "/":
        return int(coins / k)
    return coins * k if operator == "*" else coins + k if operator == "+" else coins - k


for case in range(1, number() + 1):
    n, p, minutes, *start = (number() for _ in range(5))
    tolls = [(next(words), number()) for _ in STEPS]
    customers = {(number(), number()): (1 << i, number()) for i in range(p)}
    best = {(*start, 0): 0}
    for _ in range(minutes):
        for (row, column, served), coins in list(best.items()):
            for (down, right), toll in zip(STEPS, tolls):
                there = (row + down, column + right)
                if not (1 <= there[0] <= n and 1 <= there[1] <= n):
                    continue
                paid = pay(coins, *toll)
                choices = [((*there, served), paid)]
                bit, payment = customers.get(there, (0, 0))
                if bit & ~served:
                    choices.append(((*there, served | bit), paid + payment))
                for state, total in choices:
                    best[state] = max(total, best.get(state, total))
    totals = [coins for (_, _, served), coins in best.items() if served == (1 << p) - 1]
    print(f"Case #{case}: {max(totals) if totals else 'IMPOSSIBLE'}")
