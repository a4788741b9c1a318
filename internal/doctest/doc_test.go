package doctest

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = "github.com/formwork/formwork/"

// prelude declares what a snippet may take for granted.
const prelude = `
type docValue struct{ Email string }

var (
	f    = form.New[docValue]("f", controls.Email("email", "Email"))
	s    *form.State[docValue]
	w    http.ResponseWriter
	r    *http.Request
	ctx  context.Context
	mux  *http.ServeMux
)

func main() {}
`

var importable = []string{
	"context", "database/sql", "errors", "fmt", "html/template", "io", "log", "net/http", "net/url", "reflect", "strconv", "strings", "testing", "time",
	root + "controls", root + "form", root + "form/formecho", root + "form/formstore", root + "form/formtempl", root + "form/formtest", root + "htmlbuilder",
	root + "rules", root + "utils/dateutil", root + "utils/maputil", root + "utils/strutil",
	"github.com/a-h/templ", "github.com/go-playground/validator/v10", "github.com/gorilla/schema", "github.com/labstack/echo/v4",
	"github.com/labstack/echo/v4/middleware", "github.com/jackc/pgx/v5/pgtype", "github.com/nyaruka/phonenumbers", "golang.org/x/text/language",
}

var (
	goBlock     = regexp.MustCompile("(?ms)^```go\n(.*?)^```")
	declaration = regexp.MustCompile(`^(//.*\n)*(type|var|func|const) `)
	notCode     = regexp.MustCompile(`//.*|"[^"\n]*"`)
	version     = regexp.MustCompile(`/v\d+$`)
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

func pages(t *testing.T) []string {
	t.Helper()
	names, _ := filepath.Glob("../../docs/*.md")
	if len(names) == 0 {
		t.Fatal("found no manual")
	}
	return append(names, "../../README.md")
}

// program joins a page's snippets, wrapping statements in functions.
func program(blocks [][]string) string {
	body := prelude
	for _, block := range blocks {
		if declaration.MatchString(block[1]) {
			body += block[1]
		} else {
			body += "func _() {\n" + block[1] + "}\n"
		}
	}
	head, code := "package main\n", notCode.ReplaceAllString(body, "")
	for _, pkg := range importable {
		if regexp.MustCompile(`(^|[^\w.])` + path.Base(version.ReplaceAllString(pkg, "")) + `\.[A-Z]`).MatchString(code) {
			head += fmt.Sprintf("import %q\n", pkg)
		}
	}
	return head + body
}

// Running each page's program also shows that its forms have no definition mistakes.
func TestTheManualsCodeCompiles(t *testing.T) {
	for _, page := range pages(t) {
		blocks := goBlock.FindAllStringSubmatch(read(t, page), -1)
		if len(blocks) == 0 || filepath.Base(page) == "README.md" {
			continue
		}
		t.Run(filepath.Base(page), func(t *testing.T) {
			dir := t.TempDir()
			source, overlay := filepath.Join(dir, "main.go"), filepath.Join(dir, "overlay.json")
			inModule, _ := filepath.Abs("../../examples/page/main.go")
			mapping, _ := json.Marshal(map[string]map[string]string{"Replace": {inModule: source}})
			for name, content := range map[string][]byte{source: []byte(program(blocks)), overlay: mapping} {
				if err := os.WriteFile(name, content, 0o600); err != nil {
					t.Fatal(err)
				}
			}
			run := exec.Command("go", "run", "-overlay", overlay, "./page")
			run.Dir = "../../examples" // Its module has the libraries that the manual's recipes use.
			if out, err := run.CombinedOutput(); err != nil {
				t.Errorf("%v\n%s", err, out)
			}
		})
	}
}

func TestTheReadmesCodeIsFromTheSignupExample(t *testing.T) {
	blocks, example := goBlock.FindAllStringSubmatch(read(t, "../../README.md"), -1), read(t, "../../examples/signup/main.go")
	if len(blocks) == 0 {
		t.Fatal("the README has no code")
	}
	for _, block := range blocks {
		if !strings.Contains(example, block[1]) {
			t.Errorf("examples/signup/main.go does not hold:\n%s", block[1])
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, page := range pages(t) {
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
