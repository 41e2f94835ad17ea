package batch

import (
	"testing"
	"testing/synctest"

	"dimchain/report/record"
)

func TestAsideSolvesOneFileAtATimeAndOnlyForItsContent(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var aside Aside
		release, solved := make(chan struct{}), ""
		collect := func(path, content string) string {
			s, _ := aside.collect(path, content, func() solution {
				<-release
				solved += content + " "
				return solution{rec: record.File{SHA256: content}}
			})
			return s.rec.SHA256
		}
		if collect("a", "old") != "" || collect("b", "other") != "" || !aside.Holds("a") || !aside.Holds("b") {
			t.Error("both files should be waiting")
		}
		close(release)
		synctest.Wait()
		if aside.Holds("a") || aside.Holds("b") || collect("a", "new") != "" {
			t.Error("a file is still held, or was given the solution of its old content")
		}
		synctest.Wait()
		if got := collect("a", "new"); got != "new" || solved != "old new " {
			t.Errorf("got %q after solving %q", got, solved)
		}
	})
}
