package jsonschema

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/htmlvalue"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/plan"
)

// examples are in HTML's formats, which JSON has too.
var examples = map[htmlvalue.Scale]string{
	htmlvalue.Date: "2025-06-15", htmlvalue.Month: "2025-06", htmlvalue.Week: "2025-W24",
	htmlvalue.Time: "09:30", htmlvalue.DateTime: "2025-06-15T09:30",
}

var stepUnits = map[htmlvalue.Scale]string{htmlvalue.Date: "d", htmlvalue.Time: "s", htmlvalue.DateTime: "s"}

// note adds a line to the description of n, or of the form for nil.
func (d *describer) note(n *plan.Node, line string) {
	if line != "" && !slices.Contains(d.notes[n], line) {
		d.notes[n] = append(d.notes[n], line)
	}
}

// say words a message about n. Values stay as JSON has them, not as the region writes them.
func (d *describer) say(n *plan.Node, id string, namesAndValues ...string) string {
	message := locale.Message{ID: id}
	for pair := range slices.Chunk(namesAndValues, 2) {
		message.Params = append(message.Params, locale.Param{Name: pair[0], Value: pair[1]})
	}
	if n == nil {
		return d.Say(&message)
	}
	return d.Word(&decl.Failure{Message: message}, n.Title())
}

// noteRule describes a rule whose keywords a reader could not follow, or that has none.
func (d *describer) noteRule(n *plan.Node, r *decl.Rule, demands []decl.Demand) {
	hasPlainMessage := r.Template != "" && !strings.Contains(strings.ReplaceAll(r.Template, "{label}", ""), "{")
	switch {
	case n.IsFile():
	case hasPlainMessage:
		d.note(n, d.Word(&decl.Failure{Template: r.Template}, n.Title()))
	case r.Other != "":
		d.note(n, d.say(n, "equal", "other", d.Own(n.ComparedWith[r.Other].Title())))
	case len(demands) == 0:
		d.note(n, d.say(n, "text.schema.checked"))
	}
	for _, demand := range demands {
		d.note(n, d.sayDemand(n, demand))
	}
}

func (d *describer) sayDemand(n *plan.Node, demand decl.Demand) string {
	rule := func(text string) string { return d.say(n, "text.schema.rule", "rule", text) }
	checks := d.ChecksOf(n)
	switch demand := demand.(type) {
	case decl.Length:
		if demand.Max == decl.NoMax {
			return d.Word(&decl.Failure{Message: locale.Count("minlength", "min", demand.Min)}, n.Title())
		}
		return rule("maxlength=" + strconv.Itoa(demand.Max))
	case decl.Bound:
		return d.sayBound(n, demand)
	case decl.OnStep:
		if checks.Scale == htmlvalue.Number && d.field(n).Shift != 0 { // Its numbers are in another unit than JSON's.
			return ""
		}
		step := "step=" + demand.Step.Text + stepUnits[checks.Scale]
		if checks.Min.Text != "" {
			step += ", min=" + checks.Min.Text
		}
		return rule(step)
	case decl.Match:
		if demand.Shown {
			return rule("pattern=" + demand.Pattern.HTML())
		}
	case decl.InDays:
		ranges := make([]string, len(demand.Ranges))
		for i, days := range demand.Ranges {
			ranges[i] = days[0] + "/" + days[1]
		}
		return d.say(n, "within", "ranges", strings.Join(ranges, ", "))
	case decl.OneOf:
		return d.say(n, "oneof", "values", strings.Join(demand.Values, ", "))
	case decl.TagPart:
		return rule(demand.Text)
	}
	return ""
}

func (d *describer) sayBound(n *plan.Node, bound decl.Bound) string {
	switch checks := d.ChecksOf(n); {
	case checks.Scale == htmlvalue.Number: // Its keywords say it.
		return ""
	case checks.Wraps():
		return d.say(n, "min.overnight", "min", checks.Min.Text, "max", checks.Max.Text)
	case bound.Upper:
		return d.say(n, "max.date", "max", bound.Text)
	}
	return d.say(n, "min.date", "min", bound.Text)
}

// noteOptions says what each value stands for.
func (d *describer) noteOptions(n *plan.Node, options []decl.Option) {
	var lines []string
	seen := map[string]bool{}
	for _, option := range options {
		if label := d.Own(option.Label); label != "" && label != option.Value && !seen[option.Value] {
			seen[option.Value], lines = true, append(lines, strconv.Quote(option.Value)+": "+label)
		}
	}
	d.note(n, strings.Join(lines, ", "))
}

// annotate gives n its title and description. It comes last, as finding n's rules makes notes.
func (d *describer) annotate(n *plan.Node) {
	s, ruleNotes := d.placeOf(n), d.notes[n]
	d.notes[n] = nil
	d.note(n, d.Own(n.Hint))
	d.noteConditions(n)
	if n.IsField() {
		d.noteFormat(d.field(n))
		s.WriteOnly = n.IsSecret()
		s.Default = d.field(n).defaultValue()
	}
	s.Title = d.Own(n.Label)
	s.ReadOnly = d.Locks(n) && n != n.Scope.KeyField // A client sends a row's key back to edit that row.
	s.Description = strings.Join(append(d.notes[n], ruleNotes...), "\n")
}

func (d *describer) annotateForm() {
	if len(d.Checks) > 0 {
		d.note(nil, d.say(nil, "text.schema.checked"))
	}
	d.root.Description = strings.Join(d.notes[nil], "\n")
}

func (d *describer) noteFormat(f *field) {
	switch scale := f.checks.Scale; {
	case f.IsFile():
		d.note(f.Node, d.say(f.Node, "text.schema.file"))
	case f.Regional && f.Rewritten && f.checks.Scale.IsCalendar():
		format := locale.Param{Name: "format", Kind: locale.Hint, Scale: scale}
		d.note(f.Node, d.Say(&locale.Message{ID: "text.format", Params: []locale.Param{format}}))
	case examples[scale] != "":
		d.note(f.Node, d.say(f.Node, "text.example", "format", examples[scale]))
	case f.checks.FormatRule != nil && scale == 0 && !f.Multiple:
		d.note(f.Node, d.say(f.Node, f.checks.FormatRule.Code))
	}
	if f.checks.Scale == htmlvalue.DateTime {
		d.note(f.Node, d.say(f.Node, "text.schema.zone", "zone", d.Location.String()))
	}
	if source := f.OptionsSource; source != nil && d.Allows(source) {
		d.note(f.Node, d.say(f.Node, "text.schema.options", "other", source.Path))
	}
	for i := range f.Notes {
		d.note(f.Node, d.Say(&f.Notes[i]))
	}
}

// noteConditions includes those of the visual groups around n, which have no place of their own.
func (d *describer) noteConditions(n *plan.Node) {
	for holder := n; holder == n || holder != nil && holder.IsVisualGroup(); holder = holder.Parent {
		for _, c := range holder.Conditions {
			d.noteCondition(n, "text.schema.when", c)
		}
	}
	for _, c := range n.RequiredConditions {
		d.noteCondition(n, "text.schema.required", c)
	}
}

func (d *describer) noteCondition(n *plan.Node, id string, c *plan.Condition) {
	if !d.Allows(c.Field) {
		return
	}
	values := make([]string, len(c.Values))
	for i, value := range c.Values {
		values[i] = strconv.Quote(value)
		if c.Field.Kind == decl.Checkbox {
			values[i] = strconv.FormatBool(value != "")
		}
	}
	condition := c.Field.Path + " = " + strings.Join(values, " | ")
	if len(values) == 0 {
		condition = d.say(n, "text.schema.filled", "other", c.Field.Path)
	}
	d.note(n, d.say(n, id, "condition", condition))
}

// defaultValue returns the JSON for what f holds when a body leaves it out; nil for a blank.
func (f *field) defaultValue() any {
	switch value := &f.whenAbsent; {
	case value.IsBlank():
		return nil
	case f.Kind == decl.Checkbox:
		return true
	case f.ChoosesSeveral():
		return value.List()
	case f.isNumber():
		return cmp.Or(f.numbers([]string{value.Text}, f.Shift)...)
	default:
		return value.Text
	}
}
