package notation

import (
	"testing"
	"time"
)

func TestParseDate(t *testing.T) {
	for text, want := range map[string]string{
		"21.12.2026": "2026-12-21 00:00:00", "1.2.26 г.": "2026-02-01 00:00:00", "2026-12-21T14:05:30Z": "2026-12-21 14:05:30",
		"«5» мая 2026 года": "2026-05-05 00:00:00", "Dec 21, 2026 2:05 PM": "2026-12-21 14:05:00", "21-Dec-26": "2026-12-21 00:00:00",
		"ноябрь 2026": "2026-11-01 00:00:00", "11.2026": "2026-11-01 00:00:00", "20261221": "2026-12-21 00:00:00",
	} {
		if got, ok := ParseDate(text); !ok || got.DayFirst.Format(time.DateTime) != want {
			t.Errorf("%q gives %v, %v; want %s", text, got.DayFirst, ok, want)
		}
	}
	for text, ambiguous := range map[string]bool{"03/04/2026": true, "04/04/2026": false, "12/21/2026": false, "2026-03-04": false} {
		if got, ok := ParseDate(text); !ok || got.Ambiguous() != ambiguous {
			t.Errorf("%q gives %+v, %v", text, got, ok)
		}
	}
	for _, text := range []string{"", "вчера", "31.02.2026", "1.2", "1.2.3.4", "21.12.2026 25:00"} {
		if got, ok := ParseDate(text); ok {
			t.Errorf("%q gives %+v", text, got)
		}
	}
}
