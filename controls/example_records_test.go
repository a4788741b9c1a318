package controls_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

func ExampleLookup() {
	cities := []controls.Option{{Value: "1", Label: "Prague"}, {Value: "2", Label: "Porto"}}
	those := func(keep func(controls.Option) bool) []controls.Option {
		return slices.DeleteFunc(slices.Clone(cities), func(o controls.Option) bool { return !keep(o) })
	}
	search := func(_ context.Context, query string, _ int) ([]controls.Option, error) {
		return those(func(o controls.Option) bool { return strings.HasPrefix(o.Label, query) }), nil
	}
	find := func(_ context.Context, ids []string) ([]controls.Option, error) {
		return those(func(o controls.Option) bool { return slices.Contains(ids, o.Value) }), nil
	}
	trip := form.New[struct{ City int }]("trip", controls.Lookup("city", "City", search, find))

	for _, id := range []string{"2", "3"} {
		s, err := trip.ParseValues(context.Background(), url.Values{"city": {id}})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(s.Valid(), s.Value().City)
	}
	// Output:
	// true 2
	// false 0
}

func ExampleOutput() {
	type Stay struct{ Nights, Rate int64 }
	stay := form.New[Stay]("stay",
		controls.Integer("nights", "Nights"),
		controls.Money("rate", "Nightly rate", "EUR"),
		controls.Output("total", "Total", func(ctx context.Context, s Stay) string {
			return controls.FormatMoney(ctx, s.Nights*s.Rate, "EUR")
		}),
	)
	s, err := stay.ParseValues(context.Background(), url.Values{"nights": {"3"}, "rate": {"89.50"}})
	if err != nil {
		log.Fatal(err)
	}
	total := s.Answers()[2]
	fmt.Println(total.Label, total.Text)
	// Output: Total €268.50
}

func ExampleRepeatControl_Reorderable() {
	type Playlist struct{ Songs []string }
	playlist := form.New[Playlist]("playlist",
		controls.Repeat("songs", "Songs", controls.Text("title", "Title")).Reorderable(),
	)
	pressedUp := url.Values{"songs.0.title": {"Help"}, "songs.1.title": {"Yesterday"}, "songs.1._up": {"up"}}
	s, err := playlist.ParseValues(context.Background(), pressedUp)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Value().Songs)
	// Output: [Yesterday Help]
}

func ExampleRepeatControl_Table() {
	type Playlist struct{ Songs []string }
	playlist := form.New[Playlist]("playlist",
		controls.Repeat("songs", "Songs", controls.Text("title", "Title")).Table(),
	)
	html, err := playlist.Fill(Playlist{Songs: []string{"Help", "Yesterday"}}).HTML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Count(string(html), "<tr"), "table rows, with the heading")
	// Output: 3 table rows, with the heading
}

func ExampleFileControl_Removable() {
	type Profile struct{ Photo *controls.Upload }
	profile := form.New[Profile]("profile", controls.File("photo", "Photo").Removable())
	stored := Profile{Photo: &controls.Upload{Name: "me.png", Type: "image/png", URL: "/photos/7"}}

	html, err := profile.Fill(stored).HTML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("preview:", strings.Contains(string(html), `src="/photos/7"`))
	fmt.Println("box:", strings.Contains(string(html), "Remove me.png"))
	// Output:
	// preview: true
	// box: true
}

func ExampleOption_hint() {
	post := controls.Radios("post", "Delivery",
		controls.Option{Value: "standard", Label: "Standard"},
		controls.Option{Value: "express", Label: "Express", Hint: "Arrives tomorrow"},
	)
	html, err := form.New[map[string]any]("order", post).Fill(nil).HTML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(string(html), "Arrives tomorrow"))
	// Output: true
}

func ExamplePage() {
	type Application struct{ Name, Talk string }
	apply := form.New[Application]("apply",
		controls.Page("you", "About you", controls.Text("name", "Name").Required()),
		controls.Page("talk", "Your talk", controls.Text("talk", "Title").Required()),
		controls.Review("review", "Check your answers"),
		controls.Submit("send", "Send"),
	)
	s, err := apply.Parse(httptest.NewRequest(http.MethodGet, "/apply", nil))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s (%s)\n", s.Progress().Label, s.Progress().Text)
	// Output: About you (Page 1 of 3)
}
