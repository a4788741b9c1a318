package surface

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/formwork/formwork/"

var update = flag.Bool("update", false, "rewrite api.txt")

type listed struct {
	ImportPath, Export string
	Imports, Deps      []string
}

// packages returns the module's packages and all that they depend on.
func packages(t *testing.T) map[string]listed {
	t.Helper()
	cmd := exec.Command("go", "list", "-deps", "-export", "-json=ImportPath,Export,Imports,Deps", "./...")
	cmd.Dir, cmd.Stderr = "../..", os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]listed{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		all[p.ImportPath] = p
		if dir, ours := strings.CutPrefix(p.ImportPath, module); ours {
			_, _ = os.ReadDir("../../" + dir) // So that go test's cache notices a changed package.
		}
	}
	return all
}

func public(path string) (name string, ok bool) {
	name, ok = strings.CutPrefix(path, module)
	return name, ok && !strings.HasPrefix(name, "internal/")
}

func TestExportedAPI(t *testing.T) {
	all := packages(t)
	imports := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(all[path].Export) })
	var lines []string
	for path := range all {
		if _, ok := public(path); ok {
			pkg, err := imports.Import(path)
			if err != nil {
				t.Fatal(err)
			}
			lines = append(lines, describe(pkg)...)
		}
	}
	slices.Sort(lines)
	if *update {
		if err := os.WriteFile("api.txt", []byte(strings.Join(lines, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	file, err := os.ReadFile("api.txt")
	if err != nil {
		t.Fatal(err)
	}
	recorded := strings.Split(strings.TrimSpace(strings.ReplaceAll(string(file), "\r", "")), "\n")
	for _, line := range recorded {
		if !slices.Contains(lines, line) {
			t.Errorf("removed or changed, which breaks programs: %s", line)
		}
	}
	for _, line := range lines {
		if !slices.Contains(recorded, line) {
			t.Errorf("new; run `make api` if it is to be kept for good: %s", line)
		}
	}
}

// describe gives a line to each exported name, field and method, promoted ones included.
func describe(pkg *types.Package) (lines []string) {
	spell := func(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }
	for _, name := range pkg.Scope().Names() {
		object := pkg.Scope().Lookup(name)
		add := func(format string, args ...any) {
			lines = append(lines, pkg.Name()+"."+name+fmt.Sprintf(format, args...))
		}
		if !object.Exported() {
			continue
		}
		switch object := object.(type) {
		case *types.Const:
			add(" const %s = %s", spell(object.Type()), object.Val())
		case *types.TypeName:
			describeType(object.Type(), spell, add)
		default:
			add(" %s", spell(object.Type()))
		}
	}
	return lines
}

func describeType(t types.Type, spell func(types.Type) string, add func(string, ...any)) {
	if fields, ok := t.Underlying().(*types.Struct); ok {
		add(" type %s struct", spell(t))
		for field := range fields.Fields() {
			if field.Exported() {
				add(".%s field %s", field.Name(), spell(field.Type()))
			}
		}
	} else {
		add(" type %s %s", spell(t), spell(t.Underlying()))
	}
	onValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if name := method.Obj().Name(); method.Obj().Exported() && onValue.Lookup(nil, name) != nil {
			add(".%s method %s", name, spell(method.Type()))
		} else if method.Obj().Exported() {
			add(".%s pointer method %s", name, spell(method.Type()))
		}
	}
}
