// Command release builds the archives that users download. Run it from the root of a clone.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const allTargets = "windows/amd64,windows/arm64,linux/amd64,linux/arm64,darwin/amd64,darwin/arm64"

func main() {
	r := release{root: "."}
	flag.StringVar(&r.version, "version", "", "the version to stamp (default: from git describe)")
	flag.StringVar(&r.folder, "o", "dist", "the folder for the archives")
	targets := flag.String("targets", allTargets, "systems to build for")
	flag.Parse()
	if err := r.run(strings.Split(*targets, ","), os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

type release struct {
	root, folder, version string
}

func (r release) run(targets []string, log io.Writer) error {
	if r.version == "" {
		described, err := r.command(nil, "git", "describe", "--tags", "--always", "--dirty")
		if err != nil {
			return fmt.Errorf("give -version, as git cannot name one: %w", err)
		}
		r.version = described
	}
	r.version = strings.TrimPrefix(r.version, "v")
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(r.version) {
		return fmt.Errorf("version %q cannot be part of a file name", r.version)
	}
	common, err := r.documents()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(r.folder, 0o777); err != nil {
		return err
	}
	var sums strings.Builder
	for _, target := range targets {
		name, archive, err := r.pack(target, common)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(r.folder, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Fprintln(log, filepath.Join(r.folder, name))
	}
	return os.WriteFile(filepath.Join(r.folder, "SHA256SUMS"), []byte(sums.String()), 0o666)
}

func (r release) pack(target string, common []member) (name string, archive []byte, err error) {
	system, processor, ok := strings.Cut(target, "/")
	if !ok {
		return "", nil, errors.New("a target is written as windows/amd64")
	}
	env := []string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + processor}
	program, err := r.build(env)
	if err != nil {
		return "", nil, err
	}
	licences, err := r.licences(env)
	if err != nil {
		return "", nil, err
	}
	top := fmt.Sprintf("dimchain-%s-%s-%s", r.version, strings.Replace(system, "darwin", "macos", 1), processor)
	members := append(append([]member{{"dimchain", program, 0o755}}, common...), licences...)
	if system == "windows" {
		members[0].name += ".exe"
		archive, err = zipped(top, members, r.date())
		return top + ".zip", archive, err
	}
	archive, err = tarred(top, members, r.date())
	return top + ".tar.gz", archive, err
}

func (r release) build(env []string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "dimchain-release")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	program := filepath.Join(scratch, "dimchain")
	if _, err := r.command(env, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags", "-s -w -X main.version="+r.version, "-o", program, "./cmd/dimchain"); err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}

// date is that of the commit, so that two builds of it give the same archives.
func (r release) date() time.Time {
	epoch := os.Getenv("SOURCE_DATE_EPOCH")
	if epoch == "" {
		epoch, _ = r.command(nil, "git", "log", "-1", "--format=%ct")
	}
	if seconds, err := strconv.ParseInt(epoch, 10, 64); err == nil {
		return time.Unix(seconds, 0).UTC()
	}
	return time.Now()
}

func (r release) command(env []string, name string, args ...string) (string, error) {
	command := exec.Command(name, args...)
	var complaint strings.Builder
	command.Dir, command.Env, command.Stderr = r.root, append(os.Environ(), env...), &complaint
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", name, args[0], err, complaint.String())
	}
	return strings.TrimSpace(string(output)), nil
}
