package main

import (
	"net/http"

	"golang.org/x/text/language"

	"github.com/formwork/formwork/form"
)

// An offer is a language that the demo's own words cover. Formwork's messages
// come in more: to add one, list it here and put its file in words.
type offer struct {
	Tag  language.Tag
	Name string // in the language itself
	Dir  string
}

var offers = []offer{
	{language.English, "English", "ltr"},
	{language.Czech, "Čeština", "ltr"},
	{language.German, "Deutsch", "ltr"},
	{language.Arabic, "العربية", "rtl"},
}

// languageKey names both the switch's query parameter and the cookie that remembers it.
const languageKey = "lang"

// withLanguage puts the user's language in the request's context, where forms find it.
func withLanguage(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// Given only the chosen language, MatchLanguage still adds the browser's region.
		tag := form.MatchLanguage(r, candidateLanguages(w, r)...)
		w.Header().Add("Vary", "Accept-Language, Cookie")
		next.ServeHTTP(w, r.WithContext(form.WithLanguage(r.Context(), tag)))
	})
}

// candidateLanguages returns the language picked with the switch, now or earlier, or else all of them.
func candidateLanguages(w http.ResponseWriter, r *http.Request) []language.Tag {
	if o, ok := offerNamed(r.URL.Query().Get(languageKey)); ok {
		http.SetCookie(w, &http.Cookie{
			Name: languageKey, Value: o.Tag.String(), Path: "/",
			MaxAge: 365 * 24 * 60 * 60, HttpOnly: true, SameSite: http.SameSiteLaxMode,
		})
		return []language.Tag{o.Tag}
	}
	if cookie, err := r.Cookie(languageKey); err == nil {
		if o, ok := offerNamed(cookie.Value); ok {
			return []language.Tag{o.Tag}
		}
	}
	var all []language.Tag
	for _, o := range offers {
		all = append(all, o.Tag)
	}
	return all
}

// offerNamed returns the offer with a code such as "cs", or else English and false.
func offerNamed(code string) (offer, bool) {
	for _, o := range offers {
		if o.Tag.String() == code {
			return o, true
		}
	}
	return offers[0], false
}

// offerFor returns the offer that serves tag, whatever its region.
func offerFor(tag language.Tag) offer {
	base, _ := tag.Base()
	o, _ := offerNamed(base.String())
	return o
}

// A languageLink leads to the same page in one language. Being a link, it needs no script.
type languageLink struct {
	offer
	URL     string
	Current bool
}

func languageLinks(r *http.Request) []languageLink {
	current, query := offerFor(form.LanguageOf(r.Context())), r.URL.Query()
	var links []languageLink
	for _, o := range offers {
		query.Set(languageKey, o.Tag.String())
		links = append(links, languageLink{offer: o, URL: "?" + query.Encode(), Current: o == current})
	}
	return links
}
