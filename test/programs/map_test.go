// Go would take a file of this name for a test.
package main

import (
	"fmt"
	"math"
)

func main() {
	var cases, n, p, m, r, c int
	fmt.Scan(&cases)
	for i := 1; i <= cases; i++ {
		var op [4]string
		var k [4]float64
		var bit [144]int
		var pays [144]float64
		fmt.Scan(&n, &p, &m, &r, &c, &op[0], &k[0], &op[1], &k[1], &op[2], &k[2], &op[3], &k[3])
		best := map[int]float64{r*12 + c: 0}
		for j := 0; j < p; j++ {
			fmt.Scan(&r, &c)
			fmt.Scan(&pays[r*12+c])
			bit[r*12+c] = 256 << j
		}
		for ; m > 0; m-- {
			next := map[int]float64{}
			keep := func(state int, v float64) {
				if old, seen := next[state]; !seen || v > old {
					next[state] = v
				}
			}
			for from, v := range best {
				keep(from, v)
				for d, step := range [4]int{-12, 1, -1, 12} {
					state := from + step
					if to := state & 255; to/12 >= 1 && to/12 <= n && to%12 >= 1 && to%12 <= n {
						paid := [6]float64{v * k[d], v + k[d], 0, v - k[d], 0, math.Floor(v / k[d])}[op[d][0]-'*']
						keep(state, paid)
						if bit[to]&^state != 0 {
							keep(state|bit[to], paid+pays[to])
						}
					}
				}
			}
			best = next
		}
		answer, most := "IMPOSSIBLE", math.Inf(-1)
		for state, v := range best {
			if state>>8 == 1<<p-1 && v > most {
				answer, most = fmt.Sprint(int64(v)), v
			}
		}
		fmt.Printf("Case #%d: %s\n", i, answer)
	}
}
