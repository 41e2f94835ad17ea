package main

import (
	"os"
	"runtime/debug"
	"strconv"
	"strings"
)

// version is stamped by cmd/release.
var version string

// programVersion names a release, or else the commit that a clone was built from.
func programVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return "dev-" + setting.Value[:min(7, len(setting.Value))]
			}
		}
		if tag, tagged := strings.CutPrefix(info.Main.Version, "v"); tagged {
			return tag
		}
	}
	return "dev"
}

// buildMark tells apart the builds from a clone, which share a version, so that a report made
// before a change to the code is not taken as current after it.
func buildMark() string {
	path, err := os.Executable()
	if version != "" || err != nil {
		return ""
	}
	info, err := os.Stat(path)
	if err != nil {
		return ""
	}
	return strconv.FormatInt(info.Size(), 10)
}
