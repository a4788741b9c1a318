package bench

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/formwork/formwork/form"
)

const orderRows = 20

// poster returns a function that makes a fresh request with body.
func poster(contentType, body string) func() *http.Request {
	blank := must(http.NewRequest(http.MethodPost, "/", nil))
	blank.Header.Set("Content-Type", contentType)
	blank.Header.Set("Sec-Fetch-Site", "same-origin")
	return func() *http.Request {
		r := *blank
		r.Body, r.ContentLength = io.NopCloser(strings.NewReader(body)), int64(len(body))
		return &r
	}
}

func formPoster(values url.Values) func() *http.Request {
	return poster("application/x-www-form-urlencoded", values.Encode())
}

func jsonPoster[T any](value T) func() *http.Request {
	return poster("application/json", string(must(json.Marshal(value))))
}

// mustBeValid turns a state with errors into an error.
func mustBeValid[T any](s *form.State[T], err error) error {
	if err == nil && !s.Valid() {
		return fmt.Errorf("not valid: %v", s.Errors())
	}
	return err
}

// fromValues decodes with go-playground/form, and validates.
func fromValues[T any](p *peers, values url.Values) (value T, err error) {
	if err := p.playground.Decode(&value, values); err != nil {
		return value, err
	}
	return value, p.validator.Struct(&value)
}

// fromJSON decodes with encoding/json, and validates.
func fromJSON[T any](p *peers, r *http.Request) (value T, err error) {
	if err := json.NewDecoder(r.Body).Decode(&value); err != nil {
		return value, err
	}
	return value, p.validator.Struct(&value)
}

// inputs returns the name and value of each input that s renders.
func inputs[T any](s *form.State[T]) url.Values {
	values := url.Values{}
	for n := range must(html.Parse(strings.NewReader(string(must(s.HTML()))))).Descendants() {
		attrs := map[string]string{}
		for _, a := range n.Attr {
			attrs[a.Key] = a.Val
		}
		if n.Data == "input" {
			values.Add(attrs["name"], attrs["value"])
		}
	}
	return values
}

// editedPage is what a browser sends for the page of stored, with one field changed.
func editedPage(f *form.Form[Order], stored Order) url.Values {
	values := inputs(f.Fill(stored))
	values.Set("items.3.qty", "42")
	return values
}

func BenchmarkOrder(b *testing.B) {
	f, p, order, ctx := newOrder(), newPeers(), sampleOrder(orderRows), context.Background()
	dotted, bracketed := order.values(dottedKey), order.values(bracketedKey)
	run(b, "formwork", func() error { return mustBeValid(f.ParseValues(ctx, dotted)) })
	run(b, "brackets", func() error { return mustBeValid(f.ParseValues(ctx, bracketed)) })
	run(b, "playground", func() error { _, err := fromValues[taggedOrder](p, bracketed); return err })
}

func BenchmarkJSON(b *testing.B) {
	f, p, post := newOrder(), newPeers(), jsonPoster(sampleOrder(orderRows))
	run(b, "formwork", func() error { return mustBeValid(f.Parse(post())) })
	run(b, "json", func() error { _, err := fromJSON[taggedOrder](p, post()); return err })
}

func BenchmarkEdit(b *testing.B) {
	f, stored := newOrder(), sampleOrder(orderRows)
	page, bare := formPoster(editedPage(f, stored)), formPoster(stored.values(dottedKey))
	otherOrder := Order{Items: sampleOrder(2 * orderRows).Items[orderRows:]}
	run(b, "edit", func() error { return mustBeValid(f.Edit(page(), stored)) })
	run(b, "parse", func() error { return mustBeValid(f.Parse(page())) })
	run(b, "edit-bare", func() error { return mustBeValid(f.Edit(bare(), stored)) })
	run(b, "edit-all", func() error { return mustBeValid(f.Edit(bare(), otherOrder)) })
	run(b, "parse-bare", func() error { return mustBeValid(f.Parse(bare())) })
}

func BenchmarkRenderRows(b *testing.B) {
	order, ctx := sampleOrder(orderRows), context.Background()
	rows := must(newOrder().ParseValues(ctx, order.values(dottedKey)))
	flat := must(newFlatOrder(orderRows).ParseValues(ctx, order.values(flatKey)))
	table := must(newOrderTable().ParseValues(ctx, order.values(dottedKey)))
	var out bytes.Buffer
	run(b, "table", func() error { out.Reset(); return table.Render(ctx, &out) })
	run(b, "rows", func() error { out.Reset(); return rows.Render(ctx, &out) })
	run(b, "flat", func() error { out.Reset(); return flat.Render(ctx, &out) })
}

func TestAllGiveTheSameOrder(t *testing.T) {
	f, p, want := newOrder(), newPeers(), sampleOrder(orderRows)
	for name, s := range map[string]*form.State[Order]{
		"dots":     must(f.ParseValues(t.Context(), want.values(dottedKey))),
		"brackets": must(f.ParseValues(t.Context(), want.values(bracketedKey))),
		"JSON":     must(f.Parse(jsonPoster(want)())),
	} {
		if !s.Valid() || !reflect.DeepEqual(s.Value(), want) {
			t.Errorf("Formwork with %s gives %v", name, s)
		}
	}
	for name, got := range map[string]taggedOrder{
		"playground": must(fromValues[taggedOrder](p, want.values(bracketedKey))),
		"json":       must(fromJSON[taggedOrder](p, jsonPoster(want)())),
	} {
		if !slices.EqualFunc(got.Items, want.Items, func(a taggedItem, b Item) bool { return Item(a) == b }) {
			t.Errorf("%s gives %v", name, got)
		}
	}
}

func TestAllRefuseTheSameOrders(t *testing.T) {
	f, p := newOrder(), newPeers()
	for _, bad := range []Item{{"", 1, 1}, {strings.Repeat("n", 101), 1, 1}, {"Clock", 0, 1}, {"Clock", 100, 1}, {"Clock", 1, -1}} {
		order := sampleOrder(orderRows)
		order.Items[7] = bad
		_, valuesErr := fromValues[taggedOrder](p, order.values(bracketedKey))
		_, jsonErr := fromJSON[taggedOrder](p, jsonPoster(order)())
		ours := []error{mustBeValid(f.ParseValues(t.Context(), order.values(dottedKey))), mustBeValid(f.Parse(jsonPoster(order)()))}
		if slices.Contains(ours, nil) || valuesErr == nil || jsonErr == nil {
			t.Errorf("one accepts %v: %v, %v, %v", bad, ours, valuesErr, jsonErr)
		}
	}
}

func TestEditGivesWhatParseGives(t *testing.T) {
	f, stored := newOrder(), sampleOrder(orderRows)
	page := formPoster(editedPage(f, stored))
	edited, parsed := must(f.Edit(page(), stored)), must(f.Parse(page()))
	if !edited.Valid() || !reflect.DeepEqual(edited.Value(), parsed.Value()) {
		t.Errorf("Edit gives %v, and Parse %v", edited, parsed)
	}
	if !edited.Changed("items.3") || edited.Changed("items.4") {
		t.Error("Edit has not matched the rows to the stored ones")
	}
	if bare := must(f.Edit(formPoster(stored.values(dottedKey))(), stored)); !bare.Valid() || bare.Changed("") {
		t.Error("Edit has not matched rows that lack their origins")
	}
}

func TestRowsAndFlatShowTheSameFields(t *testing.T) {
	order := sampleOrder(orderRows)
	rows := inputs(must(newOrder().ParseValues(t.Context(), order.values(dottedKey))))
	flat := inputs(must(newFlatOrder(orderRows).ParseValues(t.Context(), order.values(flatKey))))
	for key, want := range order.values(dottedKey) {
		parts := strings.Split(key, ".")
		if inFlat := flat[flatKey(parts[1])+parts[2]]; !slices.Equal(rows[key], want) || !slices.Equal(inFlat, want) {
			t.Errorf("%s shows %q in rows and %q flat; want %q", key, rows[key], inFlat, want)
		}
	}
}
