// Right programs in the styles that differ most in cost. The argument chooses one; without it, best-first.
#include <bits/stdc++.h>
using namespace std;

using Coins = long long;
const Coins NONE = LLONG_MIN, UNKNOWN = LLONG_MAX;
const int DOWN[] = {-1, 0, 0, 1}, RIGHT[] = {0, 1, -1, 0};
int n, p, m, start, k[4], bit[100], pays[100];
char op[4];
vector<Coins> table;

Coins &at(int t, int cell, int set) { return table[((t << p) + set) * n * n + cell]; }

Coins pay(Coins v, int d) {
  return op[d] == '+' ? v + k[d] : op[d] == '-' ? v - k[d] : op[d] == '*' ? v * k[d] : v / k[d] - (v % k[d] < 0);
}

int step(int cell, int d) {
  int r = cell / n + DOWN[d], c = cell % n + RIGHT[d];
  return r < 0 || c < 0 || r >= n || c >= n ? -1 : r * n + c;
}

template <class Read> Coins pull(int t, int cell, int set, Read earlier) {
  if (t == 0) return cell == start && set == 0 ? 0 : NONE;
  Coins most = earlier(t - 1, cell, set), v;
  for (int d = 0; d < 4; d++) {
    int from = step(cell, 3 - d);
    if (from < 0) continue;
    if ((v = earlier(t - 1, from, set)) != NONE) most = max(most, pay(v, d));
    if (set & bit[cell] && (v = earlier(t - 1, from, set ^ bit[cell])) != NONE) most = max(most, pay(v, d) + pays[cell]);
  }
  return most;
}

template <class Offer> void push(int t, int cell, int set, Coins v, Offer offer) {
  offer(t + 1, cell, set, v);
  for (int d = 0; d < 4; d++) {
    int to = step(cell, d);
    if (to < 0) continue;
    offer(t + 1, to, set, pay(v, d));
    if (bit[to] & ~set) offer(t + 1, to, set | bit[to], pay(v, d) + pays[to]);
  }
}

Coins memo(int t, int cell, int set) {
  Coins &entry = at(t, cell, set);
  return entry != UNKNOWN ? entry : entry = pull(t, cell, set, memo);
}

void fill(const string &style) {
  table.assign(((m + 1) << p) * n * n, style == "memo" ? UNKNOWN : NONE);
  at(0, start, 0) = 0;
  if (style == "memo") {
    for (int cell = 0; cell < n * n; cell++) memo(m, cell, (1 << p) - 1);
  } else if (style == "best-first") {
    priority_queue<tuple<Coins, int, int, int>> queue;
    for (queue.emplace(0, 0, start, 0); !queue.empty();) {
      auto [v, t, cell, set] = queue.top();
      queue.pop();
      if (t == m || v < at(t, cell, set)) continue;
      push(t, cell, set, v, [&](int t, int to, int set, Coins v) {
        if (v > at(t, to, set)) queue.emplace(at(t, to, set) = v, t, to, set);
      });
    }
  } else {
    const bool isFull = style == "full";
    for (int t = 0; t < m; t++)
      for (int set = 0; set < 1 << p; set++)
        for (int cell = 0; cell < n * n; cell++)
          if (isFull) at(t + 1, cell, set) = pull(t + 1, cell, set, at);
          else if (at(t, cell, set) != NONE)
            push(t, cell, set, at(t, cell, set), [](int t, int to, int set, Coins v) { at(t, to, set) = max(at(t, to, set), v); });
  }
}

int main(int argc, char **argv) {
  int cases, r, c;
  cin >> cases;
  for (int i = 1; i <= cases; i++) {
    cin >> n >> p >> m >> r >> c;
    start = (r - 1) * n + c - 1;
    for (int d = 0; d < 4; d++) cin >> op[d] >> k[d];
    memset(bit, 0, sizeof bit);
    for (int j = 0; j < p; j++) cin >> r >> c, cin >> pays[(r - 1) * n + c - 1], bit[(r - 1) * n + c - 1] = 1 << j;
    fill(argc > 1 ? argv[1] : "best-first");
    Coins answer = NONE;
    for (int cell = 0; cell < n * n; cell++) answer = max(answer, at(m, cell, (1 << p) - 1));
    cout << "Case #" << i << ": " << (answer == NONE ? "IMPOSSIBLE" : to_string(answer)) << "\n";
  }
}
