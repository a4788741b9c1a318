package render

import (
	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/submission"
)

var (
	searchButton = &locale.Message{ID: "text.search"}
	searchFailed = &locale.Message{ID: "text.search.failed"}
	noMatches    = &locale.Message{ID: "text.matches.none"}
)

func (r *renderer) describeOutput(f *frame) {
	if r.outputs == nil {
		r.outputs = r.sub.Outputs(&r.Env)
	}
	f.view.Texts = append(f.room[:0], r.outputs.Text(f.Field))
}

func (r *renderer) describeLookup(f *frame) {
	search := r.sub.SearchAt(f.Field)
	view := &decl.LookupView{
		Chosen: r.ChosenRecords(f.Field),
		Query:  search.Query, Searched: search.Ran, Matches: search.Matches, Focus: search.Asked && search.Ran,
		SearchButton: r.Say(searchButton), Failure: r.Say(searchFailed),
	}
	view.SearchButtonName = view.SearchButton + aside(r.Own(f.Title())) + r.rowAside(f.Field)
	if search.Ran {
		view.Outcome = r.outcome(search)
	}
	f.view.Lookup, f.view.Options, f.view.Stored = view, decl.NewOptions(view.Chosen), nil
}

func (r *renderer) outcome(search submission.Search) string {
	var message locale.Message
	switch count := len(search.Matches); count {
	case 0:
		return r.Say(noMatches)
	case decl.MatchLimit:
		message = locale.Count("text.matches.first", "number", count)
	default:
		message = locale.Count("text.matches", "number", count)
	}
	message.Counted = false // The wording needs no plural forms.
	return r.Say(&message)
}

// carryQuery keeps text that stands for no record while its lookup is on another page.
func (r *renderer) carryQuery(f submission.Field) {
	if text := r.sub.UnresolvedText(f); text != "" {
		r.hidden(f.FullKey()+decl.QuerySuffix, text)
	}
}

// enterValue gives the open default button its value. Without the script, Enter in a lookup
// means "search", so the server must hear of it however much else is still to be filled in.
func (r *renderer) enterValue(value string) {
	if r.HasLookups {
		value = submission.EnterValue
	}
	r.b.Attr("value", value).Flag("formnovalidate", r.HasLookups)
}
