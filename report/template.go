package report

import (
	"bytes"
	"errors"
	"image"
	_ "image/jpeg" // logos
	_ "image/png"  // logos
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"dimchain/report/internal/doc"
	"dimchain/report/locale"
	"dimchain/templates"
)

// Template is a plant's letterhead, signatures and choice of sections. The zero value is the default.
type Template struct {
	organisation string
	logo         []byte
	signatures   []string
	sections     []string // nil means all
}

type templateFile struct {
	Organisation string   `toml:"organisation"`
	Logo         string   `toml:"logo"`
	Signatures   []string `toml:"signatures"`
	Sections     []string `toml:"sections"`
}

var sectionKeys = sync.OnceValue(func() []string {
	var file templateFile
	if err := toml.Unmarshal(templates.Report, &file); err != nil {
		panic(err) // embedded, so any test of templates finds it
	}
	return file.Sections
})

// LoadTemplate reads a template file and its logo. The error is worded by p.
func LoadTemplate(path string, p *locale.Printer) (Template, error) {
	fail := func(id string, pairs ...string) (Template, error) {
		return Template{}, errors.New(p.T(id, append(pairs, "file", path)...))
	}
	var file templateFile
	meta, err := toml.DecodeFile(path, &file)
	if err != nil {
		return fail("template-unreadable", "reason", err.Error())
	}
	if unknown := meta.Undecoded(); len(unknown) > 0 {
		return fail("template-unknown-key", "key", unknown[0].String())
	}
	for _, key := range file.Sections {
		if !slices.Contains(sectionKeys(), key) {
			return fail("template-unknown-section", "key", key, "known", strings.Join(sectionKeys(), ", "))
		}
	}
	t := Template{organisation: file.Organisation, signatures: file.Signatures, sections: file.Sections}
	if file.Logo == "" {
		return t, nil
	}
	if !filepath.IsAbs(file.Logo) {
		file.Logo = filepath.Join(filepath.Dir(path), file.Logo)
	}
	if t.logo, err = os.ReadFile(file.Logo); err == nil {
		_, _, err = image.Decode(bytes.NewReader(t.logo))
	}
	if err != nil {
		return fail("template-bad-logo", "logo", file.Logo, "reason", err.Error())
	}
	return t, nil
}

// Fingerprint differs between templates that give different reports.
func (t Template) Fingerprint() []byte {
	lists := strings.Join(t.signatures, "\x00") + "\x01" + strings.Join(t.sections, "\x00")
	if t.sections == nil {
		lists += "\x02"
	}
	return append([]byte(t.organisation+"\x01"+lists+"\x01"), t.logo...)
}

// choose drops the sections that the template leaves out.
func (t Template) choose(sections []doc.Section) (chosen []doc.Section) {
	for _, section := range sections {
		if section.Key != "" && t.sections != nil && !slices.Contains(t.sections, section.Key) {
			if !section.Referenced {
				continue
			}
			section.WorkbookOnly = true
		}
		chosen = append(chosen, section)
	}
	return chosen
}

// signatureLines puts the names of the author and the checker beside their roles.
func (t Template) signatureLines(p *locale.Printer, author, checker string) doc.Signatures {
	roles := t.signatures
	if roles == nil {
		roles = []string{p.T("sign-author"), p.T("sign-checker"), p.T("sign-chief")}
	}
	names := map[string]string{}
	for _, language := range []string{"ru", "en"} {
		names[locale.For(language).T("sign-author")] = author
		names[locale.For(language).T("sign-checker")] = checker
	}
	lines := doc.Signatures{Captions: [3]string{p.T("sign-signature"), p.T("sign-name"), p.T("sign-date")}}
	for _, role := range roles {
		lines.Signers = append(lines.Signers, doc.Signer{Role: role, Name: names[role]})
	}
	return lines
}
