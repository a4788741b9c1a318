package locale

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

func placeholders(template string) []string {
	return slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`\{[^}]*\}?|\}`).FindAllString(template, -1))))
}

// countsByForm returns the numbers up to 1000 that take each of a language's plural forms.
func countsByForm(lang string) map[string][]int {
	counts := map[string][]int{}
	for n := range 1001 {
		suffix := formSuffixes[plural.Cardinal.MatchPlural(language.MustParse(lang), n, 0, 0, 0, 0)]
		counts[suffix] = append(counts[suffix], n)
	}
	return counts
}

func TestEveryLanguageHasEveryMessage(t *testing.T) {
	english := catalogs["en"]()
	if entries, _ := files.ReadDir("messages"); len(entries) != 13 || len(catalogs) != 13 {
		t.Errorf("there are %d files and %d catalogs, want 13", len(entries), len(catalogs))
	}
	for lang, load := range catalogs {
		t.Run(lang+" has each ID, its plural forms and its placeholders", func(t *testing.T) {
			unexpected, counts := maps.Clone(load()), countsByForm(lang)
			for id, model := range english {
				if strings.Contains(id, "#") {
					continue
				}
				suffixes := []string{""}
				if _, counted := english[id+"#one"]; counted {
					// Arabic words 0 as it does 100.
					suffixes = append(suffixes, slices.DeleteFunc(slices.Collect(maps.Keys(counts)), func(s string) bool { return s == "" || s == "#zero" })...)
				}
				for _, suffix := range suffixes {
					template, want := load()[id+suffix], placeholders(model)
					delete(unexpected, id+suffix)
					got := placeholders(template)
					spelled := suffix != "" && len(counts[suffix]) == 1 && slices.Equal(got, []string{"{label}"}) // A form for one number may say it in words.
					if template == "" || !slices.Equal(got, want) && !spelled {
						t.Errorf("%s%s is %q, want the placeholders %v", id, suffix, template, want)
					}
					if lang != "en" && template == model && !strings.HasPrefix(id, "text.") {
						t.Errorf("%s is still in English", id)
					}
					if strings.Count(template, "\u2066")+strings.Count(template, "\u2068") != strings.Count(template, "\u2069") {
						t.Errorf("%s leaves a change of direction open", id)
					}
				}
			}
			if len(unexpected) > 0 {
				t.Errorf("nothing uses %v", slices.Sorted(maps.Keys(unexpected)))
			}
		})
	}
}

// literals returns the module's strings that stand where a message ID does, and all of its strings.
func literals(t *testing.T) (ids, all map[string]bool) {
	ids, all = map[string]bool{}, map[string]bool{}
	note := func(set map[string]bool, n ast.Node) {
		if literal, ok := n.(*ast.BasicLit); ok && literal.Kind == token.STRING {
			text, _ := strconv.Unquote(literal.Value)
			set[text] = true
		}
	}
	visit := func(n ast.Node) bool {
		note(all, n)
		switch n := n.(type) {
		case *ast.CallExpr:
			if f, ok := n.Fun.(*ast.SelectorExpr); ok && len(n.Args) > 0 && (f.Sel.Name == "Fail" || f.Sel.Name == "Count" && len(n.Args) == 3) {
				note(ids, n.Args[0])
			}
		case *ast.KeyValueExpr:
			if key, ok := n.Key.(*ast.Ident); ok && key.Name == "ID" {
				note(ids, n.Value)
			}
		}
		return true
	}
	for _, dir := range []string{"../../rules", "../../controls", "../../form", "../decl", "../bind", "../tags", "../jsonschema", "../plan", "../submission", "../render", "../derive", "."} {
		err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || filepath.Dir(path) != dir || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
			if err == nil {
				ast.Inspect(file, visit)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return ids, all
}

func TestTheCodeAndTheCatalogNameTheSameMessages(t *testing.T) {
	english := catalogs["en"]()
	used, all := literals(t)
	variant := regexp.MustCompile(`^[a-z]+(\.[a-z]+)+$`)
	for text := range all {
		if code, _, _ := strings.Cut(text, "."); variant.MatchString(text) && (code == "text" || english[code] != "") {
			used[text] = true
		}
	}
	// These are put together from parts.
	for _, side := range []string{"min", "max"} {
		for _, rest := range []string{".date", "count.choices", "count.rows", "count.files"} {
			used[side+rest] = true
		}
	}
	for _, operator := range []string{"gt", "gte", "lt", "lte"} {
		used["tag."+operator+"field"], used["tag."+operator+"field.date"] = true, true
	}
	used["tag.gt"], used["tag.lt"], used["tag.nefield"] = true, true, true

	for id := range used {
		if english[id] == "" {
			t.Errorf("the code uses %q, which the catalog lacks", id)
		}
	}
	for key := range english {
		if id, _, _ := strings.Cut(key, "#"); !used[id] && !all[id] {
			t.Errorf("no code uses %q", id)
		}
	}
}
