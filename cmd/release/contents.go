package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"dimchain/cmd/internal/source"
)

// member is a file of an archive.
type member struct {
	name string
	data []byte
	mode fs.FileMode
}

// documents gathers what every archive holds. A missing file is an error: an archive must not go
// out without its guide or a licence.
func (r release) documents() ([]member, error) {
	root := os.DirFS(r.root)
	names := []string{"README.md", "LICENSE", guideSource, "templates/report.toml", "templates/fonts/LICENSE"}
	err := fs.WalkDir(root, "docs", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	samples := filepath.Join(r.root, "samples")
	for _, file := range source.Find([]string{samples}, filepath.Join(samples, "reports"), source.Tables).Files {
		names = append(names, path.Join("samples", file.Name))
	}
	slices.Sort(names)
	var members []member
	for _, name := range slices.Compact(names) {
		data, err := fs.ReadFile(root, name)
		if err != nil {
			return nil, err
		}
		members = append(members, member{strings.Replace(name, "templates/fonts/", "licenses/font/", 1), data, 0o644})
		if name == guideSource {
			page, err := guidePage(data)
			if err != nil {
				return nil, err
			}
			members = append(members, page)
		}
	}
	return members, nil
}

var licenceName = regexp.MustCompile(`(?i)(licen[cs]e|copying|notice|patents)`)

// licences gathers those of Go and of every module that is linked for the target.
func (r release) licences(env []string) ([]member, error) {
	const eachModule = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}"
	list, err := r.command(env, "go", "list", "-deps", "-f", eachModule, "./cmd/dimchain")
	if err != nil {
		return nil, err
	}
	goRoot, err := r.command(nil, "go", "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	modules := append(strings.FieldsFunc(list, func(r rune) bool { return r == '\n' }), "go\t"+goRoot)
	slices.Sort(modules)
	var members []member
	for _, line := range slices.Compact(modules) {
		module, folder, _ := strings.Cut(line, "\t")
		found, err := licencesIn(folder, path.Join("licenses", module))
		if err != nil {
			return nil, err
		}
		members = append(members, found...)
	}
	return members, nil
}

func licencesIn(folder, under string) (members []member, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		name := entry.Name()
		switch {
		case !licenceName.MatchString(name) || path.Ext(name) == ".go":
		case entry.IsDir(): // gonum keeps those of its sources in THIRD_PARTY_LICENSES
			nested, _ := licencesIn(filepath.Join(folder, name), path.Join(under, name))
			members = append(members, nested...)
		default:
			data, err := os.ReadFile(filepath.Join(folder, name))
			if err != nil {
				return nil, err
			}
			members = append(members, member{path.Join(under, name), data, 0o644})
		}
	}
	if len(members) == 0 {
		return nil, fmt.Errorf("%s has no licence file", folder)
	}
	return members, nil
}
