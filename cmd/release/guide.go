package main

import (
	"bytes"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
)

const (
	guideSource = "docs/guide.ru.md"
	guideName   = "Руководство.html"
	guideHead   = `<!doctype html>
<html lang="ru">
<meta charset="utf-8">
<title>dimchain: руководство технолога</title>
<base href="docs/">
<style>
body { font: 16px/1.5 "Segoe UI", sans-serif; max-width: 54em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse }
th, td { border: 1px solid #bbb; padding: .3em .7em; text-align: left; vertical-align: top }
th, code { background: #f0f0f0 }
:not(pre) > code { white-space: nowrap }
</style>
`
)

// guidePage is the guide as a page to lie beside the program: Windows has nothing that opens Markdown.
func guidePage(markdown []byte) (member, error) {
	page := bytes.NewBufferString(guideHead)
	err := goldmark.New(goldmark.WithExtensions(extension.Table)).Convert(markdown, page)
	return member{guideName, page.Bytes(), 0o644}, err
}
