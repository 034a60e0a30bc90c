// A contestant's table whose arguments name its faults, as `name` or `name=number`. Without any it is right.
#include <bits/stdc++.h>
using namespace std;

using Coins = long long;
map<string, Coins> faults;
#define VALUE(name) [] { static const Coins value = faults.count(name) ? faults[name] : 0; return value; }()
#define HAS(name) (VALUE(name) != 0)

const int DOWN[] = {-1, 0, 0, 1}, RIGHT[] = {0, 1, -1, 0};
int n, p, m, start, everyone, k[4], bit[144], pays[144], home[10];
char op[4];
Coins none;

Coins pay(unsigned long long bits, int d) {
  const Coins v = bits;
  Coins paid = op[d] == '+' ? bits + k[d] : op[d] == '-' ? bits - k[d] : bits * k[d];
  if (op[d] == '/') {
    paid = v / k[d] - (v % k[d] < 0);
    if (HAS("truncating-division")) paid = v / k[d];
    if (HAS("unsigned-coins")) paid = bits / k[d];
    if (HAS("one-too-low")) paid = v / k[d] - (v < 0);
    if (HAS("rounds-to-nearest")) paid = llround(double(v) / k[d]);
    if (HAS("float-division") && abs(v) > 1000) paid = floorf(float(v) / k[d]);
  }
  if (HAS("toll-arithmetic") && op[d] == '*') paid = v + k[d];
  if (HAS("debts-forgiven")) paid = max(paid, 0LL);
  return HAS("32-bit-coins") ? int(paid) : paid;
}

int distance(int a, int b) { return abs(a / n - b / n) + abs(a % n - b % n); }

/** The crossing that a move leads to, or -1. */
int step(int from, int d) {
  int r = from / n + DOWN[d], c = from % n + RIGHT[d];
  if (HAS("leaves-city")) r = (r + n) % n, c = (c + n) % n;
  if (HAS("bumps-the-wall")) r = clamp(r, 0, n - 1), c = clamp(c, 0, n - 1);
  if (r < 0 || c < 0 || r >= n || c >= n) return -1;
  if (HAS("last-row-missing") && r == n - 1) return -1;
  if (HAS("radius") && p > 0) {
    int nearest = distance(r * n + c, start);
    for (int i = 0; i < p; i++) nearest = min(nearest, distance(r * n + c, home[i]));
    if (nearest > VALUE("radius")) return -1;
  }
  return r * n + c;
}

/** Offers each successor of a state. */
template <class Offer> void expand(int t, int from, int set, Coins v, Offer offer) {
  if (HAS("stops-at-last-delivery") && p > 0 && set == everyone) return;
  for (int d = 0; d < 4; d++) {
    const int to = step(from, d);
    if (to < 0) continue;
    const Coins paid = pay(v, d), payment = HAS("unpaid") ? 0 : HAS("pays-one") ? 1 : pays[to];
    const bool waits = bit[to] & ~set, isLoss = paid < v;
    if (HAS("avoids-losses") && isLoss) continue;
    if (HAS("needs-gain") && paid <= v) continue;
    if (HAS("negative-unreachable") && paid < 0) continue;
    if (HAS("zero-unreachable") && paid == 0) continue;
    if (HAS("marker-too-near") && paid < -VALUE("marker-too-near")) continue;
    if (HAS("marker-minus-one") && paid == -1) continue;
    if (HAS("loses-up-to") && isLoss && v > VALUE("loses-up-to")) continue;
    if (HAS("loses-until") && isLoss && t > VALUE("loses-until")) continue;
    if (HAS("returns-up-to") && bit[to] & set && v > VALUE("returns-up-to")) continue;
    if (HAS("returns-down-to") && bit[to] & set && v < -VALUE("returns-down-to")) continue;
    if (HAS("never-revisits-served") && bit[to] & set) continue;
    const bool mayPass = !HAS("first-visit") && !(HAS("passes-up-to") && paid > VALUE("passes-up-to")) &&
                         !(HAS("passes-down-to") && paid < -VALUE("passes-down-to")) &&
                         !(HAS("passes-until") && t > VALUE("passes-until"));
    if (!waits || mayPass) offer(to, set, paid);
    if (HAS("fixed-order") && set + 1 != bit[to]) continue;
    if (waits || (HAS("paid-twice") && bit[to])) offer(to, set | bit[to], HAS("paid-before-toll") ? pay(v + payment, d) : paid + payment);
  }
}

/** Keeps the `width` richest entries of each group. */
template <class Group> void cut(vector<Coins> &layer, size_t width, Group groupOf) {
  map<int, vector<pair<Coins, int>>> groups;
  for (size_t state = 0; state < layer.size(); state++)
    if (layer[state] != none) groups[groupOf(state)].emplace_back(-layer[state], state);
  for (auto &[_, entries] : groups) {
    sort(entries.begin(), entries.end());
    for (size_t i = width; i < entries.size(); i++) layer[entries[i].second] = none;
  }
}

Coins byTable() {
  const int cells = n * n;
  static vector<Coins> best;
  if (!HAS("stale-state")) best.clear();
  best.resize(cells << p, HAS("table-starts-at-zero") ? 0 : none);
  if (HAS("start-anywhere")) fill_n(best.begin(), cells, 0);
  best[start] = 0;
  vector<bool> seen(best.size());
  for (int t = 1; t <= m; t++) {
    vector<Coins> next = best;
    if (HAS("layers-start-at-zero")) for (Coins &entry : next) entry = max(entry, 0LL);
    if (HAS("never-stays")) fill(next.begin(), next.end(), HAS("table-starts-at-zero") ? 0 : none);
    for (size_t state = 0; state < best.size(); state++) seen[state] = seen[state] || best[state] != none;
    for (size_t state = 0; state < best.size(); state++) {
      if (HAS("several-moves-a-minute")) best[state] = next[state];
      if (best[state] == none && !HAS("toll-on-marker")) continue;
      expand(t, state % cells, state / cells, best[state], [&](int to, int set, Coins v) {
        Coins &entry = next[set * cells + to];
        if (HAS("never-returns") && seen[set * cells + to]) return;
        if (HAS("keeps-poorer-route") && entry != best[set * cells + to]) return;
        entry = max(entry, v);
      });
    }
    best = next;
    if (HAS("beam")) cut(best, VALUE("beam"), [](int) { return 0; });
    if (HAS("beam-by-crossing")) cut(best, VALUE("beam-by-crossing"), [&](int state) { return state % cells; });
    if (HAS("beam-by-set")) cut(best, VALUE("beam-by-set"), [&](int state) { return state / cells; });
  }
  return *max_element(HAS("skips-customers") ? best.begin() : best.end() - cells, best.end());
}

map<array<int, 3>, Coins> memo;
vector<bool> onPath;

Coins byRecursion(int t, int cell, int set, Coins v) {
  if (t == m) return set == everyone ? v : none;
  const array<int, 3> key{t, cell, set};
  if (memo.count(key)) return memo[key] == none || HAS("memo-forgets-coins") ? memo[key] : memo[key] + v;
  Coins most = HAS("stays-last") ? none : byRecursion(HAS("self-avoiding") ? m : t + 1, cell, set, v);
  onPath[cell] = true;
  expand(t + 1, cell, set, v, [&](int to, int set, Coins v) {
    if (!HAS("self-avoiding") || !onPath[to]) most = max(most, byRecursion(t + 1, to, set, v));
  });
  onPath[cell] = false;
  if (HAS("stays-last")) most = max(most, byRecursion(t + 1, cell, set, v));
  if (HAS("memo-forgets-coins")) memo[key] = most;
  if (HAS("memo-of-gains")) memo[key] = most == none ? none : most - v;
  return most;
}

int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    const char *value = strchr(argv[i], '=');
    faults[string(argv[i], strcspn(argv[i], "="))] = value ? Coins(atof(value + 1)) : 1;
  }
  none = HAS("toll-on-marker") ? -VALUE("toll-on-marker") : LLONG_MIN;
  int cases, r, c;
  cin >> cases;
  for (int i = 1; i <= cases; i++) {
    cin >> n >> p >> m >> r >> c;
    if (HAS("swapped-axes")) swap(r, c);
    if (HAS("one-row-more")) n++;
    start = (r - 1) * n + c - 1;
    for (int d : {0, 1, HAS("toll-order") ? 3 : 2, HAS("toll-order") ? 2 : 3}) cin >> op[d] >> k[d];
    memset(bit, 0, sizeof bit);
    if (HAS("customers-unread")) p = 0;
    for (int j = 0; j < p; j++) {
      cin >> r >> c;
      if (HAS("swapped-axes") || HAS("swapped-customers")) swap(r, c);
      // A customer who is moved out of the city gets a spare entry, which no move reaches.
      r += VALUE("misplaced-customer"), c += VALUE("misplaced-customer");
      if (HAS("misplaced-customer") && (min(r, c) < 1 || max(r, c) > n)) r = 1, c = n * n + 1 + j;
      cin >> pays[home[j] = (r - 1) * n + c - 1];
    }
    if (HAS("ignores-customers")) p = 0;
    if (HAS("most-customers")) p = min<int>(p, VALUE("most-customers"));
    for (int j = 0, at = start; HAS("nearest-first") && j < p; at = home[j++])
      swap(home[j], *min_element(home + j, home + p, [&](int a, int b) { return distance(at, a) < distance(at, b); }));
    for (int j = 0; j < p; j++) bit[home[j]] = 1 << j;
    for (int j = 0; HAS("shared-rows") && j < p; j++)
      for (int cell = home[j] % n; cell < n * n; cell += n) bit[cell] = 1 << j, pays[cell] = pays[home[j]];
    everyone = (1 << p) - 1;
    m += VALUE("minute-off");
    if (HAS("slow-delivery")) m = max(0, m - p);
    if (HAS("most-minutes")) m = min<int>(m, VALUE("most-minutes"));
    if (HAS("crashes-at") && p == VALUE("crashes-at")) __builtin_trap();
    for (volatile bool hangs = HAS("hangs-at") && p == VALUE("hangs-at"); hangs;) continue;

    memo.clear();
    onPath.assign(n * n, false);
    const bool recurses = HAS("every-route") || HAS("self-avoiding") || HAS("memo-forgets-coins") || HAS("memo-of-gains");
    Coins answer = recurses ? byRecursion(0, start, 0, 0) : byTable();
    bool isImpossible = answer <= (HAS("toll-on-marker") ? none / 2 : none);
    if (HAS("answer-from-zero") && p == 0) answer = max(answer, 0LL), isImpossible = false;
    if (HAS("negative-answer") && answer < 0) isImpossible = true;
    if (HAS("impossible-from") && p >= VALUE("impossible-from")) isImpossible = true;
    if (HAS("modulus")) answer %= VALUE("modulus");
    if (HAS("one-more-from") && p >= VALUE("one-more-from")) answer++;
    if (HAS("random") && random_device()() % VALUE("random") == 0) answer++;
    cout << "Case #" << i << ": " << (isImpossible && !HAS("prints-marker") ? "IMPOSSIBLE" : to_string(answer)) << endl;
  }
}
