package doctest

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const root = "github.com/formwork/formwork/"

// examples is the module in which the code is built, as it has the libraries that the recipes use.
const examples = "../../examples"

// prelude declares what a block may take for granted.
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
`

var importable = []string{
	"context", "crypto/rand", "database/sql", "errors", "fmt", "html/template", "io", "log", "log/slog", "net/http", "net/url",
	"os", "path/filepath", "reflect", "slices", "strconv", "strings", "testing", "time",
	root + "controls", root + "htmlbuilder", root + "rules",
	root + "form", root + "form/formecho", root + "form/formstore", root + "form/formtempl", root + "form/formtest",
	root + "utils/dateutil", root + "utils/maputil", root + "utils/strutil",
	"github.com/a-h/templ", "github.com/go-playground/validator/v10", "github.com/gorilla/schema",
	"github.com/labstack/echo/v4", "github.com/labstack/echo/v4/middleware",
	"github.com/jackc/pgx/v5/pgtype", "github.com/nyaruka/phonenumbers",
	"golang.org/x/text/collate", "golang.org/x/text/language", "golang.org/x/text/language/display",
}

var (
	declaration = regexp.MustCompile(`^(//.*\n)*(type|var|func|const) `)
	notCode     = regexp.MustCompile(`//.*|"[^"\n]*"`)
	version     = regexp.MustCompile(`/v\d+$`)
)

// sources are the files of the program, by their paths in it.
type sources map[string]string

// All pages go into one program, since linking is what takes the time.
func TestTheManualsCodeCompilesAndDoesWhatItSays(t *testing.T) {
	files := sources{}
	for _, page := range manual(t) {
		if blocks := blocksOf(t, page); len(blocks) > 0 && filepath.Base(page) != filepath.Base(tutorial) {
			files[strings.TrimSuffix(filepath.Base(page), ".md")+"/page.go"] = joined(t, page, blocks)
		}
	}
	for i, step := range tutorialSteps(t) {
		for name, code := range step {
			files[fmt.Sprintf("tutorial-%d/%s", i+1, name)] = strings.Replace(code, "package main\n", "package page\n", 1)
		}
	}
	checks, _ := filepath.Glob("testdata/*.go")
	for _, check := range checks {
		files[strings.TrimSuffix(filepath.Base(check), ".go")+"/check.go"] = lineDirective(t, check, 1) + read(t, check)
	}
	files["main.go"] = files.main()

	unoptimised := "-gcflags=" + root + "examples/manual/...=-N -l -dwarf=false" // Each page instantiates the generic types anew.
	run := exec.Command("go", "run", unoptimised, "-overlay", files.overlay(t), "./manual")
	run.Dir = examples
	if out, err := run.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
}

// joined makes a source file of a page's blocks, wrapping statements in functions.
func joined(t *testing.T, page string, blocks []block) string {
	body := prelude
	for _, b := range blocks {
		code := lineDirective(t, page, b.line) + b.code
		if !declaration.MatchString(b.code) {
			code = "func _() {\n" + code + "}\n"
		}
		body += code
	}
	head, code := "package page\n", notCode.ReplaceAllString(body, "")
	for _, pkg := range importable {
		if regexp.MustCompile(`(^|[^\w.])` + path.Base(version.ReplaceAllString(pkg, "")) + `\.[A-Z]`).MatchString(code) {
			head += fmt.Sprintf("import %q\n", pkg)
		}
	}
	return head + body
}

// lineDirective makes errors point at the file that the code came from.
func lineDirective(t *testing.T, name string, line int) string {
	return fmt.Sprintf("//line %s:%d\n", absolute(t, name), line)
}

func absolute(t *testing.T, name string) string {
	t.Helper()
	full, err := filepath.Abs(name)
	if err != nil {
		t.Fatal(err)
	}
	return full
}

// main returns a main package that starts each of the others, and runs their checks.
func (files sources) main() string {
	var imports, tests string
	for i, name := range slices.Sorted(maps.Keys(files)) {
		dir, alias := path.Dir(name), "_"
		if path.Base(name) == "check.go" {
			alias = "page" + strconv.Itoa(i)
			tests += fmt.Sprintf("{Name: %q, F: %s.Check},\n", dir, alias)
		}
		imports += fmt.Sprintf("import %s %q\n", alias, root+"examples/manual/"+dir)
	}
	return fmt.Sprintf(`package main
import "regexp"
import "testing"
%s
func main() { testing.Main(regexp.MatchString, []testing.InternalTest{%s}, nil, nil) }
`, imports, tests)
}

// overlay returns a file for the -overlay flag, which makes the program appear in examples/manual.
func (files sources) overlay(t *testing.T) string {
	dir, replace := t.TempDir(), map[string]string{}
	write := func(name string, content []byte) string {
		name = filepath.Join(dir, strings.ReplaceAll(name, "/", "_"))
		if err := os.WriteFile(name, content, 0o600); err != nil {
			t.Fatal(err)
		}
		return name
	}
	for name, code := range files {
		replace[absolute(t, filepath.Join(examples, "manual", name))] = write(name, []byte(code))
	}
	mapping, err := json.Marshal(map[string]map[string]string{"Replace": replace})
	if err != nil {
		t.Fatal(err)
	}
	return write("overlay.json", mapping)
}
