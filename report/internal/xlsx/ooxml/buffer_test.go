package ooxml

import "testing"

func TestEscaping(t *testing.T) {
	const text = "<&\"\x01_x0041_ _x_\xff😀"
	if got, want := new(Buffer).Text(text).String(), "&lt;&amp;&quot; _x0041_ _x_\uFFFD😀"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := new(Buffer).CellText(text).String(), "&lt;&amp;&quot;_x0001__x005F_x0041_ _x_\uFFFD😀"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClipCountsUTF16Units(t *testing.T) {
	for text, want := range map[string]string{"абвг": "абвг", "абвгд": "абв…", "а😀б": "а😀б", "аб😀в": "аб…"} {
		if got := Clip(text, 4); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
