package html

import (
	"strings"
	"testing"

	"dimchain/reader/internal/format/booktest"
)

var cases = map[string]struct{ page, want string }{
	"text around a table without end tags": {
		"<title>x</title><script>if (a<b) {}</script><h1>Цепь\n  А</h1><table><caption>Зазор</caption><tr><th>Звено<th>Размер,<br>мм<tr><td> А1 <td>20&nbsp;&plusmn;0,1</table>Итог",
		"A1=Цепь А\nA2=Зазор\nA3=Звено | B3=Размер,¶мм\nA4=А1 | B4=20\u00A0±0,1\nA6=Итог"},
	"spans": {
		"<table><tr><td rowspan=2>a<td colspan=2>b<td rowspan=99>c<tr><td>d<td>e<td>f</table>",
		"A1=a | B1=b | D1=c\nB2=d | C2=e | E2=f\nmerge A1:A2\nmerge B1:C1\nmerge D1:D2"},
	"raised and lowered text": {
		`<style><!-- span.c1{vertical-align:sub} --></style><table><tr><td>20<sup><b>+1</b></sup><span class="c0 c1">-2</span>
		<td>3<span style="VERTICAL-ALIGN: super">+4<td>5</table>`,
		"A1=20^{+1}_{-2} | B1=3^{+4} | C1=5"},
	"the numbers that spreadsheets keep behind those shown": {
		`<table><tr><td x:num="0.0125">0,01<td sdval="0.0027">0.3%<td x:num="46082">01.мар<td x:num>5<td sdval="46082">1.3</table>`,
		"A1=n:0.0125/2 | B1=%:0.0027/1 | C1=01.мар | D1=5 | E1=1.3"},
	"what is not shown": {
		`<table><tr style="display:none"><td>1<del>2</del><span hidden>3</span><comment>4</comment><!-- 5 --><td>20<img src=a></table>`,
		"A1=1 | B1=20\uFFFC (hidden)"},
	"a small table in a cell is its text": {
		"<table><tr><td>20<table><tr><td>+0,1<tr><td>-0,2</table><td>ув.</table>", "A1=20 +0,1 -0,2 | B1=ув."},
	"a frame gives way to the table in it": {
		"<table><tr><td><p>Завод<p>Цепь А<table><tr><td>a<td>b<tr><td>c<td>d<tr><td>e<td>f</table>Итог<td>Лист 1</table>",
		"A2=Завод\nA3=Цепь А\nA4=a | B4=b\nA5=c | B5=d\nA6=e | B6=f\nA8=Итог\nA9=Лист 1"},
	"preformatted text":         {"<pre>a\tb\nc\td</pre>", "A1=a | B1=b\nA2=c | B2=d"},
	"a table closed by the end": {"<table><tr><td>1</body>", "A1=1"},
	"a page cut short":          {"<table><tr><td>1<tr><td>2", "damaged-file"},
	"sheets in other files":     {"<frameset><frame src=sheet001.htm></frameset>", "unsupported-format web-archive"},
	"too wide":                  {"<table><tr>" + strings.Repeat("<td colspan=999999999999>a", 2) + "</table>", "limit-exceeded columns"},
}

func TestRead(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b, err := Read(c.page)
			booktest.Expect(t, b, err, c.want)
		})
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.page)
	}
	f.Fuzz(func(t *testing.T, page string) {
		if b, err := Read(strings.ToValidUTF8(page, "?")); err == nil {
			booktest.Check(t, b)
		}
	})
}
