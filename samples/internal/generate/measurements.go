package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"
)

const year = 2026

// process is how the shop makes one link during a month.
type process struct {
	link        string
	mean, sigma float64
	drift       float64 // of the mean, from the first day to the last
}

// measurements draws a subgroup of parts on every working day of a month.
func measurements(seed uint64, month time.Month, parts int, processes ...process) sheet {
	random := rand.New(rand.NewPCG(seed, uint64(month)))
	var table strings.Builder
	table.WriteString("Дата | Выборка")
	for _, p := range processes {
		table.WriteString(" | " + p.link)
	}
	for i, day := range workingDays(month) {
		for range parts {
			fmt.Fprintf(&table, "\n%s | %d", day.Format(time.DateOnly), i+1)
			for _, p := range processes {
				fmt.Fprintf(&table, " | %.3f", p.mean+p.drift*float64(day.Day()-1)/30+p.sigma*random.NormFloat64())
			}
		}
	}
	return sheet{name: "Измерения", table: table.String()}
}

func workingDays(month time.Month) []time.Time {
	var days []time.Time
	for day := time.Date(year, month, 1, 0, 0, 0, 0, time.UTC); day.Month() == month; day = day.AddDate(0, 0, 1) {
		if day.Weekday() != time.Saturday && day.Weekday() != time.Sunday {
			days = append(days, day)
		}
	}
	return days
}
