// Keeps its 17 MB table on the stack.
#include <math.h>
#include <stdio.h>

int main(void) {
  int cases, n, p, m, r, c, k[4], down[] = {-1, 0, 0, 1}, right[] = {0, 1, -1, 0};
  char op[4];
  double best[21][1024][10][10];
  scanf("%d", &cases);
  for (int i = 1; i <= cases; i++) {
    int bit[10][10] = {0}, pays[10][10];
    scanf("%d %d %d %d %d", &n, &p, &m, &r, &c);
    for (int s = 0; s < 100 << p; s++) best[0][s / 100][s / 10 % 10][s % 10] = -INFINITY;
    best[0][0][r - 1][c - 1] = 0;
    for (int d = 0; d < 4; d++) scanf(" %c %d", op + d, k + d);
    for (int j = 0; j < p; j++) scanf("%d %d", &r, &c), scanf("%d", &pays[r - 1][c - 1]), bit[r - 1][c - 1] = 1 << j;
    double answer = -INFINITY;
    for (int t = 1; t <= m; t++)
      for (int s = 0; s < 1 << p; s++)
        for (r = 0; r < n; r++)
          for (c = 0; c < n; c++) {
            double most = best[t - 1][s][r][c];
            for (int d = 0; d < 4; d++) {
              int y = r - down[d], x = c - right[d];
              if (y < 0 || y >= n || x < 0 || x >= n) continue;
              double v = best[t - 1][s][y][x];
              most = fmax(most, op[d] == '+' ? v + k[d] : op[d] == '-' ? v - k[d] : op[d] == '*' ? v * k[d] : floor(v / k[d]));
            }
            if (s & bit[r][c]) most = fmax(most, best[t][s ^ bit[r][c]][r][c] + pays[r][c]);
            best[t][s][r][c] = most;
            if (s == (1 << p) - 1) answer = fmax(answer, most);
          }
    if (isinf(answer)) printf("Case #%d: IMPOSSIBLE\n", i);
    else printf("Case #%d: %lld\n", i, (long long)answer);
  }
}
