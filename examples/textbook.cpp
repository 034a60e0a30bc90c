// Pizza Delivery by dynamic programming, in O(M * 2^P * N^2). docs/lesson.md explains it.
#include <algorithm>
#include <iostream>
#include <limits>
#include <vector>
using namespace std;

using Coins = long long;  // Totals pass 10^12.
const Coins UNREACHED = numeric_limits<Coins>::min();
const int DOWN[4] = {-1, 0, 0, 1}, RIGHT[4] = {0, 1, -1, 0};  // north, east, west, south

Coins pay(Coins coins, char op, int k) {
  if (op == '+') return coins + k;
  if (op == '-') return coins - k;
  if (op == '*') return coins * k;
  return coins / k - (coins % k < 0);  // C++ rounds toward zero, and the rules round down.
}

Coins solve() {
  int n, p, minutes, row, column, k[4];
  char op[4];
  cin >> n >> p >> minutes >> row >> column;
  const int cells = n * n, start = (row - 1) * n + column - 1, everyone = (1 << p) - 1;
  for (int d = 0; d < 4; d++) cin >> op[d] >> k[d];
  vector<int> bit(cells), payment(cells);  // By crossing: its customer, if it has one.
  for (int i = 0; i < p; i++) {
    cin >> row >> column;
    const int home = (row - 1) * n + column - 1;
    bit[home] = 1 << i;
    cin >> payment[home];
  }

  // best[cell][served]: the most coins on that crossing, with that set served, at this minute.
  vector<vector<Coins>> best(cells, vector<Coins>(everyone + 1, UNREACHED)), next;
  best[start][0] = 0;
  for (int minute = 1; minute <= minutes; minute++) {
    next = best;  // Ada may stay.
    for (int from = 0; from < cells; from++) {
      for (int d = 0; d < 4; d++) {
        const int r = from / n + DOWN[d], c = from % n + RIGHT[d], to = r * n + c;
        if (r < 0 || r >= n || c < 0 || c >= n) continue;
        for (int served = 0; served <= everyone; served++) {
          if (best[from][served] == UNREACHED) continue;
          const Coins coins = pay(best[from][served], op[d], k[d]);
          next[to][served] = max(next[to][served], coins);  // She may pass a customer by.
          if (bit[to] & ~served) next[to][served | bit[to]] = max(next[to][served | bit[to]], coins + payment[to]);
        }
      }
    }
    best.swap(next);
  }

  Coins answer = UNREACHED;
  for (int cell = 0; cell < cells; cell++) answer = max(answer, best[cell][everyone]);
  return answer;
}

int main() {
  int cases;
  cin >> cases;
  for (int i = 1; i <= cases; i++) {
    const Coins answer = solve();
    cout << "Case #" << i << ": " << (answer == UNREACHED ? "IMPOSSIBLE" : to_string(answer)) << "\n";
  }
}
