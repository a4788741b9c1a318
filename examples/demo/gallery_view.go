package main

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"
)

// A galleryAxis is one way in which pages differ. Its first value is the default.
type galleryAxis struct {
	key, heading   string
	values, labels []string
}

func galleryAxes() []galleryAxis {
	return []galleryAxis{
		{"form", "Form", []string{"controls", "pages"}, []string{"Every control", "Several pages"}},
		{"theme", "Theme", []string{"default", "bootstrap", "tailwind"}, []string{"Default", "Bootstrap", "Tailwind"}},
		{"state", "State", []string{"blank", "filled", "failed", "disabled"}, []string{"Blank", "Filled", "Failed", "Disabled"}},
		{"scheme", "Colors", []string{"light", "dark"}, []string{"Light", "Dark"}},
		{"dir", "Direction", []string{"ltr", "rtl"}, []string{"Left to right", "Right to left"}},
	}
}

// A galleryView names one page, by a value for each axis.
type galleryView struct{ query url.Values }

func galleryViewOf(query url.Values) (galleryView, error) {
	v := galleryView{url.Values{}}
	for _, axis := range galleryAxes() {
		value := cmp.Or(query.Get(axis.key), axis.values[0])
		if !slices.Contains(axis.values, value) {
			return v, fmt.Errorf("%s must be one of: %s", axis.key, strings.Join(axis.values, ", "))
		}
		v.query.Set(axis.key, value)
	}
	return v, nil
}

func (v galleryView) HasPages() bool    { return v.query.Get("form") == "pages" }
func (v galleryView) Theme() string     { return v.query.Get("theme") }
func (v galleryView) State() string     { return v.query.Get("state") }
func (v galleryView) Scheme() string    { return v.query.Get("scheme") }
func (v galleryView) Direction() string { return v.query.Get("dir") }

type galleryMenu struct {
	Heading string
	Links   []galleryLink
}

type galleryLink struct {
	Label, URL string
	Current    bool
}

// Menus links to each page that differs from this one on one axis.
func (v galleryView) Menus() []galleryMenu {
	var menus []galleryMenu
	for _, axis := range galleryAxes() {
		menu := galleryMenu{Heading: axis.heading}
		for i, value := range axis.values {
			query := maps.Clone(v.query)
			query.Set(axis.key, value)
			menu.Links = append(menu.Links, galleryLink{axis.labels[i], "/gallery/?" + query.Encode(), value == v.query.Get(axis.key)})
		}
		menus = append(menus, menu)
	}
	return menus
}
