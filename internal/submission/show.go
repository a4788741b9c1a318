package submission

import (
	"slices"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/plan"
)

// Texts returns what f's control shows. It may use the capacity of room, which must be empty.
func (e *Env) Texts(f Field, room []string) []string { return e.texts(f.Node, f.state(), room) }

func (e *Env) texts(n *plan.Node, st *state, room []string) []string {
	switch {
	case n.WriteOnly, !n.IsField():
		return nil
	case st.showsSent():
		return st.sent
	case n.ChoosesSeveral():
		return st.value.List()
	}
	text := e.fit(n, st)
	if text == "" {
		return nil
	}
	if formatter, ok := n.Codec.(decl.Formatter); ok {
		return formatter.Format(e.subjectFor(n.Checks, &st.value), room, text)
	}
	return append(room, text)
}

// firstText is texts for a stored value that is shown as a single text.
func (e *Env) firstText(n *plan.Node, stored *state) string {
	if texts := e.texts(n, stored, nil); len(texts) > 0 {
		return texts[0]
	}
	return ""
}

// fit returns a stored value as the HTML value that an untouched control sends back.
func (e *Env) fit(n *plan.Node, st *state) string {
	text := e.blankUnlessSet(n, st)
	return n.Codec.Fit(e.subjectFor(e.ChecksOf(n), &st.value), text)
}

// blankUnlessSet returns a stored text, or "" for a zero that stands for nothing entered.
func (e *Env) blankUnlessSet(n *plan.Node, st *state) string {
	text := st.value.Text
	if st.isZero() && text != "" && e.zeroMeansBlank(n, e.ChecksOf(n), text) {
		return ""
	}
	return text
}

// zeroMeansBlank reports whether a zero stands for nothing entered: it is optional and would break its own rules.
func (e *Env) zeroMeansBlank(n *plan.Node, checks *decl.Checks, text string) bool {
	if checks.Required != nil && len(n.RequiredConditions) == 0 {
		return false
	}
	subject := e.subjectFor(checks, &decl.Value{Text: text})
	if checks.Format != nil && checks.Format(subject) != nil {
		return true
	}
	breaks := func(c decl.Check) bool {
		return isSelfContained(c) && c.Test(subject) != nil
	}
	return slices.ContainsFunc(checks.Others, breaks) || slices.ContainsFunc(checks.Advice, breaks)
}

// StoredOptions returns the values that stay selectable at f because Edit was given them.
func (f Field) StoredOptions() []string {
	stored := f.stored()
	switch {
	case stored == nil || stored.value.IsBlank():
		return nil
	case f.OptionsSource != nil && f.Related(f.OptionsSource).state().isChanged():
		return nil
	case f.ChoosesSeveral():
		return stored.value.List()
	case stored.isZero() && f.LoadOptions != nil: // See blankUnchosenZero.
		return nil
	}
	return []string{stored.value.Text}
}

// StoredFiles returns the names of the files that an empty picker would keep.
func (f Field) StoredFiles() []string {
	if !f.IsFile() || f.Record.stored == nil {
		return nil
	}
	return f.stored().value.List()
}

// EachText visits the key and text of each field, for a log. Passwords are hidden.
func (s *Submission) EachText(visit func(key, text string)) {
	s.Root.Each(func(f Field) {
		if f.IsField() && s.mayLog(f) {
			visit(f.FullKey(), f.logText())
		}
	})
}

// mayLog leaves out what access rules may hide, when Fill has left no context to ask with.
func (s *Submission) mayLog(f Field) bool {
	return !f.HasAccessRule() || s.HasRequest() && f.Exists()
}

func (f Field) logText() string {
	switch st := f.state(); {
	case f.IsSecret():
		return "[hidden]"
	case st.showsSent() && !f.IsFile():
		return strings.Join(st.sent, ", ")
	case len(st.value.List()) > 0:
		return strings.Join(st.value.List(), ", ")
	default:
		return st.value.Text
	}
}
