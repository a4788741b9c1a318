package doctest

import (
	"maps"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var fileHeader = regexp.MustCompile(`^// (\w+\.go)\n\n`)

// tutorialSteps returns the reader's files, by name, as they are after each block of the tutorial.
func tutorialSteps(t *testing.T) (steps []map[string]string) {
	t.Helper()
	files := map[string]string{}
	for _, b := range blocksOf(t, tutorial) {
		header := fileHeader.FindStringSubmatch(b.code)
		if header == nil {
			t.Fatalf("tutorial.md:%d: the block does not start with its file's name", b.line)
		}
		files[header[1]] = strings.TrimPrefix(b.code, header[0])
		steps = append(steps, maps.Clone(files))
	}
	if len(steps) == 0 {
		t.Fatal("the tutorial has no code")
	}
	return steps
}

func TestTheTutorialEndsAsItsExample(t *testing.T) {
	steps := tutorialSteps(t)
	finished := steps[len(steps)-1]
	names, _ := filepath.Glob("../../examples/tutorial/*.go")
	if len(names) != len(finished) {
		t.Errorf("the tutorial has %d files, and examples/tutorial has %d", len(finished), len(names))
	}
	for _, name := range names {
		if read(t, name) != finished[filepath.Base(name)] {
			t.Errorf("%s differs from the tutorial's", name)
		}
	}
}
