package main

import "golang.org/x/text/language"

// A wording has a singular only where a count changes it.
type wording struct{ one, other string }

// words stands in for an application's translation files, and is model-translated.
// The application's own texts are keyed by their English, and Formwork's by their ID.
// What is missing stays as Formwork has it.
var words = map[language.Tag]map[string]wording{
	language.German: {
		"Your name":           {other: "Ihr Name"},
		"As on your doorbell": {other: "Wie auf dem Klingelschild"},
		"Fruit":               {other: "Obst"},
		"Apples":              {other: "Äpfel"},
		"Pears":               {other: "Birnen"},
		"Kilograms":           {other: "Kilogramm"},
		"Order":               {other: "Bestellen"},
	},
	language.Swedish: {
		"Your name":           {other: "Ditt namn"},
		"As on your doorbell": {other: "Som på dörren"},
		"Fruit":               {other: "Frukt"},
		"Apples":              {other: "Äpplen"},
		"Pears":               {other: "Päron"},
		"Kilograms":           {other: "Kilogram"},
		"Order":               {other: "Beställ"},

		"required":        {other: "Fyll i ”{label}”"},
		"minlength":       {one: "Skriv minst {min} bokstav i ”{label}”", other: "Skriv minst {min} bokstäver i ”{label}”"},
		"max":             {other: "Ange högst {max} i ”{label}”"},
		"number.regional": {other: "Ange ett tal som {format} i ”{label}”"},
		"text.example":    {other: "Till exempel {format}"},
		"text.summary":    {other: "Något behöver rättas"},
	},
}
