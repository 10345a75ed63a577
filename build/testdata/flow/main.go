// Command flow takes every way by which Go enters, leaves or resumes a function, and prints what it computed.
package main

import (
	"fmt"
	"iter"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
)

func main() {
	fmt.Println(nested(60), tangled(7), tangled(8), switched(1000))
	fmt.Println(deep(20_000), pipeline(2000), collected(300))
	fmt.Println(recovered(nil, 3), recovered([]*int{new(4), nil}, 2), recovered([]*int{new(4), new(5)}, 2))
	fmt.Println(pulled(50), exited(), traced(), wrapped(3), framed(5000))
}

// traced walks the stack, as a crash does.
func traced() bool {
	trace := string(debug.Stack())
	return strings.Contains(trace, "main.traced") && strings.Contains(trace, "main.main")
}

// nested has loops without calls, and leaves them at several depths.
func nested(n int) (sum int) {
rows:
	for i := range n {
		for j := range n {
			for k := j; k > 0; k /= 2 {
				switch {
				case i*j%97 == 96:
					continue rows
				case sum > 4_000_000:
					break rows
				}
				sum += i ^ j*k
			}
		}
	}
	return sum
}

// tangled has a cycle with two ways in, inside a loop.
func tangled(n int) (sum int) {
	for round := range n {
		left := round * 5
		if round%2 == 1 {
			goto odd
		}
	even:
		sum = sum*3%1009 + left
	odd:
		sum += 7
		left -= 2
		if left > 0 {
			goto even
		}
	}
	return sum
}

func switched(n int) (sum int) {
	for i := range n {
		switch i % 11 {
		case 0:
			sum++
			fallthrough
		case 1, 5:
			sum *= 2
		case 7:
			continue
		default:
			sum -= i
		}
		sum %= 100_003
	}
	return sum
}

// deep makes the stack grow and move, under loops that hold values.
func deep(n int) int {
	if n == 0 {
		return 1
	}
	var local [8]int
	for i := range local {
		local[i] = n * i
	}
	below := deep(n - 1)
	for _, value := range local {
		below = (below*31 + value) % 1_000_003
	}
	return below
}

// pipeline resumes goroutines in the middle of loops.
func pipeline(n int) (sum int) {
	numbers := make(chan int)
	squares := make(chan int)
	var group sync.WaitGroup
	for range 3 {
		group.Go(func() {
			for number := range numbers {
				runtime.Gosched()
				squares <- nested(number%5) + number*number
			}
		})
	}

	for sent, received := 0, 0; received < n; {
		out := numbers
		if sent == n {
			out = nil
		}
		select {
		case out <- sent:
			sent++
		case square := <-squares:
			sum += square
			received++
		}
	}
	close(numbers)
	group.Wait()
	return sum
}

// collected moves pointers in a loop while the collector runs.
func collected(rounds int) (sum int) {
	kept := make([]*[512]int, 2000)
	for round := range rounds {
		for i := round % 7; i < len(kept); i += 7 {
			kept[i] = &[512]int{round + i}
		}
		for i := 1; i < len(kept); i++ {
			kept[i-1], kept[i] = kept[i], kept[i-1]
		}
	}
	for _, block := range kept {
		if block != nil {
			sum += block[0]
		}
	}
	return sum
}

// recovered panics inside a loop without calls, on an index or on nil, or does not.
func recovered(values []*int, n int) (result string) {
	sum := 0
	for i := range 2 {
		defer func() { result += fmt.Sprint(" ", i, sum, recover() != nil) }()
	}
	for i := range n {
		sum += *values[i]
	}
	return "whole"
}

func pulled(n int) (sum int) {
	next, stop := iter.Pull(slices.Values(slices.Repeat([]int{3, 1, 4}, n)))
	defer stop()
	for value, ok := next(); ok; value, ok = next() {
		sum = (sum*7 + value) % 10_007
	}
	return sum
}

func exited() int {
	done := make(chan int)
	go func() {
		count := 0
		defer func() { done <- count }()
		for ; ; count++ {
			if count == 12 {
				runtime.Goexit()
			}
		}
	}()
	return <-done
}

// wrapped recovers in a call with arguments, which Go defers through a wrapper.
func wrapped(code int) (result string) {
	defer catch(&result, code)
	panic("wrapped")
}

func catch(result *string, code int) {
	*result = fmt.Sprint(recover(), code)
}

type link struct {
	number *[64]int
	next   *link
}

// framed holds the only pointers to its numbers in objects on the stack, which it reaches only through other pointers.
func framed(n int) int {
	first := link{number: numbers(n)}
	second := link{number: numbers(2 * n), next: &first}
	return followed(&second, n)
}

//go:noinline
func numbers(n int) *[64]int { return &[64]int{n} }

// followed reads the links after the stack has moved, the collector has run and freed memory is used again.
//
//go:noinline
func followed(from *link, n int) (sum int) {
	deep(n)
	runtime.GC()
	for i := range n {
		numbers(i)
	}
	for ; from != nil; from = from.next {
		sum += from.number[0]
	}
	return sum
}
