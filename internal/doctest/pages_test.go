package doctest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const (
	readme   = "../../README.md"
	tutorial = "../../docs/tutorial.md"
)

var (
	goBlock     = regexp.MustCompile("(?ms)^```go\n(.*?)^```")
	link        = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\w -]`)
)

func read(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r", "")
}

func manual(t *testing.T) []string {
	t.Helper()
	names, _ := filepath.Glob("../../docs/*.md")
	if len(names) == 0 {
		t.Fatal("found no manual")
	}
	return names
}

// A block is Go code from a page, and the line on which it starts.
type block struct {
	code string
	line int
}

func blocksOf(t *testing.T, page string) (blocks []block) {
	t.Helper()
	text := read(t, page)
	for _, at := range goBlock.FindAllStringSubmatchIndex(text, -1) {
		blocks = append(blocks, block{code: text[at[2]:at[3]], line: 1 + strings.Count(text[:at[2]], "\n")})
	}
	return blocks
}

func TestTheReadmesCodeIsFromTheSignupExample(t *testing.T) {
	blocks, example := blocksOf(t, readme), read(t, "../../examples/signup/main.go")
	if len(blocks) == 0 {
		t.Fatal("the README has no code")
	}
	for _, b := range blocks {
		if !strings.Contains(example, b.code) {
			t.Errorf("examples/signup/main.go does not hold:\n%s", b.code)
		}
	}
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	text := read(t, readme)
	for _, page := range manual(t) {
		if name := filepath.Base(page); !strings.Contains(text, "](docs/"+name+")") {
			t.Errorf("the README has no link to %s", name)
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, page := range append(manual(t), readme) {
		for _, match := range link.FindAllStringSubmatch(goBlock.ReplaceAllString(read(t, page), ""), -1) {
			target := page
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if match[2] != "" && !hasHeading(read(t, target), match[2]) {
				t.Errorf("%s: %s has no heading #%s", page, target, match[2])
			}
		}
	}
}

func hasHeading(text, anchor string) bool {
	for _, match := range heading.FindAllStringSubmatch(text, -1) {
		if strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}
