package submission

import (
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/formwork/formwork/internal/bind"
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/plan"
)

// Validate checks the value as it is. No browser has had it, so nothing is read, fitted or bound.
func (s *Submission) Validate() error {
	s.source, s.submitted = toValidate, true
	s.askAccess()
	stored := s.loadRecord()
	s.Root.load(s.value, s.Location)
	s.Root.tieTo(stored)
	s.Root.Each(s.blankZero)
	s.Root.Each(s.validate)
	if s.err == nil && s.Tags != nil {
		s.checkTags(s.value)
	}
	if s.err == nil {
		s.reportErrors()
		s.checkWhole(s.value)
	}
	s.preload(&s.Root)
	return s.err
}

// tieTo gives r a twin that checking leaves alone, so that a page made from r can go back to Edit.
func (r *Record) tieTo(stored *Record) {
	r.stored = stored
	for _, n := range r.Scope.Repeats {
		for i, row := range (Field{r, n}).Rows() {
			row.tieTo(Field{stored, n}.Rows()[i])
		}
	}
}

// blankZero blanks a zero that stands for nothing entered, as it is what a blank binds.
func (s *Submission) blankZero(f Field) {
	// Options that depend on a field wait until that has passed.
	if f.IsField() && f.Exists() && f.OptionsSource == nil && s.standsForBlank(f, f.state()) {
		f.state().value = decl.Value{}
	}
}

// isUnknownToValue reports whether a Go value cannot say what was entered at f.
func (f Field) isUnknownToValue() bool { return f.IsSecret() || f.IsUnbound }

// isUnknown reports whether what names f must be skipped.
func (s *Submission) isUnknown(f Field) bool { return s.source == toValidate && f.isUnknownToValue() }

// isBeyondValidate is isExempt for Validate, which checks read-only fields too.
func (f Field) isBeyondValidate() bool { return !f.Exists() || !f.Applies() || f.isUnknownToValue() }

func (s *Submission) validate(f Field) {
	st := f.state()
	if st.checked {
		return
	}
	st.checked = true
	switch {
	case f.isBeyondValidate(), s.err != nil:
	case f.IsField():
		st.failure = s.userMistake(f.Node, s.validateField(f))
	case f.IsRepeat():
		st.failure = s.checkRows(f)
	}
}

func (s *Submission) validateField(f Field) error {
	if f.OptionsSource != nil {
		s.validate(f.Related(f.OptionsSource))
		if f.knowsOptions() && s.standsForBlank(f, f.state()) {
			f.state().value = decl.Value{}
		}
	}
	checks := s.ChecksOf(f.Node)
	isRequired := checks.Required != nil && f.isKnownToBeRequired()
	if isRequired && f.Options == nil { // Its zero cannot stand for a blank after all.
		f.state().value = f.stored().value
	}
	value := f.valueToValidate()
	offered := f.Options == nil || !f.knowsOptions() || s.isOffered(f, &value)
	subject := s.subjectFor(checks, &value)
	subject.Count = f.countOf(&value)
	if f.Kind == decl.Input {
		if err := checkCharacters(subject, f.Node); err != nil {
			return err
		}
	}
	if isRequired {
		if err := checks.Required(subject); err != nil {
			return err
		}
	}
	if checks.Format != nil && !value.IsBlank() {
		if err := checks.Format(subject); err != nil {
			return err
		}
	}
	if f.overflowsClock() {
		return checks.FormatRule.Fail("time")
	}
	if !offered {
		return notOffered
	}
	return s.validateRules(f, subject)
}

// overflowsClock reports whether f holds a duration that is no time of day, which its HTML value wraps round.
func (f Field) overflowsClock() bool {
	held := bind.Peek(Field{f.Record.stored, f.Node}.source())
	if f.Checks.Scale != htmlvalue.Time || !held.IsValid() {
		return false
	}
	duration, ok := reflect.TypeAssert[time.Duration](held)
	return ok && (duration < 0 || duration >= 24*time.Hour)
}

// valueToValidate returns a copy, as rules may respell what they pass.
func (f Field) valueToValidate() decl.Value {
	value := *f.Value()
	if f.Multiple && value.Text != "" && len(value.List()) == 0 { // Addresses that bind to one string.
		addresses := strings.Split(value.Text, ",")
		for i := range addresses {
			addresses[i] = strings.Trim(addresses[i], " ")
		}
		value.SetList(addresses)
	}
	if holder, ok := f.Codec.(decl.FileHolder); ok && !value.IsBlank() {
		contents := holder.Contents(uploadsIn(Field{f.Record.stored, f.Node}.source(), f.Upload))
		names := make([]string, len(contents.Sent))
		for i, file := range contents.Sent {
			names[i] = file.Name
		}
		if len(names) > 0 { // Rules about content see only the files that have some.
			value.SetList(names)
			value.SetFiles(contents)
		}
	}
	return value
}

// uploadsIn returns the values of the type upload in src, which is one or a slice of them.
func uploadsIn(src reflect.Value, upload reflect.Type) (uploads []any) {
	for src.IsValid() && src.Type() != upload && (src.Kind() == reflect.Interface || src.Kind() == reflect.Pointer) {
		src = src.Elem()
	}
	if src.IsValid() && src.Type() == upload {
		return []any{src.Interface()}
	}
	if list := bind.Peek(src); list.Kind() == reflect.Slice {
		for i := range list.Len() {
			uploads = append(uploads, uploadsIn(list.Index(i), upload)...)
		}
	}
	return uploads
}

// countOf counts every file, and each option once.
func (f Field) countOf(value *decl.Value) int {
	if f.IsFile() {
		return len(f.Value().List())
	}
	return len(slices.Compact(slices.Sorted(slices.Values(value.List()))))
}

func checkCharacters(subject *decl.Subject, n *plan.Node) error {
	shape := decl.Shape{Multiline: n.SeveralTexts}
	if own, ok := n.Codec.(decl.Describer); ok {
		own.Describe(subject, &shape)
	}
	if shape.Multiline {
		return decl.CheckText(decl.LF(subject.Value.Text), true)
	}
	return decl.CheckLine(subject.Value.Text)
}

func (f Field) isKnownToBeRequired() bool {
	holds := func(c *plan.Condition) bool { return !f.Related(c.Field).isUnknownToValue() && f.Record.holds(c) }
	return len(f.RequiredConditions) == 0 || slices.ContainsFunc(f.RequiredConditions, holds)
}

func (f Field) knowsOptions() bool {
	return f.OptionsSource == nil || !f.Related(f.OptionsSource).isUnknownToValue()
}

// isOffered makes no exception for a stored value, as Edit does.
func (s *Submission) isOffered(f Field, value *decl.Value) bool {
	if value.IsBlank() {
		return true
	}
	options, chosen := s.OptionsOf(f), value.List()
	if f.ChoosesOne() {
		chosen = []string{value.Text}
	}
	return !slices.ContainsFunc(chosen, func(text string) bool {
		i, found := options.Find(text)
		return !found || options.List()[i].Disabled
	})
}

func (s *Submission) validateRules(f Field, subject *decl.Subject) error {
	lacksContent := f.IsFile() && subject.Value.Files() == nil
	for _, check := range subject.Checks.Others {
		runs := !subject.Value.IsBlank() && (!lacksContent || isCount(check))
		if check.Rule.Other != "" {
			other := f.Related(f.ComparedWith[check.Rule.Other])
			subject.Other, subject.OtherLabel = other.Value(), other.Title()
			runs = !other.isBeyondValidate()
		}
		if !runs || s.err != nil {
			continue
		}
		if err := check.Test(subject); err != nil {
			return err
		}
	}
	return nil
}

func isCount(c decl.Check) bool { return isMaxCount(c) || c.Rule.Code == "mincount" }

// SubjectOf returns what n's codec is given when it has no value. It is valid until the next call.
func (e *Env) SubjectOf(n *plan.Node) *decl.Subject {
	return e.subjectFor(e.ChecksOf(n), new(decl.Value))
}
